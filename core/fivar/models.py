"""Structural models with long memory."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats, Ints
from core.fivar.whittle import Fit
from core.structural.filters import Filters, fractional_weights, fractionally_differenced
from core.structural.kernels import convolved
from core.var import kernels


@dataclass(frozen=True)
class FivarModels:
    """M models of the same data."""

    data: Floats
    """[1 + T, N], in levels."""
    d: Floats
    """[M, N]"""
    coefficients: Floats
    """[M, Np, N], laid out like a VAR's."""
    impact: Floats
    """[M, variables, shocks]"""

    @staticmethod
    def recursive(data: Floats, fits: Sequence[Fit], order: Sequence[int]) -> "FivarModels":
        """With the Cholesky factor's columns in this `order`."""
        factors = np.linalg.cholesky(np.array([fit.covariance for fit in fits]))
        d, slopes = np.array([fit.d for fit in fits]), np.array([fit.slopes.T for fit in fits])
        return FivarModels(data, d, slopes, factors[:, :, order])

    def __len__(self) -> int:
        return len(self.d)

    def take(self, index: Ints) -> "FivarModels":
        return replace(
            self, d=self.d[index], coefficients=self.coefficients[index], impact=self.impact[index]
        )

    def filters(self) -> Filters:
        return Filters(self.coefficients, self.impact, self.d)

    def responses(self, variable: int, steps: int) -> Floats:
        lags = self.coefficients.shape[1] // self.d.shape[1]
        short = kernels.moving_average(self.coefficients, lags, variable, steps)
        weights = fractional_weights(-self.d[:, variable], steps)
        long = np.stack([convolved(weights, rows) for rows in np.moveaxis(short, 2, 0)], axis=2)
        return kernels.combine(long, np.arange(len(self)), self.impact)

    def shocks(self) -> Floats:
        return self._all_shocks[:, 1:].copy()

    def baseline(self, variable: int, ahead: int = 0) -> Floats:
        """What the first row leaves behind, then the level and drift; on `ahead` more dates."""
        first, trend = self._all_shocks[:, :1], self._trend(variable).T
        inherited = (self.responses(variable, len(self.data) + ahead) * first).sum(axis=0)
        later = trend[-1] + np.outer(1 + np.arange(ahead), trend[-1] - trend[-2])
        return np.stack([inherited, np.vstack([trend, later])])[:, 1:]

    def innovations(self) -> Floats:
        """[M, N, 1 + T]: the data less their trend, fractionally differenced from the first row."""
        each = enumerate(self.data.T)
        return np.stack(
            [fractionally_differenced(x - self._trend(i), self.d[:, i]) for i, x in each], axis=1
        )

    def _trend(self, variable: int) -> Floats:
        """[M, 1 + T]: the line that least squares fits after differencing both sides by d."""
        series, d = self.data[:, variable], self.d[:, variable]
        line = np.vander(np.linspace(0, 1, len(series)), 2)
        level = fractional_weights(d, len(series)).cumsum(axis=1)
        drift = (level.cumsum(axis=1) - level) / (len(series) - 1)
        target = fractionally_differenced(np.tile(series - series[0], (len(d), 1)), d)
        columns = np.stack([drift, level], axis=1)
        fitted = np.linalg.solve(columns @ columns.mT, columns @ target[..., None])
        return series[0] + (line @ fitted)[..., 0]

    @cached_property
    def _all_shocks(self) -> Floats:
        """[shocks, 1 + T, M]. Kept, since it takes T squared steps and each baseline needs it."""
        lags = self.coefficients.shape[1] // self.d.shape[1]
        padded = np.pad(self.innovations(), [(0, 0), (0, 0), (lags, 0)])
        residuals = kernels.filtered(padded, np.ascontiguousarray(self.coefficients))
        return np.moveaxis(np.linalg.solve(self.impact, residuals), 0, 2)
