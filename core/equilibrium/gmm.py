"""Matching moments, each weighted by the inverse of its variance."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import scipy

from core.arrays import Flags, Floats
from core.errors import ModelError, NotConverged


@dataclass(frozen=True)
class Match:
    values: Floats
    """[P]"""
    fitted: Floats
    """[K]"""
    objective: float
    converged: bool
    at_edge: Flags
    """[P]: on a bound, or next to values at which the model has no solution."""
    slopes: Floats
    """[K, P]: of the model's moments."""
    sensitivity: Floats
    """[P, K]: of the estimate to the data's moments (Andrews, Gentzkow and Shapiro 2017)."""
    errors: Floats
    """[P]; NaN for a parameter that the moments do not identify."""


def match(
    model: Callable[[Floats], Floats],
    data: Floats,
    covariance: Floats,
    start: Floats,
    bounds: Floats,
) -> Match:
    """`model` gives moments [K] or raises a ModelError. `bounds` are [2, P]."""
    se, size = np.sqrt(covariance.diagonal()), np.abs(start).clip(1e-3)
    if not np.isfinite(model(start)).all():
        raise NotConverged("Some moment is undefined at the start. Give more shocks a size.")

    @lru_cache(1)
    def gaps(*x: float) -> Floats:
        try:
            return (model(np.array(x)) - data) / se
        except ModelError:
            return np.full(len(data), np.nan)  # the search then takes a shorter step

    def slopes(x: Floats) -> Floats:
        here, steps = gaps(*x), np.diag(size * np.where(x > bounds.mean(axis=0), -1e-6, 1e-6))
        columns = [(gaps(*(x + step)) - here) / step.sum() for step in steps]
        for i in np.flatnonzero(np.isnan(columns).any(axis=1)):
            columns[i] = np.nan_to_num((here - gaps(*(x - steps[i]))) / steps[i, i])
        return np.transpose(columns)

    best = scipy.optimize.least_squares(
        lambda x: gaps(*x), start, slopes, bounds, x_scale=size, ftol=1e-9, max_nfev=150
    )
    near = [best.x + step for step in np.vstack([np.diag(size), -np.diag(size)]) * 1e-4]
    outside = [((x < bounds[0]) | (x > bounds[1])).any() or np.isnan(gaps(*x)).any() for x in near]
    inverse = np.linalg.pinv(best.jac * size, rcond=1e-6)
    identified = np.diag(inverse @ (best.jac * size)) > 0.999
    sensitivity = np.where(identified[:, None], size[:, None] * inverse / se, np.nan)
    return Match(
        values=best.x,
        fitted=best.fun * se + data,
        objective=2 * best.cost,
        converged=best.status > 0,
        at_edge=np.logical_or(*np.reshape(outside, (2, -1))),
        slopes=best.jac * se[:, None],
        sensitivity=sensitivity,
        errors=np.sqrt(np.diag(sensitivity @ covariance @ sensitivity.T)),
    )
