"""A queued run's row, written in the transaction of its cause: a request, a slot or new data."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, Row, exc, func, insert, select

from service import __version__
from service._requests.callers import caller
from service.errors import Conflict
from service.families._stored import spec_or_stand_in
from service.families.registry import Spec
from service.schema import Notice, _name_and_version
from service.storage._probes import freed_versions
from service.storage.database import new_id, now
from service.storage.tables import datasets, models, runs


@dataclass(frozen=True)
class Draft:
    """A run that is ready to be stored."""

    dataset: str | None
    dataset_version: int | None
    spec: Spec
    seed: int
    warnings: list[Notice]
    era: int = 0
    """Its model's; see `service.runs._ordering.order`."""

    def insert(self, connection: Connection, run_id: str, **columns: Any) -> None:
        moment = now(connection)
        row = {
            "id": run_id,
            "status": "queued",
            "kind": self.spec.kind,
            "dataset": self.dataset,
            "dataset_version": self.dataset_version,
            "spec": self.spec.model_dump(mode="json"),
            "seed": self.seed,
            "software_version": __version__,
            "progress": 0.0,
            "warnings": [warning.model_dump() for warning in self.warnings],
            "attempts": 0,
            "sent_at": moment,
            "created_at": moment,
            "caller": "" if "trigger" in columns else caller.get(),
        }
        if model := columns.get("model"):  # whose lock the caller holds
            last = connection.scalar(select(func.max(runs.c.number)).where(runs.c.model == model))
            row |= {"era": self.era, "number": (last or 0) + 1}
        try:
            connection.execute(insert(runs).values(row | columns))
        except exc.IntegrityError:
            raise _deleted(self.dataset) from None
        # Only after the insert, whose lock on the version keeps it from being freed.
        freed_versions.require_kept(connection, self.dataset, self.dataset_version)


def on_new_data(connection: Connection, dataset: str) -> list[str]:
    """In the transaction that stores the version, so that no version goes without its runs."""
    started = []
    for model in followers(connection, dataset):
        started.append(run_id := new_id())
        draft = next_draft(connection, model)
        draft.insert(connection, run_id, model=model.name, trigger="new_data")
    return started


def followers(connection: Connection, dataset: str) -> list[Row[Any]]:
    """The models that run on its new data, locked so that runs can be added to them."""
    active = select(models).filter_by(dataset=dataset, paused=False).order_by(models.c.name)
    locked = connection.execute(active.with_for_update(key_share=True))
    return [model for model in locked if model.definition["on_new_data"]]


def next_draft(connection: Connection, model: Row[Any]) -> Draft:
    definition = model.definition
    newest = connection.scalar(select(datasets.c.version).filter_by(name=model.dataset))
    spec = spec_or_stand_in(definition["spec"])
    version = wanted_version(definition, newest)
    return Draft(model.dataset, version, spec, definition["seed"], [], model.era)


def wanted_version(definition: dict[str, Any], newest: int | None) -> int | None:
    return _name_and_version(definition["dataset"] or "")[1] or newest


def hold_dataset(connection: Connection, name: str | None) -> None:
    """Keep it from being deleted. This comes before a model's lock, as it does in a deletion."""
    held = select(datasets.c.name).filter_by(name=name).with_for_update(read=True, key_share=True)
    if name and connection.scalar(held) is None:
        raise _deleted(name)


def _deleted(name: str | None) -> Conflict:
    return Conflict("unknown_dataset", f"Dataset '{name}' has just been deleted. Upload it again.")
