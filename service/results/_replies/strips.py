"""A forecast's average over some of its steps."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from service.data.calendar import _DATE
from service.results.attribution import Interval
from service.results.curves import Series, band_prefix
from service.schema import Reply, sparse

_ONE_DATE = _DATE.strip("^$")
StripText = Annotated[
    str, Field(pattern=rf"^{_ONE_DATE}\.\.{_ONE_DATE}$", examples=["2026-11..2027-03"])
]


class Chance(Reply):
    above: float
    """The threshold, in the units asked for."""
    value: float | None
    """The share of the paths whose average lies above it."""


class Average(Reply):
    point: float | None
    """The average of the series' `point`."""
    median: float | None
    """Of the paths' averages."""
    mean: float | None
    """Of the paths' averages. Do not use it where the series' `central` is `median`."""
    bands: list[Interval]
    """Of the paths' averages, so they allow for how the steps move together."""
    probabilities: list[Chance]
    """One for each `above`."""
    unit: str | None
    """The series'."""

    @staticmethod
    def of(one_step: Series) -> "Average":
        return Average(
            point=one_step.point[0],
            median=one_step.median[0] if one_step.median else None,
            mean=one_step.mean[0] if one_step.mean else None,
            bands=[
                Interval(kind=x.kind, level=x.level, lower=x.lower[0], upper=x.upper[0])
                for x in one_step.bands
            ],
            probabilities=[
                Chance(above=x.above, value=x.values[0]) for x in one_step.probabilities or []
            ],
            unit=one_step.unit,
        )

    def _columns(self) -> dict[str, Any]:
        """Named as a series' are in a CSV."""
        found = {"point": self.point, "median": self.median, "mean": self.mean}
        for band in self.bands:
            prefix = band_prefix(band.kind, band.level)
            found |= {f"{prefix}_lower": band.lower, f"{prefix}_upper": band.upper}
        return found | {f"above_{x.above:g}": x.value for x in self.probabilities}


class Strip(Average):
    """Each step weighs alike."""

    variable: str
    """The one averaged."""
    start: str
    """Its first step."""
    end: str
    """Its last step."""
    base: Average | None = sparse()
    """In a scenario: that of the base case."""
    difference: Average | None = sparse()
    """In a scenario: the average of `difference`."""

    def _rows(self) -> Iterator[dict[str, Any]]:
        """A strip has no one date."""
        names = {"variable": self.variable, "strip": f"{self.start}..{self.end}"}
        cases = {"scenario": self, "base": self.base, "difference": self.difference}
        for case, average in cases.items():
            if average:
                row = names | average._columns() | {"unit": average.unit}
                yield row | {"case": case} if self.base else row
