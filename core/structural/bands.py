"""Medians and bands of weighted draws."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Generic, Literal, TypeVar

import numpy as np

from core.arrays import Floats, Ints
from core.structural._summaries.histograms import Histogram, histogram
from core.structural._summaries.quantiles import select
from core.structural._summaries.ranking_kernels import sort_by_bins
from core.structural.kernels import read_quantiles
from core.structural.models import Models

M = TypeVar("M", bound=Models)
BandKind = Literal[
    "pointwise", "joint", "identified_set", "anderson_rubin", "robust", "robust_mean"
]
Interval = Literal["percentile", "hall", "median_centred"]
_OUTER = [(1 + side * 0.9) / 2 for side in (-1, 1)]
_FEW = 500
"""Up to so many draws, a full sort is as quick as a selection."""


@dataclass(frozen=True)
class Band:
    kind: BandKind
    level: float
    lower: Floats
    upper: Floats
    gap: Floats | None = None
    """[2, L]: where a set is two rays, the ends of the interval that it leaves out."""


@dataclass(frozen=True)
class Spread:
    """One quantity along an axis: every array is [L]."""

    point: Floats
    median: Floats | None
    bands: list[Band]
    point_leads: bool = False
    """The draws are replications around `point`, so it is the main line and the median is not."""
    mean: Floats | None = None
    histograms: Mapping[str, Histogram] = field(default_factory=dict)
    tails: Floats | None = None
    """[3, L]: the draws' quantiles at 5 and 95%, and their standard deviation."""


def quantiles(values: Floats, weights: Floats, probabilities: Sequence[float]) -> Floats:
    """[P, L] from values [L, M]. A draw sits at the middle of its mass (Hazen's definition)."""
    shares, equal = np.asarray(probabilities, dtype=float), weights.min() == weights.max()
    weights = np.ones(len(weights)) if equal else np.array(weights, dtype=float)
    values, marks = np.ascontiguousarray(values, dtype=float), shares * weights.sum()
    out, done = np.empty((len(values), len(marks))), np.zeros(len(values), dtype=bool)
    if len(weights) > _FEW and weights.min() > 0:
        select(values, weights, marks, out, done)
    if equal:
        ordered = values[~done]
        ordered.sort(axis=1)
        position = np.clip(marks - 0.5, 0, len(weights) - 1)
        low, high = (ordered[:, f(position).astype(int)] for f in (np.floor, np.ceil))
        out[~done] = low + position % 1 * (high - low)
    else:
        for line in np.flatnonzero(~done):
            out[line] = read_quantiles(values[line], weights, order_of(values[line]), marks)
    return out.T


def order_of(values: Floats) -> Ints:
    """argsort, several times faster: each index rides in the last bits of its value.

    Values that agree to about ten digits may change places.
    """
    return _orders(np.ascontiguousarray(values, dtype=float)[None])[0]


def _orders(values: Floats) -> Ints:
    """[L, M]: `order_of` each row."""
    count, done = values.shape[1], np.zeros(len(values), dtype=bool)
    keys, bits = np.empty(values.shape), (1 << count.bit_length()) - 1
    sort_by_bins(values, np.sort(values[:, :: count // 32 + 1].copy()), bits, keys, done)
    for line in np.flatnonzero(~done):
        keys[line].sort()
    broken, orders = np.flatnonzero(np.isnan(keys[:, -1])), keys.view(np.int64)
    orders &= bits
    for line in broken:
        orders[line] = np.argsort(values[line])
    return orders


def effective_size(weights: Floats) -> float:
    """Kish's effective sample size."""
    return float(weights.sum() ** 2 / np.square(weights).sum()) if weights.any() else 0.0


def resample(weights: Floats, size: int, rng: np.random.Generator) -> tuple[Ints, Floats]:
    """A systematic subsample of at most `size` draws: their indices and new weights."""
    mass = np.cumsum(weights)
    marks = (rng.random() + np.arange(size)) / size * mass[-1]
    index, counts = np.unique(np.searchsorted(mass, marks), return_counts=True)
    return index, counts.astype(float)


@dataclass(frozen=True)
class Inference(Generic[M]):
    """One coherent model, and the draws that say how sure it is."""

    estimator: str
    point: M
    draws: M | None = None
    weights: Floats | None = None
    """[M], of any sum."""
    rank: Ints | None = None
    """[M], 0 for the most credible model. Joint bands enclose the best-ranked models."""
    is_set: bool = False
    """The draws fill the identified set of one reduced form, so their range is reported too."""
    interval: Interval | None = None
    """For replications around `point`: how their quantiles become bands."""
    binned: Mapping[str, int] = field(default_factory=dict)
    """By name, the places along the axis whose distributions are wanted."""
    bins: int = 40

    def thinned(self, size: int, rng: np.random.Generator) -> "Inference[M]":
        if self.draws is None or self.weights is None or len(self.draws) <= size:
            return self
        index, weights = resample(self.weights, size, rng)
        rank = None if self.rank is None else self.rank[index]
        return replace(self, draws=self.draws.take(index), weights=weights, rank=rank)

    def spread(self, point: Floats, values: Floats | None, levels: Sequence[float]) -> Spread:
        """Summarise a quantity from its value [L] in the point model and [L, M] in the draws."""
        if values is None or self.weights is None:
            return Spread(point, None, [])
        tails = [(1 + side * level) / 2 for level in levels for side in (-1, 1)]
        asked = list(dict.fromkeys([0.5, *tails, *_OUTER]))
        found = dict(zip(asked, quantiles(values, self.weights, asked), strict=True))
        median, edges = found[0.5], [found[x] for x in tails]
        bands = [
            Band("pointwise", level, lower, upper)
            for level, lower, upper in zip(levels, edges[::2], edges[1::2], strict=True)
        ]
        if self.rank is not None:
            bands += self._joint(point, values, levels)
        shares = self.weights / self.weights.sum()
        with np.errstate(over="ignore", invalid="ignore"):
            mean = np.einsum("lm,m->l", values, shares)
            variance = np.einsum("lm,lm,m->l", values, values, shares) - mean**2
        outer = np.array([*(found[x] for x in _OUTER), np.sqrt(np.abs(variance))])
        histograms = self._histograms(point, values, median)
        if self.interval:
            # Moved in a way that keeps means adding up, which a shift by medians would not.
            mean = _moved(mean, point, mean, self.interval)
            bands += [_sup_t(band, median, values, self.weights) for band in bands]
            bands = [_placed(band, point, median, self.interval) for band in bands]
            median = _moved(median, point, median, self.interval)
        if self.is_set:
            bands.append(Band("identified_set", 1.0, *_envelope(point, values)))
        return Spread(
            point,
            median,
            bands,
            point_leads=self.interval is not None,
            mean=mean,
            histograms=histograms,
            tails=outer,
        )

    def _histograms(self, point: Floats, values: Floats, median: Floats) -> dict[str, Histogram]:
        found = {}
        for name, row in self.binned.items():
            drawn = _moved(values[row], point[row], median[row], self.interval or "percentile")
            if one := histogram(drawn, np.asarray(self.weights), self.bins):
                found[name] = one
        return found

    def _joint(self, point: Floats, values: Floats, levels: Sequence[float]) -> list[Band]:
        """Around the best-ranked models that hold each level. Each widens the one inside it."""
        bands, lower, upper, taken = {}, point, point, 0
        order, mass = self._ranked_mass
        for level in sorted(levels):
            count = min(int(np.searchsorted(mass, level * mass[-1])) + 1, len(order))
            if count > taken:
                if (taken, count) not in self._rings:
                    self._rings[taken, count] = np.sort(order[taken:count])
                ring = values.take(self._rings[taken, count], axis=1)
                lower, upper = np.minimum(lower, ring.min(1)), np.maximum(upper, ring.max(1))
            bands[level], taken = Band("joint", level, lower, upper), count
        return [bands[level] for level in levels]

    @cached_property
    def _rings(self) -> dict[tuple[int, int], Ints]:
        """The models between two places of the ranking, as they lie in memory."""
        return {}

    @cached_property
    def _ranked_mass(self) -> tuple[Ints, Floats]:
        assert self.rank is not None and self.weights is not None
        order = np.argsort(self.rank)
        return order, np.cumsum(self.weights[order])


def _envelope(point: Floats, values: Floats) -> tuple[Floats, Floats]:
    return np.minimum(point, values.min(axis=1)), np.maximum(point, values.max(axis=1))


def _sup_t(band: Band, median: Floats, values: Floats, weights: Floats) -> Band:
    """The pointwise band, stretched about the median until it holds its level of whole curves.

    A place where the draws differ only by rounding has no say. Where its value is zero, that shows
    only beside the band's width elsewhere.
    """
    below, above, stretch = median - band.lower, band.upper - median, np.zeros(len(weights))
    sides = np.minimum(below, above)
    rounding = 1e-10 * sides[np.isfinite(sides)].max(initial=0)
    for row, centre, down, up in zip(values, median, below, above, strict=True):
        if min(down, up) > max(1e-12 * abs(centre), rounding):
            gaps = row - centre
            np.maximum(stretch, gaps * (1 / up), out=stretch)
            np.maximum(stretch, gaps * (-1 / down), out=stretch)
    factor = max(float(quantiles(stretch[None], weights, [band.level])[0, 0]), 1.0)
    return Band("joint", band.level, median - factor * below, median + factor * above)


def _placed(band: Band, point: Floats, median: Floats, interval: Interval) -> Band:
    edges = (band.upper, band.lower) if interval == "hall" else (band.lower, band.upper)
    lower, upper = (_moved(edge, point, median, interval) for edge in edges)
    return replace(band, lower=lower, upper=upper)


def _moved(values: Floats, point: Floats, median: Floats, interval: Interval) -> Floats:
    """Where an interval puts values of the replications, whose own median is `median`."""
    if interval == "hall":
        return 2 * point - values
    return point + (values - median) if interval == "median_centred" else values
