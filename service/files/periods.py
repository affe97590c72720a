"""From the dates in a file to a frequency, and a period for each row."""

from dataclasses import replace

import numpy as np

from core.arrays import Ints
from service.data._conventions import DAY
from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid
from service.files._dates import date_spacing
from service.files.dates import Dates, as_quarters
from service.files.options import ReadOptions

DAILY, WEEKLY, MONTHLY = date_spacing.DAILY, date_spacing.WEEKLY, date_spacing.MONTHLY


def periods(
    dates: Dates, options: ReadOptions, into: Calendar | None, notes: list[str]
) -> tuple[Calendar, Days]:
    if dates.quarters or (options.date_format == "year_quarter" and _up_to_april(dates)):
        dates = _settled(dates, options, into, notes)
    calendar, days = _calendar(dates, options, into), dates.days
    if calendar == WEEKLY:
        moved = date_spacing.to_usual_weekday(days)
        if moved.any():
            notes.append(f"Moved {np.count_nonzero(moved)} dates to the usual day of their week.")
        return calendar, days + moved * DAY
    if dates.written_as == DAILY != calendar and _ends_early(distinct(days)):
        notes.append(f"The last date, {days.max()}, is early; its {calendar.noun} may be partial.")
    if calendar != dates.written_as:
        notes.append(f"Each date was read as its {calendar.noun}.")
    return calendar, calendar.floor(days)


def _ends_early(days: Days) -> bool:
    gaps = np.diff(days).astype(int)
    return len(gaps) > 2 and bool(gaps[-1] < gaps[:-1].min() - 5)


def _up_to_april(dates: Dates) -> bool:
    return dates.written_as == MONTHLY and bool(MONTHLY.season(dates.days).max() < 4)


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
    spacing, stated = date_spacing.spacing(days), CALENDARS.get(options.frequency or "")
    if written == DAILY and _are_events(days, spacing, options):
        return DAILY
    if spacing and spacing.per_year > written.per_year:
        spacing = written
    wanted = stated or into
    if wanted is None or options.aggregate:
        if spacing is None and written == DAILY and not options.aggregate:
            raise _unclear(days)
        return spacing or written
    finer = spacing and spacing.per_year > wanted.per_year
    coarser = spacing and spacing != wanted and len(days) > 3 and np.ptp(np.diff(days)) < 5 * DAY
    if spacing == WEEKLY and into == DAILY:  # they keep their own dates
        coarser = False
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


def _settled(dates: Dates, options: ReadOptions, into: Calendar | None, notes: list[str]) -> Dates:
    """2020:1 to 2020:4 as months or as quarters."""
    stated = {"year_month": "monthly", "year_quarter": "quarterly"}.get(options.date_format or "")
    if not stated and not options.aggregate:
        stated = options.frequency or (into.frequency if into else None)
    if not stated and dates.quarters == 0.5:
        raise Invalid(
            "ambiguous_date",
            "The dates number their periods up to 4, so they may be quarters or months. Send "
            "?date_format=year_quarter or ?date_format=year_month.",
        )
    quarterly = stated == "quarterly" if stated else dates.quarters > 0.5
    notes.append(f"The number after the year was read as a {'quarter' if quarterly else 'month'}.")
    if not quarterly:
        return dates
    return replace(dates, days=as_quarters(dates.days), written_as=CALENDARS["quarterly"])


def _are_events(days: Days, found: Calendar | None, options: ReadOptions) -> bool:
    """Whether days to be summed come when they please, rather than once in each period."""
    if options.aggregate != "sum" or found is None or found == DAILY:
        return False
    gaps = np.diff(days).astype(int)
    if found == WEEKLY:
        return options.gaps == "missing" and (gaps == 7).mean() < 0.5
    months = days.astype("M8[M]")
    if (np.diff(months).astype(int) == 0).any():
        return (np.abs(gaps - 30) <= 2).mean() < 0.7
    return options.gaps == "missing" and np.ptp((days - months).astype(int)) > 5


def shared_period(calendar: Calendar, days: Days, lines: Ints, end: int) -> Invalid:
    """The refusal of two different dates in one period. `end` is the last line of data."""
    last = f", or stop before the last line with ?last_row={end - 1}" if lines[1] == end else ""
    return Invalid(
        "repeated_date",
        f"{days[0]} and {days[1]}, in lines {lines[0]} and {lines[1]}, fall in one "
        f"{calendar.noun}. Keep the date nearer the usual day with ?stray_dates=drop{last}. If the "
        "rows are events to add up, send ?aggregate=sum&gaps=missing.",
    )


def _unclear(days: Days) -> Invalid:
    detail = f"{days[0]} alone may be a day, a week or a longer period. Say which with ?frequency=."
    return Invalid("ambiguous_frequency", detail)
