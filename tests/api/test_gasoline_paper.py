"""Lovcha and Perez-Laborda, through HTTP."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, stack
from benchmarks.support.shared import shared, shared_json

TAPERS = {
    "split_bell_10pct_each_end": "split_bell",
    "no_taper": "none",
    "full_cosine_bell": "cosine_bell",
}


@pytest.fixture(scope="module")
def spec():
    return shared_json("specs/gasoline.json")


@pytest.fixture(scope="module")
def data(production):
    return production.upload(shared("data/gasoline.csv").read_bytes())


def assert_shares(api, run, expected, tolerance, summed=False):
    for name, query in (
        ("price", "gasoline_price"),
        ("demand", f"consumption&cumulative={summed}"),
    ):
        shares = 100 * stack(api.json(f"{run}/spectrum?measure=band_share&variable={query}"))
        wanted = [expected[f"gasoline_{name}_{band}"] for band in ("bc", "hf")]
        assert_allclose(shares.T, wanted, atol=tolerance)


def assert_elasticities(api, run, expected, query=""):
    found = api.json(f"{run}/reaction?response=consumption&per=gasoline_price{query}")
    assert_allclose(stack(found)[0, list(map(int, expected))], list(expected.values()), atol=0.003)
    return found


@pytest.mark.parametrize("name", TAPERS)
def test_the_recomputed_fits(production, data, spec, name):
    expected = shared_json("reference/fivar.json")["recomputed"]["fits"][f"{name}_stl7"]
    run = production.estimate(data, changed(spec, taper=TAPERS[name]))
    summary, names = production.json(f"{run}/summary"), [v["name"] for v in spec["variables"]]
    d, statistics = [summary["parameters"][f"d.{x}"] for x in names], summary["statistics"]
    assert_allclose([p["estimate"] for p in d], expected["d"], atol=0.005)
    assert_allclose([p["se"] for p in d], expected["se_corrected"], rtol=0.1)
    assert statistics["log_likelihood"] == pytest.approx(expected["log_likelihood"], abs=0.05)
    assert_shares(production, run, expected["band_shares"], 0.5)
    reaction = assert_elasticities(production, run, expected["elasticity_by_month"])
    assert reaction["models"] == 500 and reaction["warnings"][0]["code"] == "no_long_run"
    rival = expected["second_mode"]["log_likelihood"]
    assert statistics["rival_log_likelihood"] >= rival - 0.05
    if rival > expected["log_likelihood"]:
        assert (
            "d.oil_production = -0."
            in {w["code"]: w["detail"] for w in summary["warnings"]}["higher_mode"]
        )


def test_the_var_columns_of_table_2(production, data, spec):
    reference, variables = shared_json("reference/fivar.json"), changed(spec)["variables"]
    for i in (0, 4):
        variables[i]["formula"] = f"diff({variables[i]['formula']}, 1)"
    var = {"kind": "svar", "variables": variables, "lags": 2, "horizon": 180}
    run = production.estimate(data, var | {"inference": {"method": "ols"}})
    expected = reference["recomputed"]["var2_benchmark_stl7"]
    assert_shares(production, run, expected["band_shares"], 0.5, summed=True)
    assert_shares(production, run, reference["paper"]["table2"]["var"], 3, summed=True)
    assert_elasticities(production, run, expected["elasticity_by_month"], "&cumulative=true")


def test_schwarz_and_the_tests_of_section_4(spec):
    tests = [
        {"type": "var", "orders": [1, 0, 0, 0, 1], "draws": 49},
        {"type": "equal_d", "draws": 49},
    ]
    changes = {"taper": "none", "lags": "bic", "inference": {"method": "none"}, "tests": tests}
    fit = Fit(spec | changes, shared("data/gasoline.csv").read_bytes())
    assert fit.statistics["lags"] == 1
    assert [t["p_value"] for t in fit.ask("diagnostics", test=["lr_var"])["tests"]] == [0.02, 0.02]
    assert len(fit.ask("diagnostics", test=["lr_equal_d"])["tests"]) == 2
    orders = fit.ask("diagnostics", test=["d_zero", "d_half", "d_one"], variable="gasoline_price")
    assert list(np.sign([t["statistic"] for t in orders["tests"]])) == [1, 1, -1]
    assert max(t["p_value"] for t in orders["tests"]) < 0.01
