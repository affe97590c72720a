"""Whether a series of any order of integration follows the calendar."""

import numpy as np
from scipy import special

from core.arrays import Floats, Ints
from core.var.regression import lagged

LAGS = 3
MOST_HARMONICS = 6


def seasonality(series: Floats, season: Ints, period: int) -> tuple[float, float]:
    """The share of an autoregression's error variance that seasons explain, and its p-value.

    `series` [T] is in levels, and `season` [T] is each row's place in a cycle of `period`. The
    F test is of the cycle's first harmonics, beside the series' own lags and a trend. Both
    variances are corrected for degrees of freedom.
    """
    line = np.vander(np.linspace(-1, 1, len(series)), 2)
    series = series - line @ np.linalg.lstsq(line, series)[0]
    series = series / series.std()
    harmonics = np.arange(1, min(MOST_HARMONICS, period // 2) + 1)
    angles = 2 * np.pi * np.outer(season[LAGS:], harmonics) / period
    plain = np.hstack([line[LAGS:], lagged(series[:, None], LAGS)])
    without, fewer = _unexplained(plain, series[LAGS:])
    left, rank = _unexplained(np.hstack([plain, np.cos(angles), np.sin(angles)]), series[LAGS:])
    if rank == fewer or left >= without:
        return 0.0, 1.0
    spare, terms, ratio = len(plain) - rank, rank - fewer, left / without
    p_value = float(special.betainc(spare / 2, terms / 2, ratio))
    return 1 - ratio * (spare + terms) / spare, p_value


def _unexplained(columns: Floats, target: Floats) -> tuple[float, int]:
    """The residual sum of squares, and the rank of `columns`."""
    slopes, _, rank, _ = np.linalg.lstsq(columns, target, rcond=1e-10)
    return float(np.sum((target - columns @ slopes) ** 2)), int(rank)
