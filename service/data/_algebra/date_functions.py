"""Functions of a row's date alone. They have a value on every row, past the dataset's end too."""

from collections.abc import Callable

from core.arrays import Floats
from service.data._conventions.durations import YEAR
from service.data.calendar import Calendar, Days


def days(calendar: Calendar, dates: Days) -> Floats:
    return (calendar.shift(dates, 1) - dates).astype(float)


def year(calendar: Calendar, dates: Days) -> Floats:
    return dates.astype("M8[Y]").astype(float) + 1970


def date(calendar: Calendar, dates: Days) -> Floats:
    """A decimal year. Among months, quarters and years, every month counts as a twelfth."""
    years, unit = dates.astype("M8[Y]"), f"M8[{calendar.unit}]"
    first, following = years.astype(unit), (years + YEAR).astype(unit)
    return year(calendar, dates) + (dates.astype(unit) - first) / (following - first)


OF_DATES: dict[str, Callable[[Calendar, Days], Floats]] = {"days": days, "year": year, "date": date}
