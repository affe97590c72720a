"""Extreme observations, in every kind that reads a time series."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, dated, table
from benchmarks.support.shared import shared, shared_json
from benchmarks.support.simulated import simulate
from core.var._residuals import Predictor
from service.data._quality.slips import Versions
from tests.support.desk import market, spec

DATA, OLS = market(), {"method": "ols"}
PLAIN = {key: value for key, value in spec().items() if key not in ("exogenous", "inference")}
OBSERVED = {"method": "observed", "shock": "hdd"}
SERIES = {"spot": "p / cpi", "stocks": "q * (1 + hdd / 5000)", "production": "q"}


def slipped(column, row, factor, data=DATA):
    data = data.copy()
    data.loc[row, column] *= factor
    return data


@pytest.mark.parametrize("span", [1, 3])
def test_a_rows_surprise_is_its_error_in_a_fit_without_it(span):
    regression, size = simulate(60), np.linspace(1, 3, 60)
    x, y = regression.regressors / size[:, None], regression.targets / size[:, None]
    for row in (0, 17, 59):
        rest = ~np.isin(np.arange(60), row + np.arange(span))
        slopes, squares, *_ = np.linalg.lstsq(x[rest], y[rest])
        doubt = 1 + x[row] @ np.linalg.solve(x[rest].T @ x[rest], x[row])
        variance = doubt * squares / (rest.sum() - x.shape[1])
        expected = (y[row] - x[row] @ slopes) / np.sqrt(variance)
        assert_allclose(Predictor.flat(regression, size).left_out(span)[row], expected)


@pytest.mark.parametrize(
    "given, name",
    [
        (spec(inference=OLS), "price"),
        (PLAIN | {"kind": "fivar", "inference": {"method": "none"}}, "price"),
        (PLAIN | {"kind": "local_projection", "identification": OBSERVED}, "price"),
        (
            {"kind": "storage", "series": SERIES, "starts": 1, "inference": {"method": "none"}},
            "spot",
        ),
    ],
)
def test_the_warning_names_the_variable_and_the_date(given, name):
    fit = Fit(given, slipped("p", 200, 10))
    assert f"deviations: {name} at 2006-09" in fit.warnings["extreme_observation"]
    assert abs(fit.summary["surprises"][0]["size"]) == fit.statistics["largest_surprise"] > 6


def test_a_value_past_the_sample_counts_unless_the_spec_ends_it():
    data = slipped("p", 263, 0.1)
    assert "price at 2011-12 (-" in Fit(spec(inference=OLS), data).warnings["extreme_observation"]
    assert not Fit(changed(spec(inference=OLS), sample__end="2011-10"), data).warnings


def recursive(columns, lags, inference=OLS):
    given = {"kind": "svar", "variables": [{"name": x, "formula": x} for x in columns]}
    given |= {"lags": lags, "identification": {"method": "recursive"}, "inference": inference}
    return Fit(given, dated(columns))


def extremes(fit):
    return [(x["variable"], x["date"]) for x in fit.summary["surprises"] if abs(x["size"]) > 6]


@pytest.mark.parametrize("rows", [56, 64, 90])
@pytest.mark.parametrize(
    "inference", [OLS, {"method": "bayes", "draws": 20, "prior": {"type": "minnesota"}}]
)
def test_many_regressors_for_the_rows_make_no_sound_value_extreme(rows, inference):
    for seed in range(5):
        walks = np.random.default_rng(seed).standard_normal((3, rows)).cumsum(axis=1)
        assert not extremes(recursive(dict(zip("abc", walks, strict=True)), 12, inference))


@pytest.mark.parametrize("row, date", [(100, "1998-05"), (237, "2009-10")])
@pytest.mark.parametrize("is_ragged", [False, True])
def test_a_wrong_value_is_named_without_those_that_have_it_as_a_lag(row, date, is_ragged):
    a, b, c = np.random.default_rng(0).standard_normal((3, 240))
    b[1:] += a[:-1]
    a[row] += 100
    c[236:] = np.nan if is_ragged else c[236:]
    assert extremes(recursive({"a": a, "b": b, "c": c}, 2)) == [("a", date)]


def test_a_second_wrong_value_is_not_taken_for_the_firsts_echo():
    a, b = np.random.default_rng(0).standard_normal((2, 240))
    b[1:] += a[:-1]
    a[100], b[101] = 100, -30
    assert extremes(recursive({"a": a, "b": b}, 2)) == [("a", "1998-05"), ("b", "1998-06")]


def test_a_series_that_takes_off_is_judged_by_its_own_spell():
    for seed in range(5):
        a, noise = np.random.default_rng(seed).standard_normal((2, 600))
        exports = 1 + np.cumsum(np.where(np.arange(600) < 570, 0.001, 0.3) * (noise + 1))
        named = extremes(recursive({"a": a, "exports": exports}, 1))
        assert all("2037-07" <= date < "2038-07" for _, date in named)  # the take-off is news
        exports[590] *= 10
        assert extremes(recursive({"a": a, "exports": exports}, 1))[0] == ("exports", "2039-03")


def balance(data):
    given = shared_json("specs/gas-balance.json")
    given = {key: value for key, value in given.items() if key not in ("groups", "shock_labels")}
    return Fit(given | {"identification": {"method": "recursive"}, "inference": OLS}, data)


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize(
    "column, date",
    [("henry_hub", "2012-01"), ("lng_exports", "2025-08"), ("hdd", "2026-02")],
)
def test_a_moved_decimal_point_stands_out_in_the_gas_balance(column, date, factor):
    data = pd.read_csv(shared("data/desk/us_gas_desk.csv"))
    assert len(extremes(balance(data))) <= 3
    assert extremes(balance(slipped(column, data.date == date, factor, data)))[0][1] == date


def test_a_wrong_value_does_not_echo_through_values_that_are_not_yet_published():
    data = pd.read_csv(shared("data/desk/us_gas_desk.csv"))
    fit = balance(slipped("consumption", data.date == "2026-02", 10, data))
    assert extremes(fit) == [("use", "2026-02")]


def test_each_remedy_ends_the_warning():
    data = slipped("p", 261, 3)[:262]
    assert "extreme_observation" in Fit(spec(), data).warnings
    for remedy in (
        {"deterministic__events": ["2011-10"]},
        {"inference__pandemic__start": "2011-10"},
    ):
        assert "extreme_observation" not in Fit(changed(spec(), **remedy), data).warnings


@pytest.mark.parametrize("rows, date, size", [(484, "2020-04", 16), (494, "2021-02", 7)])
def test_the_gas_markets_worst_real_months(rows, date, size):
    given = shared_json("specs/gas-live.json") | {"shock_labels": {}, "inference": OLS}
    given["identification"] = {"method": "recursive"}
    found = Fit(given, pd.read_csv(shared("data/us_gas.csv"))[:rows]).summary["surprises"]
    assert round(max(abs(x["size"]) for x in found if x["date"] == date)) == size


@pytest.mark.parametrize("factor", [1000, 0.001])
@pytest.mark.parametrize("rows", [[261], [40], slice(None)])
def test_a_slip_of_units_is_found_in_a_new_row_a_revised_one_and_a_whole_column(rows, factor):
    old, new = table(DATA[:261]), table(slipped("hdd", rows, factor)[:262])
    (slip,) = Versions.of(old, new).slips(30)
    assert slip.column == "hdd" and 500 < slip.factor < 1100
    assert not list(Versions.of(old, table(DATA[:262])).slips(2))


def test_a_series_that_crosses_zero_may_come_near_it():
    x = np.sin(np.arange(100.0))
    old = table(dated({"x": x}))
    for value, count in ((1e-9, 0), (-1.2, 0), (900, 1)):
        assert len(list(Versions.of(old, table(dated({"x": [*x, value]}))).slips(30))) == count
