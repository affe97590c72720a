"""The query parameters of results."""

from typing import Annotated, Literal

from pydantic import Field

from service.data.calendar import DateText
from service.schema import Name, Strict

Level = Annotated[float, Field(gt=0, lt=1)]


class Query(Strict):
    format: Literal["json", "csv"] = "json"


class ChartQuery(Query):
    format: Literal["json", "csv", "svg", "png"] = "json"  # type: ignore[assignment]


class BandQuery(Query):
    level: list[Level] = Field([0.68, 0.9], max_length=10)
    """The mass inside each band, as a fraction. Repeatable."""
    estimator: Name | None = None
    """The rule that picks the point model. By default, the first that the run offers."""


class CurveQuery(ChartQuery, BandQuery):
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    shock: list[Name] = Field([], max_length=100)
    """Only these shocks. Repeatable."""
    cumulative: bool = False
    """Sum each draw along the axis before taking medians and bands."""


class DecompositionQuery(CurveQuery):
    itemise: bool = False
    """Split `baseline` into initial conditions, deterministic terms and exogenous variables."""


class CounterfactualQuery(CurveQuery):
    shock: list[Name] = Field(min_length=1, max_length=100)
    """The shocks to switch off. Repeatable."""
    start: DateText | None = None
    """The first date without them. By default, the first with shocks."""
