"""What changed between two versions of the data."""

import numpy as np

from core.arrays import Floats
from service.data.calendar import Days
from service.data.table import Table
from service.schema import Reply

MOST_LISTED = 1000


class Observation(Reply):
    column: str
    date: str
    old: float | None
    new: float | None


class DataChange(Reply):
    new_dates: list[str]
    added: list[Observation]
    revised: list[Observation]
    removed: list[Observation]
    counts: dict[str, int]
    """Of the three lists, each of which shows at most its 1,000 newest."""


def data_change(old: Table, new: Table) -> DataChange:
    dates, names = np.union1d(old.dates, new.dates), list(old.columns | new.columns)
    before, after = (_aligned(table, dates, names) for table in (old, new))
    had, has = ~np.isnan(before), ~np.isnan(after)
    masks = {"added": has & ~had, "revised": had & has & (before != after), "removed": had & ~has}
    labels = new.calendar.labels(dates)
    listed = {
        change: [
            Observation(column=names[j], date=labels[t], old=before[t, j], new=after[t, j])
            for t, j in np.argwhere(mask)[-MOST_LISTED:]
        ]
        for change, mask in masks.items()
    }
    return DataChange(
        new_dates=new.calendar.labels(np.setdiff1d(new.dates, old.dates)),
        counts={change: int(mask.sum()) for change, mask in masks.items()},
        **listed,
    )


def _aligned(table: Table, dates: Days, names: list[str]) -> Floats:
    values = np.full((len(dates), len(names)), np.nan)
    for name, column in table.columns.items():
        values[np.searchsorted(dates, table.dates), names.index(name)] = column
    return values
