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
        for values in models.responses(variable, steps)[:named].reshape(-1, 1, len(weights)):
            gaps = values[0] - quantiles(values, weights, [0.5])[0]
            squares = np.square(gaps)
            variance = squares @ weights - (gaps @ weights) ** 2
            if variance > (1e-12 * values[0, 0]) ** 2:
                distance += squares / variance
        return distance

    return Centrality(np.sum(list(effort.map(score, range(variables))), axis=0))


def ranks(*scores: Floats) -> Ints:
    """Each model's place by the first score, lowest first; later scores break ties."""
    return np.argsort(np.lexsort(scores[::-1])).astype(np.int32)
