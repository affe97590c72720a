"""Whether large residuals follow large ones."""

import numpy as np
from scipy.special import ndtr

from core.arrays import Floats

LAGS = 10


def clustering_p_value(residuals: Floats) -> float:
    """Against positive autocorrelation in the sizes of residuals [T, n], in any or all of them.

    Independent rows make the sum of the first m autocorrelations about normal, with variance m / T.
    Absolute values keep that true under fat tails, as the squares of the ARCH test do not.
    """
    periods, lags = len(residuals), min(LAGS, max(1, len(residuals) // 10))
    sizes = np.abs(residuals / residuals.std(axis=0))
    sizes = np.column_stack([sizes, sizes.sum(axis=1)])
    sizes -= sizes.mean(axis=0)
    products = sum((sizes[k:] * sizes[:-k]).sum(axis=0) for k in range(1, lags + 1))
    scores = products / np.square(sizes).sum(axis=0) * np.sqrt(periods / lags)
    return min(1.0, len(scores) * float(ndtr(-scores.max())))
