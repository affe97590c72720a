"""The summary that every kind of run has."""

from collections.abc import Iterator
from typing import Any

from pydantic import Field

from service.data.calendar import Calendar, Days, Frequency
from service.schema import Notice, Reply


class SampleUsed(Reply):
    start: str
    """The first row used, initial lags included."""
    end: str
    observations: int
    """The rows that the model explains, which leaves out initial lags."""
    first_fitted: str
    """The first of those rows."""
    frequency: Frequency

    @classmethod
    def of(cls, calendar: Calendar, dates: Days, skipped: int) -> "SampleUsed":
        start, first, end = calendar.labels(dates[[0, skipped, -1]])
        return cls(
            start=start,
            end=end,
            observations=len(dates) - skipped,
            first_fitted=first,
            frequency=calendar.frequency,
        )


class Parameter(Reply):
    estimate: float | None
    se: float | None
    """Null for a parameter that was fixed or has no valid standard error."""


class Summary(Reply):
    kind: str
    sample: SampleUsed | None
    """Null when the model used no data."""
    parameters: dict[str, Parameter]
    statistics: dict[str, int | float | None] = Field(examples=[{"effective_draws": 430.2}])
    warnings: list[Notice]

    def rows(self) -> Iterator[dict[str, Any]]:
        for name, parameter in self.parameters.items():
            yield {
                "type": "parameter",
                "name": name,
                "value": parameter.estimate,
                "se": parameter.se,
            }
        for name, value in self.statistics.items():
            yield {"type": "statistic", "name": name, "value": value}
