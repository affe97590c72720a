"""How old a column's newest value is."""

from datetime import date

import numpy as np

from service.data.calendar import Calendar


def age_in_days(calendar: Calendar, period: np.datetime64, today: date) -> int:
    """Since the period ended, so negative until it has. A week is dated by its last day."""
    end = calendar.shift(period, 1) - 1 if calendar.unit == "M" else period
    return int((np.datetime64(today, "D") - end).astype(int))
