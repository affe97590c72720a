"""Values of a new version of a table that look like mistakes beside the old one's."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from core.arrays import Flags, Floats, Ints
from service.data._conventions import in_full
from service.data.merge import joint_rows
from service.data.table import Table

FEWEST_YEARS = 3
"""With fewer values of a season, all seasons are its history."""
MOSTLY = 0.9


@dataclass(frozen=True)
class Slip:
    """The worst value of a column, and how many there are like it."""

    column: str
    place: str
    value: float
    usual: float
    """The value that it replaces, or else the nearest in its season's history."""
    count: int

    @property
    def factor(self) -> float:
        return max(self.value / self.usual, self.usual / self.value)

    def __str__(self) -> str:
        way = "too large" if abs(self.value) > abs(self.usual) else "too small"
        more = f", and {self.count - 1:,} more of its values are as far off" * (self.count > 1)
        return (
            f"{self.column} is {in_full(self.value)} at {self.place}, against "
            f"{in_full(self.usual)}, the closest that it has been for that date or season: about "
            f"{self.factor:,.0f} times {way}{more}"
        )


@dataclass(frozen=True)
class Versions:
    """Two versions of a table on the rows of both. They share a frequency, and entities or none."""

    frame: Table
    old: dict[str, Floats]
    new: dict[str, Floats]
    """Both have the new version's columns."""

    @staticmethod
    def of(old: Table, new: Table) -> "Versions":
        frame, places = joint_rows(old, new)

        def aligned(table: Table, rows: Ints, name: str) -> Floats:
            values = np.full(len(frame), np.nan)
            values[rows] = table.columns.get(name, np.nan)
            return values

        both = (
            {name: aligned(table, rows, name) for name in new.columns}
            for table, rows in zip((old, new), places, strict=True)
        )
        return Versions(frame, *both)

    def changed(self, column: str) -> Flags:
        """[rows]: where a value is new or revised."""
        return ~np.isnan(self.new[column]) & (self.new[column] != self.old[column])

    def slips(self, factor: float, columns: Collection[str] | None = None) -> Iterator[Slip]:
        """Columns with new or revised values that are at least so many times off."""
        for name in (x for x in self.new if columns is None or x in columns):
            old, new, changed = self.old[name], self.new[name], self.changed(name)
            if not changed.any() or np.isnan(old).all():
                continue
            usual = self._usual(old, new, changed, factor)
            with np.errstate(all="ignore"):
                off = np.abs(np.log(new / usual))
            if (slipped := changed & np.isfinite(off) & (off >= np.log(factor))).any():
                row = int(np.where(slipped, off, 0).argmax())
                yield Slip(name, self.frame.place(row), new[row], usual[row], int(slipped.sum()))

    def _usual(self, old: Floats, new: Floats, changed: Flags, factor: float) -> Floats:
        """[rows]: what each value is held against, NaN where nothing says that it is wrong.

        A series that reaches zero, or crosses it, can be too large but never too small.
        """
        least, most, is_signed = self._ranges(old)
        usual = np.copysign(np.clip(np.abs(new), np.where(is_signed, 0, least), most), new)
        with np.errstate(all="ignore"):
            ratios = np.log(new / old)
        revised = changed & np.isfinite(ratios)
        sizes = ratios[revised]
        if len(sizes) < 3 or np.mean(np.abs(sizes) >= np.log(factor)) < MOSTLY:
            return usual
        by_one_factor = np.ptp(np.quantile(sizes, [0.1, 0.9])) < np.log(2)
        return np.where(revised & by_one_factor, old, usual)

    def _ranges(self, old: Floats) -> tuple[Floats, Floats, Flags]:
        """[rows]: the least and the largest size in each row's history, and whether it has a zero
        or both signs. The history is an entity's own, and a season's if there is enough of it."""
        frame = self.frame
        whose = frame.entities.codes if frame.entities else np.zeros(len(frame), dtype=int)
        seasons = whose * frame.calendar.seasons + frame.calendar.season(frame.dates)

        def by(groups: Ints, values: Floats, combine: np.ufunc, start: float) -> Floats:
            out = np.full(groups.max() + 1, start)
            combine.at(out, groups, values)
            return out[groups]

        is_known = by(seasons, 1.0 * ~np.isnan(old), np.add, 0.0) >= FEWEST_YEARS
        least = np.where(is_known, *(by(x, np.abs(old), np.fmin, np.nan) for x in (seasons, whose)))
        most = np.where(is_known, *(by(x, np.abs(old), np.fmax, np.nan) for x in (seasons, whose)))
        is_signed = by(whose, old, np.fmin, np.nan) * by(whose, old, np.fmax, np.nan) < 0
        is_signed |= least == 0
        return least, np.where(is_signed, by(whose, np.abs(old), np.fmax, np.nan), most), is_signed
