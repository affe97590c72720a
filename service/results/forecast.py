"""The questions and replies about what lies past the sample."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from service.data.calendar import DateText
from service.results.curves import Curves
from service.results.queries import BandQuery, ChartQuery, Level, Query
from service.schema import NAME, NUMBER, Name, Notice, Reply, exemplified, sparse

MOST_STEPS, HISTORY = 240, 24
Number = Annotated[float, Field(ge=-1e30, le=1e30)]
Path = (
    Annotated[list[Number | None], Field(max_length=MOST_STEPS)]
    | Annotated[dict[DateText, Number], Field(max_length=MOST_STEPS)]
)
"""From the first step on, with null for a free one; or by date."""


class Ahead(ChartQuery, BandQuery):
    steps: int = Field(12, ge=1, le=MOST_STEPS)
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    units: Literal["model", "original"] = "model"
    """`original` undoes logs, differences and constants, as far as each formula allows."""


class ForecastQuery(Ahead):
    exogenous: list[
        Annotated[str, Field(pattern=rf"^{NAME}:{NUMBER}(,{NUMBER})*$", max_length=6000)]
    ] = Field([], max_length=50)
    """A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable. By default
    the dataset's rows past the sample are used."""


class Scenario(Ahead):
    model_config = exemplified(
        {"steps": 12, "shocks": {"supply": [2]}, "exogenous": {"heating": 0}}
    )

    conditions: dict[Name, Path] = {}
    """By variable, the values that it must take, in the `units` asked for."""
    published: bool = False
    """Also condition on the values that the dataset holds past the sample: a nowcast."""
    driven_by: list[Name] = Field([], max_length=100)
    """The shocks that bring the conditions about; by default all. The others stay random."""
    shocks: dict[Name, Path] = {}
    """By shock, the values that it takes, in the units of the result `shocks`."""
    exogenous: dict[Name, Path | Number] = {}
    """Where these are silent, the dataset's rows past the sample are used."""


class Plausibility(Reply):
    """Of the shocks that the scenario needs on average. Each is a median over the draws."""

    distance: float | None
    """The root of their sum of squares, in standard deviations."""
    p_value: float | None
    """The chance of a larger distance, from a chi-squared law."""
    largest_shock: float | None
    largest_spread: float | None
    """Of a shock about its mean, which is 1 in a free forecast."""
    q: float | None
    """The bias of a coin that is as far from fair: 0.5 is the forecast itself, 1 is far off."""


class Forecast(Curves):
    """A scenario also has a series for each shock, with a null `variable`."""

    history_dates: list[str]
    """The last dates of the sample."""
    explosive_share: float | None
    plausibility: Plausibility | None = sparse()


class BacktestQuery(Query):
    steps: int = Field(12, ge=1, le=60)
    origins: int | None = Field(None, ge=1, le=240)
    """How many of the last rows are forecast from. By default a fifth of the sample, up to 60."""
    level: list[Level] = Field([0.68, 0.9], max_length=10)


class Score(Reply):
    variable: str
    step: int
    forecasts: int
    mean_error: float | None
    rmse: float | None
    random_walk_rmse: float | None
    relative_rmse: float | None
    """Below 1, the model beats the random walk."""
    coverage: dict[str, float]
    """By level, the share of outcomes inside the band."""


class Backtest(Reply):
    first_origin: str
    """The last date that the shortest window holds."""
    scores: list[Score]
    warnings: list[Notice]

    def rows(self) -> Iterator[dict[str, Any]]:
        for score in self.scores:
            coverage = {f"coverage_{level}": share for level, share in score.coverage.items()}
            yield score.model_dump(exclude={"coverage"}) | coverage
