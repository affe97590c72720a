"""Announcements that are to be summed, of which one day can have several."""

import numpy as np

from core.arrays import Floats, Ints
from service.data.aggregation import _is_scattered
from service.data.calendar import Calendar, Days
from service.errors import Invalid
from service.files.layout import Layout
from service.files.options import ReadOptions


def share_days(calendar: Calendar, dates: Days, rows: Ints, options: ReadOptions) -> bool:
    asked = (options.aggregate, options.gaps, calendar.frequency) == ("sum", "missing", "daily")
    return asked and len(dates) < len(rows) < 2 * len(dates) and _is_scattered(dates)


def by_day(layout: Layout, values: Floats, rows: Ints, notes: list[str]) -> Floats:
    """[columns, days] from values [columns, rows]. A row that repeats another may be a slip."""
    seen: dict[tuple[int, bytes], int] = {}
    for i in np.flatnonzero(np.nan_to_num(values).any(axis=0)).tolist():
        if (first := seen.setdefault((rows[i], values[:, i].tobytes()), i)) != i:
            lines = " and ".join(str(layout.grid._line(layout.rows[k], 0)) for k in (first, i))
            raise Invalid(
                "repeated_date",
                f"Lines {lines} give the same numbers for {layout.dates.days[i]}. Keep one, or if "
                "they are two events, write their sum in one line.",
            )
    counts = np.bincount(rows)
    notes.append(f"{counts[counts > 1].sum()} events share their day with another, and were added.")
    sums = [np.bincount(rows, np.nan_to_num(column)) for column in values]
    return np.where([np.bincount(rows, ~np.isnan(column)) for column in values], sums, np.nan)
