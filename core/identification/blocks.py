"""Zeros that make the impact matrix block triangular (Winkler, Proposition 2)."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Flags, Floats, Ints


@dataclass(frozen=True)
class Blocks:
    """Orders of variables and shocks in which the impact matrix is lower block triangular."""

    variables: Ints
    shocks: Ints
    edges: Ints
    """Block b takes positions edges[b] to edges[b + 1] of both orders."""

    @property
    def point_identified(self) -> bool:
        return len(self.edges) - 1 == len(self.variables)

    def span(self, shock: int) -> slice:
        """The positions of the block that holds a shock."""
        block = np.searchsorted(self.edges, np.flatnonzero(self.shocks == shock)[0], side="right")
        return slice(self.edges[block - 1], self.edges[block])

    def cholesky(self, covariance: Floats) -> Floats:
        """[D, n, n]: the factor in block order, with its rows back in the caller's order."""
        ordered = covariance[:, self.variables][:, :, self.variables]
        return np.linalg.cholesky(ordered)[:, np.argsort(self.variables)]

    def log_jacobian(self, covariance: Floats, lags: int) -> Floats:
        """[D]: what turns a reduced form's log density into that of its responses.

        This is Winkler's equation 11 with its terms in the rotation cancelled.
        """
        n = len(self.variables)
        diagonal = self.cholesky(covariance)[:, self.variables, range(n)]
        after_block = n - np.repeat(self.edges[1:], np.diff(self.edges))
        return np.log(diagonal) @ (1 + after_block - n * lags)


def find_blocks(zeros: Flags) -> Blocks | None:
    """The blocks that give exactly these `zeros` [variables, shocks], if any do."""
    counts = zeros.sum(axis=0)
    shocks = np.argsort(counts, kind="stable")
    variables = np.argsort(-zeros.sum(axis=1), kind="stable")
    starts = np.searchsorted(counts[shocks], counts[shocks])
    expected = np.arange(len(zeros))[:, None] < starts
    if not np.array_equal(zeros[variables][:, shocks], expected):
        return None
    return Blocks(variables, shocks, np.append(np.unique(starts), len(zeros)))
