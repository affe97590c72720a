"""A model's newest good run. Runs count in the order of their start, however they finish."""

from typing import Any

from sqlalchemy import Connection, Row, func, select

from service.errors import NotFound
from service.models.records import find
from service.models.triggers import next_draft
from service.runs.records import Run, as_run
from service.schema import Reply
from service.storage.database import Database, now
from service.storage.tables import runs


class Staleness(Reply):
    stale: bool
    """True if any of the three fields below says so."""
    versions_behind: int
    """Versions of the dataset since the one that this run used."""
    rejected_runs: int
    """Later runs that failed, or failed a gate."""
    spec_changed: bool
    """The model has since been given another spec or dataset."""
    age_seconds: float
    """Since the run finished."""


class Latest(Run):
    staleness: Staleness


def latest(db: Database, name: str) -> Latest:
    with db.read() as connection:
        run, wanted = _good(connection, name), next_draft(connection, find(connection, name))
        later = select(func.count()).where(runs.c.model == name, runs.c.id > run.id)
        rejected = connection.execute(later.where(runs.c.accepted.is_(False))).scalar_one()
        age = (now(connection) - run.finished_at).total_seconds()
    same_data = run.dataset == wanted.dataset
    behind = abs((wanted.dataset_version or 0) - (run.dataset_version or 0)) if same_data else 0
    changed = not same_data or type(wanted.spec).model_validate(run.spec) != wanted.spec
    staleness = Staleness(
        stale=bool(behind or rejected or changed),
        versions_behind=behind,
        rejected_runs=rejected,
        spec_changed=changed,
        age_seconds=age,
    )
    return Latest(**dict(as_run(run)), staleness=staleness)


def latest_id(db: Database, name: str) -> str:
    with db.read() as connection:
        return _good(connection, name).id


def previous_id(db: Database, run: Run) -> str | None:
    """The good run of the same model before this one."""
    earlier = select(func.max(runs.c.id)).where(runs.c.id < run.id)
    with db.read() as connection:
        return run.model and connection.scalar(earlier.filter_by(model=run.model, accepted=True))


def _good(connection: Connection, name: str) -> Row[Any]:
    good = select(runs).filter_by(model=name, accepted=True).order_by(runs.c.id.desc())
    if run := connection.execute(good.limit(1)).first():
        return run
    find(connection, name)
    raise NotFound(
        "no_good_run",
        f"No run of '{name}' has succeeded and passed its gates. GET /v1/models/{name}/runs shows "
        "why, and a POST there starts one.",
    )
