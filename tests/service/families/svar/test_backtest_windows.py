"""Each of a backtest's windows is the run that its origin would have had."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, stack
from benchmarks.support.shared import shared, shared_json
from tests.support.desk import market, spec

DATA, OLS = market(hidden=0), {"method": "ols"}


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"deterministic": {"constant": False, "trend": True}},
        {"deterministic": {"events": ["2002-03"], "broken_trends": ["2003-01"], "seasonal": True}},
        {
            "inference": {
                "method": "bayes",
                "draws": 5,
                "prior": {"type": "minnesota", "tightness": 0.3},
            }
        },
    ],
    ids=str,
)
def test_a_rolling_window_rolls_in_the_backtest_too(more):
    rolling = spec(inference=OLS, sample={"window": 60}) | more
    found = Fit(rolling, DATA).ask(
        "backtest", variable="price", steps=2, origins=100, units="original"
    )
    for origin in (0, 10, 70):
        seen = len(DATA) - 100 + origin
        ahead = Fit(rolling, DATA[:seen]).ask(
            "forecast", variable="price", steps=2, units="original"
        )
        known = DATA.p[seen : seen + 2].to_numpy() - stack(ahead)[0]
        assert_allclose([score["errors"][origin] for score in found["scores"]], known, atol=1e-9)


def test_a_rolling_backtest_matches_numpy():
    request = shared_json("cases/rolling-backtest/request.json")
    fit = Fit(request["spec"], shared("cases/rolling-backtest/input.csv").read_bytes())
    score = fit.ask("backtest", variable="p", steps=1, origins=36)["scores"][0]
    assert score["rmse"] == pytest.approx(0.0644, abs=5e-5)
    assert not codes(fit.ask("backtest", variable="p", steps=1, origins=60))
    assert "short_sample" in codes(fit.ask("backtest", variable="p", steps=1, origins=110))


@pytest.mark.parametrize("units", ["model", "original", "percent"])
def test_nominal_quotes_are_converted_for_a_real_variable(units):
    price = {"name": "price", "formula": "log(wti_spot / cpi)"}
    fit = Fit(
        {"kind": "svar", "variables": [price], "lags": 2, "inference": OLS},
        shared("data/oil_storage.csv").read_bytes(),
    )
    found = fit.ask("backtest", steps=1, benchmark="wti_futures_1", units=units)
    assert 0.85 < found["scores"][0]["benchmark"]["relative_rmse"] < 1.05
    assert "benchmark_converted" in codes(found)


def test_quotes_in_the_variables_own_unit_stay_and_those_in_another_are_warned_of():
    data = DATA.assign(real=DATA.p / DATA.cpi + 0.01, cents=100 * DATA.p)
    usual = spec(inference=OLS)
    fit = Fit(
        changed(
            usual, variables=[usual["variables"][0], {"name": "price", "formula": "log(p / cpi)"}]
        ),
        data,
    )
    found = fit.ask("backtest", variable="price", steps=1, benchmark="real", units="original")
    (score,) = found["scores"]
    assert_allclose(score["benchmark"]["errors"], np.array(score["random_walk_errors"]) - 0.01)
    assert not codes(found)
    assert "benchmark_unit" in codes(fit.ask("backtest", variable="price", benchmark="cents"))


def test_an_error_in_percent_is_of_the_level_at_its_origin():
    fit = Fit(spec(inference=OLS), DATA)
    money, percent = (
        fit.ask("backtest", variable="price", steps=1, origins=12, units=units)["scores"][0]
        for units in ("original", "percent")
    )
    assert_allclose(percent["errors"], 100 * np.divide(money["errors"], DATA.p[-13:-1]))
