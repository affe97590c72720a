"""A schedule's slots. Moving `next_slot_at` on and storing the run are one transaction."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from sqlalchemy import Connection, Row, select, update

from service.errors import Problem, ServiceError, Unavailable
from service.feeds import refresh
from service.models.definition import Schedule
from service.models.triggers import next_draft
from service.runs import lifecycle
from service.runs.submission import Draft
from service.storage.database import Database, new_id, now
from service.storage.tables import models, runs


def run_due(db: Database) -> Iterator[str]:
    """Serve every slot that is due, and give the ids of the runs that this starts."""
    while model := _claim(db):
        fed, problem = False, None
        try:
            if fed := refresh.is_fed(db, model.definition["dataset"]):
                yield from refresh.refresh(db, model.dataset).run_ids
        except Unavailable:
            raise
        except ServiceError as error:
            problem = error.problem
        yield from _serve(db, model, fed, problem)


def _claim(db: Database) -> Row[Any] | None:
    """The lease only spares the feeds. If it expires, `_serve` still lets one scheduler win."""
    with db.read() as connection:
        moment = now(connection)
        free = models.c.slot_lease_until.is_(None) | (models.c.slot_lease_until < moment)
        due = (models.c.next_slot_at <= moment) & free
        waiting = connection.scalars(select(models.c.name).where(due).limit(20)).all()
    until = moment + timedelta(seconds=3 * db.settings.lease_seconds)
    for name in waiting:
        with db.write() as connection:
            lease = update(models).where(due).filter_by(name=name).values(slot_lease_until=until)
            if model := connection.execute(lease.returning(models)).first():
                return model
    return None


def _serve(db: Database, claimed: Row[Any], fed: bool, problem: Problem | None) -> list[str]:
    """Slots missed in an outage come to one run, for the last of them."""
    with db.write() as connection:
        moment, schedule = now(connection), Schedule(**claimed.definition["schedule"])
        slot = max(claimed.next_slot_at, schedule.at_or_before(moment))
        model = connection.execute(
            update(models)
            .filter_by(name=claimed.name, next_slot_at=claimed.next_slot_at)
            .values(next_slot_at=schedule.after(moment), last_slot_at=slot, slot_lease_until=None)
            .returning(models)
        ).first()
        if model is None:
            return []
        draft, run_id = next_draft(connection, model), new_id()
        if fed and not problem and _already_run(connection, model.name, draft):
            return []
        draft.insert(connection, run_id, model=model.name, trigger="schedule", slot=slot)
        if problem:
            lifecycle.finish(connection, runs.c.id == run_id, "failed", error=problem.model_dump())
        return [] if problem else [run_id]


def _already_run(connection: Connection, name: str, draft: Draft) -> bool:
    """Whether these data and this spec have an answer, a refusal included, or one on its way."""
    same = select(runs.c.spec, runs.c.error).where(runs.c.status != "cancelled")
    same = same.filter_by(
        model=name, dataset=draft.dataset, dataset_version=draft.dataset_version, seed=draft.seed
    )
    spec = draft.spec.model_dump(mode="json")
    return any(
        run.spec == spec and (run.error is None or run.error["status"] < 500)
        for run in connection.execute(same).all()
    )
