"""Judging a model's runs by new gates. The work is done before the model is locked."""

import json
from contextlib import suppress
from typing import Any

from sqlalchemy import Connection, Row, Text, bindparam, cast, exc, select, update

from service.families._stored import spec_or_stand_in
from service.families.registry import Spec
from service.runs._judging.verdicts import Gates, _failures
from service.runs._ordering import order
from service.runs._publishing import moves
from service.storage.database import Database
from service.storage.tables import models, runs

_FEW = 3
"""So many runs are quickly judged under the lock."""
_MOST_PASSES = 10


class Rejudging:
    """Runs of another spec keep their verdicts, as do those that a person accepted or pinned."""

    def __init__(self, name: str, spec: Spec, gates: Gates) -> None:
        self._name, self._spec, self._gates = name, spec, gates
        self._former: Gates | None = None
        self._seen: list[Row[Any]] = []
        self._changed: dict[str, list[dict[str, Any]]] = {}
        """The failed gates of each run whose verdict would change."""

    def prepare(self, db: Database) -> None:
        """Locks and writes nothing. Each pass takes up what happened during the one before."""
        for _ in range(_MOST_PASSES):
            with db.read() as connection, suppress(exc.NoResultFound):  # a run has just gone
                model = connection.execute(select(models).filter_by(name=self._name)).first()
                if model is None or self._catch_up(connection, model) <= _FEW:
                    return

    def apply(self, connection: Connection, former: Row[Any]) -> None:
        """Under the lock, given the model's row as it was before the change.

        Only a move of `latest` is announced, so that years of runs do not flood the receiver.
        """
        self._catch_up(connection, former)
        if not self._changed:
            return
        was = connection.execute(order.served(self._name)).first()
        verdicts = [
            {"run": run_id, "accepted": not failed, "failed_gates": failed}
            for run_id, failed in self._changed.items()
        ]
        connection.execute(update(runs).where(runs.c.id == bindparam("run")), verdicts)
        if was and self._changed.get(was.id):
            (model,) = moves.lock(connection, models.c.name == self._name)
            moves.announce(connection, model, "run.gate_failed", was.id)
        moves.publish(connection, self._name, "gates_changed")

    def _catch_up(self, connection: Connection, model: Row[Any]) -> int:
        """Oldest first, as each run is held against the good one before it. Returns how many."""
        former = Gates(**model.definition["gates"])
        if former != self._former:
            self._former, self._seen, self._changed = former, [], {}
        if former == self._gates:
            return 0
        states = self._states(connection, model)
        self._forget_overtaken(states)
        pending = states[len(self._seen) :]
        texts = {state.spec for state in pending}
        current = {text for text in texts if spec_or_stand_in(json.loads(text)) == self._spec}
        same_bounds = _on_data(former) == _on_data(self._gates)
        for state in pending:
            if state.spec in current and not (state.accepted_at or state.withdrawn or state.pinned):
                self._judge(connection, state.id, same_bounds)
            self._seen.append(state)
        return len(pending)

    def _states(self, connection: Connection, model: Row[Any]) -> list[Row[Any]]:
        """All that verdicts depend on, and that others can change."""
        query = select(
            *runs.c["id", "dataset_version", "accepted", "accepted_at"],
            cast(runs.c.spec, Text).label("spec"),
            order.WITHDRAWN.label("withdrawn"),
            (runs.c.id == (model.pinned_run or "")).label("pinned"),
        ).filter_by(model=self._name, status="succeeded")
        return list(connection.execute(query.order_by(*order.PLACE)))

    def _forget_overtaken(self, states: list[Row[Any]]) -> None:
        """From the first run that differs. An accepted run vouches for all on its version."""
        pairs = enumerate(zip(self._seen, states, strict=False))
        same = next((i for i, (a, b) in pairs if a != b), min(len(self._seen), len(states)))
        vouched = {x.dataset_version for x in (*self._seen[same:], *states[same:]) if x.accepted_at}
        while same and states[same - 1].dataset_version in vouched:
            same -= 1
        for state in self._seen[same:]:
            self._changed.pop(state.id, None)
        del self._seen[same:]

    def _judge(self, connection: Connection, run_id: str, same_bounds: bool) -> None:
        run = connection.execute(select(runs).filter_by(id=run_id)).one()
        with order.supposing({key: not failed for key, failed in self._changed.items()}):
            found = _failures(connection, run, self._gates, same_bounds and run.accepted)
        failed = [failure.model_dump() for failure in found]
        if (not failed, failed) != (run.accepted, run.failed_gates):
            self._changed[run_id] = failed


def _on_data(gates: Gates) -> dict[str, Any]:
    return gates.model_dump(exclude={"statistics", "warnings"})
