"""The one shape of every result over time or frequency."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np
from pydantic import Field

from core.structural import bands
from core.structural.bands import BandKind as BandKind
from core.structural.bands import Spread
from service.schema import Notice, Reply, sparse

Numbers = list[float | None]


class Axis(Reply):
    name: str = Field(examples=["horizon", "date"])
    values: list[int] | list[float] | list[str]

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
    lower: Numbers
    upper: Numbers
    shape: list[Literal["interval", "two_rays", "whole_line"]] | None = sparse()
    """Of an `anderson_rubin` set."""
    gap_lower: Numbers | None = sparse()
    """Two rays hold every number except those from here to `gap_upper`."""
    gap_upper: Numbers | None = sparse()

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


class Series(Reply):
    variable: str | None
    shock: str | None
    point: Numbers
    """From the one model that `estimator` names."""
    median: Numbers | None
    """Pointwise, so no single model need follow it. Null without draws."""
    bands: list[Band]
    unit: str | None = sparse()
    """Of a forecast: the expression over the dataset's columns that it is of."""
    history: Numbers | None = sparse()
    """Of a forecast: the values observed at `history_dates`."""
    versus: str | None = sparse()
    """In a difference between two shocks, the one subtracted."""
    probability_positive: Numbers | None = sparse()

    @classmethod
    def of(cls, variable: str | None, shock: str | None, spread: Spread) -> "Series":
        shown = [Band.of(band) for band in spread.bands]
        median = None if spread.median is None else spread.median.tolist()
        return cls(
            variable=variable, shock=shock, point=spread.point.tolist(), median=median, bands=shown
        )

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
        return columns


class Curves(Reply):
    axis: Axis
    estimator: str = Field(examples=["modal"])
    """The rule that chose the model behind every `point`."""
    series: list[Series]
    models: int = 0
    """How many draws the medians and bands rest on. Long results use a seeded subsample."""
    warnings: list[Notice] = []

    def tail(self, first: int) -> "Curves":
        """From this position of the axis on."""
        cut = self.model_copy(deep=True)
        del cut.axis.values[:first]
        for series in cut.series:
            for values in series.columns().values():
                del values[:first]
        return cut

    def rows(self) -> Iterator[dict[str, Any]]:
        for series in self.series:
            columns = series.columns()
            for i, value in enumerate(self.axis.values):
                labels = {"variable": series.variable, "shock": series.shock, self.axis.name: value}
                yield labels | {name: values[i] for name, values in columns.items()}
