"""Making new versions of a dataset."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np
from sqlalchemy import Connection, insert, select, update

from service import files
from service._conditional import ALWAYS, Precondition
from service._queueing.drafts import on_new_data
from service.data._conventions import DAY, unit_words
from service.data._quality import newest_dates
from service.data.calendar import CALENDARS
from service.data.merge import _on_own_days, merge, spread
from service.data.table import Table
from service.datasets._transfer import stored_dates
from service.datasets._versions.notes import find_warnings
from service.datasets.records import (
    Dataset,
    Preview,
    _last_number,
    _observed,
    _require,
    describe,
    get,
    load,
)
from service.errors import Invalid
from service.files._dates import date_spacing
from service.files.periods import require_every_period
from service.storage.database import Database, insert_new, now
from service.storage.tables import dataset_versions, datasets

_PREVIEW_ROWS = 10


@dataclass(frozen=True)
class Stored:
    dataset: Dataset
    is_new: bool
    run_ids: list[str]
    """Of the models that run on new data."""


def replace(
    db: Database,
    name: str,
    content: bytes,
    options: files.ReadOptions,
    dry_run: bool = False,
    expected: Precondition = ALWAYS,
) -> Stored:
    reading = stored_dates.read(content, options, lambda: _current(db, name))
    with db.read() if dry_run else db.write() as connection:
        if not dry_run:
            insert_new(connection, datasets, name=name, version=0)
        version = _newest(connection, name) if dry_run else lock(connection, name)
        _require(connection, name, expected)
        notes, before = (
            list(reading.notes),
            describe(connection, name).columns if version else [],
        )
        if gone := [column.name for column in before if column.name not in reading.table.columns]:
            notes.append(
                f"This version lacks {', '.join(gone[:20])}. To add to a dataset, use PATCH."
            )
        if dry_run:
            return _previewed(connection, name, reading.table, notes, reading.table)
        read_with = options.model_dump(mode="json", exclude_defaults=True)
        return store(connection, name, reading.table, notes, read_with)


def amend(
    db: Database,
    name: str,
    content: bytes,
    options: files.ReadOptions,
    dry_run: bool = False,
    expected: Precondition = ALWAYS,
) -> Stored:
    current = get(db, name)
    if options.every_entity and not current.entity:
        detail = f"every_entity: dataset '{name}' has no entity column. Leave it out."
        raise Invalid("entity_mismatch", detail)
    if not (options.entity or options.every_entity):
        options = options.model_copy(update={"entity": current.entity})
    reading = stored_dates.read(
        content, options, lambda: current, into=CALENDARS[current.frequency]
    )
    with db.read() if dry_run else db.write() as connection:
        if not dry_run:
            lock(connection, name)
        _require(connection, name, expected)
        old, new = load(connection, name)[1], reading.table
        if spoilt := [column for column in reading.textual if column in old.columns]:
            raise Invalid("invalid_number", f"Column {spoilt[0]} holds only words. Correct it.")
        notes = list(reading.notes)
        if options.every_entity:
            new, remarks = spread(new, old)
            notes += remarks
        if old.calendar.frequency == "daily" and options.frequency != "daily" and _is_weekly(new):
            _require_not_daily(old, new)
            new, remarks = _on_own_days(new)
            notes += remarks
        merged = merge(old, new)
        if old.entities and new.entities:
            if added := sorted({*new.entities.names} - {*old.entities.names}):
                notes.append(f"Added {len(added)} entities, such as {added[0]!r}.")
        elif options.gaps == "refuse" and not options.aggregate:
            given = new.dates[~np.isnan(list(new.columns.values())).all(axis=0)]
            inside = np.concatenate([old.dates, given, new.dates[new.dates > given[-1]]])
            require_every_period(
                merged.calendar, merged.dates[merged.dates > old.dates[-1]], inside
            )
        if dry_run:
            return _previewed(connection, name, merged, notes, new)
        return store(connection, name, merged, notes)


def _current(db: Database, name: str) -> Dataset | None:
    with db.read() as connection:
        return describe(connection, name) if _newest(connection, name) else None


def _is_weekly(table: Table) -> bool:
    days = np.unique(table.dates)
    is_spaced = len(days) > 3 and date_spacing.spacing(days) == CALENDARS["weekly"]
    return table.calendar.frequency == "weekly" or bool(
        is_spaced and np.ptp(np.diff(days)) < 5 * DAY
    )


def _require_not_daily(old: Table, weekly: Table) -> None:
    """A week's average must not take the place of its Friday's quote."""
    for name in (name for name in weekly.columns if name in old.columns):
        days = np.unique(old.dates[~np.isnan(old.columns[name])])
        if len(days) > 3 and date_spacing.spacing(days) == old.calendar:
            raise Invalid(
                "frequency_mismatch",
                f"The rows look weekly, but the dataset's {name} is daily. Give the weekly series "
                "another name with ?rename=, or send ?frequency=daily if these are days' values.",
            )


def lock(connection: Connection, name: str) -> int:
    """Hold off other writers of a dataset. Returns its newest version in use, or 0."""
    query = select(datasets.c.version).where(datasets.c.name == name)
    return connection.scalar(query.with_for_update(key_share=True)) or 0


def _newest(connection: Connection, name: str) -> int:
    return connection.scalar(select(datasets.c.version).where(datasets.c.name == name)) or 0


def store(
    connection: Connection,
    name: str,
    table: Table,
    notes: list[str],
    read_with: dict[str, Any] | None = None,
) -> Stored:
    """Add a version, unless the newest holds the same numbers. `read_with` stays unless given."""
    version, sha256 = lock(connection, name), table.sha256()
    if same := _unchanged(connection, name, version, sha256, table.units, notes):
        return Stored(same, is_new=False, run_ids=[])
    moment, number = now(connection), _last_number(connection, name) + 1
    old = load(connection, name)[1] if version else None
    description = _description(old, table, sha256, notes, moment)
    if read_with is None and version:
        read_with = describe(connection, name).read_with
    description |= {"read_with": read_with} if read_with else {}
    connection.execute(
        insert(dataset_versions).values(
            name=name,
            version=number,
            description=description,
            created_at=moment,
            content=table.pack(),
        )
    )
    connection.execute(update(datasets).where(datasets.c.name == name).values(version=number))
    return Stored(describe(connection, name), is_new=True, run_ids=on_new_data(connection, name))


def _previewed(
    connection: Connection, name: str, table: Table, notes: list[str], given: Table
) -> Stored:
    """What `store` would answer, with no write and no lock. `given` holds the file's own rows."""
    version, sha256 = _newest(connection, name), table.sha256()
    same, moment = (
        _unchanged(connection, name, version, sha256, table.units, notes),
        now(connection),
    )
    old = load(connection, name)[1] if version and not same else None
    dataset = same or Dataset(
        name=name,
        version=_last_number(connection, name) + 1,
        created_at=moment,
        **_description(old, table, sha256, notes, moment),
    )
    first = _observed(given.rows(np.arange(min(len(given), _PREVIEW_ROWS))))
    preview = Preview(is_new=not same, rows=len(given), first_rows=first)
    return Stored(dataset.model_copy(update={"preview": preview}), is_new=False, run_ids=[])


def _unchanged(
    connection: Connection,
    name: str,
    version: int,
    sha256: str,
    units: dict[str, str],
    notes: list[str],
) -> Dataset | None:
    """The newest version, if it holds the same numbers and gives them no other unit."""
    if not version or (current := describe(connection, name)).sha256 != sha256:
        return None
    held = {column.name: column.unit for column in current.columns if column.unit}
    if unit_words.changed(held, units):
        return None
    if unkept := [column for column in units if column not in held]:
        listed = ", ".join(unkept[:10])
        notes = [*notes, f"The unit of {listed} will be kept once the numbers change."]
    return current.model_copy(update={"notes": notes})


def _description(
    old: Table | None, table: Table, sha256: str, notes: list[str], moment: datetime
) -> dict[str, Any]:
    notes = [*notes, *find_warnings(old, table, moment)]
    start, end = table.calendar.labels(np.array([table.dates.min(), table.dates.max()]))
    description: dict[str, Any] = {
        "newest_dates": newest_dates(table),
        "frequency": table.calendar.frequency,
        "start": start,
        "end": end,
        "rows": len(table),
        "columns": [
            {"name": column, "label": table.labels[column]}
            | ({"unit": table.units[column]} if column in table.units else {})
            for column in table.columns
        ],
        "sha256": sha256,
        "notes": notes,
    }
    if table.entities:
        description |= {"entity": table.entities.column, "entity_count": len(table.entities.names)}
    return description
