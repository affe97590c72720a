"""Finding which of a stored run's values are new to its model."""

from typing import Any

from sqlalchemy import Connection, Row, func, select

from service.data.table import Table
from service.families._stored import columns_read
from service.results.summary import Summary
from service.runs._judging.news import News
from service.runs._ordering import order
from service.storage.tables import dataset_versions, estimates, runs


def news_of(connection: Connection, run: Row[Any]) -> News:
    new = _table(connection, run.dataset, run.dataset_version)
    vouched = runs.c.accepted_at.is_not(None) & (runs.c.dataset_version <= run.dataset_version)
    same_data = runs.c.dataset == run.dataset
    good = order.newest_good(connection, run.model, same_data, order.before(run) | vouched)
    version = good.dataset_version if good else _version_before(connection, run)
    old = _table(connection, run.dataset, version)
    if old.calendar != new.calendar or bool(old.entities) != bool(new.entities):
        old, good = new, None
    if good is None:
        return News.of(run.spec, old, new)
    trusted = summary_of(connection, good.id).surprises or []
    return News.of(run.spec, old, new, columns_read.columns(good.spec), trusted)


def summary_of(connection: Connection, run_id: str) -> Summary:
    stored = connection.execute(select(estimates.c.summary).filter_by(run_id=run_id))
    return Summary.model_validate_json(stored.scalar_one())


def _table(connection: Connection, name: str, version: int) -> Table:
    content = select(dataset_versions.c.content).filter_by(name=name, version=version)
    return Table.unpack(connection.execute(content).scalar_one())


def _version_before(connection: Connection, run: Row[Any]) -> int:
    """The one before the model's first run, so that a held value stays held; or that run's."""
    earliest = select(func.min(runs.c.dataset_version)).where(~order.WITHDRAWN)
    earliest = earliest.where(runs.c.model == run.model, runs.c.dataset == run.dataset)
    first: int = connection.scalar(earliest) or run.dataset_version
    version = dataset_versions.c.version
    earlier = select(func.max(version)).where(dataset_versions.c.name == run.dataset)
    standing = dataset_versions.c.withdrawn_at.is_(None) & dataset_versions.c.freed_at.is_(None)
    return connection.scalar(earlier.where(version < first, standing)) or first
