"""Forecasts and scenarios beside values that are published past the sample."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from benchmarks.support.models import Fit, band, changed, dated, series, stack
from benchmarks.support.shared import shared
from tests.support.desk import market, spec

DATA, OLS = market(), {"method": "ols"}


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


@pytest.mark.parametrize("units", ["model", "original", "percent"])
@pytest.mark.parametrize("driven_by", [[], ["demand"]])
@pytest.mark.parametrize("formula", ["log(p / cpi)", "100 * diff(p) / lag(p)"])
def test_a_change_of_zero_on_a_published_step_moves_nothing(formula, driven_by, units):
    asked = {"published": True, "relative": True, "driven_by": driven_by, "units": units}
    found = Fit(spec(formula), DATA).ask("scenarios", conditions={"price": [0]}, **asked)
    for gap in found["difference"]:
        assert_allclose([gap["point"], *band(gap, 0.9)], 0, atol=1e-7)


def test_a_splice_with_zero_equals_zeros_in_the_file():
    data = DATA.assign(news=np.where(np.arange(len(DATA)) % 3, np.nan, np.log(DATA.p).diff()))
    data.loc[len(data) - 5 :, "news"] = np.nan

    def fitted(formula, frame):
        usual = spec(inference=OLS, identification={"method": "recursive"})
        return Fit(
            changed(usual, variables=[{"name": "news", "formula": formula}, *usual["variables"]]),
            frame,
        )

    fits = fitted("splice(news, 0)", data), fitted("news", data.fillna({"news": 0}))
    for name, query in [
        ("shocks", {}),
        ("forecast", {"published": True}),
        ("irf", {"units": "original"}),
    ]:
        found, expected = (fit.ask(name, **query) for fit in fits)
        assert found["axis"] == expected["axis"]
        assert_allclose(stack(found), stack(expected))


@pytest.mark.parametrize("outlook", [{}, {"p": "last"}])
@pytest.mark.parametrize("published", [False, True])
def test_a_level_condition_on_a_growth_rate_is_met_after_free_steps(outlook, published):
    usual = spec("100 * diff(p) / lag(p)")
    fit = Fit(changed(usual, outlook=usual["outlook"] | outlook), DATA)
    asked = {"conditions": {"price": [None, None, None, 7]}, "published": published}
    found = series(fit.ask("scenarios", units="original", **asked), "price")
    assert_allclose([found["point"][3], *np.array(band(found, 0.9))[:, 3]], 7)
    assert np.ptp(np.array(band(found))[:, 2]) > 0.1


def test_a_short_forecast_uses_values_published_after_its_last_step():
    request = json.loads(shared("cases/short-forecast/request.json").read_text())
    fit = Fit(request["spec"], shared("cases/short-forecast/input.csv").read_bytes())
    asked = {"variable": "output", "units": "original", "published": True}
    short, long = (fit.ask("forecast", steps=steps, **asked)["series"][0] for steps in (1, 12))
    assert short["point"][0] == pytest.approx(91.633, abs=5e-4)
    assert_allclose(np.array(band(short))[:, 0], np.array(band(long))[:, 0])


def test_later_values_that_cannot_be_reached_are_named():
    data = DATA.copy()
    data.loc[262, "hdd"] = 500
    found = Fit(changed(spec(), outlook={"cpi": "last"}), data).ask(
        "forecast", steps=1, published=True
    )
    assert "published_left_out" in codes(found)


def test_dates_years_past_the_sample_are_provisional_and_warned_of():
    fit = Fit(spec(sample={"end": "2005-12"}), market(hidden=0))
    for name, query in [("attribution", {"variable": "price"}), ("decomposition", {})]:
        far, near = fit.ask(name, **query), fit.ask(name, end="2006-12", **query)
        assert far["provisional"] and "far_past_sample" in codes(far)
        assert not near["provisional"] and not codes(near)


def test_a_date_whose_variables_are_published_is_provisional_while_its_weather_is_a_guess():
    data = market(hidden=0)
    data.loc[262:, "hdd"] = np.nan
    fit = Fit(spec(), data)
    assert fit.ask("decomposition", end="2011-12")["provisional_from"] == "2011-11"
    assert not fit.ask("decomposition", end="2011-10")["provisional"]


def test_a_large_shock_is_as_plausible_as_the_fat_tails_say():
    data = dated({"x": np.random.default_rng(3).standard_t(4, 1500)}, start="1900-01")
    tails = {"method": "bayes", "draws": 400, "volatility": {"common": False}}
    fit = Fit({"kind": "svar", "variables": [{"name": "x"}], "lags": 1, "inference": tails}, data)
    found = fit.ask("scenarios", steps=1, conditions={"x": [4]})
    assert found["plausibility"]["p_value"] == pytest.approx(2 * stats.t.sf(4, 4), rel=0.5)
    assert "implausible_scenario" not in codes(found)
