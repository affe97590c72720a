"""Declaring a dataset's feeds, and fetching them into a new version."""

import logging
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import httpx
import numpy as np
from sqlalchemy import Connection, Row, delete, select, update

from service._conditional import ALWAYS, Precondition, entity_tag
from service._offloading.tasks import run_in_subprocess
from service.data.merge import merge
from service.data.table import Table
from service.datasets import records, uploads
from service.errors import NotFound, Problem
from service.feeds._fetching import feed_table
from service.feeds._sources import url_file
from service.feeds._sources.shared_turns import SharedTurns
from service.feeds.definition import Feed, Series
from service.settings import Settings
from service.storage.database import Database, insert_new
from service.storage.tables import datasets, feeds

_log = logging.getLogger(__name__)


def declare(
    db: Database, name: str, feed: Feed, expected: Precondition = ALWAYS, dry_run: bool = False
) -> bool:
    """Whether the dataset had no feed before."""
    for series in feed.columns.values():
        _check_address(series, db.settings)
    definition = feed.model_dump(mode="json")
    if dry_run:
        with db.read() as connection:
            old = connection.scalar(select(feeds.c.definition).filter_by(name=name))
        _require(expected, name, old)
        return old is None
    untried = Problem.of(409, "feed_untried", "No refresh has worked since the feed was saved.")
    new = {"definition": definition, "error": untried.model_dump()}
    with db.write() as connection:
        row = None
        while row is None:  # one that is deleted meanwhile is made again
            is_new = insert_new(connection, feeds, name=name, **new)
            row = _locked(connection, name)
        _require(expected, name, None if is_new else row.definition)
        if entity_tag(row.definition) != entity_tag(definition):
            new["error"] = row.error or new["error"]
            connection.execute(update(feeds).filter_by(name=name).values(new))
    return is_new


def get(db: Database, name: str) -> Feed:
    return Feed.model_validate(_stored(db, name).definition)


def is_fed(db: Database, reference: str | None) -> bool:
    """False for name@version, which no refresh can change."""
    with db.read() as connection:
        return connection.scalar(select(feeds.c.name).filter_by(name=reference)) is not None


def remove(db: Database, name: str, expected: Precondition = ALWAYS) -> None:
    with db.write() as connection:
        if (row := _locked(connection, name)) is None:
            raise _no_feed(name)
        _require(expected, name, row.definition)
        connection.execute(delete(feeds).filter_by(name=name))


def refresh(db: Database, name: str, expected: Precondition = ALWAYS) -> uploads.Stored:
    """Every column or none, apart from those that may go stale."""
    feed = get(db, name)
    work = partial(_refreshed, name=name, feed=feed, expected=expected)
    task = f"{name} {feed.model_dump_json()} {expected}"
    return run_in_subprocess(db, work, task, is_shared=True, lane="feeds")


def _refreshed(
    db: Database, name: str, feed: Feed, expected: Precondition = ALWAYS
) -> uploads.Stored:
    found = feed_table.columns(db.settings, feed, SharedTurns(db))
    for stale in found.stale.values():
        _log.warning("Feed %s, column %s", name, stale.note)
    with db.write() as connection:
        insert_new(connection, datasets, name=name, version=0)
        old = records.load(connection, name)[1] if uploads.lock(connection, name) else None
        records._require(connection, name, expected)
        table, remarks = _joined(feed, found, old)
        connection.execute(update(feeds).filter_by(name=name).values(stale=_marks(found)))
        stored = uploads.store(connection, name, table, found.notes + remarks)
        row = _locked(connection, name)
        if row and row.error and Feed.model_validate(row.definition) == feed:
            connection.execute(update(feeds).filter_by(name=name).values(error=None))
        return stored


def _tried(db: Database, name: str, feed: Feed) -> bytes:
    """The observations that a refresh with this feed would leave, as JSON."""
    for series in feed.columns.values():
        _check_address(series, db.settings)
    found = feed_table.columns(db.settings, feed, SharedTurns(db))
    with db.read() as connection:
        old = records.load(connection, name)[1] if uploads._newest(connection, name) else None
    return records._observed(_joined(feed, found, old)[0]).model_dump_json().encode()


def _marks(found: feed_table.Columns) -> dict[str, Any] | None:
    """Kept with the feed, since a refresh that changes no number makes no version."""
    stale = found.stale.items()
    return {c: {"note": s.note, "is_whole": s.before is None} for c, s in stale} or None


def _joined(feed: Feed, found: feed_table.Columns, old: Table | None) -> tuple[Table, list[str]]:
    """The fetched columns, with what the dataset keeps of its own."""
    if old is None:
        return feed_table.joined(found.tables)
    replaced = [column for column in found.tables if column in old.columns]
    own, held = {}, {}
    for column in replaced:
        values = old.columns[column]
        is_later = old.dates > found.tables[column].dates[-1]
        own[column] = np.where(is_later & bool(feed.columns[column].keep_later), values, np.nan)
        if stale := found.stale.get(column):
            is_held = True if stale.before is None else old.dates < stale.before
            held[column] = np.where(is_held, values, np.nan)
    labels = {c: label for c, label in old.labels.items() if c not in replaced}
    units = {c: unit for c, unit in old.units.items() if c not in replaced}
    kept = replace(old, columns=old.columns | own, labels=labels, units=units)
    table, notes = feed_table.joined(found.tables, kept)
    return merge(table, replace(old, columns=held, units={})) if held else table, notes


def _stored(db: Database, name: str) -> Row[Any]:
    with db.read() as connection:
        if row := connection.execute(select(feeds).filter_by(name=name)).first():
            return row
    raise _no_feed(name)


def _locked(connection: Connection, name: str) -> Row[Any] | None:
    return connection.execute(select(feeds).filter_by(name=name).with_for_update()).first()


def _require(expected: Precondition, name: str, definition: dict[str, Any] | None) -> None:
    expected.require(f"the feed of '{name}'", *([entity_tag(definition)] if definition else []))


def _no_feed(name: str) -> NotFound:
    detail = f"Dataset '{name}' has no feed. Declare one with PUT /v1/datasets/{name}/feed."
    return NotFound("unknown_feed", detail)


def _check_address(series: Series, settings: Settings) -> None:
    """A name that does not resolve yet is let through, since each refresh checks again."""
    if url := getattr(series, "url", None):
        with suppress(OSError):
            url_file.permitted_addresses(httpx.URL(url), settings)
    if series.earlier:
        _check_address(series.earlier, settings)
