"""Ways to order a set of models from the most central outwards, and so to pick one."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.parallel import Effort
from core.structural.bands import quantiles
from core.structural.models import Models


@dataclass(frozen=True)
class Centrality:
    """Scores [M] of each model's responses; lower is more central."""

    median_distance: Floats
    """Squared distance to the pointwise medians, in standard deviations (Fry and Pagan 2011)."""


def centrality(
    models: Models, weights: Floats, shape: tuple[int, int, int], effort: Effort
) -> Centrality:
    """Score the responses of `shape` = (variables, named shocks, steps)."""
    variables, named, steps = shape
    weights = weights / weights.sum()

    def score(variable: int) -> Floats:
        distance = np.zeros(len(weights))
        for values in models.responses(variable, steps)[:named]:
            spread = _standard_deviation(values, weights)
            moving = spread > 1e-12 * np.abs(values[:, 0])
            gaps = (values - quantiles(values, weights, [0.5]).T)[moving] / spread[moving, None]
            distance += np.einsum("hm,hm->m", gaps, gaps)
        return distance

    return Centrality(np.sum(list(effort.map(score, range(variables))), axis=0))


def _standard_deviation(values: Floats, weights: Floats) -> Floats:
    shifted = values - values[:, :1]
    return np.sqrt(np.maximum(np.square(shifted) @ weights - (shifted @ weights) ** 2, 0))


def ranks(*scores: Floats) -> Ints:
    """Each model's place by the first score, lowest first; later scores break ties."""
    return np.argsort(np.lexsort(scores[::-1])).astype(np.int32)
