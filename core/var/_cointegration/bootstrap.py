"""Replications that estimate the relations again, all at once from their cross-products."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._linalg import lag_kernels
from core.arrays import Floats
from core.var._cointegration.regression import CointegratedRegression, canonical
from core.var.bootstrap import Bootstrap


@dataclass(frozen=True)
class CointegratedBootstrap(Bootstrap):
    regression: CointegratedRegression

    @cached_property
    def _turn(self) -> Floats:
        """From lags 0 to p, to the change, the first lag and the lagged changes, in units."""
        model, n = self.regression, len(self.regression.units)
        turn = np.eye(n * (model.lags + 1))
        turn[n:, n:], turn[n : 2 * n, :n] = model.differencing, -np.eye(n)
        return turn / np.tile(model.units, model.lags + 1)

    def _estimates(self, paths: Floats) -> tuple[Floats, Floats, Floats]:
        model, (basis, inverse), centre = self.regression, self._fixed_basis, self._centre
        series, n = np.subtract(paths.mT, centre[:, None], order="C"), len(centre)
        gram, mixed = lag_kernels.cross_products(series, basis, model.lags)
        slopes = self._slopes(self._turn.T @ (gram - mixed.mT @ mixed) @ self._turn)
        others = mixed[..., :n] - mixed[..., n:] @ slopes
        residuals = lag_kernels.filtered(series, slopes)
        residuals -= others.mT @ basis
        level = centre - np.tile(centre, model.lags) @ slopes
        others += basis.sum(axis=1)[:, None] * level[:, None]
        # The estimate's covariance is that of the resampled residuals, so this centres on it.
        covariance = residuals @ residuals.mT / (len(model.fixed) - model.terms)
        return np.concatenate([slopes, inverse @ others], axis=1), residuals.mT, covariance

    def _slopes(self, moments: Floats) -> Floats:
        """[D, np, n] in levels, from the moments of what `_turn` gives."""
        model, n = self.regression, len(self.regression.units)
        short = np.linalg.solve(moments[:, 2 * n :, 2 * n :], moments[:, 2 * n :, : 2 * n])
        left = moments[:, : 2 * n, : 2 * n] - moments[:, : 2 * n, 2 * n :] @ short
        if model.stated is None:
            beta = canonical(left)[1][..., : model.rank]
            pull = beta @ (beta.mT @ left[:, n:, :n])  # their moments are the identity
        else:
            beta = np.linalg.qr(model.stated * model.units[:, None]).Q
            pull = beta @ np.linalg.solve(beta.T @ left[:, n:, n:] @ beta, beta.T @ left[:, n:, :n])
        own = np.concatenate([pull + np.eye(n), short[..., :n] - short[..., n:] @ pull], axis=1)
        return self._turn[n:, n:] @ own * model.units
