"""Finding, listing and deleting datasets."""

from datetime import datetime
from typing import Annotated, Any

import numpy as np
from pydantic import Field
from sqlalchemy import Connection, Row, delete, func, select, update

from service.data.calendar import Frequency
from service.data.table import Table
from service.errors import Conflict, Invalid, NotFound, position
from service.results.curves import Numbers
from service.schema import RESOURCE_NAME, Page, Paging, Reply, sparse
from service.storage.database import Database
from service.storage.paging import page
from service.storage.tables import dataset_versions as versions
from service.storage.tables import datasets, feeds, models, runs

Reference = Annotated[str, Field(pattern=RESOURCE_NAME + "(@[0-9]{1,9})?$", examples=["gas"])]
"""A name for its newest version, or name@version."""

_DESCRIBED = select(
    versions.c.name, versions.c.version, versions.c.description, versions.c.created_at
)


class Column(Reply):
    name: str
    """In snake_case, as formulas use it."""
    label: str
    """The heading as it was uploaded."""


class Dataset(Reply):
    """One immutable version of a dataset."""

    name: str
    version: int
    frequency: Frequency
    start: str
    end: str
    rows: int
    entity: str | None = sparse()
    """A panel's entity column."""
    entity_count: int | None = sparse()
    columns: list[Column]
    sha256: str
    """Of the dates, names and numbers, so the same however the file was saved."""
    notes: list[str]
    """What was assumed in reading the file."""
    created_at: datetime


class Observations(Reply):
    dates: list[str]
    """Oldest first; in a panel, within each entity."""
    entity: str | None = sparse()
    """A panel's entity column."""
    entities: list[str] | None = sparse()
    """Whose each row of a panel is."""
    columns: dict[str, Numbers]
    """Null where a value is missing."""


def get(db: Database, name: str, version: int | None = None) -> Dataset:
    with db.read() as connection:
        return describe(connection, name, version)


def describe(connection: Connection, name: str, version: int | None = None) -> Dataset:
    return _dataset(_find(connection, _DESCRIBED, name, version))


def load(connection: Connection, name: str, version: int | None = None) -> tuple[int, Table]:
    row = _find(connection, select(versions.c.version, versions.c.content), name, version)
    return row.version, Table.unpack(row.content)


def resolve(db: Database, reference: str | None) -> tuple[str | None, int | None, Table | None]:
    """The name, version and content that a request's `dataset` field refers to."""
    if reference is None:
        return None, None, None
    name, _, version = reference.partition("@")
    try:
        with db.read() as connection:
            return name, *load(connection, name, int(version) if version else None)
    except NotFound as error:
        raise Invalid(error.problem.code, f"dataset: {error}") from None


def observations(
    db: Database, name: str, version: int | None, entity: str | None = None
) -> Observations:
    with db.read() as connection:
        _, table = load(connection, name, version)
    if entity is not None:
        if not table.entities:
            detail = f"entity: dataset '{name}' has no entity column. Leave it out."
            raise Invalid("unknown_entity", detail)
        code = position(entity, table.entities.names, "entity")
        table = table.rows(np.flatnonzero(table.entities.codes == code))
    columns = {column: values.tolist() for column, values in table.columns.items()}
    return Observations(
        dates=table.calendar.labels(table.dates),
        entity=table.entities.column if table.entities else None,
        entities=table.entities.labels() if table.entities else None,
        columns=columns,
    )


def newest(db: Database, paging: Paging) -> Page[Dataset]:
    current = (datasets.c.name == versions.c.name) & (datasets.c.version == versions.c.version)
    query = _DESCRIBED.join(datasets, current)
    return page(db, query, versions.c.name, paging, _dataset, newest_first=False)


def history(db: Database, name: str, paging: Paging) -> Page[Dataset]:
    get(db, name)
    return page(db, _DESCRIBED.where(versions.c.name == name), versions.c.version, paging, _dataset)


def remove(db: Database, name: str, force: bool) -> None:
    with db.write() as connection:
        connection.execute(select(datasets).filter_by(name=name).with_for_update())
        describe(connection, name)
        used = [
            connection.scalar(select(func.count()).where(table.c.dataset == name))
            for table in (runs, models)
        ]
        if any(used) and not force:
            raise Conflict(
                "dataset_in_use",
                f"{used[0]} runs and {used[1]} models use dataset '{name}'. Delete them first, or "
                "send ?force=true to delete them with it.",
            )
        doomed = select(models.c.name).filter_by(dataset=name)
        connection.execute(update(runs).where(runs.c.model.in_(doomed)).values(model=None))
        for table in (datasets, feeds):
            connection.execute(delete(table).filter_by(name=name))


def _find(connection: Connection, query: Any, name: str, version: int | None) -> Row[Any]:
    latest = connection.scalar(select(datasets.c.version).where(datasets.c.name == name))
    wanted = latest if version is None else version
    found = query.where(versions.c.name == name, versions.c.version == wanted)
    if row := connection.execute(found).first():
        return row
    if latest:
        raise NotFound(
            "unknown_dataset", f"Dataset '{name}' has versions 1 to {latest}, and no {version}."
        )
    raise NotFound(
        "unknown_dataset", f"There is no dataset '{name}'. Upload it with PUT /v1/datasets/{name}."
    )


def _dataset(row: Row[Any]) -> Dataset:
    return Dataset(name=row.name, version=row.version, created_at=row.created_at, **row.description)
