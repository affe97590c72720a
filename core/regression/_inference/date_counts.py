"""How many dates an estimate rests on."""

import numpy as np

from core.arrays import Floats


def effective_dates(series: Floats) -> float:
    """How many equal events would give as sure a robust variance as `series` [T], NaN if missing.

    These are Satterthwaite's degrees of freedom: k for k equal events among many quiet dates, and
    T / 3 for a normal series.
    """
    present = series[~np.isnan(series)]
    moves = present - np.median(present)
    if not moves.any():
        return 0.0
    squares = np.square(moves / np.abs(moves).max())
    return float(squares.sum() ** 2 / np.square(squares).sum())
