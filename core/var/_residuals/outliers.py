"""How surprising each value is, once what would make a sound value look wrong is allowed for."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import ndtri, stdtrit

from core.arrays import Floats
from core.var._residuals.leave_one_out import Predictor

EXTREME = 6
"""In standard deviations."""
GROSS = 3 * EXTREME
"""An error so large is no echo, though the extreme value before it widened its prediction."""
LONGEST_SPAN = 25
MOST_TRACED = 50
"""So many of the most extreme rows are followed into the rows that have them as a lag."""
NEIGHBOURS, TURBULENT = 24, 1.25
"""A spell is turbulent where so many errors around a value are so many times their usual size."""
FALSE_ALARMS = 0.01


def surprise_sizes(fit: Predictor, fixed: Floats, published: Floats, volatility: Floats) -> Floats:
    """[T + E, n], with the values `published` [E, n] past the sample; zero where there is none.

    `fixed` [E, q] and `volatility` [E] are those of the later rows.
    """
    regression = fit.regression
    room = min(int(fit.dof), len(regression.fixed)) // 4
    span = max(1, min(regression.lags + 1, LONGEST_SPAN, room))
    regressors, values = fit.continued(fixed, published)
    later = np.where(np.isnan(published), 0, fit.beyond(regressors, values, volatility))
    sizes = _without_echoes(
        fit,
        np.vstack([fit.left_out(span), later]),
        np.vstack([regression.regressors, regressors]),
        np.vstack([regression.targets, values]),
        np.concatenate([fit.volatility, volatility]),
        span,
        len(fit.volatility) + int(np.cumprod(~np.isnan(published).any(axis=1)).sum()),
    )
    return sizes / np.maximum(_turbulence(sizes), _tail_width(fit.dof - span, sizes.size))


def _without_echoes(
    fit: Predictor,
    sizes: Floats,
    regressors: Floats,
    values: Floats,
    volatility: Floats,
    span: int,
    whole: int,
) -> Floats:
    """A value after an extreme one is surprising only if it is so both with that one among its
    lags, and with what was expected in its place.

    Past the first `whole` rows, lags may be forecasts that the extreme value has spoilt.
    """
    sizes, (rows, n), lags = sizes.copy(), sizes.shape, fit.regression.lags
    is_open = np.ones(rows, dtype=bool)
    for _ in range(MOST_TRACED):
        largest = np.abs(sizes).max(axis=1) * is_open
        if largest[t := int(largest.argmax())] <= EXTREME:
            break
        is_open[t] = False
        coefficients, deviations = fit.without(np.arange(t, min(t + span, len(fit.volatility))))
        excess = (values[t] - regressors[t] @ coefficients) * (np.abs(sizes[t]) > EXTREME)
        after = np.arange(t + 1, min(t + lags + 1, rows))
        echoes = excess @ coefficients[: len(after) * n].reshape(len(after), n, n)
        spread = np.outer(volatility[after], deviations) * np.sqrt(fit.usual_doubt)
        as_given = (values[after] - regressors[after] @ coefficients) / spread
        errors = _smaller(as_given, as_given + echoes / spread)
        is_gross = (np.abs(errors) > GROSS) & (sizes[after] != 0) & (after <= whole)[:, None]
        sizes[after] = np.where(is_gross, errors, _smaller(errors, sizes[after]))
    return sizes


def _smaller(a: Floats, b: Floats) -> Floats:
    return np.where(np.abs(a) < np.abs(b), a, b)


def _turbulence(sizes: Floats) -> Floats:
    """[rows, n]: by what factor the errors around each value pass `TURBULENT`, or else 1.

    It rests on a median, so that a few wrong values cannot pass for such a spell.
    """
    out = np.ones(sizes.shape)
    for i, column in enumerate(np.abs(sizes.T)):
        rows = np.flatnonzero(column)
        if len(rows) > 2 * NEIGHBOURS:
            medians = np.median(sliding_window_view(column[rows], NEIGHBOURS + 1), axis=1)
            typical = np.pad(medians, NEIGHBOURS // 2, mode="edge") / ndtri(0.75)
            out[rows, i] = np.maximum(typical / TURBULENT, 1)
    return out


def _tail_width(dof: float, count: int) -> float:
    """A variance from very few rows may be far too small. Sizes are divided by this, so that the
    largest of `count` sound values is seldom extreme. It is 1 from about 25 degrees of freedom."""
    return max(1.0, float(stdtrit(max(dof, 1), 1 - FALSE_ALARMS / (2 * count))) / EXTREME)
