import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, refusal, series, stack
from benchmarks.support.storable import SPEC, TRUTH, levels

DATA = levels()


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, DATA)


def test_known_parameters_are_recovered(fit):
    found = {name: p["estimate"] for name, p in fit.parameters.items()}
    assert found["sd_persistent"] == pytest.approx(TRUTH["sd_persistent"], rel=0.15)
    assert found["sd_temporary"] == pytest.approx(TRUTH["sd_temporary"], rel=0.25)
    assert found["rho_persistent"] > 0.97
    at_truth = Fit(SPEC | {"fixed": TRUTH}, DATA)
    assert fit.statistics["log_likelihood"] >= at_truth.statistics["log_likelihood"]
    assert fit.parameters["gamma"] == {"estimate": 0.25, "se": None}


def test_the_decomposition_adds_up_to_the_data(fit):
    ratio = DATA.stocks / DATA.production
    for name, data in (("spot", DATA.spot), ("futures", DATA.futures), ("inventory", ratio)):
        parts = fit.ask("decomposition", variable=name)
        assert_allclose(stack(parts).sum(axis=0), np.log(data)[1:], atol=1e-9)
    assert series(parts, "inventory", "temporary")["bands"]
    moved = fit.ask("attribution", variable="spot", start="1995-01", end="2000-01")
    assert moved["change"] == pytest.approx(np.log(DATA.spot[120] / DATA.spot[60]))


@pytest.mark.slow
def test_simulated_errors_are_near_the_hessians():
    fit = Fit(SPEC | {"inference": {"method": "bootstrap", "draws": 40}}, DATA)
    for name in ("sd_persistent", "sd_growth"):
        hessian = fit.statistics[f"hessian_se.{name}"]
        assert fit.parameters[name]["se"] == pytest.approx(hessian, rel=0.4)


def test_threads_do_not_change_the_numbers(fit):
    assert Fit(SPEC, DATA, threads=1).ask("irf") == fit.ask("irf")


def test_holes_and_no_futures_are_stepped_over():
    data = DATA.copy()
    data.loc[50:54, "stocks"] = np.nan
    fit = Fit(changed(SPEC, series__futures=None), data)
    assert "5 of stocks" in fit.warnings["missing_observations"]
    assert np.isfinite(stack(fit.ask("decomposition"))).all()


def test_a_parameter_on_its_bound_is_flagged():
    fixed = {name: value for name, value in TRUTH.items() if name != "rho_temporary"}
    fit = Fit(SPEC | {"fixed": fixed}, levels(rho_temporary=-0.5))
    assert "rho_temporary" in fit.warnings["parameter_on_bound"]
    assert fit.parameters["rho_temporary"]["se"] is None


@pytest.mark.parametrize(
    "spec, data, cause",
    [
        ({"kind": "storage", "fixed": TRUTH | {"phi": -1.42, "delta": 0.89}}, None, "moduli"),
        ({"kind": "storage"}, None, "theta_prime, delta"),
        (SPEC, DATA[:20], "needs 36"),
        (SPEC, DATA.assign(spot=DATA.spot.where(DATA.index != 7, -1)), "1990-08"),
        (SPEC | {"fixed": {"gamma": 0.25}}, DATA, "phi and delta"),
        (changed(SPEC, series__stocks="stocks * 1e6"), DATA, "one unit"),
    ],
)
def test_refusals(spec, data, cause):
    assert cause in refusal(spec, data)
