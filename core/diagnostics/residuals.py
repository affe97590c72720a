"""Autocorrelation, normality and volatility clustering of residuals."""

import numpy as np
import scipy
from scipy import linalg

from core.arrays import Floats
from core.diagnostics.outcome import Outcome, chi_squared, fisher
from core.var.regression import lagged


def breusch_godfrey(regressors: Floats, residuals: Floats, lags: int) -> tuple[Outcome, Outcome]:
    """The multivariate LM test, and its small-sample F form (Edgerton and Shukur 1999).

    All regressors are kept, and lagged residuals are padded with zeros.
    """
    past = lagged(np.vstack([np.zeros((lags, residuals.shape[1])), residuals]), lags)
    return added_regressors(regressors, residuals, past, lags)


def added_regressors(
    regressors: Floats, residuals: Floats, more: Floats, lags: int | None
) -> tuple[Outcome, Outcome]:
    """The LM test and Rao's F test that `more` explains none of a system's residuals."""
    (periods, n), added = residuals.shape, more.shape[1]
    columns = np.hstack([regressors, more])
    sizes = np.linalg.norm(columns, axis=0)
    basis = linalg.orth(columns[:, sizes > 0] / sizes[sizes > 0])
    if periods <= basis.shape[1] + n:
        raise ValueError(f"{periods} rows for {basis.shape[1]} regressors")
    left = residuals - basis @ (basis.T @ residuals)
    ratio = np.linalg.solve(residuals.T @ residuals, left.T @ left)
    power = np.sqrt((n**2 * added**2 - 4) / (n**2 + added**2 - 5)) if n * added > 2 else 1.0
    rows = periods - basis.shape[1] - (n - added + 1) / 2
    dof = n * added, float(rows * power - n * added / 2 + 1)
    rao = (np.linalg.det(ratio) ** (-1 / power) - 1) * dof[1] / dof[0]
    return chi_squared(periods * (n - np.trace(ratio)), n * added, lags), fisher(rao, dof, lags)


def normality(x: Floats) -> dict[str, Outcome]:
    """Kurtosis is 3 for a normal. The two tests named for their authors need 20 values."""
    return {
        "skewness": Outcome(scipy.stats.skew(x)),
        "kurtosis": Outcome(scipy.stats.kurtosis(x, fisher=False)),
        "dagostino": Outcome(*scipy.stats.skewtest(x)),
        "anscombe_glynn": Outcome(*scipy.stats.kurtosistest(x)),
        "jarque_bera": chi_squared(scipy.stats.jarque_bera(x).statistic, 2),
    }


def arch(x: Floats, lags: int) -> Outcome:
    from statsmodels.stats.diagnostic import het_arch

    return chi_squared(het_arch(x / x.std(), nlags=lags)[0], lags, lags)
