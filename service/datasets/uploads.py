"""Making new versions of a dataset."""

from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection, insert, select, update

from service import files
from service.data.calendar import CALENDARS
from service.data.merge import merge, spread
from service.data.table import Table
from service.datasets.records import Dataset, describe, get, load
from service.errors import Invalid
from service.files.periods import require_every_period
from service.models.triggers import on_new_data
from service.storage.database import Database, insert_new, now
from service.storage.tables import dataset_versions, datasets


@dataclass(frozen=True)
class Stored:
    dataset: Dataset
    is_new: bool
    run_ids: list[str]
    """Of the models that run on new data."""


def replace(db: Database, name: str, content: bytes, options: files.ReadOptions) -> Stored:
    reading = files.read(content, options)
    with db.write() as connection:
        insert_new(connection, datasets, name=name, version=0)
        notes, before = (
            list(reading.notes),
            describe(connection, name).columns if lock(connection, name) else [],
        )
        if gone := [column.name for column in before if column.name not in reading.table.columns]:
            notes.append(
                f"This version lacks {', '.join(gone[:20])}. To add to a dataset, use PATCH."
            )
        return store(connection, name, reading.table, notes)


def amend(db: Database, name: str, content: bytes, options: files.ReadOptions) -> Stored:
    current = get(db, name)
    if options.every_entity and not current.entity:
        detail = f"every_entity: dataset '{name}' has no entity column. Leave it out."
        raise Invalid("entity_mismatch", detail)
    if not (options.entity or options.every_entity):
        options = options.model_copy(update={"entity": current.entity})
    reading = files.read(content, options, into=CALENDARS[current.frequency])
    with db.write() as connection:
        lock(connection, name)
        old, new = load(connection, name)[1], reading.table
        if spoilt := [column for column in reading.textual if column in old.columns]:
            raise Invalid("invalid_number", f"Column {spoilt[0]} holds only words. Correct it.")
        notes = list(reading.notes)
        if options.every_entity:
            new, remarks = spread(new, old)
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
        return store(connection, name, merged, notes)


def lock(connection: Connection, name: str) -> int:
    """Hold off other writers of a dataset. Returns its newest version, or 0."""
    query = select(datasets.c.version).where(datasets.c.name == name)
    return connection.scalar(query.with_for_update(key_share=True)) or 0


def store(connection: Connection, name: str, table: Table, notes: list[str]) -> Stored:
    """Add a version, unless the newest holds the same numbers."""
    version, sha256 = lock(connection, name), table.sha256()
    if version and (current := describe(connection, name)).sha256 == sha256:
        return Stored(current.model_copy(update={"notes": notes}), is_new=False, run_ids=[])
    start, end = table.calendar.labels(np.array([table.dates.min(), table.dates.max()]))
    description = {
        "frequency": table.calendar.frequency,
        "start": start,
        "end": end,
        "rows": len(table),
        "columns": [{"name": column, "label": table.labels[column]} for column in table.columns],
        "sha256": sha256,
        "notes": notes,
    }
    if table.entities:
        description |= {"entity": table.entities.column, "entity_count": len(table.entities.names)}
    connection.execute(
        insert(dataset_versions).values(
            name=name,
            version=version + 1,
            description=description,
            created_at=now(connection),
            content=table.pack(),
        )
    )
    connection.execute(update(datasets).where(datasets.c.name == name).values(version=version + 1))
    return Stored(describe(connection, name), is_new=True, run_ids=on_new_data(connection, name))
