"""New or revised values whose decimal point seems to have moved."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats, Ints
from service.data._conventions import in_full, unit_words
from service.data._quality.slips import FEWEST_YEARS, Versions

FACTOR, DAILY_FACTOR = 4, 5
"""Less than 10, as the true value has moved too. A day's price can spike more than an average."""
FEWEST_VALUES = 6
"""With fewer before it, nothing says how a series moves."""
RECENT, YEARS = 36, 5
"""The values that show how a series moves, and the years that show a season's level."""
LEAP, FEWEST_LEAPS = 2, 4
"""A series is near zero at sizes where it has lately doubled or halved so often."""


@dataclass(frozen=True)
class MovedPoint:
    """The first such value of a column, and how many there are."""

    column: str
    place: str
    value: float
    usual: float
    source: str
    """What `usual` is."""
    count: int

    def __str__(self) -> str:
        ratio = abs(self.value / self.usual)
        way = "larger" if ratio > 1 else "smaller"
        more = f", and {self.count - 1:,} more of its values are as far off" * (self.count > 1)
        return (
            f"{self.column} is {in_full(self.value)} at {self.place}, against "
            f"{in_full(self.usual)} {self.source}: {max(ratio, 1 / ratio):,.1f} times {way}{more}"
        )


def moved_point(versions: Versions, column: str) -> MovedPoint | None:
    if not versions.changed(column).any() or not _is_level(versions, column):
        return None
    series = _Series.of(versions, column)
    found = list(series.suspects())
    if not found:
        return None
    index, usual, source = found[0]
    row = int(series.rows[index])
    value = versions.new[column][row]
    return MovedPoint(column, versions.frame.place(row), value, usual, source, len(found))


def is_near_zero(versions: Versions, column: str) -> bool:
    """Whether all that changed in the column is new, and follows values that are near zero."""
    if not _is_level(versions, column):
        return False
    series = _Series.of(versions, column)
    changed = np.flatnonzero(series.new != series.old).tolist()
    is_new = np.isnan(series.old[changed]).all()
    return bool(is_new and not series.is_seasonal and all(map(series.is_near_zero, changed)))


def _is_level(versions: Versions, column: str) -> bool:
    """A price, quantity or index. One negative value, as WTI has, does not make it a balance."""
    frame = versions.frame
    if frame.entities or unit_words.is_percent(frame.units.get(column, "")):
        return False
    return bool((versions.new[column] < 0).sum() < 2)


@dataclass(frozen=True)
class _Series:
    """A column on the rows where it has a value, so a weekly one can stand among daily ones."""

    rows: Ints
    seasons: Ints | None
    old: Floats
    new: Floats
    trusted: Floats
    """The new values, in which each suspect gives way to what it was held against."""
    factor: float

    @staticmethod
    def of(versions: Versions, column: str) -> "_Series":
        rows, calendar = np.flatnonzero(~np.isnan(versions.new[column])), versions.frame.calendar
        old, new = versions.old[column][rows], versions.new[column][rows]
        if calendar.frequency == "daily":
            return _Series(rows, None, old, new, new.copy(), DAILY_FACTOR)
        seasons = calendar.season(versions.frame.dates[rows])
        return _Series(rows, seasons, old, new, new.copy(), FACTOR)

    def suspects(self) -> Iterator[tuple[int, float, str]]:
        """Oldest first, each with what it is held against, and what that is."""
        for index in np.flatnonzero(self.new != self.old).tolist():
            value, old = self.new[index], self.old[index]
            if old > 0 and not self._is_off(value, old):
                continue
            usual = self._usual(index)
            if usual is None:
                continue
            is_off = self._is_off(value, usual)
            if old > 0 and (is_off or not self._is_off(old, usual)):  # or else it is a correction
                self.trusted[index] = old
                yield index, old, "in the version before"
            elif is_off and not self._ends_a_spike(index):
                self.trusted[index] = usual
                yield index, usual, "for the season" if self.is_seasonal else "just before"

    def _is_off(self, value: float, usual: float) -> bool:
        return bool(value > 0 and usual > 0 and max(value / usual, usual / value) >= self.factor)

    def _usual(self, index: int) -> float | None:
        """None near zero. NaN without a history, where only a revision can be judged."""
        if self.is_seasonal:
            past = self._season_before(index)
            if len(past) < FEWEST_YEARS:
                return np.nan
            return float(np.median(past)) if past.min() > 0 else None
        if index < FEWEST_VALUES:
            return np.nan
        if self.is_near_zero(index):
            return None
        return float(self.trusted[index - 1 if self.trusted[index - 1] >= 0 else index - 2])

    def _season_before(self, index: int) -> Floats:
        assert self.seasons is not None
        return self.trusted[:index][self.seasons[:index] == self.seasons[index]][-YEARS:]

    def _ends_a_spike(self, index: int) -> bool:
        """The value before was accepted though far off, and this one is back where that left."""
        before, spike = self.trusted[index - 2 : index]
        is_back = before > 0 and not self._is_off(self.new[index], before)
        return bool(is_back and not self.is_seasonal and self._is_off(spike, before))

    def is_near_zero(self, index: int) -> bool:
        """As exports are while they count a cargo or two."""
        recent = self.trusted[max(index - RECENT, 0) : index]
        low, high = np.minimum(recent[1:], recent[:-1]), np.maximum(recent[1:], recent[:-1])
        leaps = high[(high >= LEAP * low) & (low >= 0)]
        if len(leaps) < FEWEST_LEAPS:
            return False
        is_falling = self.new[index] < recent[-1]  # it may fall back from a little higher
        return bool(recent[-1] <= leaps.max() * (LEAP if is_falling else 1))

    @cached_property
    def is_seasonal(self) -> bool:
        """Whether the year before tells a value much better than the period before does."""
        year = 0 if self.seasons is None else int(self.seasons.max()) + 1
        values = np.where(np.isnan(self.old), self.new, self.old)[-2 * YEARS * year :]
        if year < 2 or len(values) <= FEWEST_YEARS * year or not values.max() > 0:
            return False
        logs = np.log(np.maximum(values, values[values > 0].min()))
        by_year, by_period = (np.median(np.abs(logs[lag:] - logs[:-lag])) for lag in (year, 1))
        return bool(2 * by_year < by_period)
