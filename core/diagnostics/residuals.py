"""Autocorrelation, normality and volatility clustering of residuals."""

import numpy as np
from scipy import special

from core._linalg.spans import net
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
    residuals = residuals / np.linalg.norm(residuals, axis=0)
    left, rank = net(residuals, np.hstack([regressors, more]))
    if periods <= rank + n:
        raise ValueError(f"{periods} rows for {rank} regressors")
    ratio = np.linalg.solve(residuals.T @ residuals, left.T @ left)
    power = np.sqrt((n**2 * added**2 - 4) / (n**2 + added**2 - 5)) if n * added > 2 else 1.0
    rows = periods - rank - (n - added + 1) / 2
    dof = n * added, float(rows * power - n * added / 2 + 1)
    rao = (np.linalg.det(ratio) ** (-1 / power) - 1) * dof[1] / dof[0]
    return chi_squared(periods * (n - np.trace(ratio)), n * added, lags), fisher(rao, dof, lags)


def normality(x: Floats) -> dict[str, Outcome]:
    """Kurtosis is 3 for a normal. The two tests named for their authors need 20 values."""
    rows, centred = len(x), x - x.mean()
    scaled = centred / np.sqrt(np.mean(centred**2))
    skewness, kurtosis = float(np.mean(scaled**3)), float(np.mean(scaled**4))
    scores = _skewness_score(skewness, rows), _kurtosis_score(kurtosis, rows)
    dagostino, anscombe_glynn = (Outcome(z, float(2 * special.ndtr(-abs(z)))) for z in scores)
    return {
        "skewness": Outcome(skewness),
        "kurtosis": Outcome(kurtosis),
        "dagostino": dagostino,
        "anscombe_glynn": anscombe_glynn,
        "jarque_bera": chi_squared(rows / 6 * (skewness**2 + (kurtosis - 3) ** 2 / 4), 2),
    }


def _skewness_score(skewness: float, n: int) -> float:
    """Standard normal under normality (D'Agostino 1970), from 8 values on."""
    if n < 8:
        return np.nan
    y = skewness * np.sqrt((n + 1) * (n + 3) / (6 * (n - 2)))
    tails = 3 * (n**2 + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9))
    w = np.sqrt(2 * (tails - 1)) - 1
    return float(np.arcsinh(y * np.sqrt((w - 1) / 2)) / np.sqrt(np.log(w) / 2))


def _kurtosis_score(kurtosis: float, n: int) -> float:
    """Standard normal under normality (Anscombe and Glynn 1983), from 5 values on."""
    if n < 5:
        return np.nan
    variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) ** 2 * (n + 3) * (n + 5))
    x = (kurtosis - 3 * (n - 1) / (n + 1)) / np.sqrt(variance)
    skew = 6 * (n**2 - 5 * n + 2) / ((n + 7) * (n + 9))
    skew *= np.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)))
    a = 6 + 8 / skew * (2 / skew + np.sqrt(1 + 4 / skew**2))
    root = np.cbrt((1 - 2 / a) / (1 + x * np.sqrt(2 / (a - 4))))
    return float((1 - 2 / (9 * a) - root) / np.sqrt(2 / (9 * a)))


def arch(x: Floats, lags: int) -> Outcome:
    """Engle's LM test: the rows times the R-squared of the squares on their own lags."""
    squares = np.square(x)[:, None]
    now = squares[lags:] - squares[lags:].mean()
    left, _ = net(now, np.hstack([np.ones_like(now), lagged(squares, lags)]))
    return chi_squared(len(now) * (1 - np.square(left).sum() / np.square(now).sum()), lags, lags)
