"""The distribution of waiting times, with no law assumed."""

import numpy as np

from core.arrays import Flags, Floats, Ints


def shares(waits: Ints, ended: Flags) -> Floats:
    """[longest wait]: Kaplan and Meier's P(T = 1), P(T = 2), ... from `waits` [n] of 1 or more.

    If all have `ended` [n], this is their histogram.
    """
    at_risk = np.cumsum(np.bincount(waits)[::-1])[::-1]
    hazard = np.bincount(waits, ended) / at_risk
    return -np.diff(np.cumprod(1 - hazard)) + 0.0
