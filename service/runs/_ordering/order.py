"""The order of a model's runs, which no process's clock decides.

A model starts a new era when it is given another dataset, or pinned to a version. Within an era
runs count by their data's version, and then by the number that each got under the model's lock.
"""

from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, Select, func, select, tuple_

from service.storage.tables import dataset_versions, runs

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


def before(run: Row[Any]) -> ColumnElement[bool]:
    return tuple_(*PLACE) < _place(run)


def after(run: Row[Any]) -> ColumnElement[bool]:
    return tuple_(*PLACE) > _place(run)


def good(model: str) -> Select[Any]:
    """The runs that can be `latest`, the newest first."""
    accepted = select(runs).filter_by(model=model, accepted=True).where(~WITHDRAWN)
    return accepted.order_by(*(part.desc() for part in PLACE))


def newest_good(connection: Connection, model: str, *which: ColumnElement[bool]) -> Row[Any] | None:
    return connection.execute(good(model).where(*which).limit(1)).first()


def is_withdrawn(connection: Connection, run: Row[Any]) -> bool:
    return connection.scalar(select(runs.c.id).where(runs.c.id == run.id, WITHDRAWN)) is not None


def _place(run: Row[Any]) -> tuple[int, int, int, str]:
    return run.era, run.dataset_version or 0, run.number, run.id
