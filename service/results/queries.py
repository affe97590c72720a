"""The query parameters of results."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field

from service._levels.measure import Units
from service.data.calendar import Calendar, DateText
from service.errors import Invalid
from service.schema import Name, Strict

Level = Annotated[float, Field(gt=0, lt=1)]
_Caption = Annotated[str, Field(max_length=200, pattern=r"^[^\x00-\x1f\x7f]*$")]
_ShockOrColumn = Name | Annotated[str, Field(pattern=r"^column:[A-Za-z0-9_]{1,200}$")]


class Query(Strict):
    format: Literal["json", "csv"] = "json"


class ChartQuery(Query):
    format: Literal["json", "csv", "svg", "png"] = "json"  # type: ignore[assignment]
    title: _Caption | None = None
    """Of a chart. By default the result's name."""
    source: _Caption | None = None
    """Where the data come from, for the foot of a chart. By default the spec's `source`."""


class BandQuery(Query):
    level: list[Level] = Field([0.68, 0.9], max_length=10)
    """The mass inside each band, as a fraction. Repeatable."""
    estimator: Name | None = None
    """The rule that picks the point model. By default, the first that the run offers."""
    histogram: list[Annotated[str, Field(max_length=1000)]] = Field([], max_length=20)
    """Add the distribution of the draws at this horizon or date; in an attribution, of this
    source. A chart or a CSV then shows those alone. Repeatable."""
    bins: int = Field(40, ge=2, le=500)
    """Of each histogram."""

    def _by_date(self, calendar: Calendar) -> Self:
        """For a result by date: with its histograms' dates written as on the axis."""
        dates = [calendar._relabelled(at, "histogram") for at in self.histogram]
        return self.model_copy(update={"histogram": dates})


class CurveQuery(ChartQuery, BandQuery):
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    shock: list[Name] = Field([], max_length=100)
    """Only these shocks. Repeatable."""
    cumulative: bool = False
    """Sum each draw along the axis before taking medians and bands."""


class AtQuery(Strict):
    at: DateText | None = Field(None, exclude_if=lambda date: date is None)
    """With `inference.drift`: hold the parameters at this date. By default the last."""
    against: DateText | None = Field(None, exclude_if=lambda date: date is None)
    """With `inference.drift`: subtract the result at this date, within each draw, and add
    `probability_positive`."""


class SharesQuery(AtQuery, CurveQuery):
    pass


class FlipQuery(CurveQuery):
    flip: list[Name] = Field([], max_length=100)
    """Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable."""


class ResponseQuery(AtQuery, FlipQuery):
    shock: list[_ShockOrColumn] = Field([], max_length=100)
    """Only these shocks. Repeatable. An exogenous variable gives the response to a rise of one
    unit that lasts one period, and `column:NAME` that to such a rise in a dataset's column, through
    every exogenous formula that reads it."""
    flip: list[_ShockOrColumn] = Field([], max_length=100)
    """Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable."""
    units: Units = "model"
    """`original` and `percent` give the effect on the level, from its newest published value."""
    state: Annotated[Literal["0", "1", "difference"], BeforeValidator(str)] | None = None
    """Of a projection with `state` or `by_sign`: one state's response, or that of state 1 less
    that of state 0. By default, the response over all rows."""
    multiplier: bool = False
    """Of a projection with `multiplier`: each summed response over that variable's."""


class DatedQuery(CurveQuery):
    start: DateText | None = None
    """The first date shown."""
    end: DateText | None = None
    """The last. It may lie past the sample, as far as some variable is published."""


class ShocksQuery(DatedQuery, FlipQuery):
    pass


class DecompositionQuery(DatedQuery):
    itemise: bool = False
    """Split `baseline` into initial conditions, deterministic terms and exogenous variables."""
    events: bool = False
    """Give each event dummy a part of its own."""
    grouped: bool = False
    """Give each of the spec's `groups` in place of its sources, summed within each draw."""
    units: Units = "model"
    """`original` gives parts of the level, and `percent` of its change since `start`."""
    change: int | None = Field(None, ge=1, le=100_000)
    """Give each part's change over so many periods, in the model's units. For a monthly
    `100 * log(prices)`, 12 gives year-on-year inflation."""
    models: int | None = Field(None, ge=10, le=2_000)
    """Use at most so many of the draws. Fewer are quicker, and leave the bands rougher."""


class CounterfactualQuery(DatedQuery):
    shock: list[Name] = Field(min_length=1, max_length=100)
    """The shocks to switch off. Repeatable."""
    start: DateText | None = None
    """The first date without them. By default, the first with shocks."""
    units: Units = "model"
    """`original` gives levels, and `percent` their distance from the one observed at `start`."""


def _require_once(names: Sequence[str]) -> None:
    """`names` are a query string's, in which the last of a repeated one would win."""
    if names.count("benchmark") > 1:
        detail = "benchmark: give it once, with a column for each step, as in benchmark=c1,c2,c3."
        raise Invalid("invalid_request", detail)


def _units(query: Query) -> Units:
    """Those asked for, by a query of any class."""
    return getattr(query, "units", "model")
