"""Declaring a dataset's feeds, and fetching them into a new version."""

from dataclasses import replace
from functools import reduce

import numpy as np
from sqlalchemy import delete, select, update

from service.data.aggregation import aggregate
from service.data.calendar import CALENDARS
from service.data.merge import merge
from service.data.table import Table
from service.datasets import records, uploads
from service.errors import NotFound, ServiceError
from service.feeds import eia, fred
from service.feeds.definition import EiaSeries, Feed, FredSeries
from service.feeds.source import Fetched, Source
from service.settings import Settings
from service.storage.database import Database, insert_new
from service.storage.tables import datasets, feeds


def declare(db: Database, name: str, feed: Feed) -> bool:
    """Whether the dataset had no feed before."""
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
    feed, tables, notes = get(db, name), [], []
    for column, series in feed.columns.items():
        try:
            table, remarks = _column(db.settings, feed, column, series)
        except ServiceError as error:
            detail = f"Column {column} was not fetched, so nothing changed. {error}"
            raise type(error)(error.problem.code, detail) from None
        tables.append(table)
        notes += [f"{column}: {remark}" for remark in remarks]
    with db.write() as connection:
        insert_new(connection, datasets, name=name, version=0)
        if uploads.lock(connection, name):
            old = records.load(connection, name)[1]
            blank = {c: np.full(len(old), np.nan) for c in feed.columns if c in old.columns}
            labels = {c: label for c, label in old.labels.items() if c not in blank}
            tables.insert(0, replace(old, columns=old.columns | blank, labels=labels))
        return uploads.store(connection, name, reduce(merge, tables), notes)


def _column(
    settings: Settings, feed: Feed, name: str, series: FredSeries | EiaSeries
) -> tuple[Table, list[str]]:
    try:
        if isinstance(series, FredSeries):
            source = Source("FRED", settings.fred_url, settings.fred_api_key, settings.fred_seconds)
            fetched = fred.fetch(source, series)
        else:
            source = Source("EIA", settings.eia_url, settings.eia_api_key, settings.eia_seconds)
            fetched = eia.fetch(source, series, feed.frequency)
        table = _table(source, fetched, feed, name)
    except (KeyError, IndexError, TypeError, ValueError, AttributeError) as error:
        raise source.fault(f"the reply has an unexpected shape ({error!r})") from None
    notes, wanted = [source.redacted(fetched.note)], CALENDARS[feed.frequency]
    if table.calendar == wanted:
        return table, notes
    if not series.aggregate or table.calendar.per_year < wanted.per_year:
        raise source.fault(
            f"the series is {fetched.frequency} and the dataset {feed.frequency}; a finer series "
            "needs `aggregate`, and a coarser one cannot be used"
        )
    table, remarks = aggregate(table, wanted, series.aggregate)
    return table, notes + remarks


def _table(source: Source, fetched: Fetched, feed: Feed, name: str) -> Table:
    if (calendar := CALENDARS.get(fetched.frequency)) is None:
        raise source.fault(f"its frequency, {fetched.frequency}, is not supported")
    days = np.array([calendar.parse(date, "date") for date, _ in fetched.rows], dtype="M8[D]")
    values = np.array([source.number(value, date) for date, value in fetched.rows])
    distinct, counts = np.unique(days, return_counts=True)
    if (counts > 1).any():
        repeated = calendar.label(distinct[counts.argmax()])
        raise source.fault(f"{repeated} came more than once; narrow the facets to one series")
    kept = np.flatnonzero((days >= np.datetime64(feed.start or "0001", "D")) & ~np.isnan(values))
    if not len(kept):
        raise source.fault("the series has no values in the span asked for")
    kept = kept[np.argsort(days[kept])]
    table = Table(
        calendar, days[kept], {name: values[kept]}, {name: source.redacted(fetched.label)}
    )
    return merge(table, table)  # gives every period a row
