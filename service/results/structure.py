"""A finished run of any kind, as the shared results see it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.parallel import Effort, pieces
from core.structural.bands import Inference
from core.structural.models import Models
from service import limits
from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid, position
from service.results._inputs.context import Context
from service.results.curves import Axis, Curves, Series
from service.results.queries import BandQuery

BASELINE, UNIDENTIFIED = "baseline", "unidentified"
DATED_MODELS = 2_000
DATED_NUMBERS = 12_000_000
"""Dated results use a subsample of at most so many models, and so many numbers in an array."""

MOST_AT_ONCE = 8
"""Series that threads summarise together."""

Labelled = Iterable[tuple[str | None, str | None, Floats]]
"""Variable, shock and values [L, M] of each series."""


@dataclass(frozen=True, eq=False)
class History:
    calendar: Calendar
    dates: Days
    """[T], the dates that have shocks."""
    baseline_parts: Sequence[str]

    @property
    def axis(self) -> Axis:
        return Axis(name="date", values=self.calendar.labels(self.dates))

    def locate(self, date: str, field: str) -> int:
        return self.calendar.locate(date, self.dates, field, "the dates that the model explains")


@dataclass(frozen=True)
class Structure:
    variables: Sequence[str]
    shocks: Sequence[str]
    """The named ones."""
    all_shocks: int
    horizon: int
    inferences: Mapping[str, Inference[Any]]
    """By estimator, the default first."""
    seed: int
    history: History = History(CALENDARS["annual"], np.array([], "M8[D]"), [])
    """Empty for a model without data."""
    scales: Mapping[int, tuple[int, float]] = field(default_factory=dict)
    """For a scaled shock: the variable that it moves on impact, and by how much."""
    context: Context = field(default_factory=Context)

    @property
    def sources(self) -> list[str]:
        """The named shocks, and the others as one."""
        return [*self.shocks, *[UNIDENTIFIED] * (len(self.shocks) < self.all_shocks)]

    @property
    def horizons(self) -> Axis:
        return Axis.horizons(self.horizon)

    def _following(self, count: int) -> Days:
        """The dates after the sample. Trading days are those that the run recorded."""
        calendar = self.history.calendar
        if calendar.frequency == "daily" and (shown := self.context.shown):
            return shown.record.table.dates[shown.record.seen :][:count]
        return calendar.shift(self.history.dates[-1], 1 + np.arange(count))

    def inference(self, query: BandQuery) -> Inference[Any]:
        names = list(self.inferences)
        return self.inferences[names[position(query.estimator or names[0], names, "estimator")]]

    def subsample(self, query: BandQuery, size: int) -> Inference[Any]:
        return self.inference(query).thinned(size, Effort(self.seed).rng("subsample"))

    def dated_inference(self, query: BandQuery) -> Inference[Any]:
        size = DATED_NUMBERS // (len(self.history.dates) * self.all_shocks)
        return self.subsample(query, min(DATED_MODELS, size))

    def impacts(self, models: Models) -> tuple[Floats, Floats]:
        """Both [named, 1, M]: a scaled shock's impact per standard deviation, and its size."""
        impacts, sizes = np.ones((2, len(self.shocks), 1, len(models)))
        for shock, (variable, size) in self.scales.items():
            impacts[shock], sizes[shock] = models.responses(variable, 1)[shock], size
        return impacts, sizes


def pick(wanted: Sequence[str], known: Sequence[str], what: str) -> list[int]:
    """The positions that a filter names, or all of them."""
    return [position(name, known, what) for name in dict.fromkeys(wanted or known)]


def curves(
    axis: Axis,
    inference: Inference[Any],
    query: BandQuery,
    compute: Callable[[Models], Labelled],
    threads: int = 1,
    is_additive: bool = False,
) -> Curves:
    """Apply `compute` to the point model and to the draws, and summarise each series.

    Several `threads` hold several series at once, so `compute` must then not reuse its arrays.
    """
    inference = _binned(inference, axis.values, query)
    draws = None if inference.draws is None else iter(compute(inference.draws))
    points = [(*one[:2], one[2].copy()) for one in compute(inference.point)]
    lines = 1 if inference.draws is None else 3 + 4 * len(query.level)
    bins = 2 * query.bins * len(query.histogram)
    limits._require_reply(len(points) * (len(axis.values) * lines + bins))

    def summarised(pair: tuple[int, Floats | None]) -> Series:
        variable, shock, point = points[pair[0]]
        spread = inference.spread(point[:, 0], pair[1], query.level)
        return Series.of(variable, shock, spread, is_additive)

    series: list[Series] = []
    each = map if threads == 1 else Effort(0, threads).map
    for some in pieces(len(points), 1 if threads == 1 else min(2 * threads, MOST_AT_ONCE)):
        series += each(summarised, [(k, None if draws is None else next(draws)[2]) for k in some])
    models = 0 if inference.draws is None else len(inference.draws)
    return Curves(axis=axis, estimator=inference.estimator, series=series, models=models)


def _binned(
    inference: Inference[Any], places: Sequence[object], query: BandQuery
) -> Inference[Any]:
    """With the histograms that a query asks for, among the `places` of its axis."""
    if not query.histogram:
        return inference
    if inference.weights is None:
        detail = "histogram: this run has one estimate and no draws. Use an inference that draws."
        raise Invalid("no_draws", detail)
    names = list(map(str, places))
    rows = {at: position(at, names, "place", "histogram") for at in query.histogram}
    return replace(inference, binned=rows, bins=query.bins)


def as_shares(found: Curves) -> Curves:
    """Bands and medians that were stretched or moved are cut off at 0 and 1."""
    for series in found.series:
        edges = [edge for band in series.bands for edge in (band.lower, band.upper)]
        for values in (*edges, series.median or [], series.mean or []):
            values[:] = np.clip(np.array(values, float), 0, 1).tolist()
    return found
