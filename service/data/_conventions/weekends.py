"""The days of the week on which a daily series is not expected, which may change over the years."""

import numpy as np

from core.arrays import Flags, Ints
from service.data.calendar import Days

WEEKENDS = ((), (4,), (5,), (6,), (4, 5), (5, 6))
"""Monday is 0. Where several fit, the last wins."""
STRAYS = 0.1
"""The share of a series' values that may fall on a weekend of two days."""
FEWEST_WEEKS = 6
"""For which a part of a series must keep another weekend."""


def kept(days: Days, present: Flags) -> Ints:
    """[days], which are consecutive: the place in WEEKENDS of the one in force."""
    weeks, weekdays = np.divmod(days.astype(int) + 3, 7)
    weeks -= weeks[0]
    on_weekend = [present & np.isin(weekdays, weekend) for weekend in WEEKENDS]
    fits = [k for k in (4, 5) if on_weekend[k].sum() <= STRAYS * present.sum()]
    usual = max(fits, default=0)
    has_values = np.bincount(weeks, present) > 0
    found = np.full(len(has_values), usual)
    for k, weekend in enumerate(WEEKENDS):
        if len(weekend) >= max(len(WEEKENDS[usual]), 1):
            is_broken = np.bincount(weeks, on_weekend[k]) > 0
            spells = np.cumsum(is_broken)
            lengths = np.bincount(spells, has_values & ~is_broken)
            found[~is_broken & (lengths[spells] >= FEWEST_WEEKS)] = k
    return found[weeks]


def due(days: Days, weekends: Ints) -> Flags:
    """[days]: those that should have a value. With a weekend goes New Year's Day."""
    is_closed = np.array([np.isin(np.arange(7), weekend) for weekend in WEEKENDS])
    is_new_year = (days == days.astype("M8[Y]")) & (weekends > 0)
    return ~is_closed[weekends, (days.astype(int) + 3) % 7] & ~is_new_year
