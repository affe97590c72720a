"""The entity column of a panel: whose each row is."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats, Ints
from service import limits
from service.data.calendar import Calendar, Days


@dataclass(frozen=True)
class Entities:
    column: str
    names: list[str]
    """Sorted."""
    codes: Ints
    """[rows]: each row's position in `names`."""

    def rows(self, index: slice | np.ndarray) -> "Entities":
        return replace(self, codes=self.codes[index])

    def labels(self) -> list[str]:
        return [self.names[code] for code in self.codes.tolist()]

    def keys(self, dates: Days) -> Ints:
        """[rows]: numbers that sort by entity and then by date."""
        return (self.codes.astype(np.int64) << 32) + dates.view(np.int64)

    def edges(self) -> Ints:
        """Of sorted rows: where each entity's begin, and where the last one's end."""
        return np.flatnonzero(np.diff(self.codes, prepend=-1, append=-1))

    def slots(self, calendar: Calendar, dates: Days) -> Ints:
        """[rows]: where sorted rows would lie if no entity skipped a period."""
        steps = np.diff(calendar.elapsed(dates), prepend=0)
        steps[self.edges()[:-1]] = 1
        slots = np.cumsum(steps) - 1
        limits.require_within(slots[-1], limits.CELLS, "periods within all entities' spans")
        return slots

    def within(
        self, transform: Callable[[Floats], Floats], calendar: Calendar, dates: Days, x: Floats
    ) -> Floats:
        """`transform` on each entity's own series, in which a skipped period is missing."""
        slots = self.slots(calendar, dates)
        even = np.full(slots[-1] + 1, np.nan)
        even[slots] = x
        stretches = np.split(even, slots[self.edges()[1:-1]])
        return np.concatenate([transform(stretch) for stretch in stretches])[slots]
