"""What `steps` must not change, and scenarios that have no answer."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import Fit
from tests.support.desk import market, refused, spec

OLS = {"method": "ols"}
EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "output = 0.1 * price", "demand": "output = slope * price"},
    "parameters": {"slope": {"family": "normal", "location": -0.3, "scale": 0.3, "max": 0}},
}


@pytest.mark.parametrize(
    "fields",
    [
        {"inference": OLS},
        {"inference": {"method": "bayes", "draws": 30, "volatility": {}}},
        {"identification": EQUATIONS},
    ],
    ids=["ols", "volatility", "equations"],
)
def test_a_backtest_errs_alike_at_a_step_however_many_follow(fields):
    """Its paths keep their released random stream, so the CRPS moves by simulation error."""
    fit = Fit(spec(**fields), market())
    short, long = (fit.ask("backtest", steps=x, origins=4)["scores"][0] for x in (1, 3))
    assert short["errors"] == pytest.approx(long["errors"], rel=1e-9)


@pytest.mark.parametrize("sample", [{}, {"end": "2011-08"}], ids=["ragged", "whole"])
def test_plausibility_counts_the_shocks_that_keep_later_values_as_published(sample):
    fit = Fit(spec(sample=sample, inference=OLS), market())
    asked = {"published": True, "relative": True, "conditions": {"price": [0.1]}}
    short, long = (fit.ask("scenarios", **asked, steps=x)["plausibility"] for x in (1, 6))
    assert short["distance"] == pytest.approx(long["distance"])


def test_a_percent_of_a_base_case_of_zero_is_refused():
    data = market().assign(outage=np.append(np.cos(np.arange(262) ** 2) + 2, [0, 0]))
    fit = Fit(spec(variables=[{"name": "outage"}, *spec()["variables"]], inference=OLS), data)
    asked = {"published": True, "units": "percent", "conditions": {"price": [None, None, 5]}}
    assert "base case of outage is 0 at 2011-11" in refused(fit, "scenarios", **asked)
    assert fit.ask("scenarios", **asked, variable="price")["series"][0]["point"][
        2
    ] == pytest.approx(5)


def test_two_conditions_on_one_shown_series_are_refused():
    ratio = {"name": "price", "formula": "log(p / q)", "shown_as": "q"}
    fit = Fit(spec(variables=[spec()["variables"][0], ratio], inference=OLS), market())
    conditions = {"output": [90], "price": [95]}
    assert "one series" in refused(fit, "scenarios", units="original", conditions=conditions)


def test_blanks_of_a_spliced_column_that_runs_ahead_are_no_holidays():
    days = pd.bdate_range("2020-01-06", periods=264).strftime("%Y-%m-%d")
    data = market(hidden=0).assign(date=days, outage=lambda x: x.hdd[::2])
    data.loc[258:, ["q", "p", "cpi"]] = np.nan
    exogenous = [{"name": "outage", "formula": "splice(outage, 0)"}]
    fit = Fit(spec(exogenous=exogenous, outlook={}, inference=OLS), data)
    assert fit.ask("forecast", steps=6)["axis"]["values"] == list(days[258:])
