"""The summary that every kind of run has."""

from collections.abc import Iterator
from typing import Any

from pydantic import Field

from service.data.calendar import Calendar, Days, Frequency
from service.schema import Notice, Reply, sparse


class SampleUsed(Reply):
    start: str
    """The first row used, initial lags included."""
    end: str
    """The date of the last row used."""
    observations: int
    """The rows that the model explains, which leaves out initial lags."""
    first_fitted: str
    """The first of those rows."""
    frequency: Frequency
    """How far apart the rows are, and so the length of a horizon or step."""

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


class Quantiles(Reply):
    """At 5, 16, 50, 84 and 95%."""

    q05: float
    """5% of the draws lie below this."""
    q16: float
    """The low end of the 68% band."""
    q50: float
    """The median."""
    q84: float
    """The high end of the 68% band."""
    q95: float
    """5% of the draws lie above this."""


class Parameter(Reply):
    estimate: float | None
    """The fitted value, or the given one if it was fixed."""
    se: float | None
    """Null for a parameter that was fixed or has no valid standard error."""
    prior: Quantiles | None = sparse()
    """Of a parameter of stated equations, with its bounds and the spec's `beliefs`."""
    posterior: Quantiles | None = sparse()
    """Of a parameter of stated equations, its quantiles given the data."""


class Surprise(Reply):
    variable: str
    """The one whose value was unexpected."""
    date: str
    """Of that value."""
    size: float
    """The error with which the model, fitted without this value, predicts it; in standard
    deviations of that prediction. The rows that have it as a lag are left out too."""


class Summary(Reply):
    kind: str
    """The spec's kind of model, such as `svar`."""
    sample: SampleUsed | None
    """Null when the model used no data."""
    parameters: dict[str, Parameter]
    """By name, the estimates with their standard errors."""
    statistics: dict[str, int | float | None] = Field(examples=[{"effective_draws": 430.2}])
    """By name, measures of the fit and of the computation. Gates can bound them."""
    warnings: list[Notice]
    """Reasons for care, to be read before relying on the numbers."""
    surprises: list[Surprise] | None = sparse()
    """The values that are over 3 standard deviations off, the largest first; at most 200."""

    def rows(self) -> Iterator[dict[str, Any]]:
        for name, parameter in self.parameters.items():
            yield {
                "type": "parameter",
                "name": name,
                "value": parameter.estimate,
                "se": parameter.se,
                **{f"prior_{level}": x for level, x in parameter.prior or ()},
                **{f"posterior_{level}": x for level, x in parameter.posterior or ()},
            }
        for name, value in self.statistics.items():
            yield {"type": "statistic", "name": name, "value": value}
