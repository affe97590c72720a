"""Fetching all of a feed's columns. No database is needed."""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from functools import reduce
from typing import Any

import httpx

from service.data._conventions import unit_words
from service.data.aggregation import aggregate
from service.data.calendar import CALENDARS
from service.data.merge import _on_own_days, merge
from service.data.table import Table
from service.errors import ServiceError
from service.feeds import eia, fred
from service.feeds._fetching import feed_column
from service.feeds._sources import gie, http, sdmx, url_file
from service.feeds.definition import EiaSeries, Feed, FredSeries, GieSeries, UrlSeries, _AnySeries
from service.feeds.source import Source
from service.settings import Settings

_HELD = 4


def columns(settings: Settings, feed: Feed) -> tuple[dict[str, Table], list[str]]:
    """Every column or none, so that a version never mixes a fresh series with a failed one."""
    fetcher, tables, notes = _Fetcher(settings, feed), {}, []
    for name, series in feed.columns.items():
        try:
            tables[name], remarks = fetcher.column(name, series, feed.max_age_days)
        except ServiceError as error:
            detail = f"Column {name} was not fetched, so nothing changed. {error}"
            raise type(error)(error.problem.code, detail) from None
        notes += [f"{name}: {remark}" for remark in remarks]
    return tables, notes


def joined(tables: dict[str, Table], onto: Table | None = None) -> tuple[Table, list[str]]:
    """Weeks are dated like those of `onto`, or else of the first column."""
    parts, notes = [] if onto is None else [onto], []
    for name, table in tables.items():
        table, remarks = feed_column.on_weekday_of(parts[0] if parts else table, table)
        parts.append(table)
        notes += [f"{name}: {remark}" for remark in remarks]
    return reduce(merge, parts), notes


class _Fetcher:
    def __init__(self, settings: Settings, feed: Feed) -> None:
        self.settings, self.feed, self.today = settings, feed, datetime.now(UTC).date()
        self.held: dict[str, Any] = {}

    def column(self, name: str, series: _AnySeries, age: int | None) -> tuple[Table, list[str]]:
        source, wanted = self._source(series), CALENDARS[self.feed.frequency]
        try:
            table, notes = self._fetch(source, series)
        except (KeyError, IndexError, TypeError, ValueError, AttributeError) as error:
            raise source.fault(f"the reply has an unexpected shape ({error!r})") from None
        table = feed_column.trimmed(source, table, name, self.feed.start)
        notes.append(f"The newest value is for {table.calendar.label(table.dates[-1])}.")
        if age := series.max_age_days or age:
            feed_column.require_fresh(table, age, getattr(series, "vintage", None) or self.today)
        if (table.calendar.frequency, wanted.frequency) == ("weekly", "daily"):
            table, remarks = _on_own_days(table)
            notes += remarks
        if table.calendar != wanted:
            if not series.aggregate or table.calendar.per_year < wanted.per_year:
                raise source.fault(
                    f"the series is {table.calendar.frequency} and the dataset {wanted.frequency}; "
                    "a finer series needs `aggregate`, and of coarser ones only a weekly one can "
                    "join a daily dataset"
                )
            table, remarks = aggregate(table, wanted, series.aggregate)
            notes += remarks
        if series.earlier:
            early, remarks = self.column(name, series.earlier, None)
            early, moved = feed_column.on_weekday_of(table, early)
            notes += [f"Before {wanted.label(table.dates[0])}: {r}" for r in remarks + moved]
            if unit_words.changed(early.units, table.units):
                notes.append(
                    f"The earlier series is in {early.units[name]!r}, and this one in "
                    f"{table.units[name]!r}. No value was converted."
                )
            table = merge(table, replace(early, units={}).rows(early.dates < table.dates[0]))
        return table, notes

    def _source(self, series: _AnySeries) -> Source:
        s = self.settings
        budget = http.Budget(s.feed_deadline_seconds, s.upload_megabytes)
        if isinstance(series, FredSeries):
            return Source("FRED", s.fred_url, s.fred_api_key, s.fred_seconds, budget)
        if isinstance(series, EiaSeries):
            return Source("EIA", s.eia_url, s.eia_api_key, s.eia_seconds, budget)
        if isinstance(series, GieSeries):
            url = s.gie_agsi_url if series.platform == "agsi" else s.gie_alsi_url
            return Source("GIE", url, s.gie_api_key, s.gie_seconds, budget, key_header="x-key")
        if isinstance(series, UrlSeries):  # named without path or query, which may hold a token
            return Source(httpx.URL(series.url).host, series.url, None, 0, budget)
        return Source("SDMX", "", None, 0, budget)

    def _fetch(self, source: Source, series: _AnySeries) -> tuple[Table, list[str]]:
        if isinstance(series, UrlSeries):
            content = self._once(source.url, lambda: url_file.download(source, self.settings, {}))
            return url_file.read(source, content, series)
        if isinstance(series, FredSeries):
            fetched = fred.fetch(source, series)
        elif isinstance(series, EiaSeries):
            fetched = eia.fetch(source, series, self.feed.frequency)
        elif isinstance(series, GieSeries):
            query = gie.query(series, self.feed.start, self.today)
            rows = self._once(f"{series.platform} {query}", lambda: gie.days(source, query))
            fetched = gie.series(source, series, rows)
        else:
            fetched = sdmx.fetch(source, series, self.settings)
        return feed_column.tabulate(source, fetched)

    def _once(self, key: str, download: Callable[[], Any]) -> Any:
        """Columns of one file share its download. Only the last few are held, to bound memory."""
        if key not in self.held:
            self.held = dict([*self.held.items(), (key, download())][-_HELD:])
        return self.held[key]
