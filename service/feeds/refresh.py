"""Declaring a dataset's feeds, and fetching them into a new version."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

import httpx
import numpy as np
from sqlalchemy import delete, select, update

from service._offloading.tasks import run_in_subprocess
from service.datasets import records, uploads
from service.errors import NotFound
from service.feeds._fetching import feed_table
from service.feeds._sources import url_file
from service.feeds.definition import Feed, Series
from service.settings import Settings
from service.storage.database import Database, insert_new
from service.storage.tables import datasets, feeds


def declare(db: Database, name: str, feed: Feed) -> bool:
    """Whether the dataset had no feed before."""
    for series in feed.columns.values():
        _check_address(series, db.settings)
    definition = feed.model_dump(mode="json")
    with db.write() as connection:
        is_new = insert_new(connection, feeds, name=name, definition=definition)
        connection.execute(update(feeds).filter_by(name=name).values(definition=definition))
    return is_new


def get(db: Database, name: str) -> Feed:
    with db.read() as connection:
        definition = connection.scalar(select(feeds.c.definition).filter_by(name=name))
    if definition is None:
        detail = f"Dataset '{name}' has no feed. Declare one with PUT /v1/datasets/{name}/feed."
        raise NotFound("unknown_feed", detail)
    return Feed.model_validate(definition)


def is_fed(db: Database, reference: str | None) -> bool:
    """False for name@version, which no refresh can change."""
    with db.read() as connection:
        return connection.scalar(select(feeds.c.name).filter_by(name=reference)) is not None


def remove(db: Database, name: str) -> None:
    get(db, name)
    with db.write() as connection:
        connection.execute(delete(feeds).filter_by(name=name))


def refresh(db: Database, name: str) -> uploads.Stored:
    """Every column or none, so that a version never mixes a fresh series with a failed one."""
    feed = get(db, name)
    work, task = partial(_refreshed, name=name, feed=feed), f"{name} {feed.model_dump_json()}"
    return run_in_subprocess(db, work, task, is_shared=True, lane="feeds")


def _refreshed(db: Database, name: str, feed: Feed) -> uploads.Stored:
    kept = None
    tables, notes = feed_table.columns(db.settings, feed)
    with db.write() as connection:
        insert_new(connection, datasets, name=name, version=0)
        if uploads.lock(connection, name):
            old = records.load(connection, name)[1]
            blank = {c: np.full(len(old), np.nan) for c in feed.columns if c in old.columns}
            for column in (c for c in blank if feed.columns[c].keep_later):
                is_later = old.dates > tables[column].dates[-1]
                blank[column][is_later] = old.columns[column][is_later]
            labels = {c: label for c, label in old.labels.items() if c not in blank}
            units = {c: unit for c, unit in old.units.items() if c not in blank}
            kept = replace(old, columns=old.columns | blank, labels=labels, units=units)
        table, remarks = feed_table.joined(tables, kept)
        return uploads.store(connection, name, table, notes + remarks)


def _check_address(series: Series, settings: Settings) -> None:
    """A name that does not resolve yet is let through, since each refresh checks again."""
    if url := getattr(series, "url", None):
        with suppress(OSError):
            url_file.permitted_addresses(httpx.URL(url), settings)
    if series.earlier:
        _check_address(series.earlier, settings)
