"""Signs that a sandwich variance is too small, for each of K coefficients."""

import numpy as np

from core.arrays import Floats, Ints


def effective_groups(weights: Floats, groups: Ints) -> Floats:
    """[K]: how many equal groups would spread the evidence as these numbered `groups` [N] do.

    `weights` [N, K] are each row's in each estimate (Carter, Schnepel and Steigerwald 2017).
    """
    shares = np.array([np.bincount(groups, column**2) / (column @ column) for column in weights.T])
    return 1 / np.square(shares).sum(axis=1)


def captured_variance(scores: Floats, periods: Ints, lags: int) -> Floats:
    """[K]: the share of the long-run variance that Newey-West finds with so many `lags`.

    The sums of `scores` [N, K] by `periods` [N] are taken to follow an AR(1).
    """
    sums = np.array([np.bincount(periods, column) for column in scores.T])
    roots = (sums[:, 1:] * sums[:, :-1]).sum(axis=1) / np.square(sums).sum(axis=1)
    steps = np.arange(1, lags + 1)
    found = 1 + 2 * roots[:, None] ** steps @ (1 - steps / (lags + 1))
    return found * (1 - roots) / (1 + roots)
