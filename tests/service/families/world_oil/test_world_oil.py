import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, refusal, series
from benchmarks.support.oil_variants import TRUTH, VARIANTS, simulated
from core.world_oil.statistics import MATCHED, TARGETED

SPEC = {"kind": "world_oil"}


def moments(spec):
    found = Fit(spec, None).statistics
    return np.array([found[name] for name in TARGETED])


def test_parameters_are_recovered_from_simulated_data():
    gmm = {"series": {name: name for name in MATCHED.values()}}
    fit = Fit(SPEC | {"gmm": gmm}, simulated(500))
    assert fit.summary["sample"]["observations"] == 499
    for name, value in TRUTH.items():
        found = fit.parameters[name]
        assert abs(found["estimate"] - value) < 3 * found["se"] < abs(value)


def test_sensitivity_predicts_a_new_estimate():
    exact = moments(SPEC | {"parameters": TRUTH})

    def fit(shift):
        given = {x: {"value": y, "se": 0.01} for x, y in zip(TARGETED, exact, strict=True)}
        given["std_dp"]["value"] += shift
        return Fit(SPEC | {"gmm": {"moments": given, "starts": 1}}, None)

    base, moved = fit(0), fit(1e-3)
    for link in base.ask("sensitivity")["links"]:
        if link["moment"] == "std_dp" and (name := link["parameter"]) in TRUTH:
            assert base.parameters[name]["estimate"] == pytest.approx(TRUTH[name], rel=1e-5)
            change = moved.parameters[name]["estimate"] - TRUTH[name]
            assert change == pytest.approx(1e-3 * link["sensitivity"], rel=0.05)


@settings(max_examples=15)
@given(st.floats(0.35, 0.55), st.floats(0.02, 0.05), st.floats(0.05, 0.25), st.floats(0.05, 0.3))
def test_targets_are_met(opec, oil, epsilon, fracking):
    spec = {
        "targets": {"opec_share": opec, "oil_share": oil},
        "parameters": {"epsilon": epsilon},
        "fracking": {"share": fracking},
    }
    found = Fit(SPEC | spec, None).statistics
    assert found["opec_share"] == pytest.approx(opec)
    assert found["steady_state.O"] == pytest.approx(oil * found["steady_state.Y"])
    after = "with_fracking.steady_state."
    assert found[after + "q_F"] == pytest.approx(fracking * found[after + "O"])


def test_a_cartel_that_hardly_anyone_leaves_is_a_cartel():
    nearly = SPEC | {"market": "partial_cartel", "parameters": {"deviating_share": 0.001}}
    found, whole = moments(nearly), moments(SPEC)
    # Deviating members invest some seventy times as much a barrel, which shows at once.
    other = np.array(["diO" not in name for name in TARGETED])
    assert_allclose(found[other], whole[other], atol=1e-3)


@pytest.mark.parametrize("name", VARIANTS)
def test_each_shock_of_a_variant_moves_its_own_sector(name):
    irf = Fit(VARIANTS[name][0] | {"fracking": {}}, None).ask("irf")
    signs = {
        "supply": ("opec_production", 0, 1),
        "non_opec_supply": ("non_opec_production", 0, 1),
        "opec_investment_cost": ("opec_investment", 0, -1),
        "non_opec_investment_cost": ("non_opec_investment", 0, -1),
        "opec_production_cost": ("opec_production", 1, -1),
    }
    for shock in {s["shock"] for s in irf["series"]} - {"demand"}:
        variable, year, sign = signs[shock]
        assert sign * series(irf, variable, shock)["point"][year] > 0


def test_the_land_path_is_recovered_from_its_shares():
    def fit(**transition):
        return Fit(SPEC | {"fracking": {"transition": {"years": 60, **transition}}}, None)

    shares = series(fit(land_persistence=0.8).ask("transition"), "fracking_share")["point"]
    found = fit(
        target_shares=[
            {"start": a, "end": a + 9, "share": np.mean(shares[a : a + 10])} for a in (0, 10)
        ]
    )
    assert found.parameters["land_persistence"]["estimate"] == pytest.approx(0.8, abs=1e-3)
    assert "more years" in found.warnings["short_transition"]


@pytest.mark.parametrize(
    "change, cause",
    [
        ({"parameters": {"epsilon": 0.6}}, "residual"),
        ({"parameters": {"rho1": 1.8}}, "stationary"),
        ({"parameters": {"deviating_share": 0.2}}, "partial_cartel"),
        ({"gmm": {"moments": {"std_dp": {"value": 0.2, "se": 0.1}}}}, "1 moments"),
        ({"gmm": {"series": {"price": "p"}}}, "dataset"),
        ({"gmm": {"series": {"price": "p"}, "free": ["sigma_uN"]}}, "above 0"),
    ],
)
def test_refusals(change, cause):
    assert cause in refusal(SPEC | change, None)
