"""Tests that a series of surprises is white, and has unit variance. NaN is a hole."""

import numpy as np
from scipy import special

from core.arrays import Floats
from core.diagnostics.outcome import Outcome, chi_squared


def ljung_box(x: Floats, lags: int) -> Outcome:
    """Each autocorrelation is over the pairs present (Stoffer and Toloi 1992).

    A lag at which the holes leave no pair costs a degree of freedom.
    """
    seen, centred = np.isfinite(x), np.nan_to_num(x - np.nanmean(x))
    pairs = np.array([(seen[k:] & seen[:-k]).sum() for k in range(1, lags + 1)])
    if not len(steps := 1 + np.flatnonzero(pairs)):
        return Outcome(np.nan, lags=lags, note="Holes leave no two values so near each other.")
    correlations = np.array([centred[k:] @ centred[:-k] for k in steps]) / (centred @ centred)
    rows, total = seen.sum(), (correlations**2 / pairs[steps - 1]).sum()
    return chi_squared(rows * (rows + 2) * total, len(steps), lags)


def unit_variance(x: Floats) -> Outcome:
    """The mean square, and the two-sided test that it is one."""
    rows, total = int(np.isfinite(x).sum()), float(np.nansum(np.square(x)))
    tail = min(special.chdtr(rows, total), special.chdtrc(rows, total))
    return Outcome(total / rows, float(2 * tail), degrees_of_freedom=(rows,))
