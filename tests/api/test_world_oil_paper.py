"""Bornstein, Krusell and Rebelo, through HTTP."""

import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, series
from benchmarks.support.shared import shared_json

NAMES = {
    "p": "price",
    "y": "output",
    "qN": "non_opec_production",
    "qO": "opec_production",
    "iN": "non_opec_investment",
    "iO": "opec_investment",
}


@pytest.fixture(scope="module")
def expected():
    return shared_json("reference/world-oil.json")["recomputed"]


@pytest.fixture(scope="module")
def spec():
    return shared_json("specs/world-oil.json")


@pytest.fixture(scope="module")
def run(production, spec):
    return production.estimate(None, spec)


def assert_holds(found, expected, pattern="{}", **tolerance):
    assert {x: found[pattern.format(x)] for x in expected} == pytest.approx(expected, **tolerance)


def assert_path(curves, expected):
    for name in ("price", "production", "output", "opec_share", "fracking_share"):
        scale, path = 100 if "share" in name else 1, series(curves, name)["point"]
        found = [scale * path[year] for year in expected["years"]]
        assert_allclose(found, expected[f"{name}_pct"], atol=0.011)


def test_moments_steady_states_and_the_long_run(production, run, expected):
    summary = production.json(f"{run}/summary")
    found, states = summary["statistics"], expected["steady_state"]
    assert_holds(found, expected["table4_model_moments"], abs=1e-6)
    assert_holds(found, states["cartel"], "steady_state.{}", rel=1e-5)
    assert_holds(found, states["cartel_with_fracking"], "with_fracking.steady_state.{}", rel=1e-5)
    assert_holds(found, expected["table9_corr_dp_dR"]["benchmark"], "corr_dp_dR{}", abs=1e-6)
    assert_holds(found, expected["table10_std_d_average_cost"], "std_dc{}", abs=1e-6)
    changes = {x: y for x, y in expected["table11_fracking"].items() if "change" in x}
    changes["welfare_level_pct"] = expected["steady_state_welfare_gain_pct"]
    changes["price_change_if_competitive_pct"] = expected["competitive_opec_same_parameters"][
        "price_change_pct"
    ]
    assert_holds(found, changes, "fracking_{}", abs=1e-4)
    assert found["fracking_welfare_pct"] == pytest.approx(0.85, abs=0.005)  # section 4.2.1
    for world, prefix in (("no_fracking", ""), ("fracking", "with_fracking.")):
        for x, shares in expected["table12_variance_shares_pct"][world].items():
            fractions = {shock: share / 100 for shock, share in shares.items()}
            assert_holds(found, fractions, f"{prefix}variance_share.{x}.{{}}", abs=1e-6)
    parameters = {name: p["estimate"] for name, p in summary["parameters"].items()}
    calibrated = expected["calibrated_parameters"]
    assert_holds(parameters | {"varphi": parameters["phi"]}, calibrated["cartel"], rel=1e-5)
    assert_holds(parameters, calibrated["fracking"], rel=1e-5)
    assert summary["warnings"] == []


@pytest.mark.parametrize("world", ["cartel", "cartel_with_fracking"])
def test_responses(production, run, expected, world):
    irf = production.json(f"{run}/irf" + "?estimator=with_fracking" * (world != "cartel"))
    for shock, paths in expected["impulse_responses_pct"][world].items():
        for x, path in paths.items():
            found = series(irf, NAMES[x], shock)["point"][:11]
            assert_allclose([100 * value for value in found], path, atol=1e-4)


def test_the_transition(production, run, expected):
    curves = production.json(f"{run}/transition")
    assert_path(curves, expected["transition"]["inherited_multipliers"])


@pytest.mark.parametrize(
    "name, change",
    [
        ("zero_multipliers_as_stated", {"initial_multipliers": "zero"}),
        ("inherited_multipliers_initial_reserves_tenth", {"initial_reserves": 0.0005}),
    ],
)
def test_other_transitions(spec, expected, name, change):
    fit = Fit(changed(spec, fracking__transition=change), None)
    assert_path(fit.ask("transition"), expected["transition"][name])


def test_the_competitive_market_and_no_investment_lag(spec, expected):
    table15 = {"epsilon": 0.135, "rho1": 1.7, "rho2": -0.72, "sigma_A": 0.012}
    found = Fit(spec | {"market": "competitive", "parameters": table15}, None).statistics
    assert_holds(found, expected["table16_competitive_moments"], abs=1e-6)
    assert found["fracking_price_change_pct"] == pytest.approx(
        expected["competitive_model_fracking"]["price_change_pct"], abs=1e-4
    )
    found = Fit(changed(spec, fracking=None, parameters__lambda=1), None).statistics
    assert_holds(found, expected["table9_corr_dp_dR"]["no_lag"], "corr_dp_dR{}", abs=1e-6)


@pytest.mark.parametrize(
    "market, table",
    [("cartel", "table5_parameters"), ("competitive", "table15_competitive_parameters")],
)
def test_gmm_on_the_papers_moments(production, expected, market, table):
    moments = shared_json("reference/world-oil.json")["paper"]["data_moments"]
    run = production.estimate(
        None, {"kind": "world_oil", "market": market, "gmm": {"moments": moments}}
    )
    summary, expected = production.json(f"{run}/summary"), expected[table]
    for field, name in (("estimate", "estimate"), ("se", "se_diagonal_approximation")):
        found = {x: p[field] for x, p in summary["parameters"].items()}
        assert_holds(found, expected[name], rel=2e-3)
    assert summary["statistics"]["objective"] == pytest.approx(expected["objective"], abs=1e-3)
    links = {
        (x["parameter"], x["moment"]): x for x in production.json(f"{run}/sensitivity")["links"]
    }
    # Section 3.5: OPEC's volatility speaks for supply shocks, the fringe's for demand shocks.
    assert links["demand_over_supply", "std_dqO"]["parameter_elasticity"] < 0
    assert links["demand_over_supply", "std_dqN"]["parameter_elasticity"] > 0
    assert links["shock_variance", "std_dp"]["moment_elasticity"] == pytest.approx(0.5, abs=1e-4)
