"""The order of a model's runs, which no process's clock decides.

A model starts a new era when it is given another dataset, or pinned to a version. Within an era
runs count by their data's version, and then by the number that each got under the model's lock.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, Select, func, select, tuple_

from service.storage.tables import dataset_versions, models, runs

PLACE = (runs.c.era, func.coalesce(runs.c.dataset_version, 0), runs.c.number, runs.c.id)
WITHDRAWN = (
    select(dataset_versions.c.name)
    .where(
        dataset_versions.c.name == runs.c.dataset,
        dataset_versions.c.version == runs.c.dataset_version,
        dataset_versions.c.withdrawn_at.is_not(None),
    )
    .exists()
)
_supposed: ContextVar[dict[str, bool] | None] = ContextVar("supposed", default=None)


def before(run: Row[Any]) -> ColumnElement[bool]:
    return tuple_(*PLACE) < _place(run)


def after(run: Row[Any]) -> ColumnElement[bool]:
    return tuple_(*PLACE) > _place(run)


def good(model: str) -> Select[Any]:
    """The runs that can be `latest`, the newest first."""
    passed: ColumnElement[bool] = runs.c.accepted.is_(True)
    if supposed := _supposed.get():
        passing = [run_id for run_id, passes in supposed.items() if passes]
        passed = (passed & runs.c.id.not_in(list(supposed))) | runs.c.id.in_(passing)
    accepted = select(runs).filter_by(model=model).where(passed, ~WITHDRAWN)
    return accepted.order_by(*(part.desc() for part in PLACE))


def served(model: str) -> Select[Any]:
    """`latest`: the pinned run, or else the newest good one."""
    owner = models.alias()
    pinned = select(owner.c.pinned_run).where(owner.c.name == model).correlate(models)
    is_allowed = runs.c.id == func.coalesce(pinned.scalar_subquery(), runs.c.id)
    return good(model).where(is_allowed).limit(1)


@contextmanager
def supposing(verdicts: dict[str, bool]) -> Iterator[None]:
    """Within this, runs count as good or not by these verdicts, which are not yet stored."""
    token = _supposed.set(verdicts)
    try:
        yield
    finally:
        _supposed.reset(token)


def newest_good(connection: Connection, model: str, *which: ColumnElement[bool]) -> Row[Any] | None:
    return connection.execute(good(model).where(*which).limit(1)).first()


def is_withdrawn(connection: Connection, run: Row[Any]) -> bool:
    return connection.scalar(select(runs.c.id).where(runs.c.id == run.id, WITHDRAWN)) is not None


def _place(run: Row[Any]) -> tuple[int, int, int, str]:
    return run.era, run.dataset_version or 0, run.number, run.id
