"""Which of a forecast's steps a strip averages."""

import numpy as np

from service.data.calendar import Calendar, _bounds
from service.errors import Invalid


def steps_of(strip: str, calendar: Calendar, dates: list[str]) -> slice:
    """Those dated within it. All of it must be forecast, or its average would be mislabelled."""
    start, end = strip.split("..")
    first, last = _bounds(start, "strip")[0], _bounds(end, "strip")[1]
    if last < first:
        raise Invalid("invalid_date", f"strip: {end} is before {start}. Write the earlier first.")
    first = calendar.floor(np.array([first]))[0]
    days = np.array([calendar.parse(date, "date") for date in dates])
    before, after = calendar.shift(days[0], -1), calendar.shift(days[-1], 1)
    if calendar.frequency == "daily" and np.is_busday(days).all():
        before, after = np.busday_offset(days[[0, -1]], [-1, 1])
    steps = slice(np.searchsorted(days, first), np.searchsorted(days, last, side="right"))
    if first <= before or after <= last or not dates[steps]:
        remedy = "Raise steps." if before < first and after <= last else "Choose dates among them."
        detail = f"strip: {strip} does not lie within the steps, {dates[0]} to {dates[-1]}."
        raise Invalid("date_out_of_range", f"{detail} {remedy}")
    return steps
