"""The size of each period's shocks, against a typical period's."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.bands import Band, Spread
from service.data.calendar import DateText
from service.errors import Invalid
from service.results.curves import Axis, Curves, Series
from service.results.queries import ChartQuery, Level
from service.results.structure import History
from service.schema import Notice


class VolatilityQuery(ChartQuery):
    level: list[Level] = Field([0.68, 0.9], max_length=10)
    """The mass inside each band, as a fraction. Repeatable."""
    start: DateText | None = None
    """The first date shown."""
    end: DateText | None = None
    """The last date shown."""


@dataclass(frozen=True)
class Scales:
    history: History
    paths: Floats
    """[draws, T], of equal weight."""
    warnings: list[Notice]
    variables: Sequence[str] = ()
    """Where each has a residual standard deviation of its own. `paths` are then [draws, T, n]."""


def volatility(found: Scales, query: VolatilityQuery) -> Curves:
    history = found.history
    first = history.locate(query.start, "start") if query.start else 0
    last = history.locate(query.end, "end") if query.end else len(history.dates) - 1
    if last < first:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")
    paths = found.paths[:, first : last + 1].astype(float)
    series = [_series(x, paths[..., i], query.level) for i, x in enumerate(found.variables)]
    return Curves(
        axis=Axis(name="date", values=history.axis.values[first : last + 1]),
        estimator="posterior_median",
        series=series or [_series(None, paths, query.level)],
        models=len(paths),
        warnings=found.warnings,
    )


def _series(variable: str | None, paths: Floats, levels: list[float]) -> Series:
    bands = [
        Band("pointwise", x, *np.quantile(paths, [(1 - x) / 2, (1 + x) / 2], axis=0))
        for x in levels
    ]
    median, mean = np.median(paths, axis=0), paths.mean(axis=0) if variable else None
    series = Series.of(variable, None, Spread(median, median, bands, mean=mean))
    series.central = "median"
    series.unit = None if variable else "times a typical period's"
    return series
