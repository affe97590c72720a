"""The combination on Henry Hub and WTI, against the reference numbers and its targets."""

from functools import cache

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.daily_markets import WTI, real
from benchmarks.support.models import Fit, table
from benchmarks.support.shared import shared_json

STEPS = [0, 2, 5, 11]
SPAN = {"start": "2010-01", "end": "2024-03"}


@cache
def data(market):
    return table(real(market))


def gas(end=None, **fields):
    spec = shared_json("specs/gas-combination.json") | {"sample": {"end": end}} | fields
    return Fit(spec, data("gas"))


def by_name(paths):
    return {x["name"]: x for x in paths}


@pytest.mark.parametrize("month", ["2012-04", "2016-06", "2022-08", "2024-03"])
def test_forecasts_and_members_are_the_references(month):
    expected = shared_json("reference/combination.json")["forecasts"][month]
    fit = gas(month, spike_cap=None)
    reply = fit.ask("forecast")
    assert reply["axis"]["values"][0] == str(np.datetime64(month) + 1)
    assert_allclose(np.take(reply["series"][0]["point"], STEPS), expected["combination"], rtol=0.02)
    for member in reply["members"]:
        assert_allclose(np.take(member["values"], STEPS), expected[member["name"]], rtol=0.05)
    assert fit.statistics["stock_gap"] == pytest.approx(expected["stock_gap"], abs=0.005)


@pytest.mark.parametrize("month", ["2016-06", "2022-08"])
def test_the_curve_is_by_delivery_month_across_a_roll(month):
    curve = by_name(gas(month).ask("forecast")["benchmarks"])["curve"]
    expected = shared_json("reference/combination.json")["curve_steps_1_to_5"][month]
    assert_allclose(curve["values"][:5], expected, rtol=0.002)
    assert curve["values"][5:] == [None] * 7
    assert curve["as_of"].startswith(month)


def test_the_record_on_henry_hub_meets_its_targets():
    reply = gas().ask("backtest", **SPAN)
    scores = [reply["scores"][at] for at in STEPS]
    assert [x["forecasts"] for x in scores] == [171] * 4
    assert np.all(np.array([x["relative_rmse"] for x in scores]) <= [1.02, 1.00, 0.96, 0.90])
    assert scores[0]["relative_rmse"] > 0.95, "so good a score means a leak"
    assert all(0.86 <= x["coverage"]["0.9"] <= 0.94 for x in scores)
    assert all(0.62 <= x["coverage"]["0.68"] <= 0.78 for x in scores)
    expected = shared_json("reference/combination.json")["rmse_2010_01_to_2024_03"]
    expected["curve"] = expected["curve_held_flat"]
    for name in ("last_price", "monthly_average", "curve"):
        found = [by_name(x["benchmarks"])[name]["rmse"] for x in scores]
        assert_allclose(found, expected[name], rtol=0.005)


def test_on_wti_it_ties_with_the_last_price():
    scores = Fit(WTI, data("wti")).ask("backtest", **SPAN)["scores"]
    assert len(scores) == 12
    assert max(x["relative_rmse"] for x in scores) <= 1.02


def test_a_spike_is_capped_and_told():
    fit = gas("2021-02-17")
    reply = fit.ask("forecast")
    assert "23.86" in fit.warnings["spike_capped"]
    assert reply["axis"]["values"][:2] == ["2021-02", "2021-03"]
    assert reply["series"][0]["point"][1] < 4
    assert by_name(reply["benchmarks"])["last_price"]["values"][0] == 23.86


def test_a_negative_price_starts_from_the_median():
    fit = Fit(WTI | {"sample": {"end": "2020-04-20"}}, data("wti"))
    series = fit.ask("forecast")["series"][0]
    assert "-36.98" in fit.warnings["price_not_positive"]
    assert 10 < min(series["point"]) < max(series["point"]) < 40
    assert None not in series["bands"][0]["lower"]


def test_old_stocks_and_an_old_curve_are_told():
    fit = gas()
    assert set(fit.warnings) == {"stale_stocks", "stale_curve"}
    assert by_name(fit.ask("forecast")["benchmarks"])["curve"]["as_of"] == "2024-04-05"


def test_a_month_that_ends_in_a_holiday_is_over_on_its_last_trading_day():
    """2024-03-29 was Good Friday."""
    assert gas("2024-03-28").ask("forecast")["axis"]["values"][0] == "2024-04"
    assert gas("2024-03-27").ask("forecast")["axis"]["values"][0] == "2024-03"
