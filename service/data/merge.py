"""Laying one table over another."""

import numpy as np

from service import limits
from service.data.table import Table
from service.errors import Invalid


def merge(old: Table, new: Table) -> Table:
    """Every date and column of both. A value in `new` wins, and a gap in it changes nothing."""
    calendar = old.calendar
    if new.calendar != calendar:
        raise Invalid(
            "frequency_mismatch",
            f"The dataset is {calendar.frequency} and the new data are {new.calendar.frequency}. "
            f"Send {calendar.frequency} data, or finer data with ?aggregate=mean, sum or last.",
        )
    dates = np.union1d(old.dates, new.dates)
    if calendar.frequency != "daily":
        dates = calendar.span(dates[0], dates[-1])
    if not (np.isin(new.dates, dates).all() and np.isin(old.dates, dates).all()):
        raise Invalid(
            "frequency_mismatch",
            f"The dataset's weeks are dated like {old.dates[-1]}, and {new.dates[0]} is another "
            "weekday. Date the new rows on the same weekday.",
        )
    limits.require_shape(len(dates), len(old.columns | new.columns))
    labels = new.labels | old.labels
    columns = {name: np.full(len(dates), np.nan) for name in old.columns | new.columns}
    for table in (old, new):
        rows = np.searchsorted(dates, table.dates)
        for name, values in table.columns.items():
            present = ~np.isnan(values)
            columns[name][rows[present]] = values[present]
    return Table(calendar, dates, columns, labels)
