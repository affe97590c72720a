"""The predictable part of a series' cycle, for use as an instrument."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.errors import Collinear
from core.var import selection
from core.var.regression import Regression, least_squares, require_independent, require_rows


@dataclass(frozen=True)
class CycleForecast:
    values: Floats
    """[T]: at each period, the forecast made in the one before. NaN for the first `lags`."""
    coefficients: Floats
    """[lags]"""


def cycle_forecast(series: Floats, lags: int | str, most: int, name: str) -> CycleForecast:
    """From an autoregression with a constant, on `series` [T] less its linear trend.

    `lags` is a number, or the criterion that chooses one from 1 to `most`.
    """
    require_rows(len(series), lags if isinstance(lags, int) else most, 1, 2)
    ones = np.ones((len(series), 1))
    cycle = least_squares(
        np.column_stack([ones, np.arange(len(series))]), series[:, None]
    ).residuals
    if np.linalg.norm(cycle) <= 1e-11 * np.linalg.norm(series):
        raise Collinear(f"The series of {name} is a straight line, with no cycle. Use another.")
    if isinstance(lags, str):
        lags = 1 + int(selection.criteria(cycle, ones, most)[lags][1:].argmin())
    regression = Regression(cycle, ones[lags:], lags)
    names = [*(f"{name}.lag{k}" for k in range(1, lags + 1)), "constant"]
    require_independent(regression.regressors, names)
    fitted = (regression.targets - regression.fit.residuals)[:, 0]
    values = np.concatenate([np.full(lags, np.nan), fitted])
    return CycleForecast(values, regression.fit.coefficients[:lags, 0])
