"""Recursive-design bootstraps of a VAR."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.var.kernels import propagate
from core.var.models import ReducedForms
from core.var.regression import LeastSquares, Regression, lagged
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
        paths = propagate(self.fit.coefficients[None], regression.data[:lags], forcing + shocks)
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
        """Coefficients [D, K, n] and residuals [D, T, n].

        Projecting out the fixed regressors first keeps the normal equations well conditioned.
        """
        basis, triangle = self._fixed_basis
        past, present = lagged(paths, self.regression.lags), paths[:, self.regression.lags :]
        past_fixed, present_fixed = basis.T @ past, basis.T @ present
        past -= basis @ past_fixed
        present = present - basis @ present_fixed
        slopes = np.linalg.solve(past.mT @ past, past.mT @ present)
        effects = np.linalg.inv(triangle) @ (present_fixed - past_fixed @ slopes)
        return np.concatenate([slopes, effects], axis=1), present - past @ slopes
