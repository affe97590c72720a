"""The spec of kind `combination`."""

from typing import Annotated, Literal

from pydantic import Field

from service._modelling.readable import Titled
from service.data.calendar import DateText
from service.data.sample import Formula, Variable
from service.schema import Strict, _Text, sparse

MOST_STEPS = 24
Contract = Literal["henry_hub", "wti", "brent", "ttf"]


class DailyPrice(Strict):
    formula: Formula
    """The daily price, over the dataset's columns. A day without a value is no trading day."""
    label: _Text | None = sparse()
    """What pages and charts call it."""
    unit: _Text | None = sparse()
    """Such as `$/MMBtu`. By default the dataset's."""

    @property
    def variable(self) -> Variable:
        return Variable(name="price", formula=self.formula, label=self.label, unit=self.unit)


class Stocks(Strict):
    formula: Formula
    """Their level, on its own dates and blank between."""
    published_after_days: int = Field(6, ge=0, le=120)
    """A value is not used until so many days after its date."""


class FuturesCurve(Strict):
    columns: list[Annotated[str, Field(max_length=200)]] = Field(min_length=1, max_length=36)
    """Of contract 1, contract 2 and so on, in the price's unit."""
    contract: Contract
    """The rule for expiry, which says what month each column is of on each day."""


class DaySpan(Strict):
    start: DateText | None = None
    """The first day used. By default the first with a price."""
    end: DateText | None = None
    """The origin: a day, or a month for its last day. By default the newest quote's."""


class CombinationSpec(Titled):
    """Forecasts of a daily price's monthly averages, by the mean of four simple models."""

    kind: Literal["combination"]
    """Selects this kind of model, and so which other fields apply."""
    price: DailyPrice
    """The series whose monthly averages are forecast."""
    stocks: Stocks | None = None
    """Their gap from the season's mean informs two of the four models."""
    curve: FuturesCurve | None = None
    """Shown and scored beside the forecast. It also helps to foresee the rest of an open month."""
    sample: DaySpan = DaySpan()
    steps: int = Field(12, ge=1, le=MOST_STEPS)
    """The months after the origin's that `forecast` gives by default, and that must have bands."""
    spike_cap: float | None = Field(1.2, ge=1, le=100)
    """The forecast starts from no more than so many times the median of the last 20 trading days.
    Null takes the last price as it is."""
