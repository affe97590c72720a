"""Frequencies and dates. A period is held as the day it starts on, or a week as the day given."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator, Field

from core.arrays import Flags, Ints
from service.data._conventions.durations import DAY, MONTH
from service.errors import Invalid

Days = NDArray[np.datetime64]
Frequency = Literal["daily", "weekly", "monthly", "quarterly", "annual"]
_DATE = r"^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$"
DateText = Annotated[
    str,
    Field(pattern=_DATE),
    BeforeValidator(lambda value: str(value) if isinstance(value, int) else value),
]


@dataclass(frozen=True)
class Calendar:
    frequency: Frequency
    unit: Literal["D", "M"]
    step: int
    per_year: float
    noun: str
    example: str

    @property
    def seasons(self) -> int:
        return int(self.per_year)

    def floor(self, days: Days) -> Days:
        """The period that holds each day."""
        if self.unit == "D":
            return days
        months = days.astype("M8[M]")
        return (months - months.astype(int) % self.step * MONTH).astype("M8[D]")

    def shift(self, days: Any, periods: Any) -> Any:
        step = np.timedelta64(self.step, self.unit)
        return (days.astype(f"M8[{self.unit}]") + periods * step).astype("M8[D]")

    def _continued(self, days: Days, rows: int) -> Days:
        """So many periods from the first of a model's `days`. Trading days go on by their week."""
        if self.frequency != "daily":
            return self.shift(days[0], np.arange(rows))
        ahead, week = np.arange(rows - len(days)) + 1, _weekdays(days).tolist()
        later = np.busday_offset(days[-1], ahead, roll="backward", weekmask=week)
        return np.append(days[:rows], later)

    def _rows_a_year(self, days: Days) -> float:
        """Of a model's `days`."""
        if self.frequency != "daily":
            return self.per_year
        return self.per_year * (len(days) - 1) / int((days[-1] - days[0]).astype(int))

    @property
    def _long_spell(self) -> int:
        """The periods of a year, or the trading days of a month."""
        return 21 if self.frequency == "daily" else self.seasons

    @property
    def _period(self) -> str:
        """What a model's step is called."""
        return "trading day" if self.frequency == "daily" else self.noun

    def span(self, first: np.datetime64, last: np.datetime64) -> Days:
        """Every period from the first to the last."""
        distance = last.astype(f"M8[{self.unit}]") - first.astype(f"M8[{self.unit}]")
        return self.shift(first, np.arange(distance.astype(int) // self.step + 1))

    def elapsed(self, days: Days) -> Ints:
        """The number of periods from the earliest of `days` to each."""
        units = days.astype(f"M8[{self.unit}]").view(np.int64)
        return (units - units.min()) // self.step

    def season(self, days: Days) -> Ints:
        """The month, quarter or week of the year, from 0. A 53rd week joins the 52nd."""
        since_new_year = days.astype(f"M8[{self.unit}]") - days.astype("M8[Y]")
        return np.minimum(since_new_year.astype(int) // self.step, self.seasons - 1)

    def labels(self, days: Days) -> list[str]:
        if self.frequency == "quarterly":
            years = np.datetime_as_string(days, "Y")
            return [f"{y}-Q{q + 1}" for y, q in zip(years, self.season(days), strict=True)]
        return np.datetime_as_string(days, "Y" if self.step == 12 else self.unit).tolist()

    def label(self, day: np.datetime64) -> str:
        return self.labels(np.array([day]))[0]

    def parse(self, text: str, field: str) -> np.datetime64:
        """The period named by a caller's date, which may be any shorter period inside it."""
        quarter = re.fullmatch(r"([0-9]{4})-Q([1-4])", text)
        months = 3 if quarter else {4: 12, 7: 1}.get(len(text), 0)
        iso = f"{quarter[1]}-{3 * int(quarter[2]) - 2:02}" if quarter else text
        try:
            day = np.array([iso], dtype="M8[D]")
        except ValueError:
            day = np.array(["NaT"], dtype="M8[D]")
        if np.isnat(day[0]) or months > (self.step if self.unit == "M" else 0):
            raise Invalid(
                "invalid_date",
                f"{field}: '{text}' does not name one {self.noun}. The data are {self.frequency}; "
                f"write dates like {self.example}.",
            )
        return self.floor(day)[0]

    def _relabelled(self, text: str, field: str) -> str:
        """A caller's date as replies write it. Text that is no date stays as it is."""
        return self.label(self.parse(text, field)) if re.fullmatch(_DATE, text) else text

    def locate(self, text: str, days: Days, field: str, what: str) -> int:
        """The position of a caller's date among `days`, which `what` describes."""
        day = self.parse(text, field)
        index = int(np.searchsorted(days, day))
        if index == len(days) or days[index] != day:
            inside = 0 < index < len(days)
            nearest = f" The next is {self.label(days[index])}." if inside else ""
            raise Invalid(
                "date_out_of_range",
                f"{field}: {text} is not among {what}, which run from {self.label(days[0])} to "
                f"{self.label(days[-1])}.{nearest} Choose one of them.",
            )
        return index


def _bounds(text: str, field: str) -> tuple[np.datetime64, np.datetime64]:
    """The first and the last day of what a caller's date names: a year, quarter, month or day."""
    frequency = "quarterly" if "Q" in text else {4: "annual", 7: "monthly"}.get(len(text), "daily")
    first = CALENDARS[frequency].parse(text, field)
    return first, CALENDARS[frequency].shift(first, 1) - DAY


def _weekdays(days: Days) -> Flags:
    """[7], from Monday: the days of the week that are usual among the newest of `days`."""
    if len(days) < 10:
        return np.arange(7) < 5
    counts = np.bincount((days[-260:].astype(int) + 3) % 7, minlength=7)
    return np.asarray(2 * counts >= counts.max())


CALENDARS: dict[str, Calendar] = {
    calendar.frequency: calendar
    for calendar in (
        Calendar("daily", "D", 1, 365.2425, "day", "1993-11-15"),
        Calendar("weekly", "D", 7, 365.2425 / 7, "week", "1993-11-15"),
        Calendar("monthly", "M", 1, 12, "month", "1993-11"),
        Calendar("quarterly", "M", 3, 4, "quarter", "1993-Q4"),
        Calendar("annual", "M", 12, 1, "year", "1993"),
    )
}
