"""Scoring forecasts."""

import numpy as np
import scipy

from core.arrays import Floats
from core.regression.covariance import long_run_covariance

FEWEST_FORECASTS = 8
BACKTEST_PATHS = 400
"""Simulated at each origin of a backtest."""


def crps(drawn: Floats, actual: Floats) -> Floats:
    """[L]: the continuous ranked probability score of draws [L, M], without the bias of few."""
    count = drawn.shape[1]
    apart = np.sort(drawn, axis=1) @ (2 * np.arange(count) - count + 1) / (count * (count - 1))
    return np.abs(drawn - actual[:, None]).mean(axis=1) - apart


def diebold_mariano(own: Floats, rival: Floats, step: int) -> tuple[float, float] | None:
    """The statistic and two-sided p-value for equal squared errors, negative where `own` are less.

    With the small-sample correction of Harvey, Leybourne and Newbold (1997). Where their variance
    is not positive, Bartlett's weights make it so. None for too few forecasts.
    """
    gaps, count = np.square(own) - np.square(rival), len(own)
    if count < max(FEWEST_FORECASTS, 2 * step) or np.ptp(gaps) == 0:
        return None
    centred = gaps - gaps.mean()
    products = [centred[lag:] @ centred[: count - lag] / count for lag in range(step)]
    variance = 2 * sum(products) - products[0]
    if variance <= 0:
        variance = long_run_covariance(centred[:, None], step - 1)[0, 0]
    correction = (count + 1 - 2 * step + step * (step - 1) / count) / count
    statistic = float(gaps.mean() * np.sqrt(correction * count / variance))
    return statistic, float(2 * scipy.special.stdtr(count - 1, -abs(statistic)))


def off_centre(drawn: Floats, actual: Floats) -> Floats:
    """The level of the narrowest central band of `drawn` [count, ...] that holds `actual`."""
    return np.abs(2 * (drawn < actual).mean(axis=0) - 1)
