"""Series by sector, the supply elasticity, the footnotes' variants, and refusals by name."""

import re
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.signal import fftconvolve

from benchmarks.support.models import Fit, refusal, series
from core.world_oil.model import derive
from core.world_oil.statistics import TARGETED
from service.errors import Invalid
from service.families.world_oil.results import results
from service.results.queries import ResponseQuery

SPEC = {"kind": "world_oil"}
MULTIPLIERS = "final", "inherited"


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC | {"fracking": {}, "horizon": 600}, None)


def responses(fit, **query):
    """By variable, [shock, horizon]."""
    found = {}
    for one in fit.ask("irf", **query)["series"]:
        found.setdefault(one["variable"], []).append(one["point"])
    return {name: np.array(values) for name, values in found.items()}


def test_the_sectors_add_up_and_follow_the_other_series(fit):
    found = responses(fit, estimator="with_fracking")
    assert list(found)[:14] == derive("cartel", False).names
    groups = {"opec": "O", "non_opec": "N", "fracking": "F"}
    for what, x in (("production", "q"), ("investment", "I")):
        levels = [fit.statistics[f"with_fracking.steady_state.{x}_{j}"] for j in groups.values()]
        mean = np.average([found[f"{group}_{what}"] for group in groups], 0, levels)
        assert_allclose(mean, found[what], atol=1e-10)
    for group, eta in zip(groups, (6.11, 6.11, 2.23), strict=True):
        rate = found[f"{group}_extraction_rate"]
        opening = np.pad(found[f"{group}_reserves"], ((0, 0), (1, 0)))[:, :-1]
        assert_allclose(rate + opening, found[f"{group}_production"], atol=1e-10)
        assert_allclose((eta - 1) * rate, found[f"{group}_average_cost"], atol=1e-10)
    assert_allclose(found["productivity"][:, :2], [[0.013, 0.013 * 1.72], [0, 0]], atol=1e-12)
    demand, supply = found["fracking_extraction_rate"][:, 0]
    assert supply < 0 < demand
    assert not found["non_opec_extraction_rate"][:, 0].any()


def test_fracking_has_series_in_its_own_world_only(fit):
    assert not [name for name in responses(fit) if name.startswith("fracking")]
    ratio = {"response": "fracking_production", "per": "price"}
    assert fit.ask("elasticity", **ratio, estimator="with_fracking")["series"][0]["point"][0] > 0
    for name, query in (("fevd", {"variable": "fracking_reserves"}), ("elasticity", ratio)):
        with pytest.raises(Invalid, match="estimator=with_fracking"):
            fit.ask(name, **query)


def test_a_run_without_series_by_sector_answers_with_the_others(fit):
    older = {name: fit.arrays[name] for name in fit.arrays if "_sector_" not in name}
    reply = results(fit.fitted.spec)["irf"](replace(fit.fitted, arrays=older), ResponseQuery())
    assert [one.variable for one in reply.series[::2]] == derive("cartel", False).names


def test_the_supply_elasticity_is_that_of_a_regression_on_simulated_data(fit):
    shocks = np.random.default_rng(0).standard_normal((2, 100_000))
    wanted = ["output", "price", "opec_extraction_rate", "non_opec_extraction_rate"]
    output, price, opec, fringe = (
        fftconvolve(shocks, x, "valid", axes=1).sum(axis=0)
        for x in responses(fit, variable=wanted).values()
    )
    lags = np.column_stack([output[1:-1], output[:-2]])
    forecast = lags @ np.linalg.lstsq(lags, output[2:])[0]
    for group, rate in (("opec", opec), ("non_opec", fringe)):
        slope = np.cov(forecast, rate[2:])[0, 1] / np.cov(forecast, price[2:])[0, 1]
        assert fit.statistics[f"supply_elasticity.{group}"] == pytest.approx(slope, abs=0.01)
    assert fit.statistics["supply_elasticity.non_opec"] == pytest.approx(0.28, abs=0.005)


def test_linear_costs_are_the_limit_of_convex_ones():
    linear, near = (Fit(SPEC | {"parameters": {"eta": x}}, None) for x in (1, 1.001))
    assert linear.parameters["eta"]["estimate"] == 1
    assert "linear_costs" in linear.warnings and not near.warnings
    assert max(linear.statistics["std_dcO"], linear.statistics["std_dcN"]) < 1e-6
    assert_allclose(*([x.statistics[name] for name in TARGETED] for x in (linear, near)), atol=5e-3)
    assert "parameters.eta" in refusal(SPEC | {"parameters": {"eta": 1}, "fracking": {}}, None)


def test_opec_may_have_its_own_lag():
    def solved(**parameters):
        return Fit(SPEC | {"parameters": parameters | {"lambda": 0.2}}, None)

    common, own = solved(), solved(lambda_O=0.06)
    assert common.statistics == solved(lambda_O=0.2).statistics
    assert "lambda_O" in own.parameters and "lambda_O" not in common.parameters
    found = responses(own)
    for group, j, lam in (("opec", "O", 0.06), ("non_opec", "N", 0.2)):
        q, x, theta = (own.statistics[f"steady_state.{x}_{j}"] for x in ("q", "X", "theta"))
        assert q / x == pytest.approx(lam)
        finds = lam * own.parameters["xi"]["estimate"] * found[f"{group}_investment"][:, 0]
        expected = theta * (finds - found[f"{group}_production"][:, 0])
        assert_allclose(found[f"{group}_reserves"][:, 0], expected, atol=1e-10)


def transition(**settings):
    return Fit(SPEC | {"fracking": {"transition": {"years": 60, **settings}}}, None)


def path(fit, name):
    return np.array(series(fit.ask("transition"), name)["point"])


def test_the_final_multipliers_undershoot_less():
    final, inherited = (path(transition(initial_multipliers=x), "price") for x in MULTIPLIERS)
    assert inherited.min() + 1 < final.min() and inherited[0] + 1 < final[0] < -25


def test_a_cost_that_never_falls_is_land_that_opens_at_once():
    flat, dear = (transition(falling_cost={"initial": x}) for x in (1, 100))
    # Land that opens at once is still closed in the first year, which fades.
    opened = path(transition(land_persistence=0), "fracking_share")
    assert_allclose(path(flat, "fracking_share")[30:], opened[30:], atol=0.005)
    assert (path(dear, "fracking_share")[:10] < path(flat, "fracking_share")[:10]).all()


@pytest.mark.slow
def test_the_fall_in_cost_is_recovered_from_its_shares():
    shares = path(transition(falling_cost={"persistence": 0.8}), "fracking_share")
    targets = [{"start": a, "end": a + 9, "share": shares[a : a + 10].mean()} for a in (0, 10)]
    found = transition(falling_cost={}, target_shares=targets).parameters["cost_persistence"]
    assert found["estimate"] == pytest.approx(0.8, abs=1e-3)


@pytest.mark.parametrize(
    "market, part, name, value",
    [
        ("partial_cartel", "parameters", "deviating_share", 0.45),
        ("partial_cartel", "parameters", "deviating_share", 0.95),
        ("cartel", "parameters", "nu", 0.05),
        ("cartel", "parameters", "gamma", 20),
        ("cartel", "targets", "oil_share", 0.3),
        ("competitive", "targets", "opec_share", 0.99),
    ],
)
def test_a_refusal_names_the_setting_and_a_value_that_works(market, part, name, value):
    def spec(value):
        given = {"market": market, "parameters": {"sigma_u": 0.04}, "targets": {}}
        return SPEC | given | {part: given[part] | {name: value}}

    detail = refusal(spec(value), None)
    assert "sigma_u" not in detail
    works = re.search(rf"{part}\.{name} at (\S+) instead of {value}", detail)
    assert Fit(spec(float(works[1])), None).statistics["std_dp"] > 0


@pytest.mark.parametrize(
    "change, cause",
    [
        ({"fracking": {"share": 0.9}}, "fracking.share at"),
        ({"fracking": {}, "parameters": {"eta": 1.05}}, "parameters.eta at"),
        ({"parameters": {"epsilon": 0.9, "nu": 0.05}}, r"epsilon \(0.9.*nu \(0.05"),
    ],
)
def test_a_failed_run_names_its_settings(change, cause):
    with pytest.raises(Invalid, match=cause):
        Fit(SPEC | change, None)
