"""How old a column's newest value is."""

from datetime import date

import numpy as np

from service.data._conventions.durations import DAY
from service.data.calendar import Calendar
from service.data.table import Table


def age_in_days(calendar: Calendar, period: np.datetime64, today: date) -> int:
    """Since the period ended, so negative until it has. A week is dated by its last day."""
    end = calendar.shift(period, 1) - DAY if calendar.unit == "M" else period
    return int((np.datetime64(today, "D") - end).astype(int))


def newest_dates(table: Table) -> dict[str, str]:
    """The day on which each column's newest period starts. A blank column has none."""
    filled = ((name, table.dates[~np.isnan(values)]) for name, values in table.columns.items())
    return {name: str(dates.max()) for name, dates in filled if len(dates)}
