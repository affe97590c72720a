"""Whole SVAR runs against statsmodels, known truths, and the pitfalls of other tools."""

import io

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.api import VAR

from benchmarks.support.models import GAS, QUICK, Fit, band, changed, dated, series, stack
from benchmarks.support.shared import shared, shared_json
from service import example

RECURSIVE = {"method": "recursive"}
FRAME = pd.read_csv(io.BytesIO(GAS))


def responses(arrays, steps):
    """[steps, M, variable, shock], by the plain recursion."""
    impact, lags = arrays["impact"], len(arrays["data"]) - len(arrays["fixed"])
    n, slopes, out = impact.shape[1], arrays["coefficients"][arrays["form"]], [impact]
    for h in range(1, steps):
        out.append(
            sum(slopes[:, k * n : k * n + n].mT @ out[h - 1 - k] for k in range(min(h, lags)))
        )
    return np.array(out)


def test_the_oil_var_agrees_with_statsmodels():
    path = shared("data/oil_kilian2009.csv")
    fit = Fit(shared_json("specs/oil-recursive.json"), path.read_bytes())
    theirs = VAR(pd.read_csv(path).iloc[:, 1:].to_numpy()).fit(24)
    irf = fit.ask("irf")
    expected = theirs.irf(18).orth_irfs.transpose(1, 2, 0).reshape(9, 19)
    np.testing.assert_allclose(stack(irf), expected, atol=1e-8)
    expected = theirs.fevd(19).decomp.transpose(0, 2, 1).reshape(9, 19)
    np.testing.assert_allclose(stack(fit.ask("fevd")), expected, atol=1e-10)
    assert fit.parameters["price.price.lag1"]["se"] == pytest.approx(theirs.stderr[3, 2])
    lower, upper = band(own := series(irf, "price", "oil_demand"), 0.9)
    assert lower[0] < own["point"][0] < upper[0]


def test_the_simulated_markets_impacts_are_recovered():
    fit = Fit(changed(example.SPEC, horizon=1), example.simulated_gas(months=2400))
    irf = fit.ask("irf", level=0.99)
    for one, truth in zip(irf["series"], example.IMPACT.ravel(), strict=True):
        lower, upper = band(one, 0.99)
        assert lower[0] <= truth <= upper[0]
    assert fit.statistics["effective_draws"] >= 2000 and not fit.warnings


def test_the_order_of_variables_and_shocks_does_not_matter():
    spec = changed(QUICK, inference={"method": "bayes"})
    stated = spec["identification"]
    turned = changed(
        spec,
        variables=spec["variables"][::-1],
        identification__shocks=stated["shocks"][::-1],
        identification__impact={name: cells[::-1] for name, cells in stated["impact"].items()},
    )
    first, second = Fit(spec, GAS).ask("irf"), Fit(turned, GAS).ask("irf")
    for one in first["series"]:
        gap = np.subtract(one["median"], series(second, one["variable"], one["shock"])["median"])
        assert (np.abs(gap) <= 0.1 * np.diff(band(one), axis=0)[0]).all()


def test_every_kind_of_restriction_holds_in_every_draw():
    extra = [
        {"type": "sign", "shock": "supply", "variable": "rigs", "sign": "+", "horizons": [2, 3]},
        {"type": "bound", "shock": "demand", "variable": "price", "max": 0.33}
        | {"horizons": [3], "cumulative": True},
    ]
    stated = QUICK["identification"]["restrictions"] + extra
    theta = responses(Fit(changed(QUICK, identification__restrictions=stated), GAS).arrays, 4)
    assert (theta[0, :, 0, 1:] == 0).all() and (theta[2:, :, 0, 1] >= 0).all()
    assert (theta[:, :, 3, 3].sum(0) <= 0.33).all()
    assert (theta[0, :, 1, 2:] / theta[0, :, 3, 2:] <= 0.07).all()


def test_zeros_among_six_variables_give_distinct_draws_and_warn_when_few():
    data = dated(dict(zip("abcdef", np.random.default_rng(0).normal(size=(6, 200)), strict=True)))
    impact = {"a": "00", "b": "00", "c": "00", "d": "++", "e": "+-"}
    spec = {
        "kind": "svar",
        "variables": [{"name": name} for name in "abcdef"],
        "lags": 1,
        "identification": {
            "method": "restrictions",
            "shocks": ["up", "down", None],
            "impact": {k: [*v, "0" if v == "00" else "*"] for k, v in impact.items()},
        },
        "inference": {"method": "bayes", "draws": 50, "rotations": 5},
    }
    fit = Fit(spec, data)
    assert len(np.unique(fit.arrays["impact"][:, 3, 0])) == len(fit.arrays["impact"])
    assert np.ptp(band(series(fit.ask("irf"), "f", "up")), axis=0)[0] > 0.5
    assert fit.statistics["effective_draws"] <= 50 and "low_effective_draws" in fit.warnings


@pytest.mark.parametrize("identification", [RECURSIVE, QUICK["identification"]])
@pytest.mark.parametrize(
    "inference",
    [
        {"method": "bayes", "draws": 100, "rotations": 500},
        {"method": "ols"},
        {"method": "bootstrap", "scheme": "residual", "draws": 100},
        {"method": "bootstrap", "scheme": "wild", "draws": 100},
    ],
    ids=lambda inference: inference.get("scheme", inference["method"]),
)
def test_a_seasonal_added_to_a_series_changes_no_response(identification, inference):
    spec = changed(QUICK, identification=identification, inference=inference)
    spec["exogenous"].append({"name": "cooling", "formula": "cdd"})
    spec["deterministic"] |= {"trend": True, "events": ["2005-09"], "broken_trends": ["2010-01"]}
    shifted = FRAME.assign(henry_hub=FRAME.henry_hub * np.exp(3 * FRAME.date.str.endswith("-07")))
    first, second = Fit(spec, FRAME).ask("irf"), Fit(spec, shifted).ask("irf")
    for field in ("point", "median")[: 1 + bool(first["models"])]:
        np.testing.assert_allclose(stack(first, field), stack(second, field), atol=1e-8)


@pytest.mark.parametrize("itemise", [False, True])
def test_a_partly_named_decomposition_adds_up(itemise):
    named = {"method": "restrictions", "shocks": ["supply"]}
    named["impact"] = {"production": ["-"], "price": ["+"]}
    fit = Fit(changed(QUICK, identification=named), GAS)
    curves = fit.ask("decomposition", variable="rigs", itemise=itemise)
    assert [s["shock"] for s in curves["series"]][:2] == ["supply", "unidentified"]
    observed = FRAME.set_index("date").gas_rigs[curves["axis"]["values"]]
    np.testing.assert_allclose(stack(curves).sum(0), np.log(observed), atol=1e-8)
    np.testing.assert_allclose(stack(fit.ask("fevd", variable="price")).sum(0), 1)


def test_cumulative_bands_are_quantiles_of_cumulated_draws():
    fit = Fit(changed(QUICK, identification=RECURSIVE), GAS)
    summed = responses(fit.arrays, 9)[:, :, 3, 1].cumsum(0)
    found = band(series(fit.ask("irf", cumulative=True), "price", "production"))
    np.testing.assert_allclose(found, np.quantile(summed, [0.16, 0.84], axis=1, method="hazen"))


def test_a_scaled_shock_is_exact_in_every_draw_and_leaves_shares_alone():
    scale = {"shock": "supply", "variable": "price", "size": 0.1}
    plain, scaled = Fit(QUICK, GAS), Fit(changed(QUICK, identification__scale=scale), GAS)
    lower, upper = band(series(scaled.ask("irf", level=0.999), "price", "supply"), 0.999, "joint")
    assert lower[0] == upper[0] == 0.1
    assert scaled.ask("fevd") == plain.ask("fevd")


@pytest.mark.parametrize("inference", [QUICK["inference"], {"method": "bootstrap", "draws": 80}])
def test_threads_change_no_number(inference):
    one, two = (Fit(changed(QUICK, inference=inference), GAS, threads=n) for n in (1, 2))
    assert one.ask("irf") == two.ask("irf") and one.summary == two.summary
    assert (np.diff(band(series(one.ask("irf"), "price", "demand")), axis=0) > 0).all()


def test_a_tight_prior_pins_the_coefficient_it_names():
    prior = {"type": "normal_inverse_wishart", "precision": {"price.lag1": 1e9}}
    prior["mean"] = {"price": {"price.lag1": 0.5}}
    fit = Fit(changed(QUICK, identification=RECURSIVE, inference__prior=prior), GAS)
    assert fit.parameters["price.price.lag1"]["estimate"] == pytest.approx(0.5, abs=1e-6)


@pytest.mark.parametrize(
    ("freq", "first"), [("Q", "1990-Q2"), ("Y", "1991"), ("W", "1990-01-08"), ("M", "1990-02")]
)
def test_one_variable_at_each_frequency(freq, first):
    data = dated({"x": np.random.default_rng(0).normal(size=160)}, "1990-01-01", freq)
    spec = {"kind": "svar", "variables": [{"name": "x"}], "lags": 1, "inference": {"method": "ols"}}
    curves = Fit(spec | {"deterministic": {"seasonal": freq != "Y"}}, data).ask("decomposition")
    assert curves["axis"]["values"][0] == first and curves["series"][0]["median"] is None
    np.testing.assert_allclose(stack(curves).sum(0), data.x[1:], atol=1e-10)
