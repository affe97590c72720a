"""Waiting times that end with the same probability in each period."""

from dataclasses import dataclass

import numpy as np
from scipy.special import xlog1py

from core.arrays import Flags, Ints


@dataclass(frozen=True)
class Arrival:
    rate: float
    standard_error: float
    """NaN at a rate of one, which is on the bound."""
    log_likelihood: float


def geometric(waits: Ints, ended: Flags) -> Arrival:
    """Maximum likelihood for P(T = t) = rate (1 - rate)^(t - 1), from `waits` [n] of 1 or more.

    A wait that has not `ended` [n] says only that T is longer. If all have, the rate is n / sum(T).
    """
    events, exposure = int(ended.sum()), int(waits.sum())
    rate = events / exposure
    error = rate * np.sqrt((1 - rate) / events) if rate < 1 else np.nan
    return Arrival(rate, error, float(events * np.log(rate) + xlog1py(exposure - events, -rate)))
