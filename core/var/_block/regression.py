"""Least squares on both regressions, and the reduced form that they make together."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats, Ints
from core.var.regression import LeastSquares, Regression, least_squares


@dataclass(frozen=True)
class BlockRegression(Regression):
    size: int
    """Of the block: m of the n variables."""

    @cached_property
    def free(self) -> Regression:
        """The same VAR without the restriction."""
        return Regression(self.data, self.fixed, self.lags)

    @cached_property
    def outside(self) -> Regression:
        return Regression(np.ascontiguousarray(self.data[:, : self.size]), self.fixed, self.lags)

    @cached_property
    def kept(self) -> Ints:
        """The regressors that the outside equations have."""
        n = self.data.shape[1]
        is_own = np.tile(np.arange(n) < self.size, self.lags)
        return np.flatnonzero(np.append(is_own, np.ones(self.fixed.shape[1], dtype=bool)))

    def _solved(self, regressors: Floats, targets: Floats) -> "BlockFit":
        present, rest = np.hsplit(targets, [self.size])
        outside = least_squares(regressors[:, self.kept], present)
        home = least_squares(np.hstack([regressors, present]), rest)
        loadings = home.coefficients[-self.size :]
        variances = self.variances(
            outside.coefficients,
            outside.root,
            outside.covariance,
            loadings,
            home.root,
            home.covariance,
        )
        return BlockFit(
            self.coefficients(outside.coefficients, home.coefficients),
            np.hstack([outside.residuals, outside.residuals @ loadings + home.residuals]),
            least_squares(regressors, targets).root,
            joint_covariance(outside.covariance, loadings, home.covariance),
            np.sqrt(variances),
        )

    def padded(self, outside: Floats) -> Floats:
        """[..., K, j] from rows for the outside regressors alone, with zeros for the home lags."""
        whole = np.zeros((*outside.shape[:-2], self.regressors.shape[1], outside.shape[-1]))
        whole[..., self.kept, :] = outside
        return whole

    def coefficients(self, outside: Floats, home: Floats) -> Floats:
        """[..., K, n]. The last m rows of `home` [..., K + m, n - m] are on present values."""
        own, direct, loadings = self.padded(outside), *np.split(home, [-self.size], axis=-2)
        return np.concatenate([own, direct + own @ loadings], axis=-1)

    def variances(
        self,
        outside: Floats,
        outside_root: Floats,
        outside_covariance: Floats,
        loadings: Floats,
        home_root: Floats,
        home_covariance: Floats,
    ) -> Floats:
        """[K, n], of `coefficients`, when the two regressions' are independent."""
        m, noise = self.size, np.diag(home_covariance)
        passed = np.hstack([np.eye(m), loadings])
        spread = np.diag(passed.T @ outside_covariance @ passed).copy()
        spread[m:] += noise * np.trace(outside_covariance @ home_root[-m:] @ home_root[-m:].T)
        found = np.outer(np.square(self.padded(outside_root)).sum(axis=1), spread)
        through = home_root[:-m] + self.padded(outside) @ home_root[-m:]
        found[:, m:] += np.outer(np.square(through).sum(axis=1), noise)
        return found


@dataclass(frozen=True)
class BlockFit(LeastSquares):
    """Each regression's covariance is over its own degrees of freedom."""

    joint: Floats
    errors: Floats

    @property
    def covariance(self) -> Floats:
        return self.joint

    @property
    def standard_errors(self) -> Floats:
        return self.errors


def joint_covariance(outside: Floats, loadings: Floats, home: Floats) -> Floats:
    """[..., n, n], of the residuals u and u @ loadings + v, from those of u and of v."""
    cross = outside @ loadings
    return np.block([[outside, cross], [cross.mT, loadings.mT @ cross + home]])
