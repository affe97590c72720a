"""Levels where a column has a hole, has ended, or is ahead of the others."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, stack
from tests.support.desk import market, spec

OLS = {"method": "ols"}
PRICE = {"variable": "price", "units": "original"}


def model(formula, fields=None, **more):
    price = {"name": "price", "formula": formula} | (fields or {})
    variables = [{"name": "output", "formula": "log(q)"}, price]
    return spec(variables=variables, exogenous=[], outlook={}, inference=OLS) | more


def with_hole(column):
    """Output ends four rows early, and the column lacks the second of those."""
    data = market(hidden=0)
    data.loc[260:, "q"] = data.loc[261, column] = np.nan
    return data


def level_of_responses(fit):
    dollars = stack(fit.ask("irf", **PRICE, shock="demand"))[0, 0]
    return dollars / np.expm1(stack(fit.ask("irf", variable="price", shock="demand"))[0, 0])


def test_a_real_level_comes_back_after_a_hole_in_its_deflator():
    data = with_hole("cpi")
    found = Fit(model("diff(log(p / cpi))"), data).ask("forecast", **PRICE, published=True, steps=4)
    assert_allclose(stack(found)[0, 2:], (data.p / data.cpi)[262:])


def test_a_deflator_under_a_difference_of_its_own_must_have_no_hole():
    fit = Fit(model("diff(log(p)) - diff(log(cpi))"), with_hole("cpi"))
    assert np.isfinite(stack(fit.ask("forecast", published=True))).all()


def test_a_growth_rate_is_decomposed_across_a_hole():
    fit = Fit(model("100 * diff(p) / lag(p)", {"unit": "%"}), with_hole("p"))
    own, shown = (
        stack(fit.ask("decomposition", **PRICE | {"units": x})) for x in ("model", "original")
    )
    assert_allclose(shown, own, atol=1e-9)


def test_responses_start_from_a_price_that_is_ahead_of_its_deflator():
    data = market()
    fit = Fit(model("log(p / cpi)", {"shown_as": "p"}), data)
    assert level_of_responses(fit) == pytest.approx(data.p.iloc[-1])


@pytest.mark.parametrize("splice", ["splice(old, p)", "splice(2 * old, p)"])
def test_responses_start_from_the_column_that_a_splice_goes_on_with(splice):
    data = market(hidden=0).assign(old=lambda x: x.p[:50])
    fit = Fit(model(f"log({splice})", {"unit": "$"}), data)
    assert level_of_responses(fit) == pytest.approx(data.p.iloc[-1])


def test_responses_start_from_the_line_over_a_hole():
    data = with_hole("cpi")
    data.loc[262:, "p"] = np.nan
    fit = Fit(model("log(p / interpolate(cpi))"), data)
    assert level_of_responses(fit) == pytest.approx(data.p[261] / data.cpi[[260, 262]].mean())


def test_a_column_that_a_splice_goes_on_with_has_a_response():
    data = market(hidden=0).assign(old=lambda x: x.hdd[:50])
    fit = Fit(model("log(p)", exogenous=[{"name": "cold", "formula": "splice(old, hdd)"}]), data)
    found = stack(fit.ask("irf", variable="price", shock="column:hdd"))
    assert found[0, 0] == pytest.approx(fit.parameters["price.cold"]["estimate"])


def test_shocks_reach_a_price_that_is_ahead_of_its_divisor():
    fit = Fit(model("log(p / q)", {"shown_as": "p"}), market())
    assert fit.ask("shocks")["axis"]["values"][-1] == "2011-12"


@pytest.mark.parametrize(("exogenous", "assumed"), [("hdd", None), ("cpi", ["2011-10"])])
def test_an_outlook_under_a_line_is_assumed_only_if_another_formula_reads_it(exogenous, assumed):
    more = {"outlook": {"cpi": "last"}, "exogenous": [{"name": "other", "formula": exogenous}]}
    fit = Fit(model("log(p / interpolate(cpi))", **more), with_hole("cpi"))
    found = fit.ask("forecast", steps=4).get("assumed")
    assert (found and list(found["cpi"])) == assumed


def test_a_scenario_changes_the_line_over_a_hole_and_not_the_outlook_under_it():
    one = model("log(p / interpolate(cpi))", {"shown_as": "p"}, outlook={"cpi": "last"})
    asked = {"steps": 4, "variable": "price", "units": "percent"}
    found = Fit(one, with_hole("cpi")).ask("scenarios", **asked, columns={"cpi": {"times": 1.02}})
    assert_allclose(found["difference"][0]["point"], 2)


def test_a_level_is_decomposed_in_a_draw_whose_baseline_falls_below_minus_100():
    inference, data = {"method": "bayes", "draws": 20}, market(hidden=0)
    fit = Fit(model("100 * diff(p) / lag(p)", {"shown_as": "p"}, inference=inference), data)
    fit.arrays["coefficients"][0, -1, 1] -= 300  # the price's constant
    whole = stack(fit.ask("decomposition", **PRICE), "mean").sum(axis=0)
    assert_allclose(whole, data.p[-len(whole) :])


def test_a_growth_rate_below_minus_100_leaves_a_level_of_zero():
    fit = Fit(model("100 * diff(p) / lag(p)", {"shown_as": "p"}), market(hidden=0))
    (series, *_) = fit.ask("scenarios", **PRICE, steps=3, shocks={"demand": [-100]})["series"]
    assert series["mean"] == series["point"] == [0, 0, 0]


def test_a_projection_sums_the_responses_of_a_ratio_as_it_does_a_variable_s():
    projected = {
        "kind": "local_projection",
        "identification": {"method": "recursive", "shock": "output"},
        "inference": {"method": "hac"},
    }
    found = []
    for formula in ("diff(log(p / q))", "diff(log(p))"):
        one = model(formula, {"shown_as": "p"}, **projected)
        one["variables"][0]["formula"] = "diff(log(q))"
        found.append(stack(Fit(one, market(hidden=0)).ask("irf", **PRICE)))
    assert_allclose(*found)


def test_rounding_does_not_order_the_rotations_that_share_a_baseline():
    impact = {"output": ["+", "0"], "price": ["*", "+"]}
    zeros = {"method": "restrictions", "shocks": ["supply", "demand"], "impact": impact}
    one = model("log(p)", identification=zeros | {"sampler": "general"})
    one["inference"] = {"method": "bayes", "draws": 20, "rotations": 20}
    one["variables"].append({"name": "weather", "formula": "log(hdd)"})
    data, asked = market(hidden=0), PRICE | {"shock": "baseline"}
    dollars, cents = (
        np.array(
            band(Fit(one, data.assign(p=x * data.p)).ask("decomposition", **asked)["series"][0])
        )
        for x in (1, 100)
    )
    assert_allclose(cents, 100 * dollars)
