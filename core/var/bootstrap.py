"""Recursive-design bootstraps of a VAR."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._linalg import lag_kernels
from core.arrays import Floats
from core.var import kernels
from core.var.models import ReducedForms
from core.var.regression import LeastSquares, Regression
from core.var.resampling import Resampler


@dataclass(frozen=True)
class Bootstrap:
    """Rebuilds the data from the observed initial lags and fixed regressors, then refits."""

    regression: Regression
    fit: LeastSquares
    resample: Resampler

    def draw(self, rng: np.random.Generator, count: int) -> ReducedForms:
        return self._draw_all([(rng, count)])

    def _draw_all(self, streams: Sequence[tuple[np.random.Generator, int]]) -> ReducedForms:
        """From each generator, its count of forms."""
        regression, lags = self.regression, self.regression.lags
        rows = lags * regression.data.shape[1]
        forcing = regression.fixed @ self.fit.coefficients[rows:]
        drawn = [self.resample(self.fit.residuals, rng, count) for rng, count in streams]
        shocks = np.concatenate([shocks for shocks, _ in drawn])
        sides = [side for _, side in drawn if side is not None]
        shocks += forcing
        paths = kernels.propagate(self.fit.coefficients[None], regression.data[:lags], shocks)
        coefficients, residuals, covariance = self._estimates(paths)
        resampled = (residuals, np.concatenate(sides)) if sides else None
        return ReducedForms(regression, coefficients, covariance, resampled)

    def _estimates(self, paths: Floats) -> tuple[Floats, Floats, Floats]:
        """Coefficients [D, K, n], residuals [D, T, n] and covariances [D, n, n]."""
        regression, (coefficients, residuals) = self.regression, self._refit(paths)
        # Residuals fall short of the errors by (T - K) / T, once in the estimate and once more
        # in the refit. Undoing both centres the replications on the estimated covariance.
        divisor = regression.degrees_of_freedom**2 / len(regression.targets)
        return coefficients, residuals, residuals.mT @ residuals / divisor

    @cached_property
    def _fixed_basis(self) -> tuple[Floats, Floats]:
        """Orthonormal rows [q, T], and what turns their coefficients into the regressors'."""
        basis, triangle = np.linalg.qr(self.regression.fixed)
        return np.ascontiguousarray(basis.T), np.linalg.inv(triangle)

    @cached_property
    def _centre(self) -> Floats:
        """[n]. Where the fixed regressors span a constant, centring keeps a refit accurate."""
        basis = self._fixed_basis[0]
        has_constant = np.allclose(basis.sum(axis=1) @ basis, 1, 0, 1e-12)
        return self.regression.data.mean(axis=0) * has_constant

    def _refit(self, paths: Floats) -> tuple[Floats, Floats]:
        """Coefficients [D, K, n] and residuals [D, T, n], from the normal equations."""
        (basis, inverse), centre, lags = self._fixed_basis, self._centre, self.regression.lags
        slopes, others, residuals = lag_kernels.refit(paths, centre, basis, lags)
        others += basis.sum(axis=1)[:, None] * (centre - np.tile(centre, lags) @ slopes)[:, None]
        return np.concatenate([slopes, inverse @ others], axis=1), residuals.mT
