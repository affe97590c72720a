"""Whether one variable's lags help to predict others (Granger 1969)."""

import numpy as np

from core.diagnostics.outcome import Outcome, fisher
from core.var.regression import Regression


def granger(regression: Regression, cause: int | list[int], effects: list[int]) -> Outcome:
    """The F form of the Wald test that the lags of `cause` are absent from those equations."""
    fit, n = regression.fit, regression.data.shape[1]
    rows = np.add.outer(cause, n * np.arange(regression.lags)).ravel()
    spread = np.linalg.qr(fit.root[rows].T).R
    whitened = np.linalg.solve(spread.T, fit.coefficients[np.ix_(rows, effects)])
    errors = np.linalg.cholesky(fit.covariance[np.ix_(effects, effects)])
    wald, count = np.square(np.linalg.solve(errors, whitened.T)).sum(), whitened.size
    dof = count, regression.degrees_of_freedom * len(effects)
    return fisher(wald / count, dof, regression.lags)
