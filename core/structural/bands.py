"""Medians and bands of weighted draws."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic, Literal, TypeVar

import numpy as np

from core.arrays import Floats, Ints
from core.structural.kernels import read_quantiles
from core.structural.models import Models

M = TypeVar("M", bound=Models)
BandKind = Literal[
    "pointwise", "joint", "identified_set", "anderson_rubin", "robust", "robust_mean"
]
Interval = Literal["percentile", "hall", "median_centred"]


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


def quantiles(values: Floats, weights: Floats, probabilities: Sequence[float]) -> Floats:
    """[P, L] from values [L, M]. A draw sits at the middle of its mass (Hazen's definition)."""
    if weights.min() == weights.max():
        ordered = np.sort(values, axis=1)
        position = np.clip(np.asarray(probabilities) * len(weights) - 0.5, 0, len(weights) - 1)
        low, high = (ordered[:, f(position).astype(int)] for f in (np.floor, np.ceil))
        return (low + position % 1 * (high - low)).T
    marks = np.asarray(probabilities) * weights.sum()
    out = np.empty((len(marks), len(values)))
    for column, row in enumerate(values):
        out[:, column] = read_quantiles(np.ascontiguousarray(row), weights, order_of(row), marks)
    return out


def order_of(values: Floats) -> Ints:
    """argsort, several times faster: each index rides in the last bits of its value.

    Values that agree to about ten digits may change places.
    """
    bits = (1 << len(values).bit_length()) - 1
    keys = np.clip(values, -1e308, 1e308)
    packed = keys.view(np.int64)
    packed &= ~bits
    packed |= np.arange(len(values))
    keys.sort()
    return np.argsort(values) if np.isnan(keys[-1]) else packed & bits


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
        median, *edges = quantiles(values, self.weights, [0.5, *tails])
        bands = [
            Band("pointwise", level, lower, upper)
            for level, lower, upper in zip(levels, edges[::2], edges[1::2], strict=True)
        ]
        if self.rank is not None:
            for level in levels:
                inside = values.take(self._credible(level), axis=1)
                bands.append(Band("joint", level, *_envelope(point, inside)))
        if self.interval:
            bands += [_sup_t(band, median, values, self.weights) for band in bands]
            bands = [_placed(band, point, median, self.interval) for band in bands]
        if self.is_set:
            bands.append(Band("identified_set", 1.0, *_envelope(point, values)))
        return Spread(point, median, bands)

    def _credible(self, level: float) -> Ints:
        """The best-ranked models that together hold `level` of the mass."""
        order, mass = self._ranked_mass
        return np.sort(order[: np.searchsorted(mass, level * mass[-1]) + 1])

    @cached_property
    def _ranked_mass(self) -> tuple[Ints, Floats]:
        assert self.rank is not None and self.weights is not None
        order = np.argsort(self.rank)
        return order, np.cumsum(self.weights[order])


def _envelope(point: Floats, values: Floats) -> tuple[Floats, Floats]:
    return np.minimum(point, values.min(axis=1)), np.maximum(point, values.max(axis=1))


def _sup_t(band: Band, median: Floats, values: Floats, weights: Floats) -> Band:
    """The pointwise band, stretched about the median until it holds its level of whole curves."""
    below, above, stretch = median - band.lower, band.upper - median, np.zeros(len(weights))
    for row, centre, down, up in zip(values, median, below, above, strict=True):
        if min(down, up) > 1e-12 * abs(centre):
            np.maximum(stretch, np.maximum((row - centre) / up, (centre - row) / down), out=stretch)
    factor = max(float(quantiles(stretch[None], weights, [band.level])[0, 0]), 1.0)
    return Band("joint", band.level, median - factor * below, median + factor * above)


def _placed(band: Band, point: Floats, median: Floats, interval: Interval) -> Band:
    if interval == "hall":
        return replace(band, lower=2 * point - band.upper, upper=2 * point - band.lower)
    shift = point - median if interval == "median_centred" else 0.0
    return replace(band, lower=band.lower + shift, upper=band.upper + shift)
