"""How far each row lies from what a posterior that has not seen it would predict.

Errors are in standard deviations of that prediction, since with few rows the coefficients'
uncertainty is most of it. The prior is held as it is.
"""

import numpy as np

from core.arrays import Floats
from core.var._residuals.leave_one_out import one_step
from core.var.posterior import Posterior

ABSORBED = 1e-9
"""One less the leverage of a row that a diffuse dummy fits."""


def left_out(belief: Posterior, volatility: Floats, span: int = 1) -> Floats:
    """[T, n]: each row's errors without the `span` rows from it on. Zero where a dummy absorbs it.

    `volatility` [T] is that by which the posterior scaled the rows.
    """
    regression, n = belief.regression, len(belief.scale)
    regressors = regression.regressors / volatility[:, None]
    residuals = regression.targets / volatility[:, None] - regressors @ belief.mean
    basis, out = regressors @ belief.root, np.zeros(residuals.shape)
    for t in range(len(out)):
        rows, own = basis[t : t + span], residuals[t : t + span]
        free = np.eye(len(rows)) - rows @ rows.T
        if free[0, 0] > ABSORBED:
            values, vectors = np.linalg.eigh(free)
            kept = vectors[:, values > ABSORBED]
            spread = kept / values[values > ABSORBED] @ kept.T
            errors = spread @ own
            squares = np.diag(belief.scale) - (errors * own).sum(axis=0)
            out[t] = errors[0] / np.sqrt(spread[0, 0] * squares / (belief.dof - len(rows) - n - 1))
    return out


def beyond(belief: Posterior, fixed: Floats, published: Floats, volatility: Floats) -> Floats:
    """[E, n]: the same for values `published` [E, n] past the sample, zero where there is none.

    `fixed` is [E, q], and `volatility` [E].
    """
    errors, regressors = one_step(belief.regression, belief.mean, fixed, published)
    doubt = np.square(regressors @ belief.root).sum(axis=1)
    variance = volatility[: len(errors)] ** 2 + doubt
    return errors / np.sqrt(np.outer(variance, np.diag(belief._mean.covariance[0])))
