"""Finding, listing and deleting runs."""

from datetime import datetime
from typing import Any, Literal

from pydantic import Field
from sqlalchemy import Connection, Row, delete, select

from service.errors import NotFound, Problem
from service.families.registry import SPECS
from service.runs.computing import result_names
from service.schema import Name, Notice, Page, Paging, Reply, ResourceName
from service.storage.database import Database
from service.storage.paging import page
from service.storage.tables import runs

Status = Literal["queued", "running", "succeeded", "failed", "cancelled"]
UNFINISHED = ("queued", "running")


class Run(Reply):
    """One estimation. Its dataset version, spec, seed and software version fix its numbers."""

    id: str
    status: Status
    kind: str
    progress: float = Field(ge=0, le=1)
    error: Problem | None
    """Why it failed."""
    warnings: list[Notice]
    dataset: str | None = Field(examples=["gas@3"])
    spec: dict[str, Any]
    """As submitted, with defaults filled in."""
    seed: int
    software_version: str
    attempts: int
    """Above 1 when a worker died under it."""
    results: dict[str, str]
    """Links by name, once it has succeeded."""
    model: str | None
    """The saved model that it belongs to."""
    study: str | None
    trigger: Literal["request", "schedule", "new_data"]
    slot: datetime | None
    """The scheduled time that it serves."""
    accepted: bool | None
    """For a model's finished run: whether it succeeded and passed the gates."""
    failed_gates: list[Notice]
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None

    @property
    def finished(self) -> bool:
        return self.status not in UNFINISHED


class RunFilter(Paging):
    status: Status | None = None
    kind: Name | None = None
    dataset: ResourceName | None = None
    model: ResourceName | None = None


def get(db: Database, run_id: str) -> Run:
    with db.read() as connection:
        return as_run(find(connection, run_id))


def find(connection: Connection, run_id: str, lock: bool = False) -> Row[Any]:
    query = select(runs).where(runs.c.id == run_id)
    row = connection.execute(query.with_for_update(key_share=True) if lock else query).first()
    if row is None:
        raise NotFound("unknown_run", f"There is no run '{run_id}'. GET /v1/runs lists them.")
    return row


def newest(db: Database, wanted: RunFilter) -> Page[Run]:
    filters = wanted.model_dump(exclude={"cursor", "limit"}, exclude_none=True)
    return page(db, select(runs).filter_by(**filters), runs.c.id, wanted, as_run)


def remove(db: Database, run_id: str) -> None:
    """A worker that holds the run notices at its next heartbeat, and stops."""
    with db.write() as connection:
        find(connection, run_id, lock=True)
        connection.execute(delete(runs).where(runs.c.id == run_id))


def as_run(row: Row[Any]) -> Run:
    names = result_names(SPECS.validate_python(row.spec)) if row.status == "succeeded" else []
    derived = {
        "dataset": row.dataset and f"{row.dataset}@{row.dataset_version}",
        "results": {name: f"/v1/runs/{row.id}/{name}" for name in names},
    }
    return Run.model_validate({**row._mapping, **derived})
