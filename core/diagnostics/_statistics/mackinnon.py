"""The distribution of the Dickey-Fuller statistic of one series, by deterministic terms.

statsmodels has the same tables, but importing them loads pandas and all of scipy.stats, which
takes longer than a run's diagnostics.
"""

import numpy as np
from numpy.polynomial.polynomial import polyval
from scipy.special import ndtr

_RANGES = {
    "none": (-19.04, -1.04, np.inf),
    "constant": (-18.83, -1.61, 2.74),
    "trend": (-16.18, -2.89, 0.7),
}
"""The least statistic that the polynomials hold for, where the second takes over, and the most."""
_SCORES = {
    "none": ([0.6344, 1.2378, 0.032496], [0.4797, 0.93557, -0.06999, 0.033066]),
    "constant": ([2.1659, 1.4412, 0.038269], [1.7339, 0.93202, -0.12745, -0.010368]),
    "trend": ([3.2512, 1.6047, 0.049588], [2.5261, 0.61654, -0.37956, -0.060285]),
}
"""Normal scores as polynomials in the statistic (MacKinnon 1994)."""
_CRITICAL = {
    "none": {
        "1%": [-2.56574, -2.2358, -3.627],
        "5%": [-1.941, -0.2686, -3.365, 31.223],
        "10%": [-1.61682, 0.2656, -2.714, 25.364],
    },
    "constant": {
        "1%": [-3.43035, -6.5393, -16.786, -79.433],
        "5%": [-2.86154, -2.8903, -4.234, -40.04],
        "10%": [-2.56677, -1.5384, -2.809],
    },
    "trend": {
        "1%": [-3.95877, -9.0531, -28.428, -134.155],
        "5%": [-3.41049, -4.3904, -9.036, -45.374],
        "10%": [-3.12705, -2.5856, -3.925, -22.38],
    },
}
"""Polynomials in one over the rows (MacKinnon 2010)."""


def p_value(statistic: float, case: str) -> float:
    least, middle, most = _RANGES[case]
    if statistic < least or statistic > most:
        return float(statistic > most)
    return float(ndtr(polyval(statistic, _SCORES[case][int(statistic > middle)])))


def critical_values(case: str, rows: int) -> dict[str, float]:
    return {level: float(polyval(1 / rows, terms)) for level, terms in _CRITICAL[case].items()}
