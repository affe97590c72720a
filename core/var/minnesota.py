"""The Minnesota prior and its dummy observations, as in Giannone, Lenza and Primiceri (2015)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._linalg.spans import net
from core.arrays import Floats
from core.var.posterior import Prior
from core.var.regression import Regression

DIFFUSE = 1e-10
"""The prior precision of a fixed regressor of unit size."""


@dataclass(frozen=True)
class Minnesota:
    regression: Regression
    own_lag: Floats
    """[n]: the prior mean of each variable's first own lag."""
    decay: float
    calm: int
    """The first so many rows set the variables' scales."""

    @cached_property
    def scales(self) -> Floats:
        """[n]: residual variances of an AR(1) in each variable, with the fixed regressors."""
        fixed, data = self.regression.fixed[: self.calm], self.regression.data
        series, found = data[self.regression.lags - 1 :][: self.calm + 1].T, []
        for x in series:
            left, rank = net(x[1:], np.column_stack([x[:-1], fixed]))
            found.append(left @ left / (len(left) - rank))
        return np.array(found)

    def prior(
        self, tightness: float, sum_of_coefficients: float | None, initial_observation: float | None
    ) -> Prior:
        """Each argument is a standard deviation, so smaller is tighter."""
        fixed, lags, n = self.regression.fixed, self.regression.lags, len(self.own_lag)
        on_lags = np.outer(np.arange(1, lags + 1) ** self.decay, self.scales) / tightness**2
        precision = np.concatenate([on_lags.ravel(), DIFFUSE * np.square(fixed).mean(axis=0)])
        mean, start = np.zeros((len(precision), n)), self.regression.data[:lags].mean(axis=0)
        mean[:n], dummies = np.diag(self.own_lag), [np.empty((0, len(precision) + n))]
        if sum_of_coefficients:
            own = np.diag(start * (self.own_lag != 0)) / sum_of_coefficients
            dummies.append(np.hstack([np.tile(own, lags), np.zeros((n, fixed.shape[1])), own]))
        if initial_observation:
            early = fixed[: max(lags, 12)].mean(axis=0)
            dummies.append(np.hstack([np.tile(start, lags), early, start]) / initial_observation)
        return Prior(mean, np.diag(precision), np.diag(self.scales), n + 2, np.vstack(dummies))
