"""Missing values between two that are there."""

import numpy as np

from core.arrays import Flags, Floats, Ints
from service.data.table import Table

MOST_NAMED = 6


def inside(values: Floats, table: Table) -> Flags:
    """[rows]: where a value is missing, though its entity has an earlier and a later one."""
    missing = np.isnan(values)
    if missing.all() or not missing.any():
        return np.zeros(len(values), dtype=bool)
    whose = table.entities.codes if table.entities else np.zeros(len(values), dtype=int)
    before = np.maximum.accumulate(np.where(missing, -1, whose))
    after = np.minimum.accumulate(np.where(missing, whose[-1] + 1, whose)[::-1])[::-1]
    return missing & (before == after)


def places(table: Table, rows: Ints) -> str:
    """The first few rows by name, and how many more there are."""
    named = ", ".join(table.place(row) for row in rows[:MOST_NAMED])
    return named + (f" and {len(rows) - MOST_NAMED:,} more" if len(rows) > MOST_NAMED else "")
