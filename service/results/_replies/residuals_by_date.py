"""A model's one-step errors by date."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.bands import Spread
from service.data.calendar import Calendar, DateText, Days
from service.errors import Invalid
from service.results.curves import Axis, Curves, Series
from service.results.queries import ChartQuery
from service.results.structure import History, pick
from service.schema import Name


class ResidualsQuery(ChartQuery):
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    start: DateText | None = None
    """The first date shown."""
    end: DateText | None = None
    """The last date shown."""
    standardised: bool = False
    """Divide each by its standard deviation."""


@dataclass(frozen=True)
class Residuals:
    variables: Sequence[str]
    calendar: Calendar
    dates: Days
    """It ends with the values, and may begin before them."""
    values: Floats
    """[T, n], NaN where a variable is not observed."""
    estimator: str = "least_squares"
    deviations: Floats | None = None
    """[T, n], where the model has its own. By default the values' root mean square."""


def residuals(found: Residuals, query: ResidualsQuery) -> Curves:
    history, values = History(found.calendar, found.dates[-len(found.values) :], []), found.values
    first = history.locate(query.start, "start") if query.start else 0
    last = history.locate(query.end, "end") if query.end else len(values) - 1
    if last < first:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")
    if query.standardised:
        usual = np.sqrt(np.nanmean(np.square(values), axis=0))
        values = values / (usual if found.deviations is None else found.deviations)
    series = [
        Series.of(found.variables[i], None, Spread(values[first : last + 1, i], None, []))
        for i in pick(query.variable, found.variables, "variable")
    ]
    axis = Axis(name="date", values=history.axis.values[first : last + 1])
    return Curves(axis=axis, estimator=found.estimator, series=series)
