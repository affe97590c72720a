"""Finding, listing and deleting datasets."""

from datetime import datetime
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row, delete, func, select

from service import limits
from service._conditional import ALWAYS, Precondition, entity_tag
from service.data.calendar import Frequency
from service.data.table import Table
from service.datasets._versions.reference import Reference as Reference
from service.errors import Conflict, Invalid, NotFound, position
from service.results.curves import Numbers
from service.runs._publishing import moves
from service.schema import Page, Paging, Reply, _name_and_version, sparse
from service.storage._probes import freed_versions
from service.storage.database import Database
from service.storage.paging import page
from service.storage.tables import dataset_versions as versions
from service.storage.tables import datasets, feeds, models, runs

_STALE = (
    select(feeds.c.stale)
    .join(datasets, datasets.c.name == feeds.c.name)
    .where(datasets.c.name == versions.c.name, datasets.c.version == versions.c.version)
    .correlate(versions)
    .scalar_subquery()
)
"""Of the newest version, the columns that its feed's last refresh found stale."""
_DESCRIBED = select(
    _STALE.label("stale"),
    versions.c.name,
    versions.c.version,
    versions.c.description,
    versions.c.created_at,
    versions.c.withdrawn_at,
    versions.c.freed_at,
)


class Column(Reply):
    name: str
    """In snake_case, as formulas use it."""
    label: str
    """The heading as it was uploaded."""
    unit: str | None = sparse()
    """As the file or the agency gave it."""


class Observations(Reply):
    dates: list[str]
    """Oldest first; in a panel, within each entity."""
    entity: str | None = sparse()
    """A panel's entity column."""
    entities: list[str] | None = sparse()
    """Whose each row of a panel is."""
    columns: dict[str, Numbers]
    """Null where a value is missing."""


class Preview(Reply):
    """What a dry run found. Nothing was stored."""

    is_new: bool
    """Whether the upload would make a new version."""
    rows: int
    """Read from the file. After a PATCH the dataset may have more."""
    first_rows: Observations
    """The first 10 of those."""


class Dataset(Reply):
    """One immutable version of a dataset."""

    name: str
    """As in its address."""
    version: int
    """Counts from 1. `name@version` refers to this one."""
    frequency: Frequency
    """How far apart its dates are."""
    start: str
    """Its first date."""
    end: str
    """Its last date."""
    rows: int
    """One for each date, or in a panel for each entity's date."""
    entity: str | None = sparse()
    """A panel's entity column."""
    entity_count: int | None = sparse()
    """How many entities a panel has."""
    columns: list[Column]
    """The series that formulas can use."""
    sha256: str
    """Of the dates, names and numbers, so the same however the file was saved."""
    notes: list[str]
    """What was assumed in reading the file, and what looks doubtful in its numbers."""
    created_at: datetime
    """When this version was stored."""
    withdrawn_at: datetime | None = sparse()
    """When it was withdrawn. It can still be read, but no new run may use it."""
    freed_at: datetime | None = sparse()
    """When its numbers were deleted to save room. Only this description is left."""
    read_with: dict[str, Any] | None = sparse()
    """The options that were given when the dataset was last uploaded whole."""
    preview: Preview | None = sparse()
    """Only with `dry_run=true`. The other fields then describe the version as it would be."""


def get(db: Database, name: str, version: int | None = None) -> Dataset:
    with db.read() as connection:
        return describe(connection, name, version)


def _referred(db: Database, reference: str) -> Dataset:
    return get(db, *_name_and_version(reference))


def _is_light(db: Database, reference: str | None) -> bool:
    """Whether a name, or name@version, is small enough to be loaded by the API's own process."""
    try:
        found = _referred(db, reference or "")
    except NotFound:
        return True
    return found.rows * len(found.columns) <= limits._LIGHT_CELLS


def describe(connection: Connection, name: str, version: int | None = None) -> Dataset:
    return _dataset(_find(connection, _DESCRIBED, name, version))


def load(connection: Connection, name: str, version: int | None = None) -> tuple[int, Table]:
    row = _find(connection, select(*versions.c["version", "content", "freed_at"]), name, version)
    if row.freed_at:
        raise freed_versions.gone(name, row.version, row.freed_at)
    return row.version, Table.unpack(row.content)


def resolve(
    db: Database, reference: str | None, or_withdrawn: bool = False
) -> tuple[str | None, int | None, Table | None]:
    """The name, version and content that a request's `dataset` field refers to."""
    if reference is None:
        return None, None, None
    name, version = _name_and_version(reference)
    try:
        with db.read() as connection:
            if version and not or_withdrawn and describe(connection, name, version).withdrawn_at:
                detail = f"dataset: {reference} was withdrawn. Use '{name}', or another version."
                raise Invalid("withdrawn_version", detail)
            return name, *load(connection, name, version)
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
    return _observed(table)


def _observed(table: Table) -> Observations:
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


def remove(db: Database, name: str, force: bool, expected: Precondition = ALWAYS) -> None:
    with db.write() as connection:
        connection.execute(select(datasets).filter_by(name=name).with_for_update())
        describe(connection, name)
        _require(connection, name, expected)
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
        with moves.deleting(connection, name):
            for table in (datasets, feeds):
                connection.execute(delete(table).filter_by(name=name))


def _tag(dataset: Dataset) -> str:
    """Its time tells a version from that of a deleted dataset of the same name."""
    made = dataset.created_at.timestamp()
    freed = ["freed"] if dataset.freed_at else []
    return entity_tag(dataset.version, dataset.sha256, made, bool(dataset.withdrawn_at), *freed)


def _require(
    connection: Connection, name: str, expected: Precondition, version: int | None = None
) -> None:
    """Under the dataset's lock. A write to one `version` may give that version's tag instead."""
    if expected == ALWAYS:
        return
    newest = connection.scalar(select(datasets.c.version).filter_by(name=name))
    tags = [_tag(describe(connection, name, number)) for number in (newest, version) if number]
    expected.require(f"dataset '{name}'", *tags)


def _last_number(connection: Connection, name: str) -> int:
    """Withdrawn versions count, so that no number is used twice."""
    return connection.scalar(select(func.max(versions.c.version)).filter_by(name=name)) or 0


def _find(connection: Connection, query: Any, name: str, version: int | None) -> Row[Any]:
    latest = connection.scalar(select(datasets.c.version).where(datasets.c.name == name))
    wanted = latest if version is None else version
    found = query.where(versions.c.name == name, versions.c.version == wanted)
    if row := connection.execute(found).first():
        return row
    if last := _last_number(connection, name):
        raise NotFound(
            "unknown_dataset", f"Dataset '{name}' has versions 1 to {last}, and no {version}."
        )
    raise NotFound(
        "unknown_dataset", f"There is no dataset '{name}'. Upload it with PUT /v1/datasets/{name}."
    )


def _dataset(row: Row[Any]) -> Dataset:
    notes = row.description["notes"]
    stale = [mark["note"] for mark in (row.stale or {}).values() if mark["note"] not in notes]
    return Dataset(
        name=row.name,
        version=row.version,
        created_at=row.created_at,
        withdrawn_at=row.withdrawn_at,
        **row.description | {"notes": notes + stale},
        freed_at=row.freed_at,
    )
