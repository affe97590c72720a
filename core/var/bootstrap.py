"""Recursive-design bootstraps of a VAR."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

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
        regression, lags = self.regression, self.regression.lags
        rows = lags * regression.data.shape[1]
        forcing = regression.fixed @ self.fit.coefficients[rows:]
        shocks, side = self.resample(self.fit.residuals, rng, count)
        paths = kernels.propagate(
            self.fit.coefficients[None], regression.data[:lags], forcing + shocks
        )
        coefficients, residuals = self._refit(paths)
        # Residuals fall short of the errors by (T - K) / T, once in the estimate and once more
        # in the refit. Undoing both centres the replications on the estimated covariance.
        divisor = regression.degrees_of_freedom**2 / len(regression.targets)
        resampled = None if side is None else (residuals, side)
        return ReducedForms(regression, coefficients, residuals.mT @ residuals / divisor, resampled)

    @cached_property
    def _fixed_basis(self) -> tuple[Floats, Floats]:
        return np.linalg.qr(self.regression.fixed)

    def _refit(self, paths: Floats) -> tuple[Floats, Floats]:
        """Coefficients [D, K, n] and residuals [D, T, n], from the normal equations.

        Where the fixed regressors span a constant, centring the paths keeps these accurate.
        """
        (basis, triangle), lags, n = self._fixed_basis, self.regression.lags, paths.shape[2]
        of_ones = basis.sum(axis=0)
        centre = self.regression.data.mean(axis=0) * np.allclose(basis @ of_ones, 1, 0, 1e-12)
        series = np.ascontiguousarray((paths - centre).mT)
        gram, on_fixed = kernels.cross_products(series, np.ascontiguousarray(basis.T), lags)
        gram -= on_fixed.mT @ on_fixed
        slopes = np.linalg.solve(gram[:, n:, n:], gram[:, n:, :n])
        explained = on_fixed[..., :n] - on_fixed[..., n:] @ slopes
        residuals = kernels.filtered(series, slopes).mT - basis @ explained
        explained += of_ones[:, None] * (centre - np.tile(centre, lags) @ slopes)[:, None]
        return np.concatenate([slopes, np.linalg.inv(triangle) @ explained], axis=1), residuals
