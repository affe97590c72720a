"""How far each row lies from what a VAR that has not seen it would predict."""

import numpy as np

from core.arrays import Floats
from core.parallel import pieces
from core.var.regression import Regression, least_squares

ABSORBED = 1e-10
"""One less the leverage of a row that a dummy fits exactly."""


def left_out(regression: Regression, volatility: Floats, span: int = 1) -> Floats:
    """[T, n]: each row's errors under the fit that lacks the `span` rows from it on, in that fit's
    residual standard deviations. Zero where a dummy absorbs the row.

    A wrong value also spoils the rows that have it as a lag, which hides it from a span of one.
    `volatility` [T] scales the rows.
    """
    size, periods = volatility[:, None], len(volatility)
    basis, targets = np.linalg.qr(regression.regressors / size).Q, regression.targets / size
    residuals = targets - basis @ (basis.T @ targets)
    squares, out = np.square(residuals).sum(axis=0), np.empty(residuals.shape)
    basis, residuals = (np.pad(x, [(0, span - 1), (0, 0)]) for x in (basis, residuals))
    for rows in pieces(periods, 256):
        block = rows[:, None] + np.arange(span)
        free = np.eye(span) - basis[block] @ basis[block].mT
        is_regular = np.linalg.det(free) > 1e-4  # no eigenvalue passes 1, so none is smaller
        errors = residuals[block]
        errors[is_regular] = np.linalg.solve(free[is_regular], errors[is_regular])
        inverses = np.linalg.pinv(free[~is_regular], ABSORBED, hermitian=True)
        errors[~is_regular] = inverses @ errors[~is_regular]
        errors[free[:, 0, 0] < ABSORBED] = 0
        others = np.maximum(squares - (errors * residuals[block]).sum(axis=1), 1e-14 * squares)
        out[rows] = errors[:, 0] / np.sqrt(others / np.maximum(periods - span, rows)[:, None])
    return out


def beyond(regression: Regression, fixed: Floats, published: Floats, volatility: Floats) -> Floats:
    """[E, n]: the same for values `published` [E, n] past the sample, zero where there is none.

    `fixed` is [E, q], and `volatility` [T + E].
    """
    periods = len(regression.fixed)
    size = volatility[:periods, None]
    fit = least_squares(regression.regressors / size, regression.targets / size)
    errors = one_step(regression, fit.coefficients, fixed, published)[0]
    errors /= volatility[periods:][: len(errors), None]
    return errors / np.sqrt(np.square(fit.residuals).mean(axis=0))


def one_step(
    regression: Regression, coefficients: Floats, fixed: Floats, published: Floats
) -> tuple[Floats, Floats]:
    """The errors [E, n] of `published` past the sample, and the regressors [E, K] behind them.

    A missing value is replaced by its forecast, and a missing regressor [E, q] by its mean.
    """
    fixed = np.where(np.isnan(fixed), regression.fixed.mean(axis=0), fixed)
    rows = list(regression.data[-regression.lags :])
    errors, regressors = np.empty(published.shape), np.empty((len(published), len(coefficients)))
    for t, values in enumerate(published):
        regressors[t] = np.concatenate([*rows[: -regression.lags - 1 : -1], fixed[t]])
        forecast = regressors[t] @ coefficients
        rows.append(np.where(np.isnan(values), forecast, values))
        errors[t] = rows[-1] - forecast
    return errors, regressors
