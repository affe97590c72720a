"""From finer rows to coarser ones. A period that is not whole stays missing."""

import numpy as np

from core.arrays import Flags, Floats
from service.data._durations import DAY
from service.data._conventions import unit_words
from service.data.calendar import Calendar, Days
from service.data.table import Table
from service.errors import Invalid

HOLIDAYS = 0.2
"""The share of a period's days, and at least two, that may lack a value inside daily data."""


def aggregate(
    table: Table, calendar: Calendar, how: str, events: bool = False
) -> tuple[Table, list[str]]:
    """Weeks end on Friday, and count towards the month of their date.

    With `events`, a column of scattered days is summed as it is: no day of it is lacking.
    """
    fine = table.calendar
    if fine == calendar:
        return table, []
    if fine.per_year < calendar.per_year:
        detail = f"The rows are {fine.frequency}, and cannot be made {calendar.frequency}."
        raise Invalid("frequency_mismatch", detail)
    margin = int(fine.per_year // calendar.per_year) + 2
    days = fine.span(fine.shift(table.dates[0], -margin), fine.shift(table.dates[-1], margin))
    owners = days + (1 - days.astype(int)) % 7 * DAY if calendar.unit == "D" else calendar.floor(days)
    dates, starts = np.unique(owners, return_index=True)
    columns, notes = {}, [f"Each {calendar.noun} is the {how} of its {fine.frequency} values."]
    advice = ""
    for name, given in table.columns.items():
        values = np.full(len(days), np.nan)
        values[np.searchsorted(days, table.dates)] = given
        present = ~np.isnan(values)
        whole = _whole(days, present, starts, fine, how)
        if how == "sum" and fine.frequency == "daily" and _is_scattered(days[present]):
            if events:
                whole = np.logical_or.reduceat(present, starts)
                notes.append(f"{name}: read as events; a {calendar.noun} with none is missing.")
            else:
                advice = " If the rows are events to add up, send ?gaps=missing as well."
        columns[name] = np.where(whole, _reduced(values, present, starts, how), np.nan)
        if len(partial := dates[~whole & np.logical_or.reduceat(present, starts)]):
            listed = ", ".join(calendar.labels(partial[-10:]))
            notes.append(f"{name}: left out {len(partial)} unfinished or incomplete ({listed}).")
    kept = np.flatnonzero(~np.isnan(list(columns.values())).all(axis=0))
    if not len(kept):
        detail = f"The rows cover no whole {calendar.noun}. Send all of its rows once it has ended."
        raise Invalid("unfinished_period", detail + advice)
    units = unit_words.aggregated(table.units, how)
    if lost := [name for name in table.units if name not in units]:
        notes.append(f"{', '.join(lost[:10])}: a sum of rates has another unit, so none was kept.")
    coarse = Table(calendar, dates, columns, table.labels, units=units)
    return coarse.rows(slice(kept[0], kept[-1] + 1)), notes


def _is_scattered(days: Days) -> bool:
    """Whether most weekdays lack a value, in every month."""
    if len(days) < 2:
        return bool(len(days))
    busiest = np.unique(days.astype("M8[M]"), return_counts=True)[1].max()
    return bool(busiest <= 12 and 2 * len(days) < np.busday_count(days[0], days[-1] + DAY))


def _whole(days: Days, present: Flags, starts: np.ndarray, fine: Calendar, how: str) -> Flags:
    if fine.frequency != "daily":
        last = present[np.append(starts[1:], len(days)) - 1]
        return last if how == "last" else np.logical_and.reduceat(present, starts)
    weekday = np.is_busday(days)
    trading = (present & ~weekday).sum() <= 0.1 * present.sum()
    due = weekday & (days != days.astype("M8[Y]")) if trading else np.ones_like(present)
    lacking = due & ~present
    inside = np.logical_or.accumulate(present) & np.logical_or.accumulate(present[::-1])[::-1]
    allowed = np.maximum(HOLIDAYS * np.add.reduceat(due, starts, dtype=int), 2)
    allowed *= trading or how != "sum"
    few = np.add.reduceat(lacking, starts, dtype=int) <= allowed
    cut = np.logical_or.reduceat(lacking & ~inside, starts)
    return few & ~cut & np.logical_or.reduceat(present, starts)


def _reduced(values: Floats, present: Flags, starts: np.ndarray, how: str) -> Floats:
    if how == "last":
        return values[np.maximum.reduceat(np.arange(len(values)) * present, starts)]
    total = np.add.reduceat(np.where(present, values, 0), starts)
    counts = np.maximum(np.add.reduceat(present, starts, dtype=int), 1)
    return total if how == "sum" else total / counts
