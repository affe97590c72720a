"""Autocorrelation, normality and volatility clustering of residuals."""

import numpy as np
from scipy import stats

from core.arrays import Floats
from core.diagnostics.outcome import Outcome, chi_squared, fisher
from core.var.regression import lagged, least_squares


def breusch_godfrey(regressors: Floats, residuals: Floats, lags: int) -> tuple[Outcome, Outcome]:
    """The multivariate LM test, and its small-sample F form (Edgerton and Shukur 1999).

    All regressors are kept, and lagged residuals are padded with zeros.
    """
    (periods, n), added = residuals.shape, lags * residuals.shape[1]
    past = lagged(np.vstack([np.zeros((lags, n)), residuals]), lags)
    left = least_squares(np.hstack([regressors, past]), residuals).residuals
    ratio = np.linalg.solve(residuals.T @ residuals, left.T @ left)
    power = np.sqrt((n**2 * added**2 - 4) / (n**2 + added**2 - 5)) if n * added > 2 else 1.0
    rows = periods - regressors.shape[1] - added - (n - added + 1) / 2
    dof = n * added, float(rows * power - n * added / 2 + 1)
    rao = (np.linalg.det(ratio) ** (-1 / power) - 1) * dof[1] / dof[0]
    return chi_squared(periods * (n - np.trace(ratio)), n * added, lags), fisher(rao, dof, lags)


def normality(x: Floats) -> dict[str, Outcome]:
    """Kurtosis is 3 for a normal. The two tests named for their authors need 20 values."""
    return {
        "skewness": Outcome(stats.skew(x)),
        "kurtosis": Outcome(stats.kurtosis(x, fisher=False)),
        "dagostino": Outcome(*stats.skewtest(x)),
        "anscombe_glynn": Outcome(*stats.kurtosistest(x)),
        "jarque_bera": chi_squared(stats.jarque_bera(x).statistic, 2),
    }
