"""From the dates in a file to a frequency, and a period for each row."""

import numpy as np

from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid
from service.files.dates import Dates
from service.files.options import ReadOptions

DAILY, WEEKLY, MONTHLY = (CALENDARS[name] for name in ("daily", "weekly", "monthly"))


def periods(
    dates: Dates, options: ReadOptions, into: Calendar | None, notes: list[str]
) -> tuple[Calendar, Days]:
    calendar, days = _calendar(dates, options, into), dates.days
    if calendar == WEEKLY:
        weekday = days.astype(int) % 7
        moved = (np.bincount(weekday).argmax() - weekday + 3) % 7 - 3
        if moved.any():
            notes.append(f"Moved {np.count_nonzero(moved)} dates to the usual day of their week.")
        return calendar, days + moved
    if calendar != dates.written_as:
        notes.append(f"Each date was read as its {calendar.noun}.")
    return calendar, calendar.floor(days)


def distinct(days: Days) -> Days:
    """np.unique, several times faster."""
    numbers = days.view(np.int64)
    return (np.flatnonzero(np.bincount(numbers - numbers.min())) + numbers.min()).view("M8[D]")


def require_every_period(calendar: Calendar, every: Days, present: Days) -> None:
    if len(absent := every[~np.isin(every.view(np.int64), present.view(np.int64))]):
        named = ", ".join(calendar.labels(absent[:5])) + (", ..." if len(absent) > 5 else "")
        raise Invalid(
            "missing_date",
            f"The data are {calendar.frequency}, and there is no row for {named}. Add the rows, or "
            "send ?gaps=missing to take their values as missing.",
        )


def _calendar(dates: Dates, options: ReadOptions, into: Calendar | None) -> Calendar:
    days, written = distinct(dates.days), dates.written_as
    spacing, stated = _spacing(days), CALENDARS.get(options.frequency or "")
    if spacing and spacing.per_year > written.per_year:
        spacing = written
    wanted = stated or into
    if wanted is None or options.aggregate:
        if spacing is None and written == DAILY and not options.aggregate:
            raise _unclear(days)
        return spacing or written
    finer = spacing and spacing.per_year > wanted.per_year
    coarser = spacing and spacing != wanted and len(days) > 3 and np.ptp(np.diff(days)) < 5
    if finer or written.per_year < wanted.per_year or (coarser and not stated):
        raise Invalid(
            "frequency_mismatch",
            f"The rows look {(spacing or written).frequency}, but must be {wanted.frequency}. "
            + (
                "Send ?aggregate=mean, sum or last." if finer else "Check the file, or ?frequency=."
            ),
        )
    if spacing is None and written == DAILY and wanted.unit == "M" and not stated:
        day = (days - days.astype("M8[M]")).astype(int)[0] + 1
        if day not in (1, 15) and day < 28:
            raise _unclear(days)
    return wanted


def _spacing(days: Days) -> Calendar | None:
    if len(days) < 2:
        return None
    usual = np.quantile(np.diff(days).astype(int), 0.5, method="lower")
    if usual < 25:
        return WEEKLY if 6 <= usual <= 8 or not (np.diff(days).astype(int) % 7).any() else DAILY
    step = np.gcd.reduce(np.diff(days.astype("M8[M]")).astype(int))
    if step and step % 3 == 0:
        return CALENDARS["annual" if step % 12 == 0 else "quarterly"]
    return MONTHLY


def _unclear(days: Days) -> Invalid:
    detail = f"{days[0]} alone may be a day, a week or a longer period. Say which with ?frequency=."
    return Invalid("ambiguous_frequency", detail)
