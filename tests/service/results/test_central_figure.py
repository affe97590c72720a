"""Which of the estimate, the mean and the median leads."""

import json

import numpy as np
import pytest

from benchmarks.support.models import Fit, band, changed, series
from benchmarks.support.shared import shared
from core.structural.bands import Spread
from service.pages.report import Origin, report
from service.results._figures import central as figures
from service.revisions._comparison.causes import headline
from tests.support.desk import market, spec

SHOWN = {"variable": "price", "units": "original", "published": True}


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


@pytest.mark.parametrize(
    ("inference", "central"),
    [
        ({"method": "ols"}, "point"),
        ({"method": "bootstrap", "draws": 50}, "point"),
        ({"method": "bayes"}, "mean"),
    ],
)
def test_a_sound_mean_leads_where_there_is_a_posterior(inference, central):
    fit = Fit(spec(inference=inference), market())
    assert {x["central"] for x in fit.ask("irf", units="percent")["series"]} == {central}
    move = fit.ask("attribution", variable="price", units="original")
    assert {x["value"]["central"] for x in move["contributions"]} == {central}
    assert "unstable_mean" not in codes(move) + codes(fit.ask("forecast", **SHOWN))


@pytest.mark.parametrize("file", ["input.csv", "input_json.csv"])
def test_the_exponential_of_fat_tails_leads_with_its_median(file):
    request = json.loads(shared("cases/runaway-mean/request.json").read_text())
    fit = Fit(request["spec"], shared(f"cases/runaway-mean/{file}").read_bytes())
    found = fit.ask("forecast", **SHOWN)
    assert found["series"][0]["central"] == "median" and "unstable_mean" in codes(found)
    page = report(fit.fitted, Origin("Report", {})).decode()
    assert f"forecast at ${found['series'][0]['median'][-1]:.2f} in" in page


def test_a_revision_of_such_a_forecast_compares_medians():
    request = json.loads(shared("cases/runaway-mean/request.json").read_text())
    lines = shared("cases/runaway-mean/input.csv").read_bytes().splitlines(keepends=True)
    old, new = (Fit(request["spec"], b"".join(x)) for x in (lines[:-1], lines))
    move = headline(old.fitted, new.fitted)[0].forecast
    assert move.central == "median"
    assert move.old == old.ask("forecast", **SHOWN)["series"][0]["median"]
    assert np.abs([cause.effect for cause in move.causes]).max() < max(move.old)


def test_a_response_scaled_by_an_impact_near_zero_leads_with_its_median():
    signs = {"method": "restrictions", "shocks": ["demand"], "impact": {"price": ["+"]}}
    signs["scale"] = {"variable": "price", "size": 1}
    found = Fit(changed(spec(), identification=signs), market()).ask("irf", variable="output")
    response = series(found, "output", "demand")
    lower, upper = band(response, 0.9)
    assert response["central"] == "median"
    assert (lower <= response["median"]).all() and (response["median"] <= upper).all()


@pytest.mark.parametrize(
    ("outliers", "is_additive", "leader"),
    [
        ([-4, 4], False, "mean"),
        ([-1e3, 1e3], False, "median"),
        ([-1e3, 1e3], True, "mean"),
        ([0, 1e5], True, "median"),
    ],
)
def test_wild_draws_unseat_a_mean_even_when_they_cancel(outliers, is_additive, leader):
    draws = np.append(np.random.default_rng(0).standard_normal(2000), outliers)
    tails = np.array([*np.quantile(draws, [0.05, 0.95]), draws.std()])[:, None]
    spread = Spread(np.zeros(1), np.zeros(1), [], mean=draws.mean(keepdims=True), tails=tails)
    assert figures.central(spread, is_additive) == leader
