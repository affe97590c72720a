"""Ways to order a set of models from the most central outwards, and so to pick one."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.parallel import Effort
from core.structural._summaries.ranking_kernels import add_rows
from core.structural.bands import _orders
from core.structural.models import Models

_IN_CACHE = 32_000
"""So many responses are sorted and scored at a time."""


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
    weights, at_once = weights / weights.sum(), max(1, _IN_CACHE // len(weights))

    def score(variable: int) -> Floats:
        scores = np.zeros((2, len(weights)))
        rows = models.responses(variable, steps)[:named].reshape(-1, len(weights))
        for start in range(0, len(rows), at_once):
            values = np.ascontiguousarray(rows[start : start + at_once])
            add_rows(values, weights, _orders(values), scores)
        return scores

    return Centrality(*np.sum(list(effort.map(score, range(variables))), axis=0))


def ranks(*scores: Floats) -> Ints:
    """Each model's place by the first score, lowest first; later scores break ties."""
    places = np.empty(len(scores[0]), dtype=np.int32)
    places[np.lexsort(scores[::-1])] = np.arange(len(places))
    return places
