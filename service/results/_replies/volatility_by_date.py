"""The size of each period's shocks, against a typical period's."""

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


def volatility(found: Scales, query: VolatilityQuery) -> Curves:
    history = found.history
    first = history.locate(query.start, "start") if query.start else 0
    last = history.locate(query.end, "end") if query.end else len(history.dates) - 1
    if last < first:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")
    paths = found.paths[:, first : last + 1].astype(float)
    bands = [
        Band("pointwise", x, *np.quantile(paths, [(1 - x) / 2, (1 + x) / 2], axis=0))
        for x in query.level
    ]
    median = np.median(paths, axis=0)
    series = Series.of(None, None, Spread(median, median, bands))
    series.central = "median"
    series.unit = "times a typical period's"
    return Curves(
        axis=Axis(name="date", values=history.axis.values[first : last + 1]),
        estimator="posterior_median",
        series=[series],
        models=len(paths),
        warnings=found.warnings,
    )
