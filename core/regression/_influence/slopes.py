"""Estimates with each date's part in their errors, which ratios and differences carry along."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.regression.ratios import Ratio


@dataclass(frozen=True)
class Quotients:
    """L ratios. Scores are by date, zero at the dates not used, and add up to the error."""

    values: Floats
    """[2, L]: tops and bottoms."""
    scores: Floats
    """[T, 2, L]"""

    def ratio(self, bandwidth: int) -> Ratio:
        """With Newey-West covariances. Bartlett's weights are those of sums over a moving window,
        which cost the same at any bandwidth."""
        window, count = bandwidth + 1, len(self.scores)
        sums = np.concatenate([np.zeros_like(self.scores[:1]), self.scores.cumsum(axis=0)])
        ends = np.arange(1, count + window)
        moving = sums[np.minimum(ends, count)] - sums[np.maximum(ends - window, 0)]
        top, bottom = self.values
        return Ratio(top, bottom, np.einsum("til,tjl->lij", moving, moving) / window)

    @property
    def influence(self) -> Floats:
        """[T, L], of the ratios themselves. Zero for one that is fixed by normalisation."""
        (top, bottom), above = self.values, self.scores[:, 0]
        left = above - top / bottom * self.scores[:, 1]
        is_free = np.linalg.norm(left, axis=0) > 1e-9 * np.linalg.norm(above, axis=0)
        return left * is_free / bottom

    def less(self, other: "Quotients") -> "Quotients":
        """The differences, over a bottom of exactly 1."""
        own, others = (x.values[0] / x.values[1] for x in (self, other))
        gap = np.where(np.abs(own - others) > 1e-12 * np.abs(own), own - others, 0)
        scores = self.influence - other.influence
        return Quotients(np.stack([gap, np.ones_like(gap)]), np.stack([scores, 0 * scores], axis=1))


@dataclass(frozen=True)
class Slopes:
    """On the instrument: of n outcomes, of their n sums, and last of the treatment."""

    values: Floats
    """[2n + 1]"""
    scores: Floats
    """[T, 2n + 1]"""
    dates: float
    """How many equal events the instrument counts as, once the controls are taken out."""

    def quotients(self, size: float = 1.0, per: int | None = None) -> Quotients:
        """n responses to a shock of `size`, their n sums, and n sums over that of outcome `per`."""
        n = len(self.values) // 2
        pairs = [(k, 2 * n) for k in range(2 * n)]
        pairs += [] if per is None else [(n + k, n + per) for k in range(n)]
        index: Ints = np.transpose(pairs)
        factors = np.ones(index.shape)
        factors[0, : 2 * n] = size
        return Quotients(self.values[index] * factors, self.scores[:, index] * factors)
