"""From finer rows to coarser ones. A period that is not whole stays missing."""

from dataclasses import replace

import numpy as np

from core.arrays import Flags, Floats
from service.data._conventions import unit_words, weekends
from service.data._conventions.durations import DAY
from service.data.calendar import CALENDARS, Calendar, Days
from service.data.table import Table
from service.errors import Invalid

HOLIDAYS = 0.2
"""The share of a period's days, and at least two, that may lack a value inside daily data."""
_BLANKS = {
    "sum": "blank days count as 0, which is right only for holidays,",
    "last": "the last days are blank, so an earlier day's value stands",
}


def aggregate(
    table: Table, calendar: Calendar, how: str, events: bool = False, share_weeks: str | None = None
) -> tuple[Table, list[str]]:
    """Weeks end on Friday, and count towards the month of their date.

    With `events`, a column of scattered days is summed as it is: no day of it is lacking.
    `share_weeks` divides weeks by their days, as `ending` or `starting` on their date.
    """
    fine = table.calendar
    if fine == calendar:
        return table, []
    if fine.per_year < calendar.per_year:
        detail = f"The rows are {fine.frequency}, and cannot be made {calendar.frequency}."
        raise Invalid("frequency_mismatch", detail)
    notes = [f"Each {calendar.noun} is the {how} of its {fine.frequency} values."]
    if share_weeks:
        notes.append(f"Weeks, {share_weeks} on their dates, were shared by their days.")
        table = _by_day(table, how, share_weeks)
        fine = table.calendar
    elif fine.frequency == "weekly" and how == "sum":
        weeks = int(fine.per_year // calendar.per_year)
        notes.append(
            f"A week counts wholly towards the {calendar.noun} of its date, so some have a week "
            f"more than others, and a steady flow seems to swing by {1 / weeks:.0%}. In an upload, "
            "?share_weeks=ending or ?share_weeks=starting shares each week by its days."
        )
    margin = int(fine.per_year // calendar.per_year) + 2
    days = fine.span(fine.shift(table.dates[0], -margin), fine.shift(table.dates[-1], margin))
    owners = (
        days + (1 - days.astype(int)) % 7 * DAY if calendar.unit == "D" else calendar.floor(days)
    )
    dates, starts = np.unique(owners, return_index=True)
    columns, advice = {}, ""
    for name, given in table.columns.items():
        values = np.full(len(days), np.nan)
        values[np.searchsorted(days, table.dates)] = given
        present = ~np.isnan(values)
        if is_daily := fine.frequency == "daily" and not share_weeks:
            whole, doubtful, changes = _whole_of_days(days, present, starts, how)
            if changes and how == "sum":
                notes.append(f"{name}: the days of its week change, and its sums with them.")
            if doubtful.any():
                count = f"{doubtful.sum()} of its {calendar.noun}s"
                listed = ", ".join(calendar.labels(dates[doubtful][-10:]))
                notes.append(f"{name}: {_BLANKS[how]} in {count} ({listed}).")
        else:
            whole = _whole(present, starts, how)
        if how == "sum" and is_daily and _is_scattered(days[present]):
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


def _whole(present: Flags, starts: np.ndarray, how: str) -> Flags:
    last = present[np.append(starts[1:], len(present)) - 1]
    return last if how == "last" else np.logical_and.reduceat(present, starts)


def _whole_of_days(
    days: Days, present: Flags, starts: np.ndarray, how: str
) -> tuple[Flags, Flags, bool]:
    """The periods that count as whole; those of them that blank days may have changed; and
    whether the series' week changes."""
    kept = weekends.kept(days, present)
    due, trading = weekends.due(days, kept), np.logical_and.reduceat(kept > 0, starts)
    lacking = due & ~present
    inside = np.logical_or.accumulate(present) & np.logical_or.accumulate(present[::-1])[::-1]
    allowed = np.maximum(HOLIDAYS * np.add.reduceat(due, starts, dtype=int), 2)
    allowed *= trading | (how != "sum")
    blanks = np.add.reduceat(lacking, starts, dtype=int)
    cut = np.logical_or.reduceat(lacking & ~inside, starts)
    whole = (blanks <= allowed) & ~cut & np.logical_or.reduceat(present, starts)
    newest, newest_blank = (
        np.maximum.reduceat(np.arange(len(days)) * x, starts) for x in (present, lacking)
    )
    doubtful = newest_blank > newest if how == "last" else (blanks > 0) & (how == "sum")
    return whole, whole & doubtful, len(np.unique(kept[present])) > 1


def _by_day(weekly: Table, how: str, dated: str) -> Table:
    """Each week's value on its seven days, or a seventh of it for a sum."""
    offsets = np.arange(7) - (6 if dated == "ending" else 0)
    days = (weekly.dates[:, None] + offsets * DAY).ravel()
    parts = 7 if how == "sum" else 1
    columns: dict[str, Floats] = {
        name: np.repeat(x / parts, 7) for name, x in weekly.columns.items()
    }
    return replace(weekly, calendar=CALENDARS["daily"], dates=days, columns=columns)


def _reduced(values: Floats, present: Flags, starts: np.ndarray, how: str) -> Floats:
    if how == "last":
        return values[np.maximum.reduceat(np.arange(len(values)) * present, starts)]
    total = np.add.reduceat(np.where(present, values, 0), starts)
    counts = np.maximum(np.add.reduceat(present, starts, dtype=int), 1)
    return total if how == "sum" else total / counts
