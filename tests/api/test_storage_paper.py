"""The competitive storage paper, through HTTP."""

import pytest
from numpy.testing import assert_allclose

from benchmarks.support.deployment import problem
from benchmarks.support.models import Fit, changed, series
from benchmarks.support.shared import shared, shared_json
from core.storage.model import PARAMETERS, STATES


@pytest.fixture(scope="module")
def reference():
    return shared_json("reference/storage.json")


def printed(reference, gamma):
    return {name: reference["paper"]["table2"][f"gamma_{gamma}"][name] for name in PARAMETERS}


def assert_table4(curves, expected, tolerance):
    for name, shares in expected.items():
        variable, shock = name.replace("price", "spot").split("_")
        found = series(curves, variable, shock)["point"]
        assert_allclose([found[k] for k in (1, 3, 6, 12, 24)], shares, atol=tolerance)


@pytest.mark.parametrize("gamma", [0.25, 0.02])
@pytest.mark.slow
def test_maximum_likelihood(production, reference, gamma):
    data = production.upload(shared("data/oil_storage.csv").read_bytes())
    spec = changed(shared_json("specs/oil-storage.json"), fixed__gamma=gamma)
    run, expected = production.estimate(data, spec), reference["recomputed"]["real_data"]
    summary, expected = production.json(f"{run}/summary"), expected[f"ml_gamma_{gamma}"]
    found = {name: p["estimate"] for name, p in summary["parameters"].items()}
    assert summary["statistics"]["log_likelihood"] == pytest.approx(
        expected["log_likelihood"], abs=0.05
    )
    assert summary["sample"]["observations"] == 334 and found["rho_persistent"] > 0.997
    for name, tolerance in {
        "sd_persistent": {"rel": 0.05},
        "sd_temporary": {"rel": 0.1},
        "theta_prime": {"rel": 0.25},
        "rho_temporary": {"abs": 0.05},
        "sd_inventory_error": {"abs": 0.002},
    }.items():
        assert found[name] == pytest.approx(expected["parameters"][name], **tolerance)
    for month, value in reference["paper"]["table3_march_is_zero"][f"gamma_{gamma}"].items():
        assert found[f"dummy.{month}"] == pytest.approx(value, abs=0.015)
    shares = production.json(f"{run}/response_shares")
    assert series(shares, "spot", "news")["point"][1] < 0.01
    paper = reference["paper"]["table4"][f"gamma_{gamma}"]["inventory_temporary"][0]
    assert series(shares, "inventory", "temporary")["point"][1] == pytest.approx(paper, abs=0.03)
    assert summary["parameters"]["sd_news"]["se"] is None
    for reply in (summary, shares):
        assert any("news shock is not identified" in w["detail"] for w in reply["warnings"])


@pytest.mark.parametrize("gamma", [0.25, 0.02])
def test_the_likelihood_at_table_2(reference, gamma):
    spec = shared_json("specs/oil-storage.json") | {"fixed": printed(reference, gamma)}
    fit = Fit(spec, shared("data/oil_storage.csv").read_bytes())
    expected = reference["recomputed"]["real_data"]["log_likelihood_at_table2"]
    assert fit.statistics["log_likelihood"] == pytest.approx(
        expected[f"gamma_{gamma}_as_printed"], abs=0.05
    )


def test_table_1_needs_no_data(production, reference):
    run = production.estimate(None, {"kind": "storage", "fixed": reference["paper"]["table1"]})
    found, irf = production.json(f"{run}/summary")["statistics"], production.json(f"{run}/irf")
    expected = reference["recomputed"]["solution"]["table1"]
    assert_allclose([found["stable_root"], found["unstable_root"]], expected["roots"], atol=1e-6)
    for rule in ("inventory_rule", "price_rule"):
        assert_allclose([found[f"{rule}.{x}"] for x in STATES], expected[rule], atol=1e-6)
    for name, impacts in expected["impact_of_negative_unit_shock"].items():
        variable = {"price": "spot", "inventory_end_of_month": "inventory"}.get(name, name)
        for shock, impact in impacts.items():
            assert -series(irf, variable, shock)["point"][0] == pytest.approx(impact, abs=1e-3)
    assert "irf" in problem(production.get(f"{run}/decomposition"), 404)


def test_table_4_with_the_values_backed_out_of_it(reference):
    for gamma, change in ((0.25, {"sd_news": 2.04e-5}), (0.02, {"sd_persistent": 0.0015})):
        fixed = printed(reference, gamma) | change
        fit = Fit({"kind": "storage", "fixed": fixed, "steady_state": {"stocks": 0.415}}, None)
        assert_table4(
            fit.ask("response_shares"), reference["paper"]["table4"][f"gamma_{gamma}"], 0.003
        )
