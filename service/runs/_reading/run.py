"""A run's row, and the reply that is made from it."""

from datetime import datetime
from typing import Any, Literal

from pydantic import Field
from sqlalchemy import Connection, Row, select

from service.errors import Conflict, NotFound, Problem
from service.families._stored import stored_spec
from service.results.catalogue import SUMMARY
from service.runs._execution.stages import COMPILING, Stage
from service.runs.computing import result_names
from service.schema import Notice, Reply, sparse
from service.storage.tables import dataset_versions, runs

Status = Literal["queued", "running", "succeeded", "failed", "cancelled"]
UNFINISHED = ("queued", "running")
_WITHDRAWN_AT = select(dataset_versions.c.withdrawn_at).where(
    dataset_versions.c.name == runs.c.dataset, dataset_versions.c.version == runs.c.dataset_version
)
SHOWN = select(runs, _WITHDRAWN_AT.scalar_subquery().label("data_withdrawn_at"))


class Run(Reply):
    """One estimation. Its dataset version, spec, seed and software version fix its numbers."""

    id: str
    """Names it in `/v1/runs/{id}`."""
    status: Status
    """Results can be read once it is `succeeded`."""
    kind: str
    """The spec's kind of model, such as `svar`."""
    progress: float = Field(ge=0, le=1)
    """The fraction done, from 0 to 1."""
    error: Problem | None
    """Why it failed."""
    warnings: list[Notice]
    """Reasons for care, to be read before relying on the numbers."""
    dataset: str | None = Field(examples=["gas@3"])
    """The version used, as `name@version`. Null if it used no data."""
    spec: dict[str, Any]
    """As submitted, with defaults filled in."""
    seed: int
    """Of its random numbers. Send it again to repeat the run."""
    software_version: str
    """Of Shockwell, for repeating the numbers."""
    attempts: int
    """Above 1 when a worker died under it."""
    results: dict[str, str]
    """Links by name, once it has succeeded."""
    model: str | None
    """The saved model that it belongs to."""
    study: str | None
    """The id of the study that it belongs to."""
    trigger: Literal["request", "schedule", "new_data"]
    """What started it: a caller, a model's schedule, or a new version of the dataset."""
    slot: datetime | None
    """The scheduled time that it serves."""
    accepted: bool | None
    """For a model's finished run: whether it succeeded and passed the gates, or was accepted."""
    failed_gates: list[Notice]
    """Each of the model's gates that it did not pass, and why."""
    created_at: datetime
    """When it was queued."""
    started_at: datetime | None
    """When a worker took it up."""
    finished_at: datetime | None
    """When it succeeded, failed or was cancelled."""
    accepted_at: datetime | None = None
    """When a person accepted it. Its `failed_gates` then say what was overruled."""
    stage: Stage | None = None
    """What it is doing, while it is running. Progress stands still while it is `compiling`."""
    stage_detail: str | None = sparse()
    """While it is `compiling`: why it waits, and how long that may take."""
    data_withdrawn_at: datetime | None = sparse()
    """When its version of the dataset was withdrawn. It can then no longer be `latest`."""

    @property
    def finished(self) -> bool:
        return self.status not in UNFINISHED


def _reference(row: Row[Any]) -> str | None:
    return f"{row.dataset}@{row.dataset_version}" if row.dataset else None


def find(connection: Connection, run_id: str, lock: bool = False) -> Row[Any]:
    query = SHOWN.where(runs.c.id == run_id)
    row = connection.execute(query.with_for_update(key_share=True) if lock else query).first()
    if row is None:
        raise NotFound("unknown_run", f"There is no run '{run_id}'. GET /v1/runs lists them.")
    return row


def as_run(row: Row[Any]) -> Run:
    names, warnings = [], row.warnings
    try:
        if row.status == "succeeded":
            names = result_names(stored_spec(row.spec))
    except Conflict as error:
        names, warnings = (
            [SUMMARY],
            [*warnings, Notice(code=error.problem.code, detail=str(error))],
        )
    derived = {
        "dataset": _reference(row),
        "results": {name: f"/v1/runs/{row.id}/{name}" for name in names},
        "spec": row.spec if isinstance(row.spec, dict) else {},
        "stage_detail": COMPILING if row.stage == "compiling" else None,
        "warnings": warnings,
    }
    return Run.model_validate({**row._mapping, **derived})
