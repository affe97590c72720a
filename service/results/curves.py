"""The one shape of every result over time or frequency."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np
from pydantic import Field

from core.structural import bands
from core.structural.bands import BandKind as BandKind
from core.structural.bands import Spread
from service.results._figures.central import Central, central
from service.schema import Notice, Reply, sparse

Numbers = list[float | None]


class Axis(Reply):
    name: str = Field(examples=["horizon", "date"])
    """What the series run over."""
    values: list[int] | list[float] | list[str]
    """One for each number in a series."""

    @classmethod
    def horizons(cls, last: int) -> "Axis":
        return cls(name="horizon", values=list(range(last + 1)))


class Band(Reply):
    kind: BandKind
    """`pointwise` holds its level of the draws at each point; `joint` holds that level of whole
    curves; `identified_set` is the range of every admissible model found; `anderson_rubin` is
    valid however weak the instrument, and is null where it is unbounded; `robust` has at least its
    level under every prior over rotations, and `robust_mean` spans their posterior means."""
    level: float
    """The probability or confidence, such as 0.68."""
    lower: Numbers
    """Its low edge, along the axis. Null where that is not finite."""
    upper: Numbers
    """Its high edge, along the axis. Null where that is not finite."""
    shape: list[Literal["interval", "two_rays", "whole_line"]] | None = sparse()
    """Of an `anderson_rubin` set."""
    gap_lower: Numbers | None = sparse()
    """Two rays hold every number except those from here to `gap_upper`."""
    gap_upper: Numbers | None = sparse()
    """Where the upper of two rays begins."""

    @classmethod
    def of(cls, band: bands.Band) -> "Band":
        lower, upper = band.lower.tolist(), band.upper.tolist()
        reply = cls(kind=band.kind, level=band.level, lower=lower, upper=upper)
        if band.gap is not None:
            unbounded = np.where(np.isnan(band.gap[0]), "whole_line", "two_rays")
            reply.shape = np.where(np.isfinite(band.lower), "interval", unbounded).tolist()
            reply.gap_lower, reply.gap_upper = band.gap.tolist()
        return reply


def band_prefix(kind: str, level: float) -> str:
    return f"{kind}_{100 * level:g}"


class Probability(Reply):
    above: float
    """The threshold, in the units asked for."""
    values: Numbers
    """By step, the share of the paths that lie above it."""


class Histogram(Reply):
    at: str
    """The horizon, date or source."""
    edges: list[float]
    """Of the bins, rising; one more than `mass` has."""
    mass: list[float]
    """The share of the draws between each two edges."""
    below: float
    """The share beyond the first edge; at most a thousandth."""
    above: float
    """The share of the draws beyond the last edge."""

    @classmethod
    def _of(cls, spread: Spread) -> list["Histogram"]:
        return [
            cls(at=at, edges=x.edges.tolist(), mass=x.mass.tolist(), below=x.below, above=x.above)
            for at, x in spread.histograms.items()
        ]

    def _rows(self) -> Iterator[dict[str, Any]]:
        for lower, upper, mass in zip(self.edges, self.edges[1:], self.mass, strict=False):
            yield {"at": self.at, "lower": lower, "upper": upper, "mass": mass}


class Series(Reply):
    variable: str | None
    """The one that moves. Null for a shock's own series."""
    shock: str | None
    """The cause. Null where there is no single one, as in a forecast."""
    point: Numbers
    """From the one model that `estimator` names."""
    median: Numbers | None
    """Pointwise, so no single model need follow it. Null without draws. A bootstrap's `interval`
    moves it with the bands."""
    bands: list[Band]
    """The uncertainty, at each level asked for."""
    unit: str | None = sparse()
    """The spec's `unit`, or `%`, or else the expression over the dataset's columns."""
    history: Numbers | None = sparse()
    """Of a forecast: the values observed at `history_dates`."""
    versus: str | None = sparse()
    """In a difference between two shocks, the one subtracted."""
    probability_positive: Numbers | None = sparse()
    """With `versus` or `against`: the share of the draws in which the difference is above 0."""
    main: Literal["point"] | None = sparse()
    """`point` in a bootstrap, whose main line is its estimate. Otherwise the median leads."""
    mean: Numbers | None = sparse()
    """Of the draws. Means add up, and hardly move with the seed, unless `central` is `median`."""
    central: Central = "point"
    """The figure to lead with, as charts, reports and revisions do. It is `median` where the draws
    have no mean, or a few of them carry it."""
    percent_of: str | None = sparse()
    """With `units=percent`: the level that it is a percent of, with its date and value."""
    label: str | None = sparse()
    """The variable's, from the spec."""
    shock_label: str | None = sparse()
    """The shock's name for people, from the spec."""
    probabilities: list[Probability] | None = sparse()
    """Of a forecast: for each `above`, the chance of passing it."""
    histograms: list[Histogram] | None = sparse()
    """For each `histogram` asked for, unless the number is undefined there."""
    state: str | None = sparse()
    """Of a projection: `0`, `1` or `difference`."""
    state_label: str | None = sparse()
    """What pages and charts call the state."""
    per: str | None = sparse()
    """In a multiplier, the variable whose summed response divides."""
    p_value: Numbers | None = sparse()
    """Of a difference between states: by horizon, that it is zero. Null where it is fixed."""
    joint_p_value: float | None = sparse()
    """That it is zero at every horizon."""

    @property
    def centre(self) -> Numbers:
        """The main line."""
        return self.point if self.main or not self.median else self.median

    @property
    def _central(self) -> Numbers:
        return self._line(self.central)

    def _line(self, central: Central) -> Numbers:
        """Its `central` figure, where it is set beside others. An estimate stays one."""
        drawn = {"mean": self.mean, "median": self.median}.get(central)
        return self.point if self.central == "point" or not drawn else drawn

    @classmethod
    def of(
        cls, variable: str | None, shock: str | None, spread: Spread, is_additive: bool = False
    ) -> "Series":
        shown = [Band.of(band) for band in spread.bands]
        median = None if spread.median is None else spread.median.tolist()
        return cls(
            variable=variable,
            shock=shock,
            point=spread.point.tolist(),
            median=median,
            bands=shown,
            histograms=Histogram._of(spread) or None,
            mean=None if spread.mean is None else spread.mean.tolist(),
            main="point" if spread.point_leads else None,
            central=central(spread, is_additive),
        )

    def _is_certain(self, at: int) -> bool:
        """Whether its bands have no width there, as a forecast's have at a published value."""
        ends = [(band.lower[at], band.upper[at]) for band in self.bands]
        return bool(ends) and all(
            low is not None and high is not None and high - low <= 1e-9 + 1e-8 * abs(low)
            for low, high in ends
        )

    @property
    def _certain_steps(self) -> int:
        """How many of the first are."""
        steps = range(len(self.point))
        return next((at for at in steps if not self._is_certain(at)), len(steps))

    def _without_mean(self) -> None:
        """For a quantity that has none in theory, whatever its draws look like."""
        self.central = "median" if self.central == "mean" else self.central

    def columns(self) -> dict[str, Numbers]:
        """Its curves under the names that they have in a CSV."""
        columns = {"point": self.point, **({"median": self.median} if self.median else {})}
        for band in self.bands:
            prefix = band_prefix(band.kind, band.level)
            for side in ("lower", "upper", "gap_lower", "gap_upper"):
                if (values := getattr(band, side)) is not None:
                    columns[f"{prefix}_{side}"] = values
        if self.probability_positive:
            columns["probability_positive"] = self.probability_positive
        if self.p_value:
            columns["p_value"] = self.p_value
        if self.mean:
            columns["mean"] = self.mean
        for chance in self.probabilities or []:
            columns[f"above_{chance.above:g}"] = chance.values
        return columns


class Curves(Reply):
    axis: Axis
    """The horizons or dates that all the series share."""
    estimator: str = Field(examples=["modal"])
    """The rule that chose the model behind every `point`."""
    series: list[Series]
    """One for each variable, shock, or pair of them."""
    models: int = 0
    """How many draws the medians and bands rest on. Long results use a seeded subsample."""
    warnings: list[Notice] = []
    """Reasons for care, to be read before relying on the numbers."""
    provisional: bool | None = sparse()
    """Of a result by date: whether values that are yet to be published will revise it."""
    provisional_from: str | None = sparse()
    """The first date that they will revise."""
    assumed: dict[str, dict[str, float]] | None = sparse()
    """By column and date, the values of the spec's `outlook` that it rests on."""

    def _every_series(self) -> list[Series]:
        return self.series

    def tail(self, first: int) -> "Curves":
        """From this position of the axis on."""
        cut = self.model_copy(deep=True)
        del cut.axis.values[:first]
        for series in cut.series:
            for values in series.columns().values():
                del values[:first]
        return cut

    def rows(self) -> Iterator[dict[str, Any]]:
        return self._rows_of(self.series)

    def _rows_of(self, listed: list[Series]) -> Iterator[dict[str, Any]]:
        if any(series.histograms for series in listed):
            for series in listed:
                names = {"variable": series.variable, "shock": series.shock}
                yield from (names | row for x in series.histograms or [] for row in x._rows())
            return
        is_mixed = any(warning.code == "unstable_mean" for warning in self.warnings)
        for series in listed:
            columns, texts = series.columns(), series.model_dump(include={"label", "shock_label"})
            for i, value in enumerate(self.axis.values):
                labels = {"variable": series.variable, "shock": series.shock, self.axis.name: value}
                row = labels | {name: values[i] for name, values in columns.items()} | texts
                row |= {"unit": series.unit} if series.label and series.unit else {}
                row |= {"unstable_mean": series.central == "median"} if is_mixed else {}
                row |= {"state": series.state} if series.state else {}
                if self.provisional_from:
                    row["provisional"] = str(value) >= self.provisional_from
                yield row
