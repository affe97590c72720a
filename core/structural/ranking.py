"""Ways to order a set of models from the most central outwards, and so to pick one."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.parallel import Effort
from core.structural.bands import order_of
from core.structural.kernels import add_scores, read_quantiles
from core.structural.models import Models


@dataclass(frozen=True)
class Centrality:
    """Scores [M] of each model's responses; lower is more central."""

    median_distance: Floats
    """Squared distance to the pointwise medians, in standard deviations (Fry and Pagan 2011)."""
    absolute_loss: Floats
    """Expected sum of absolute differences from a random draw (Inoue and Kilian 2022)."""


def centrality(
    models: Models, weights: Floats, shape: tuple[int, int, int], effort: Effort
) -> Centrality:
    """Score the responses of `shape` = (variables, named shocks, steps)."""
    variables, named, steps = shape
    weights = weights / weights.sum()

    def score(variable: int) -> Floats:
        scores = np.zeros((2, len(weights)))
        for values in models.responses(variable, steps)[:named].reshape(-1, len(weights)):
            order = order_of(values)
            median = read_quantiles(values, weights, order, np.array([0.5]))[0]
            add_scores(values - median, weights, order, 1e-12 * median, scores)
        return scores

    return Centrality(*np.sum(list(effort.map(score, range(variables))), axis=0))


def ranks(*scores: Floats) -> Ints:
    """Each model's place by the first score, lowest first; later scores break ties."""
    return np.argsort(np.lexsort(scores[::-1])).astype(np.int32)
