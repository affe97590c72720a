"""Whatever can move `latest` locks the model, makes its change, and ends with `publish`.

Locks are taken in this order: a dataset, unfinished runs, models by name, finished runs.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, delete, insert, select, update

from service.errors import Conflict
from service.runs._ordering import order
from service.runs._publishing.publication import Reason, as_publication
from service.runs._reading.run import UNFINISHED, as_run, find
from service.storage.database import now
from service.storage.tables import estimates, models, publications, runs
from service.webhooks import deliveries


def publish(connection: Connection, name: str, reason: Reason) -> bool:
    """Record and announce the model's `latest`, if it has moved. Says whether it has."""
    (model,) = lock(connection, models.c.name == name)
    run = connection.execute(order.served(name)).first()
    if run is None and model.pinned_run:  # the run has gone with its dataset or its model
        connection.execute(update(models).filter_by(name=name).values(pinned_run=None))
        run = order.newest_good(connection, name)
    earlier = select(*publications.c["number", "at", "run_id"]).filter_by(model=name)
    last = connection.execute(earlier.order_by(publications.c.number.desc()).limit(1)).first()
    if (run.id if run else None) == (last.run_id if last else None):
        return False
    row = _copied(connection, run) if run else {}
    moment = now(connection)
    row |= {
        "model": name,
        "number": last.number + 1 if last else 1,
        "at": max(moment, last.at) if last else moment,  # a clock may be set back
        "reason": reason,
        "definition": {key: value for key, value in model.definition.items() if key != "webhook"},
    }
    written = connection.execute(insert(publications).values(row).returning(publications)).one()
    if run:
        announce(connection, model, "run.succeeded", run.id)
    if deliveries.is_wanted(model.definition, "latest.changed"):
        deliveries.announce(connection, name, "latest.changed", as_publication(written))
    return True


def announce(connection: Connection, model: Row[Any], event: str, run_id: str) -> None:
    if deliveries.is_wanted(model.definition, event):
        deliveries.announce(connection, model.name, event, as_run(find(connection, run_id)))


def announce_good(connection: Connection, model: Row[Any], run_id: str, reason: Reason) -> None:
    """Of a run that has just become good. Behind a pin it is on trial, and nobody is sent to it."""
    if not publish(connection, model.name, reason) and not model.pinned_run:
        announce(connection, model, "run.succeeded", run_id)


def lock(connection: Connection, which: ColumnElement[bool]) -> list[Row[Any]]:
    chosen = select(models).where(which).order_by(models.c.name)
    return list(connection.execute(chosen.with_for_update(key_share=True)))


def remove_run(connection: Connection, run: Row[Any]) -> None:
    """One that has finished."""
    owners = lock(connection, models.c.name == run.model)
    _require_unpinned(connection, owners, runs.c.id == run.id)
    connection.execute(delete(runs).filter_by(id=run.id))
    for model in owners:
        publish(connection, model.name, "run_deleted")


@contextmanager
def withdrawing(connection: Connection, dataset: str, version: int) -> Iterator[None]:
    """Around a withdrawal, under the dataset's lock."""
    users = lock(connection, _uses(dataset))
    affected = (runs.c.dataset == dataset) & (runs.c.dataset_version == version)
    _require_unpinned(connection, users, affected)
    yield
    for model in users:
        publish(connection, model.name, "version_withdrawn")


@contextmanager
def deleting(connection: Connection, dataset: str) -> Iterator[None]:
    """Around a dataset's deletion, under its lock. Its models go with it, and free their runs."""
    doomed = runs.c.model.in_(select(models.c.name).filter_by(dataset=dataset))
    active = select(runs.c.id).where(doomed | (runs.c.dataset == dataset))
    connection.execute(active.where(runs.c.status.in_(UNFINISHED)).with_for_update())
    users = lock(connection, _uses(dataset))
    connection.execute(update(runs).where(doomed).values(model=None))
    for model in (model for model in users if model.dataset == dataset):
        publish(connection, model.name, "dataset_deleted")
    yield
    for model in (model for model in users if model.dataset != dataset):
        publish(connection, model.name, "dataset_deleted")


def _uses(dataset: str) -> ColumnElement[bool]:
    """A model that has moved on to another dataset may still serve a run on this one."""
    once = models.c.name.in_(select(runs.c.model).filter_by(dataset=dataset))
    return once | (models.c.dataset == dataset)


def _require_unpinned(
    connection: Connection, locked: list[Row[Any]], which: ColumnElement[bool]
) -> None:
    for model in (model for model in locked if model.pinned_run):
        if connection.scalar(select(runs.c.id).filter_by(id=model.pinned_run).where(which)):
            raise Conflict(
                "run_pinned",
                f"Model '{model.name}' is pinned to run {model.pinned_run}, which this would take "
                f"away. First pin another run, or DELETE /v1/models/{model.name}/pin.",
            )


def _copied(connection: Connection, run: Row[Any]) -> dict[str, Any]:
    """What a publication keeps of its run."""
    stored = select(*estimates.c["attribution", "forecast"]).filter_by(run_id=run.id)
    headline: Any = connection.execute(stored).mappings().first() or {}
    dataset = f"{run.dataset}@{run.dataset_version}" if run.dataset else None
    return {"run_id": run.id, "dataset": dataset, "spec": run.spec, **headline}
