"""Recursive-design bootstraps of a VAR."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._linalg import lag_kernels
from core.arrays import Floats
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
        paths = np.empty((sum(count for _, count in streams), *regression.data.shape))
        paths[:, :lags], sides, first = regression.data[:lags], [], 0
        for rng, count in streams:
            shocks, side = self.resample(self.fit.residuals, rng, count)
            np.add(shocks, forcing, out=paths[first : first + count, lags:])
            sides += [] if side is None else [side]
            first += count
        if lags:
            lag_kernels.continue_paths(self.fit.coefficients[:rows].T.copy(), paths)
        coefficients, residuals, covariance = self._estimates(paths)
        resampled = (residuals, np.concatenate(sides)) if sides else None
        return ReducedForms(regression, coefficients, covariance, resampled)

    def _estimates(self, paths: Floats) -> tuple[Floats, Floats, Floats]:
        """Coefficients [D, K, n], residuals [D, T, n] and covariances [D, n, n]."""
        regression, (coefficients, residuals) = self.regression, self._refit(paths)
        # Residuals fall short of the errors by (T - K) / T, once in the estimate and once more
        # in the refit. Undoing both centres the replications on the estimated covariance.
        divisor = regression.degrees_of_freedom**2 / len(regression.targets)
        # In halves, since BLAS's routine for a product with the own transpose is slow on few rows.
        halves = [half @ residuals for half in np.array_split(residuals.mT, 2, axis=1)]
        products = np.concatenate(halves, axis=1)
        return coefficients, residuals, (products + products.mT) / (2 * divisor)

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
