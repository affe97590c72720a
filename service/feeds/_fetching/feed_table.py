"""Fetching all of a feed's columns. No database is needed."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import partial, reduce
from typing import Any

import httpx
import numpy as np

from service.data._conventions import unit_words
from service.data.aggregation import aggregate
from service.data.calendar import CALENDARS
from service.data.merge import _on_own_days, merge
from service.data.table import Table
from service.errors import BadGateway, ServiceError
from service.feeds import eia, fred
from service.feeds._fetching import feed_column
from service.feeds._sources import gie, http, pacing, sdmx, url_file
from service.feeds.definition import EiaSeries, Feed, FredSeries, GieSeries, UrlSeries, _AnySeries
from service.feeds.source import Source
from service.settings import Settings

_HELD = 4
_MISSHAPEN = LookupError, TypeError, ValueError, AttributeError, OverflowError, RecursionError


@dataclass(frozen=True)
class Stale:
    """A column whose series `may_go_stale`, and did."""

    note: str
    before: np.datetime64 | None = None
    """If only an `earlier` series did, the date at which the sound one begins."""


@dataclass
class Columns:
    tables: dict[str, Table] = field(default_factory=dict)
    """A stale column that could not be fetched has none."""
    notes: list[str] = field(default_factory=list)
    stale: dict[str, Stale] = field(default_factory=dict)


def columns(settings: Settings, feed: Feed, turns: pacing.Turns = pacing.IN_PROCESS) -> Columns:
    """Every column or none, apart from those that may go stale."""
    fetcher, found = _Fetcher(settings, feed, turns), Columns()
    for name, series in feed.columns.items():
        try:
            found.tables[name], remarks = fetcher.column(name, series, feed.max_age_days)
        except ServiceError as error:
            if not (series.may_go_stale and isinstance(error, BadGateway)):
                detail = f"Column {name} was not fetched, so nothing changed. {error}"
                raise type(error)(error.problem.code, detail) from None
            fetcher.went_stale(name, str(error))
        else:
            found.notes += [f"{name}: {remark}" for remark in remarks]
    found.stale = fetcher.stale
    found.notes += [stale.note for stale in found.stale.values()]
    if not found.tables:
        detail = f"No column was fetched, so nothing changed. {found.notes[0]}"
        raise BadGateway("feed_failed", detail)
    return found


def joined(tables: dict[str, Table], onto: Table | None = None) -> tuple[Table, list[str]]:
    """Weeks are dated like those of `onto`, or else of the first column."""
    parts, notes = [] if onto is None else [onto], []
    for name, table in tables.items():
        table, remarks = feed_column.on_weekday_of(parts[0] if parts else table, table)
        parts.append(table)
        notes += [f"{name}: {remark}" for remark in remarks]
    return reduce(merge, parts), notes


class _Fetcher:
    def __init__(self, settings: Settings, feed: Feed, turns: pacing.Turns) -> None:
        self.settings, self.feed, self.today = settings, feed, datetime.now(UTC).date()
        self.turns = turns
        self.held: dict[str, Any] = {}
        self.stale: dict[str, Stale] = {}

    def went_stale(self, name: str, cause: str, before: np.datetime64 | None = None) -> None:
        """That a whole column is stale outweighs that a part of it is."""
        span = "" if before is None else f" before {CALENDARS[self.feed.frequency].label(before)}"
        note = f"{name}: Stale{span}, so any stored values were kept. {cause}"
        if name not in self.stale or before is None:
            self.stale[name] = Stale(note, before)

    def column(
        self, name: str, series: _AnySeries, age: int | None, before: np.datetime64 | None = None
    ) -> tuple[Table, list[str]]:
        """An `earlier` series is wanted only `before` a date."""
        source, wanted = self._source(series), CALENDARS[self.feed.frequency]
        try:
            table, notes = self._fetch(source, series)
        except _MISSHAPEN as error:
            raise source.fault(f"the reply has an unexpected shape ({error!r})") from None
        table = feed_column.trimmed(source, table, name, self.feed.start)
        notes.append(f"The newest value is for {table.calendar.label(table.dates[-1])}.")
        if age := series.max_age_days or age:
            today = getattr(series, "vintage", None) or self.today
            try:
                feed_column.require_fresh(table, age, today)
            except BadGateway:
                if not series.may_go_stale:
                    raise
                newest = table.calendar.label(table.dates[-1])
                self.went_stale(name, f"It ends at {newest}, over {age} days ago.", before)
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
            try:
                early, remarks = self.column(name, series.earlier, None, table.dates[0])
            except BadGateway as error:
                if not series.earlier.may_go_stale:
                    raise
                self.went_stale(name, str(error), table.dates[0])
                return table, notes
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
        source = partial(Source, budget=budget, proxy=s.feed_proxy, turns=self.turns)
        if isinstance(series, FredSeries):
            return source("FRED", s.fred_url, s.fred_api_key, s.fred_seconds)
        if isinstance(series, EiaSeries):
            return source("EIA", s.eia_url, s.eia_api_key, s.eia_seconds)
        if isinstance(series, GieSeries):
            url = s.gie_agsi_url if series.platform == "agsi" else s.gie_alsi_url
            keyed = source("GIE", url, s.gie_api_key, s.gie_seconds, key_header="x-key")
            return replace(keyed, block_seconds=gie.BLOCK_SECONDS)
        if isinstance(series, UrlSeries):  # named without path or query, which may hold a token
            return source(httpx.URL(series.url).host, series.url, None, 0)
        return source("SDMX", series.url or "", None, 0)

    def _fetch(self, source: Source, series: _AnySeries) -> tuple[Table, list[str]]:
        if isinstance(series, UrlSeries):
            content = self._once(
                source.url, lambda: url_file.download(source, source.url, self.settings, {})
            )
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
