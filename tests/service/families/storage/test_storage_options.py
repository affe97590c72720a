"""Each option reaches every result that it bears on. Most parameters are fixed, for speed."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, series, stack
from benchmarks.support.storable import MARKET, SPEC, TRUTH, VALUES, in_statsmodels, levels
from core.storage.model import SHOCKS, Market

DATA = levels(121)
KNOWN = SPEC | {"fixed": TRUTH, "starts": 1, "inference": {"method": "none"}}
KNOWN |= {"steady_state": {"stocks": MARKET.stocks, "growth": MARKET.growth}}
DRAWN = {"seasonal": False, "inference": {"method": "hessian", "draws": 300}}


def observed(data):
    spot, futures, stocks, production = np.log(data.drop(columns="date").to_numpy()).T
    raw = np.column_stack([spot[1:], futures[1:], (stocks - production)[:-1], np.diff(production)])
    return raw - np.nanmean(raw, axis=0)


def freeing(name, **changes):
    return KNOWN | {"fixed": {x: value for x, value in (TRUTH | changes).items() if x != name}}


def test_the_market_options_reach_the_likelihood_and_the_shocks():
    data = DATA.assign(futures=DATA.futures.where(DATA.index % 7 != 3))
    options = {"steady_state": {"stocks": 0.5, "growth": 1.02}, "price_error_variance": 1e-3}
    fit = Fit(KNOWN | options | {"seasonal": False}, data)
    theirs = in_statsmodels(Market(0.5, 1.02, 1e-3).state_space(VALUES), observed(data)).smooth()
    assert fit.statistics["log_likelihood"] == pytest.approx(theirs.llf, abs=1e-5)
    assert_allclose(
        stack(fit.ask("shocks"))[:, 1:], theirs.smoothed_state_disturbance[:, :-1], atol=1e-5
    )


def test_a_season_added_to_stocks_goes_to_its_dummy_and_to_no_shock():
    month = DATA.index % 12 + 1
    season = 0.1 * (month == 6) - 0.1 * (month == 9)
    plain, moved = Fit(KNOWN, DATA), Fit(KNOWN, DATA.assign(stocks=DATA.stocks * np.exp(season)))
    july = [fit.parameters["dummy.Jul"]["estimate"] for fit in (plain, moved)]
    assert july[1] - july[0] == pytest.approx(0.1)
    assert_allclose(stack(moved.ask("shocks")), stack(plain.ask("shocks")), atol=1e-6)
    query = {"variable": "inventory", "shock": "deterministic", "itemise": True}
    before, after = (stack(fit.ask("decomposition", **query))[0] for fit in (plain, moved))
    assert_allclose(after - before, season[1:], atol=1e-9)


def test_the_dummies_errors_are_those_of_generalised_least_squares():
    def whitened(month):
        dummy = np.outer(np.arange(1, 121) % 12 == month, [0.0, 0, 1, 0])
        filtered = in_statsmodels(MARKET.state_space(VALUES), dummy).filter()
        return filtered.standardized_forecasts_error.ravel()

    columns = np.array([whitened(month) for month in range(12) if month != 2])
    found = [p["se"] for name, p in Fit(KNOWN, DATA).parameters.items() if "dummy" in name]
    assert_allclose(found, np.sqrt(np.linalg.inv(columns @ columns.T).diagonal()), rtol=1e-5)


def test_bands_of_shocks_hold_the_doubt_of_smoothing_and_of_mean_growth():
    found = Fit(KNOWN | DRAWN, DATA).ask("shocks", level=0.68)
    theirs = in_statsmodels(MARKET.state_space(VALUES), observed(DATA)).smooth()
    expected = np.sqrt(theirs.smoothed_state_disturbance_cov[..., 60].diagonal()[:3])
    widths = [np.diff(band(series(found, None, shock)), axis=0)[0, 50:70] for shock in SHOCKS]
    assert_allclose(np.mean(widths, axis=1) / 2, [*expected, 120**-0.5], rtol=0.15)


def test_a_standard_deviation_has_its_textbook_error_and_bands_to_match():
    fit = Fit(freeing("sd_growth") | DRAWN, DATA)
    found = fit.parameters["sd_growth"]
    assert found["se"] == pytest.approx(found["estimate"] / np.sqrt(2 * 120), rel=0.01)
    response = series(fit.ask("irf", level=0.68), "inventory", "growth")
    lower, upper = band(response)
    assert (upper - lower)[0] / abs(response["point"][0]) == pytest.approx(2 / 240**0.5, rel=0.15)


def test_the_search_starts_from_initial():
    """With no news, nothing moves its persistence from where it starts."""
    fit = Fit(freeing("rho_news", sd_news=0) | {"initial": {"rho_news": 0.3}}, DATA)
    assert fit.parameters["rho_news"] == {"estimate": pytest.approx(0.3), "se": None}


def test_relative_supply_is_the_sum_of_its_two_processes():
    irf = Fit({"kind": "storage", "fixed": TRUTH}, None).ask("irf")
    for shock in ("persistent", "temporary"):
        expected = TRUTH[f"sd_{shock}"] * TRUTH[f"rho_{shock}"] ** np.arange(25)
        assert_allclose(series(irf, "relative_supply", shock)["point"], expected, atol=1e-12)


def test_a_shock_that_the_data_do_not_need_has_no_bands():
    spec = freeing("sd_news") | {"inference": {"method": "hessian", "draws": 10}}
    irf = Fit(spec, levels(121, sd_news=0)).ask("irf")
    assert not series(irf, "spot", "news")["bands"] and series(irf, "spot", "temporary")["bands"]


def test_a_root_near_one_warns_that_intervals_are_rough():
    calm = {"rho_persistent": 0.7, "rho_news": 0.5}
    warned = Fit(KNOWN | {"fixed": TRUTH | {"rho_news": 0.5}}, DATA).warnings
    assert "rho_persistent" in warned["rough_errors"]
    assert "rough_errors" not in Fit(KNOWN | {"fixed": TRUTH | calm}, DATA).warnings


@pytest.mark.parametrize("name, rough", [("sd_inventory_error", True), ("sd_growth", False)])
def test_a_weakly_determined_parameter_warns_that_intervals_are_rough(name, rough):
    calm = {"rho_persistent": 0.7, "rho_news": 0.5}
    warnings = Fit(freeing(name, **calm), levels(121, **calm)).warnings
    assert (name in warnings.get("rough_errors", "")) == rough


def test_bands_warn_when_the_steady_state_comes_from_the_sample():
    calm = {"rho_persistent": 0.7, "rho_news": 0.5}
    spec = KNOWN | {"fixed": TRUTH | calm, "inference": {"method": "hessian", "draws": 10}}
    assert "rough_errors" not in Fit(spec, DATA).warnings
    assert "mean stocks" in Fit(spec | {"steady_state": {}}, DATA).warnings["rough_errors"]


def test_a_bootstrap_that_refits_a_persistence_warns():
    spec = freeing("rho_persistent") | {"inference": {"method": "bootstrap", "draws": 10}}
    assert "bootstrap bands" in Fit(spec, DATA).warnings["rough_errors"]
