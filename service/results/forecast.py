"""The questions and replies about what lies past the sample."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from numpy.typing import NDArray
from pydantic import Field, PrivateAttr

from service._levels.measure import Units
from service.data.calendar import DateText
from service.results._replies.strips import Strip, StripText
from service.results.curves import Curves, Numbers, Series
from service.results.queries import BandQuery, ChartQuery, Level
from service.schema import NAME, NUMBER, Name, Notice, Reply, Strict, exemplified, sparse

MOST_STEPS, HISTORY = 240, 24
_MOST_ORIGINS = 240
Number = Annotated[float, Field(ge=-1e30, le=1e30)]
Path = (
    Annotated[list[Number | None], Field(max_length=MOST_STEPS)]
    | Annotated[dict[DateText, Number], Field(max_length=MOST_STEPS)]
)
"""From the first step on, with null for a free one; or by date."""


class Ahead(ChartQuery, BandQuery):
    steps: int = Field(12, ge=1, le=MOST_STEPS)
    """How many periods ahead to forecast. For a combination, by default its spec's `steps`."""
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    units: Units = "model"
    """`original` gives levels in the shown unit, and `percent` their change since the sample's end.
    A scenario's `difference` is then in percent of the base case."""
    published: bool = False
    """Start from the values that the dataset holds past the sample."""
    above: list[Number] = Field([], max_length=20)
    """Add the chance of lying above this, in the `units` asked for. Repeatable."""
    strip: list[StripText] = Field([], max_length=24)
    """Add the average over the steps from one date to another, such as `2026-11..2027-03`, taken
    path by path. Repeatable."""
    format: Literal["json", "csv", "svg", "png", "npz"] = "json"  # type: ignore[assignment]
    """`npz` holds the simulated `paths` [path, step, variable], with `dates` and `variables`."""


class ForecastQuery(Ahead):
    exogenous: list[
        Annotated[str, Field(pattern=rf"^{NAME}:{NUMBER}(,{NUMBER})*$", max_length=6000)]
    ] = Field([], max_length=50)
    """A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable. By default
    the dataset's rows past the sample are used."""


class ColumnChange(Strict):
    times: Number = 1
    """Multiplies the column's values."""
    plus: Number = 0
    """Is added to the column's values, in its own units."""
    start: DateText | None = None
    """The first date changed. By default the first step."""
    end: DateText | None = None
    """The last date changed. By default the last step."""


class Scenario(Ahead):
    model_config = exemplified(
        {"steps": 12, "shocks": {"supply": [2]}, "exogenous": {"heating": 0}}
    )

    conditions: dict[Name, Path] = {}
    """By variable, the values that it must take, in the `units` asked for."""
    relative: bool = False
    """The conditions are differences from the base case, path by path."""
    columns: dict[Annotated[str, Field(max_length=200)], ColumnChange | Path] = Field(
        {}, max_length=50
    )
    """By dataset column, a change to its outlook, or a path. Its formulas all follow."""
    driven_by: list[Name] = Field([], max_length=100)
    """The shocks that bring the conditions about; by default all. The others stay random."""
    shocks: dict[Name, Path] = {}
    """By shock, the values that it takes, in the units of the result `shocks`."""
    exogenous: dict[Name, Path | Number] = {}
    """Where these are silent, the dataset's rows past the sample are used."""


class Plausibility(Reply):
    """Of the shocks that the scenario needs on average, beyond the base case's.

    Each is a median over the draws.
    """

    distance: float | None
    """The root of their sum of squares, in standard deviations."""
    p_value: float | None
    """The chance of a larger distance, from a chi-squared law."""
    largest_shock: float | None
    """The largest in absolute size, in standard deviations."""
    largest_spread: float | None
    """Of a shock about its mean, which is 1 in a free forecast."""
    q: float | None
    """The bias of a coin that is as far from fair: 0.5 is the forecast itself, 1 is far off."""


class NamedPath(Reply):
    name: str
    """What it is."""
    as_of: str
    """The date of the quote or the data that it rests on."""
    values: Numbers
    """On the forecast's axis. Null where it has none."""


class Forecast(Curves):
    """A scenario also has a series for each shock, with a null `variable`."""

    history_dates: list[str]
    """The last dates of the sample."""
    explosive_share: float | None
    """The fraction of the run's draws whose dynamics are explosive."""
    plausibility: Plausibility | None = sparse()
    """Of a scenario: how unusual the shocks are that it needs."""
    base: list[Series] | None = sparse()
    """A scenario's base case: the forecast, from the same models and the same random shocks."""
    difference: list[Series] | None = sparse()
    """The scenario less its base case, path by path."""
    strips: list[Strip] | None = sparse()
    """One for each variable and each `strip` asked for."""
    origin: str | None = sparse()
    """Of a combination: the day on which it is made."""
    benchmarks: list[NamedPath] | None = sparse()
    """Of a combination: `last_price`, `monthly_average` and, by delivery month, the `curve`."""
    members: list[NamedPath] | None = sparse()
    """Of a combination: the forecasts that it averages. They have none of an open month."""
    _arrays: dict[str, NDArray[Any]] = PrivateAttr({})

    def _every_series(self) -> list[Series]:
        return [*self.series, *(self.base or []), *(self.difference or [])]

    def rows(self) -> Iterator[dict[str, Any]]:
        if self.base is None:
            yield from map(self._beside, super().rows())
        else:
            cases = {"scenario": self.series, "base": self.base, "difference": self.difference}
            for case, listed in cases.items():
                yield from (row | {"case": case} for row in self._rows_of(listed or []))
        for strip in self.strips or []:
            yield from strip._rows()

    def _beside(self, row: dict[str, Any]) -> dict[str, Any]:
        """With the benchmarks and the members at its date."""
        if not self.benchmarks or "date" not in row:
            return row
        at = list(map(str, self.axis.values)).index(row["date"])
        for path in self.benchmarks:
            row |= {path.name: path.values[at], f"{path.name}_as_of": path.as_of}
        return row | {f"member_{path.name}": path.values[at] for path in self.members or []}


class BacktestQuery(ChartQuery):
    steps: int = Field(12, ge=1, le=60)
    origins: int | None = Field(None, ge=1, le=_MOST_ORIGINS)
    """How many of the last rows are forecast from. By default a fifth of the sample, up to 60; for
    a combination, all the months that it can score, up to 240."""
    start: DateText | None = None
    """The first origin, in place of `origins`. A combination's origins are the ends of months."""
    end: DateText | None = None
    """The last origin. By default the last that has an outcome."""
    published: bool = False
    """Give each origin as many later values of each column as the run has past its own sample.
    The random walk then starts from the newest of them too."""
    level: list[Level] = Field([0.68, 0.9], max_length=10)
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""
    units: Units = "model"
    """`original` scores levels in the shown unit, and `percent` is of the level at each origin."""
    foresight: bool = False
    """Give the forecasts the true values of columns that have an `outlook`, such as the weather."""
    benchmark: str | None = Field(None, max_length=2000)
    """Also score a column's value at each origin as a forecast, such as a futures price. With
    commas between, as in `c1,c2,c3`, there is one for each step, and the last serves the rest. They
    are quotes of the variables asked for, or else of the headline: of their level, or of the column
    behind it if they lie nearer to that."""
    by_origin: bool = False
    """For a CSV: a row for each forecast's errors, in place of the scores."""


class Rival(Reply):
    """A benchmark column as a forecast, on the origins at which it has a value."""

    column: str
    """The dataset's column that serves as the forecast."""
    forecasts: int
    """How many were scored."""
    rmse: float | None
    """The root mean squared error."""
    relative_rmse: float | None
    """Below 1, the model beats the column."""
    diebold_mariano: float | None
    """Of equal squared errors; negative where the model beats the column."""
    diebold_mariano_p_value: float | None
    """The chance of so extreme a statistic, if both forecasts are equally accurate."""
    errors: Numbers
    """The outcome less the column's value, by origin."""


class NamedRival(Reply):
    """One of a combination's rivals, on the origins at which it has a value."""

    name: str
    """`last_price`, `monthly_average` or `curve`."""
    forecasts: int
    """How many were scored."""
    rmse: float | None
    """The root mean squared error."""
    relative_rmse: float | None
    """The model's over this one's, on the same origins. Below 1, the model's is less."""
    diebold_mariano: float | None
    """Of equal squared errors; negative where the model's are less."""
    diebold_mariano_p_value: float | None
    """The chance of so extreme a statistic, if both forecasts are equally accurate."""
    crps: float | None
    """A forecast without bands scores its mean absolute error."""
    errors: Numbers
    """The outcome less its forecast, by origin."""


class Score(Reply):
    variable: str
    """The one forecast."""
    step: int
    """How many periods ahead, from 1."""
    forecasts: int
    """How many were scored."""
    mean_error: float | None
    """Of the outcome less the forecast: above 0, forecasts were too low."""
    rmse: float | None
    """The root mean squared error."""
    random_walk_rmse: float | None
    """Of the forecast that the level stays where it is: for a difference, zero."""
    relative_rmse: float | None
    """Below 1, the model beats the random walk."""
    coverage: dict[str, float]
    """By level, the share of outcomes inside the band."""
    mean_rmse: float | None = None
    """Of the window's mean as a forecast: the rival to beat for a series that does not persist."""
    crps: float | None = None
    """The mean continuous ranked probability score, which judges the bands too. Less is better."""
    random_walk_crps: float | None = None
    """A forecast without bands scores its mean absolute error."""
    diebold_mariano: float | None = None
    """Of equal squared errors; negative where the model beats the random walk. Null for too few."""
    diebold_mariano_p_value: float | None = None
    """The chance of so extreme a statistic, if both forecasts are equally accurate."""
    errors: Numbers = []
    """The outcome less the forecast, for each of the first so many `origins`."""
    random_walk_errors: Numbers = []
    """As `errors`, for the random walk."""
    benchmark: Rival | None = sparse()
    """The scores of the column that the query's `benchmark` names."""
    unit: str | None = None
    """Of the errors."""
    benchmarks: list[NamedRival] | None = sparse()
    """Of a combination: each of its rivals."""


class Backtest(Reply):
    first_origin: str
    """The last date that the shortest window holds."""
    scores: list[Score]
    """One for each variable and step."""
    warnings: list[Notice]
    """Reasons for care, to be read before relying on the numbers."""
    origins: list[str] = []
    """The last date of each window."""
    assumed: dict[str, str | float] = {}
    """The outlook by which these columns were foreseen at each origin."""
    _by_origin: bool = PrivateAttr(False)

    def rows(self) -> Iterator[dict[str, Any]]:
        for score in self.scores:
            yield from self._errors(score) if self._by_origin else [_flat(score)]

    def _errors(self, score: Score) -> Iterator[dict[str, Any]]:
        columns = {"error": score.errors, "random_walk_error": score.random_walk_errors}
        columns |= {"benchmark_error": score.benchmark.errors} if score.benchmark else {}
        columns |= {f"{x.name}_error": x.errors for x in score.benchmarks or []}
        for k, origin in enumerate(self.origins[: len(score.errors)]):
            row = {"variable": score.variable, "step": score.step, "origin": origin}
            yield row | {name: values[k] for name, values in columns.items()}


def _flat(score: Score) -> dict[str, Any]:
    nested = {"coverage", "errors", "random_walk_errors", "benchmark", "benchmarks"}
    row = score.model_dump(exclude=nested)
    names = list(row)[: list(row).index("relative_rmse") + 1]
    coverage = {f"coverage_{level}": share for level, share in score.coverage.items()}
    rival = score.benchmark.model_dump(exclude={"errors"}) if score.benchmark else {}
    first = {name: row[name] for name in names} | coverage
    row |= {f"benchmark_{name}": value for name, value in rival.items()}
    for named in score.benchmarks or []:
        figures = named.model_dump(exclude={"name", "errors"})
        row |= {f"{named.name}_{name}": value for name, value in figures.items()}
    return first | row
