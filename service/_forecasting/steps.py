"""A forecast's steps, and the paths that a caller gives on them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._levels.record import Record
from service.data.calendar import Calendar, Days
from service.errors import Invalid, position
from service.results.forecast import ColumnChange, Path


@dataclass(frozen=True)
class Steps:
    record: Record
    asked: int
    reach: int
    """How many are simulated. Values published after the last one asked for tell of it too."""

    @property
    def calendar(self) -> Calendar:
        return self.record.table.calendar

    @property
    def days(self) -> Days:
        return self.record.table.dates[self.record.seen :][: self.reach]

    @cached_property
    def dates(self) -> list[str]:
        """Of those asked for."""
        return self.calendar.labels(self.days[: self.asked])

    def paths(
        self, given: Mapping[str, Path | float], names: Sequence[str], what: str, field: str
    ) -> Floats:
        """[reach, names], NaN where nothing is given."""
        out = np.full((self.reach, len(names)), np.nan)
        for name, path in given.items():
            column = position(name, names, what, field)
            out[:, column] = self.path(path, f"{field}.{name}")
        return out

    def path(self, path: Path | float, field: str) -> Floats:
        """[reach], NaN where nothing is given. One number holds for all steps."""
        if isinstance(path, list):
            if len(path) > self.asked:
                detail = f"{field} has {len(path)} values for {self.asked} steps. Raise steps."
                raise Invalid("invalid_request", detail)
            return np.array([*path, *[None] * (self.reach - len(path))], dtype=float)
        if not isinstance(path, dict):
            return np.full(self.reach, path, dtype=float)
        out, dates = np.full(self.reach, np.nan), self.dates
        written: dict[str, str] = {}
        for text, value in path.items():
            date = self.calendar._relabelled(text, field)
            if date not in dates:
                detail = f"{field}: {text} is not among the steps, {dates[0]} to {dates[-1]}."
                raise Invalid("date_out_of_range", detail)
            if (other := written.setdefault(date, text)) != text:
                detail = f"{field}: {other} and {text} are the same {self.calendar.noun}. Keep one."
                raise Invalid("invalid_date", detail)
            out[dates.index(date)] = value
        return out

    def changed(self, usual: Floats, change: ColumnChange, field: str) -> Floats:
        """[reach]: a column's `usual` values as they are changed, NaN where they are not."""
        days, first = self.days, 0
        if change.start:
            asked = days[: self.asked]
            first = self.calendar.locate(change.start, asked, f"{field}.start", "the steps")
        within = np.arange(len(days)) >= first
        if change.end:
            within &= days <= self.calendar.parse(change.end, f"{field}.end")
        if not within.any():
            detail = f"{field}.end: {change.end} is before {self.dates[first]}."
            raise Invalid("invalid_date", detail)
        unknown = np.flatnonzero((within & np.isnan(usual))[: self.asked])
        if len(unknown):
            date = self.dates[unknown[0]]
            detail = f"{field} has no value at {date} to change. Give it an `outlook`, or a path."
            raise Invalid("missing_outlook", detail)
        return np.where(within, usual * change.times + change.plus, np.nan)
