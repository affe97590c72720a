"""How far each row lies from what a VAR that has not seen it would predict.

Errors are in standard deviations of that prediction. With many regressors for the rows, or odd
values among the lags, the coefficients' uncertainty is most of it.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Flags, Floats, Ints
from core.parallel import pieces
from core.var.posterior import Posterior
from core.var.regression import Regression, least_squares

ABSORBED = 1e-9
"""One less the leverage of a row that a dummy fits exactly."""
STRAY = 0.5
"""A row's leverage in the fixed regressors alone, beyond which one of them may be wrong."""


@dataclass(frozen=True)
class Predictor:
    """A fit, by least squares or under a prior that is held as it is."""

    regression: Regression
    volatility: Floats
    """[T]: by which the fit scaled the rows."""
    coefficients: Floats
    """[K, n]"""
    root: Floats
    """[K, K], with root @ root.T the row covariance of the coefficients."""
    squares: Floats
    """[n]: over `dof`, the residual variances."""
    dof: float

    @staticmethod
    def flat(regression: Regression, volatility: Floats) -> "Predictor":
        size = volatility[:, None]
        fit = least_squares(regression.regressors / size, regression.targets / size)
        squares, dof = np.square(fit.residuals).sum(axis=0), regression.degrees_of_freedom
        return Predictor(regression, volatility, fit.coefficients, fit.root, squares, dof)

    @staticmethod
    def of(belief: Posterior, volatility: Floats) -> "Predictor":
        squares, dof = np.diag(belief.scale), belief.dof - len(belief.scale) - 1
        return Predictor(belief.regression, volatility, belief.mean, belief.root, squares, dof)

    def left_out(self, span: int = 1) -> Floats:
        """[T, n]: each row's errors without the `span` rows from it on. Zero where a dummy absorbs
        the row.

        A wrong value also spoils the rows that have it as a lag, which hides it from a span of one.
        """
        periods = len(self.volatility)
        basis, residuals = (np.pad(x, [(0, span - 1), (0, 0)]) for x in self._scaled)
        out, doubts = np.empty((periods, len(self.squares))), np.empty(periods)
        for rows in pieces(periods, 256):
            block = rows[:, None] + np.arange(span)
            inverses = _inverses(basis[block])
            errors = inverses @ residuals[block]
            explained = (errors * residuals[block]).sum(axis=1)
            dropped = np.minimum(span, periods - rows)[:, None]
            out[rows] = errors[:, 0] / self._deviations(explained, dropped)
            doubts[rows] = inverses[:, 0, 0]
        is_absorbed = 1 - np.square(self._scaled[0]).sum(axis=1) < ABSORBED
        is_stray = self._fixed_leverages(self.regression.fixed) > STRAY
        doubts = np.where(is_stray, np.minimum(doubts, self.usual_doubt), doubts)
        return out * ~is_absorbed[:, None] / np.sqrt(np.maximum(doubts, 1))[:, None]

    def beyond(self, regressors: Floats, values: Floats, volatility: Floats) -> Floats:
        """[E, n]: the errors of `values` past the sample, with these `regressors` [E, K]."""
        doubts = 1 + np.square(regressors @ self.root).sum(axis=1) / volatility**2
        fixed = regressors[:, regressors.shape[1] - self.regression.fixed.shape[1] :]
        is_stray = self._fixed_leverages(fixed) > STRAY / (1 - STRAY)
        doubts = np.where(is_stray, np.minimum(doubts, self.usual_doubt), doubts)
        deviations = np.outer(volatility * np.sqrt(doubts), np.sqrt(self.squares / self.dof))
        return (values - regressors @ self.coefficients) / deviations

    def without(self, rows: Ints) -> tuple[Floats, Floats]:
        """The coefficients [K, n] and residual deviations [n] of the fit that lacks these rows."""
        basis, residuals = (x[rows] for x in self._scaled)
        errors = _inverses(basis[None])[0] @ residuals if len(rows) else residuals
        deviations = self._deviations((errors * residuals).sum(axis=0), np.array(len(rows)))
        return self.coefficients - self.root @ basis.T @ errors, deviations

    def continued(self, fixed: Floats, published: Floats) -> tuple[Floats, Floats]:
        """The regressors [E, K] and values [E, n] past the sample.

        A missing value is replaced by its forecast, and a missing regressor [E, q] by its mean.
        """
        regression = self.regression
        fixed = np.where(np.isnan(fixed), regression.fixed.mean(axis=0), fixed)
        rows, values = list(regression.data), published.copy()
        regressors = np.empty((len(published), len(self.coefficients)))
        for t, known in enumerate(published):
            regressors[t] = np.concatenate([*rows[: -regression.lags - 1 : -1], fixed[t]])
            values[t] = np.where(np.isnan(known), regressors[t] @ self.coefficients, known)
            rows.append(values[t])
        return regressors, values

    @cached_property
    def usual_doubt(self) -> float:
        """An ordinary row's variance of prediction, over that of its residual.

        A stray exogenous value gets no more than this, or it would excuse the error that it causes.
        """
        leverage = np.median(np.square(self._scaled[0]).sum(axis=1))
        return float(1 / max(1 - leverage, ABSORBED))

    @cached_property
    def _scaled(self) -> tuple[Floats, Floats]:
        """The regressors [T, K] in units of the coefficients' uncertainty, and the residuals."""
        size = self.volatility[:, None]
        regressors, targets = self.regression.regressors / size, self.regression.targets / size
        return regressors @ self.root, targets - regressors @ self.coefficients

    def _deviations(self, explained: Floats, dropped: Ints) -> Floats:
        left = np.maximum(self.squares - explained, 1e-14 * self.squares)
        return np.asarray(np.sqrt(left / np.maximum(self.dof - dropped, 1)))

    def _fixed_leverages(self, fixed: Floats) -> Floats:
        own = self.regression.fixed
        return np.asarray(np.square(fixed @ np.linalg.pinv(np.linalg.qr(own).R)).sum(axis=1))


def _inverses(basis: Floats) -> Floats:
    """[B, S, S]: for blocks of rows [B, S, K], what turns residuals into errors without them."""
    free = np.eye(basis.shape[1]) - basis @ basis.mT
    is_regular: Flags = np.linalg.det(free) > 1e-4  # no eigenvalue passes 1, so none is smaller
    out = np.empty(free.shape)
    out[is_regular] = np.linalg.inv(free[is_regular])
    values, vectors = np.linalg.eigh(free[~is_regular])
    weights = (values > ABSORBED) / np.maximum(values, ABSORBED)
    out[~is_regular] = vectors * weights[:, None] @ vectors.mT
    return out
