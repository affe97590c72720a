"""Finding, listing and deleting runs."""

from typing import Any

from sqlalchemy import bindparam, delete, select

from service.runs._publishing import moves
from service.runs._reading.run import SHOWN as SHOWN
from service.runs._reading.run import UNFINISHED as UNFINISHED
from service.runs._reading.run import Run as Run
from service.runs._reading.run import Status as Status
from service.runs._reading.run import _reference
from service.runs._reading.run import as_run as as_run
from service.runs._reading.run import find as find
from service.schema import Name, Page, Paging, ResourceName
from service.storage.database import Database
from service.storage.paging import page
from service.storage.tables import runs

_DATASET = select(runs.c.dataset, runs.c.dataset_version).where(runs.c.id == bindparam("id"))
"""Built once, as every read of a result asks it."""


class RunFilter(Paging):
    status: Status | None = None
    kind: Name | None = None
    dataset: ResourceName | None = None
    model: ResourceName | None = None


def get(db: Database, run_id: str) -> Run:
    with db.read() as connection:
        return as_run(find(connection, run_id))


def _dataset_of(db: Database, run_id: str) -> str | None:
    with db.read() as connection:
        row: Any = connection.execute(_DATASET, {"id": run_id}).first()
        return _reference(row or find(connection, run_id))


def _stored_among(db: Database, run_ids: list[str]) -> set[str]:
    with db.read() as connection:
        return set(connection.scalars(select(runs.c.id).where(runs.c.id.in_(run_ids))))


def newest(db: Database, wanted: RunFilter) -> Page[Run]:
    filters = wanted.model_dump(exclude={"cursor", "limit"}, exclude_none=True)
    return page(db, SHOWN.filter_by(**filters), runs.c.id, wanted, as_run)


def remove(db: Database, run_id: str) -> None:
    """A worker that holds the run notices at its next heartbeat, and stops."""
    with db.write() as connection:
        unfinished = delete(runs).filter_by(id=run_id).where(runs.c.status.in_(UNFINISHED))
        if connection.execute(unfinished).rowcount:
            return
    with db.write() as connection:  # anew, as a finished run is locked after its model
        moves.remove_run(connection, find(connection, run_id))
