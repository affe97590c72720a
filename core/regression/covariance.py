"""Covariances that allow for heteroskedasticity and autocorrelation."""

from core.arrays import Floats


def long_run_covariance(scores: Floats, lags: int) -> Floats:
    """[K, K] from scores [T, K] of mean zero, with Bartlett weights (Newey and West 1987)."""
    total = scores.T @ scores
    for lag in range(1, min(lags, len(scores) - 1) + 1):
        product = scores[lag:].T @ scores[:-lag]
        total += (1 - lag / (lags + 1)) * (product + product.T)
    return total / len(scores)


def newey_west_lags(periods: int) -> int:
    return int(4 * (periods / 100) ** (2 / 9))
