"""A combination's bands and paths, from its own past errors."""

from itertools import accumulate

import numpy as np
import scipy

from core._combination.members import Origins, shifted
from core.arrays import Floats

HALF_LIFE = 60
"""Trading days."""
FEWEST_ERRORS = 24
YOUNG_MONTHS = 60
"""Forecasts fitted to fewer months err more than later ones do, so their errors count only until
there are enough others."""


def volatility(prices: Floats) -> Floats:
    """By day, the geometric mean of a recent and a lifelong average of absolute log changes.

    The recent one alone overreacts. A change to or from a price that is not positive is left out.
    """
    with np.errstate(all="ignore"):
        changes = np.abs(np.diff(np.log(prices), prepend=np.nan))
        is_known = np.isfinite(changes)
        weighed = np.array([np.where(is_known, changes, 0), is_known])
        recent = np.array([_fading_sums(row) for row in weighed])
        lifelong = weighed.cumsum(axis=1)
        return np.sqrt(recent[0] / recent[1] * lifelong[0] / lifelong[1])


def _fading_sums(values: Floats) -> list[float]:
    kept = 0.5 ** (1 / HALF_LIFE)
    return list(accumulate(values.tolist(), lambda total, value: kept * total + value))


def deviations(origins: Origins, errors: Floats, scale: Floats) -> Floats:
    """[T, 1 + H]: of the log errors, by origin, from those whose outcomes were known then.

    `errors` [T, 1 + H] begin with the origin's own month, and `scale` [T] is the volatility.
    NaN where there are too few.
    """
    with np.errstate(all="ignore"):
        squares = np.square(errors / scale[:, None])
    squares[np.isinf(squares)] = np.nan
    every = _known_mean(origins, squares)
    squares[:YOUNG_MONTHS] = np.nan
    mature = _known_mean(origins, squares)
    return scale[:, None] * np.sqrt(np.where(np.isnan(mature), every, mature))


def _known_mean(origins: Origins, values: Floats) -> Floats:
    by_outcome = np.transpose([shifted(x, step) for step, x in enumerate(values.T)])
    count = origins.known(1.0 * ~np.isnan(by_outcome))
    return origins.known(by_outcome) / np.where(count >= FEWEST_ERRORS, count, np.nan)


def correlation(scaled: Floats) -> Floats:
    """[L, L], of errors [T, L] about zero, on the origins that have them all."""
    rows = scaled[np.isfinite(scaled).all(axis=1)]
    products = rows.T @ rows
    sizes = np.sqrt(np.diag(products))
    sizes = np.where(sizes > 0, sizes, 1)
    found = products / np.outer(sizes, sizes)
    np.fill_diagonal(found, 1)
    return found


def normal_grid(count: int) -> Floats:
    """So many evenly spread quantiles. An odd number has 0 in the middle."""
    return scipy.special.ndtri((np.arange(count) + 0.5) / count)


def normal_paths(correlations: Floats, count: int, rng: np.random.Generator) -> Floats:
    """[L, count]. Each step holds the normal's quantiles in the order of correlated draws, so only
    what spans several steps moves with the seed."""
    factor = np.linalg.cholesky(correlations + 1e-8 * np.eye(len(correlations)))
    drawn = factor @ rng.standard_normal((len(factor), count))
    return normal_grid(count)[drawn.argsort(axis=1).argsort(axis=1)]
