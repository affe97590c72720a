"""The distribution of one number over weighted draws."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats

TAIL = 0.001
"""The most mass beyond each end, so that a ratio's far tails do not squeeze the rest."""


@dataclass(frozen=True)
class Histogram:
    edges: Floats
    """[bins + 1]"""
    mass: Floats
    """[bins]"""
    below: float
    above: float


def histogram(values: Floats, weights: Floats, bins: int) -> Histogram | None:
    """None where the number is undefined. One that every draw shares gets a single bin."""
    if not np.isfinite(values).all():
        return None
    weights = weights / weights.sum()
    low, high = np.quantile(values, [TAIL, 1 - TAIL], weights=weights, method="inverted_cdf")
    is_fixed = high - low <= 1e-12 * abs(high)
    edges = np.linspace(low, high, 2 if is_fixed else bins + 1)
    below, above = weights[values < low].sum(), weights[values > high].sum()
    mass = (
        np.array([1 - below - above])
        if is_fixed
        else np.histogram(values, edges, weights=weights)[0]
    )
    return Histogram(edges, mass, float(below), float(above))
