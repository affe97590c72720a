"""Judging the values that are new to a model. Nothing here needs a database."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from itertools import islice
from typing import Any

import numpy as np
from pydantic import BaseModel

from service.data._conventions import in_full
from service.data._quality import Slip, Versions, is_near_zero, moved_point
from service.data.table import Table
from service.families._stored import columns_read
from service.results.summary import Summary, Surprise
from service.runs._judging import column_gates
from service.runs._judging.gates import Gates
from service.schema import Notice

UNTRIED_ROWS = 12
"""Of a column that no good run has read, so many of the newest dates count as new."""
MOST_NAMED = 5
ABOUT_THE_SAME = 1.5
"""An accepted surprise is not held again for a revision that leaves it within this factor."""
ORDINARY = 3
"""After an accepted surprise, a value within this factor of a recent one is no new surprise."""


@dataclass(frozen=True)
class News:
    """A run's data, against those that its model last trusted."""

    spec: dict[str, Any]
    versions: Versions
    read: list[str]
    trusted: Sequence[Surprise]

    @staticmethod
    def of(
        spec: dict[str, Any],
        old: Table,
        new: Table,
        tried: Collection[str] = (),
        trusted: Sequence[Surprise] = (),
    ) -> "News":
        """`tried` are the columns that a good run has read from `old`."""
        read = [name for name in columns_read.columns(spec) if name in new.columns]
        if new.calendar.frequency == "daily":
            old, new = (_without_holidays(table, read) for table in (old, new))
        return News(spec, Versions.of(_without_newest(old, {*read} - {*tried}), new), read, trusted)

    def failures(self, gates: Gates, summary: Summary, today: date) -> list[Notice]:
        found = self.implausible_values(gates)
        if gates.max_surprise and not found:  # those say more exactly which value it is
            found += islice(self.surprises(summary, gates.max_surprise), MOST_NAMED)
        return [*found, *column_gates.failures(gates.columns, self.versions, today)]

    def implausible_values(self, gates: Gates) -> list[Notice]:
        """At most one for each column, from the data alone."""
        found = (self._implausible(name, gates) for name in self.read)
        return [Notice(code="implausible_value", detail=detail) for detail in found if detail]

    def _implausible(self, column: str, gates: Gates) -> str | None:
        slip = next(self.versions.slips(gates.max_slip, [column]), None) if gates.max_slip else None
        if not gates._holds_moved_points:
            return _told(slip) if slip else None
        if slip and not (abs(slip.value) < abs(slip.usual) and is_near_zero(self.versions, column)):
            return _told(slip)
        if moved := moved_point(self.versions, column):
            return f"{moved}. Check its decimal point, or accept the run if the value is right."
        return None

    def slips(self, factor: float) -> Iterator[Notice]:
        for slip in self.versions.slips(factor, self.read):
            yield Notice(code="implausible_value", detail=_told(slip))

    def surprises(self, summary: Summary, bound: float) -> Iterator[Notice]:
        frame = self.versions.frame
        rows = {label: row for row, label in enumerate(frame.calendar.labels(frame.dates))}
        known = {(x.variable, x.date): abs(x.size) for x in self.trusted if abs(x.size) > bound}
        reach = int(summary.statistics.get("lags") or 2) + 1
        shaken = {rows[x] + lag for _, x in known if x in rows for lag in range(1, reach + 1)}
        for found in summary.surprises or []:
            excused = ABOUT_THE_SAME * known.get((found.variable, found.date), 0)
            if abs(found.size) <= max(bound, excused) or found.date not in rows:
                continue
            row = rows[found.date]
            changed = self._changed(found.variable, row)
            if row in shaken and all(self._is_ordinary(name, row, reach) for name in changed):
                continue  # what the model expects here rests on the accepted value
            if changed:
                values = " and ".join(
                    f"{x} is {in_full(self.versions.new[x][row])}" for x in changed
                )
                detail = (
                    f"{values} at {found.date}, which puts {found.variable} {found.size:+,.0f} "
                    "standard deviations from what the model expects; gates.max_surprise is "
                    f"{in_full(bound)}. Correct the data, or accept the run if they are right."
                )
                yield Notice(code="implausible_value", detail=detail)

    def _changed(self, variable: str, row: int) -> list[str]:
        """The row's new or revised columns: only the variable's own, if it has any."""
        changed = [name for name in self.read if self.versions.changed(name)[row]]
        own = [name for name in columns_read.columns(self.spec, variable) if name in changed]
        return own or changed

    def _is_ordinary(self, column: str, row: int, reach: int) -> bool:
        values = self.versions.new[column]
        with np.errstate(all="ignore"):
            ratios = values[row] / values[max(row - reach, 0) : row]
        return bool(((ratios > 1 / ORDINARY) & (ratios < ORDINARY)).any())


def local_failures(
    gates: Gates, spec: BaseModel | dict[str, Any], summary: Summary, table: Table | None
) -> list[Notice]:
    """Of a run outside the service. With no earlier version, the newest values count as new."""
    found = []
    if table is not None:
        written = spec if isinstance(spec, dict) else spec.model_dump(mode="json")
        found = News.of(written, table, table).failures(gates, summary, datetime.now(UTC).date())
    return [*found, *gates.failures(summary)]


def _told(slip: Slip) -> str:
    return f"{slip}. Check its unit, and correct the data."


def _without_holidays(table: Table, read: Collection[str]) -> Table:
    """So that a lag is a row back."""
    has = np.any([~np.isnan(x) for name, x in table.columns.items() if name in read], axis=0)
    return table.rows(has) if has.any() else table


def _without_newest(table: Table, names: Collection[str]) -> Table:
    columns = dict(table.columns)
    for name in columns.keys() & names:
        newest = np.unique(table.dates[~np.isnan(columns[name])])[-UNTRIED_ROWS:]
        columns[name] = np.where(np.isin(table.dates, newest), np.nan, columns[name])
    return replace(table, columns=columns)
