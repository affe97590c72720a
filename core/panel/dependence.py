"""Which rows' errors may be correlated, and the variance of a sum of scores that follows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.panel.effects import numbered
from core.regression.covariance import long_run_covariance


@dataclass(frozen=True)
class Clustered:
    """Rows that share a group, in one grouping or in either of two. With none, White's errors."""

    groupings: Sequence[Ints]
    """Each numbered [N]."""

    def variance(self, scores: Floats) -> Floats:
        """[K, K] from [N, K]. With two groupings it need not be positive definite."""
        rows = len(scores)
        if not self.groupings:
            return scores.T @ scores
        total = sum(_between(scores, groups) for groups in self.groupings)
        if len(self.groupings) == 2:
            first, second = self.groupings
            total -= _between(scores, numbered(first * (second.max() + 1) + second))
        fewest = min(groups.max() + 1 for groups in self.groupings)
        return total * fewest / (fewest - 1) * (rows - 1) / rows


@dataclass(frozen=True)
class Serial:
    """Rows up to `lags` periods apart: Newey-West, which on a panel is Driscoll-Kraay."""

    periods: Ints
    """[N], from 0. Periods without rows keep the others at their distance."""
    lags: int

    def variance(self, scores: Floats) -> Floats:
        """[K, K] from [N, K]."""
        return _between(scores, self.periods, self.lags)


Dependence = Clustered | Serial


def _between(scores: Floats, groups: Ints, lags: int = 0) -> Floats:
    sums: Floats = np.column_stack([np.bincount(groups, column) for column in scores.T])
    return len(sums) * long_run_covariance(sums, lags)
