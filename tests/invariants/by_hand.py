"""Formulas as the manual defines them, in pandas, with none of the service's code."""

import re

import numpy as np
import pandas as pd
from statsmodels.tsa.seasonal import STL

from tests.invariants.cases import columns_of
from tests.invariants.options import CALENDARS


def periods(case):
    """The file's rows that are periods of the model. A blank between two values is a holiday."""
    data = case.data.loc[: case.data.last_valid_index()]
    if case.calendar != "daily":
        return data
    formulas = re.sub(r"interpolate\(\w+\)|splice\(\w+, 0\)", "", " ".join(case.formulas))
    splices = re.findall(r"splice\(.*?\)", formulas)
    needed = [*splices, *columns_of(re.sub(r"splice\(.*?\)", "", formulas))]
    is_blank = np.any([_is_inside(evaluate(x, data, "daily", None)) for x in needed], axis=0)
    is_quoted = data[columns_of(*(x.formula for x in case.variables))].notna().any(axis=1)
    return data[~(is_blank | _is_inside(is_quoted.where(is_quoted)))]


def evaluate(formula, data, calendar, end):
    """By date. `end` is the sample's, up to which means and seasonals are fitted."""
    seasons = CALENDARS[calendar].seasons

    def deseason(x):
        seen = x.loc[:end].dropna()
        seasonal = STL(seen.to_numpy(), period=seasons, seasonal=7).fit().seasonal
        later = np.resize(seasonal[-seasons:], len(x.loc[end:]) - 1)
        return x - pd.Series([*seasonal, *later], index=x.loc[seen.index[0] :].index)

    functions = {
        "log": np.log,
        "sqrt": np.sqrt,
        "max": np.maximum,
        "lag": lambda x, k=1: x.shift(k),
        "diff": lambda x, k=1: x.diff(k),
        "demean": lambda x: x - x.loc[:end].mean(),
        "splice": lambda a, b: a.fillna(b),
        "anomaly": lambda x, years: (
            x - sum(x.shift(seasons * (k + 1)) for k in range(years)) / years
        ),
        "interpolate": _interpolate,
        "deseason": deseason,
        "days": lambda: _of_dates(data, calendar, _days),
        "year": lambda: _of_dates(data, calendar, lambda period: period.year),
        "date": lambda: _of_dates(data, calendar, _decimal_year),
    }
    return eval(formula, functions, dict(data.items()))


def _of_dates(data, calendar, function):
    periods = pd.PeriodIndex(data.index, freq=CALENDARS[calendar].period)
    return pd.Series([float(function(period)) for period in periods], index=data.index)


def _days(period):
    return (period.end_time - period.start_time).days + 1


def _decimal_year(period):
    if period.freqstr in ("D", "W-FRI"):
        day = period.end_time
        return day.year + (day.dayofyear - 1) / (365 + day.is_leap_year)
    return period.year + (period.start_time.month - 1) / 12


def _interpolate(x):
    hole_lengths = x.isna().groupby(x.notna().cumsum()).transform("sum")
    return x.fillna(x.interpolate(limit_area="inside").where(hole_lengths <= 2))


def _is_inside(values):
    return values.isna() & values.ffill().notna() & values.bfill().notna()
