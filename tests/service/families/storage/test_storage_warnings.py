"""The shocks' order, the prices' error, units, and the filter's innovations."""

import json
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.stats.diagnostic import acorr_ljungbox, het_arch

from benchmarks.support.models import Fit, changed, refusal, series, stack
from benchmarks.support.shared import ROOT, shared, shared_json
from benchmarks.support.storable import MARKET, TRUTH, VALUES, in_statsmodels, levels
from core.storage.kernels import likelihoods
from service.errors import ServiceError
from service.families.storage._parts.innovations import innovations
from service.pages._sections import responses
from service.pages._sections.reader import Reader
from tests.core.diagnostics.test_checks import as_tuple
from tests.service.families.storage.test_storage_options import DATA, KNOWN, observed

PAIRS = "rho_persistent", "rho_temporary", "sd_persistent", "sd_temporary"
HOLED = DATA.assign(futures=DATA.futures.where(DATA.index % 7 != 3))


def freeing(*names, **changes):
    return KNOWN | {"fixed": {x: v for x, v in (TRUTH | changes).items() if x not in names}}


def oil(**changes):
    spec = changed(shared_json("specs/oil-storage.json"), inference={"method": "none"}, **changes)
    return Fit(spec, shared("data/oil_storage.csv").read_bytes())


def rhos(fit):
    return [fit.parameters[name]["estimate"] for name in PAIRS[:2]]


def test_a_search_that_starts_with_the_labels_reversed_ends_with_them_in_order():
    spec, data = freeing(*PAIRS, sd_news=0), levels(121, sd_news=0)
    reversed_ = dict(zip(PAIRS, (0.2, 0.995, 0.01, 0.02), strict=True))
    plain, turned = Fit(spec, data), Fit(spec | {"initial": reversed_}, data)
    assert rhos(turned)[0] > 0.9 > rhos(turned)[1]
    assert_allclose(rhos(turned), rhos(plain), atol=1e-3)
    assert "shock_order" not in turned.warnings


@pytest.mark.parametrize("free", [PAIRS[:1], PAIRS[1:2], PAIRS[:2]])
def test_data_that_want_the_labels_reversed_give_the_best_point_in_order(free):
    truth = {"rho_persistent": 0.3, "rho_temporary": 0.95}
    data = levels(121, **truth)
    fit = Fit(freeing(*free, **truth) | {"seasonal": False}, data)
    axes = [np.linspace(0, 0.99, 20) if x in free else [truth[x]] for x in truth]
    grid = np.array([[*VALUES[:5], a, b, *VALUES[7:]] for a, b in product(*axes) if a >= b])
    found = likelihoods(grid, 0.4, 1.001, 1e-5, observed(data)[..., None].copy())
    assert rhos(fit)[0] > rhos(fit)[1] and fit.statistics["log_likelihood"] > found.max() - 0.05


def test_a_tie_of_the_labels_is_warned_of():
    truth = {"rho_persistent": 0.3, "rho_temporary": 0.95}
    fit = Fit(freeing("rho_persistent", **truth), levels(121, **truth))
    assert rhos(fit)[0] == pytest.approx(0.95, abs=1e-3)
    assert "shock_order" in [w["code"] for w in fit.ask("irf")["warnings"]]
    assert fit.parameters["rho_persistent"]["se"] is None


def test_labels_fixed_in_reverse_are_kept_with_a_warning():
    fit = Fit(freeing(rho_persistent=0.1), DATA)
    assert rhos(fit) == [0.1, 0.2] and "shock_order" in fit.warnings


def test_the_price_error_is_recovered_at_the_peak_of_its_profile():
    drawn = {"inference": {"method": "hessian", "draws": 200}, "estimate_price_error": True}
    fit = Fit(KNOWN | drawn | {"price_error_variance": 1e-3}, DATA)
    found, peak = fit.parameters["price_error_variance"], fit.statistics["log_likelihood"]
    assert abs(found["estimate"] - MARKET.price_error) < 3 * found["se"]
    around = [
        Fit(KNOWN | {"price_error_variance": found["estimate"] + k * found["se"]}, DATA)
        for k in (-1, 0, 1)
    ]
    losses = [peak - one.statistics["log_likelihood"] for one in around]
    assert_allclose(losses, [0.5, 0, 0.5], atol=0.15)
    assert_allclose(stack(fit.ask("shocks")), stack(around[1].ask("shocks")), atol=1e-8)
    assert fit.arrays["parameter_names"][-1] == "price_error_variance"
    assert fit.arrays["parameters"][:, -1].std() == pytest.approx(found["se"], rel=0.2)


def test_the_price_error_can_be_bootstrapped_and_needs_two_prices():
    spec = KNOWN | {"estimate_price_error": True, "inference": {"method": "bootstrap", "draws": 30}}
    fit = Fit(spec, DATA)
    expected = fit.statistics["hessian_se.price_error_variance"]
    assert fit.parameters["price_error_variance"]["se"] == pytest.approx(expected, rel=0.4)
    with pytest.raises(ServiceError, match="series.futures"):
        Fit(changed(spec, series__futures=None), DATA)


def test_units_a_thousand_apart_are_refused_and_daily_rates_are_doubted():
    spec = KNOWN | {"steady_state": {}}
    assert "one unit" in refusal(spec, DATA.assign(stocks=DATA.stocks * 7e-3))
    assert "unusual_stocks" in Fit(spec, DATA.assign(production=DATA.production / 30)).warnings
    assert "unusual_stocks" not in Fit(spec, DATA).warnings
    thin = DATA.assign(stocks=DATA.stocks * 0.02 / (DATA.stocks / DATA.production).mean())
    assert "periods of production, or 0.6" in refusal(spec, thin)
    given = Fit(KNOWN, DATA.assign(stocks=DATA.stocks * 7e-3)).statistics["log_likelihood"]
    assert given == pytest.approx(Fit(KNOWN, DATA).statistics["log_likelihood"])


def test_innovations_and_their_tests_match_statsmodels():
    fit = Fit(KNOWN | {"seasonal": False}, DATA)
    theirs = in_statsmodels(MARKET.state_space(VALUES), observed(DATA)).filter()
    scaled = theirs.standardized_forecasts_error
    assert_allclose(stack(fit.ask("residuals", standardised=True)), scaled, atol=1e-5)
    assert_allclose(stack(fit.ask("residuals"))[0], theirs.forecasts_error[0], atol=1e-7)
    tests = fit.ask("diagnostics", variable="futures", test_lags=[5])["tests"]
    found = {test["name"]: test for test in tests}
    box = acorr_ljungbox(scaled[1], [5]).iloc[0]
    assert found["ljung_box"]["p_value"] == pytest.approx(box.lb_pvalue, rel=1e-3)
    assert found["arch"]["statistic"] == pytest.approx(
        as_tuple(het_arch, scaled[1], 5)[0], rel=1e-3
    )
    assert found["unit_variance"]["statistic"] == pytest.approx(np.mean(scaled[1] ** 2), rel=1e-3)


def test_a_wrong_price_error_fails_its_test_across_holes():
    def p_value(variance):
        fit = Fit(KNOWN | {"price_error_variance": variance}, HOLED)
        assert series(fit.ask("residuals"), "futures")["point"][2] is None
        return fit.ask("diagnostics", variable="futures", test=["unit_variance"])["tests"][0]

    assert p_value(1e-4)["p_value"] < 1e-6 and p_value(1e-5)["p_value"] > 0.01


def test_without_futures_there_are_no_innovations_of_them():
    found = Fit(changed(KNOWN, series__futures=None), DATA).ask("diagnostics")
    assert {test["variable"] for test in found["tests"]} == {"spot", "inventory", "growth"}
    assert not found["warnings"]


def test_a_run_that_kept_no_innovations_gives_them_where_its_arrays_allow():
    def stripped(fit):
        kept = {x: fit.arrays[x] for x in fit.arrays if not x.startswith("innovation")}
        return replace(fit.fitted, arrays=kept)

    fit = Fit(KNOWN, HOLED)
    assert_allclose(innovations(stripped(fit)).values, fit.arrays["innovations"], atol=1e-7)
    fit = Fit(KNOWN, DATA.assign(production=DATA.production.where(DATA.index != 40)))
    with pytest.raises(ServiceError, match="Estimate it again"):
        innovations(stripped(fit))


@pytest.mark.slow
def test_the_news_share_of_oil_hangs_on_the_price_error_only_under_inelastic_demand():
    assert "news from 0.000 to 0.57" in oil(fixed__gamma=0.02, starts=2).warnings["fragile_shares"]
    assert "fragile_shares" not in oil(starts=2).warnings


@pytest.mark.slow
def test_the_likelihood_without_a_shock_is_that_of_a_full_search_without_it():
    options = {"price_error_variance": 1e-7, "starts": 6}
    fit = oil(**options)
    assert rhos(fit)[0] > 0.99 > rhos(fit)[1]
    for shock in ("persistent", "temporary", "news"):
        searched = oil(**options, **{f"fixed__sd_{shock}": 0}).statistics["log_likelihood"]
        found = fit.statistics[f"log_likelihood_without_{shock}"]
        assert searched - 0.05 < found < fit.statistics["log_likelihood"]


def test_a_rho_that_could_be_almost_anything_is_not_identified():
    fits = [Fit(freeing("rho_temporary"), levels(40, seed)) for seed in range(6)]
    assert all((fit.parameters["rho_temporary"]["se"] or 0) <= 0.25 for fit in fits)
    assert any("rho_temporary" in fit.warnings.get("not_identified", "") for fit in fits)


@pytest.mark.parametrize("sd, unit", [(1.0, None), (0.01, "%")])
def test_shocks_too_large_for_percents_are_warned_of_and_told_in_logs(sd, unit):
    spec = json.loads((ROOT / "examples/oil-storage-calibrated-study.json").read_text())["spec"]
    spec["fixed"] |= {name: sd for name in spec["fixed"] if name.startswith("sd_")}
    fit = Fit(spec, None)
    assert ("large_shocks" in fit.warnings) == (unit is None)
    assert responses.impulses(Reader(fit.fitted)).reply.series[0].unit == unit
