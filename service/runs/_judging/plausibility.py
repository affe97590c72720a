"""The gates that every model has: values that are new to it must be plausible."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row, func, select

from service.data._quality import Versions
from service.data.table import Table
from service.families._stored import columns_read
from service.results.summary import Summary, Surprise
from service.runs._ordering import order
from service.schema import Notice
from service.storage.tables import dataset_versions, estimates, runs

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
    trusted: list[Surprise]

    @staticmethod
    def of(connection: Connection, run: Row[Any]) -> "News":
        new = _table(connection, run.dataset, run.dataset_version)
        read = [name for name in columns_read.columns(run.spec) if name in new.columns]
        vouched = runs.c.accepted_at.is_not(None) & (runs.c.dataset_version <= run.dataset_version)
        same_data = runs.c.dataset == run.dataset
        good = order.newest_good(connection, run.model, same_data, order.before(run) | vouched)
        version = good.dataset_version if good else _version_before(connection, run)
        old = _table(connection, run.dataset, version)
        if old.calendar != new.calendar or bool(old.entities) != bool(new.entities):
            old, good = new, None
        if new.calendar.frequency == "daily":
            old, new = (_without_holidays(table, read) for table in (old, new))
        tried = columns_read.columns(good.spec) if good else []
        old = _without_newest(old, {*read} - {*tried})
        trusted = summary_of(connection, good.id).surprises if good else None
        return News(run.spec, Versions.of(old, new), read, trusted or [])

    def slips(self, factor: float) -> Iterator[Notice]:
        for slip in self.versions.slips(factor, self.read):
            detail = f"{slip}. Check its unit, and correct the data."
            yield Notice(code="implausible_value", detail=detail)

    def surprises(self, summary: Summary, bound: float) -> Iterator[Notice]:
        frame = self.versions.frame
        rows = {date: row for row, date in enumerate(frame.calendar.labels(frame.dates))}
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
                values = " and ".join(f"{x} is {self.versions.new[x][row]:,.6g}" for x in changed)
                detail = (
                    f"{values} at {found.date}, which puts {found.variable} {found.size:+,.0f} "
                    "standard deviations from what the model expects; gates.max_surprise is "
                    f"{bound:g}. Correct the data, or accept the run if they are right."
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


def summary_of(connection: Connection, run_id: str) -> Summary:
    stored = connection.execute(select(estimates.c.summary).filter_by(run_id=run_id))
    return Summary.model_validate_json(stored.scalar_one())


def _table(connection: Connection, name: str, version: int) -> Table:
    content = select(dataset_versions.c.content).filter_by(name=name, version=version)
    return Table.unpack(connection.execute(content).scalar_one())


def _version_before(connection: Connection, run: Row[Any]) -> int:
    """The one before the model's first run, so that a held value stays held; or that run's."""
    earliest = select(func.min(runs.c.dataset_version)).where(~order.WITHDRAWN)
    earliest = earliest.where(runs.c.model == run.model, runs.c.dataset == run.dataset)
    first: int = connection.scalar(earliest) or run.dataset_version
    version = dataset_versions.c.version
    earlier = select(func.max(version)).where(dataset_versions.c.name == run.dataset)
    standing = dataset_versions.c.withdrawn_at.is_(None)
    return connection.scalar(earlier.where(version < first, standing)) or first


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
