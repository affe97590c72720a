import io

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import GAS, QUICK, Fit, changed, dated, series, stack
from service.errors import Invalid

WINDOW = {"variable": "price", "start": "2008-06", "end": "2012-04"}


@pytest.fixture(scope="module")
def fit():
    return Fit(QUICK, GAS)


def test_attribution_is_the_decomposition_between_two_dates(fit):
    found = fit.ask("attribution", **WINDOW, group=["activity,demand"])
    curves = fit.ask("decomposition", variable="price")
    rows = [curves["axis"]["values"].index(WINDOW[edge]) for edge in ("start", "end")]
    values = [part["value"]["point"] for part in found["contributions"]]
    np.testing.assert_allclose(values[:-1], np.diff(stack(curves)[:, rows]).ravel(), atol=1e-10)
    assert values[-1] == pytest.approx(values[2] + values[3])
    assert sum(values[:-1]) == pytest.approx(found["change"])


def test_a_change_near_zero_gets_a_warning_and_no_shares(fit):
    data = pd.read_csv(io.BytesIO(GAS), index_col="date")
    price = np.log(data.henry_hub / data.cpi)
    end = (price["2010-01":] - price["2008-06"]).abs().idxmin()
    found = fit.ask("attribution", **WINDOW | {"end": end})
    assert found["warnings"][0]["code"] == "small_change"
    assert all(
        p["share"]["median"] is None and p["value"]["median"] for p in found["contributions"]
    )


def test_a_counterfactual_follows_the_recursion_by_hand(fit):
    stored, curves = (
        fit.arrays,
        fit.ask("counterfactual", shock=["demand", "supply"], start="2010-01"),
    )
    (model,) = np.flatnonzero(stored["rank_modal"] == 0)
    slopes, impact = stored["coefficients"][stored["form"][model]], stored["impact"][model]
    data, path = stored["data"], stored["data"].copy()
    for t in range(2 + curves["axis"]["values"].index("2010-01"), len(data)):
        seen, made = (
            np.r_[y[t - 1], y[t - 2], stored["fixed"][t - 2]] @ slopes for y in (data, path)
        )
        path[t] = made + impact @ (np.linalg.solve(impact, data[t] - seen) * [1, 0, 1, 0])
    np.testing.assert_allclose(series(curves, "rigs", "counterfactual")["point"], path[2:, 0])
    np.testing.assert_allclose(series(curves, "rigs", "observed")["point"], data[2:, 0])


def test_elasticities_divide_by_the_impact_and_flag_a_zero_one(fit):
    irf, found = fit.ask("irf"), fit.ask("elasticity", response="rigs", per="price")
    rigs, price = (series(irf, name, "demand")["point"] for name in ("rigs", "price"))
    np.testing.assert_allclose(series(found, "rigs", "demand")["point"], np.divide(rigs, price[0]))
    found = fit.ask("elasticity", response="price", per="rigs", shock="supply")
    assert set(found["series"][0]["median"]) == {None}
    assert found["warnings"][0]["code"] == "undefined_elasticity"


def test_absolute_loss_picks_the_model_that_all_pairs_pick():
    fit = Fit(changed(QUICK, horizon=0), GAS)
    impacts = fit.arrays["impact"].reshape(-1, 16)
    loss = [np.abs(impacts - one).sum(1) @ fit.arrays["weight"] for one in impacts]
    curves = fit.ask("irf", estimator="absolute_loss")
    np.testing.assert_allclose(stack(curves).ravel(), impacts[np.argmin(loss)])
    assert (np.argsort(fit.arrays["rank_absolute_loss"]) == np.argsort(loss)).all()


@pytest.mark.parametrize("criterion", ["aic", "bic", "hq"])
def test_criteria_recover_the_lags(criterion):
    fit = Fit(changed(QUICK, lags=criterion), GAS)
    (chosen,) = [t for t in fit.ask("diagnostics", test=[criterion])["tests"] if t["selected"]]
    assert fit.statistics["lags"] == chosen["lags"] == 2


def test_a_criterion_that_picks_no_lags_says_so_and_short_data_skip_tests():
    spec = {"kind": "svar", "variables": [{"name": "x"}], "lags": "bic"}
    fit = Fit(spec, dated({"x": np.random.default_rng(0).normal(size=18)}))
    assert fit.statistics["lags"] == 1 and "no_lags_chosen" in fit.warnings
    assert "fewer than 20" in fit.ask("diagnostics")["warnings"][0]["detail"]


@pytest.mark.parametrize(
    ("result", "query", "listed"),
    [
        ("attribution", WINDOW | {"start": "1990-06"}, "1995-03 to 2024-12"),
        ("attribution", WINDOW | {"group": ["demand,oil"]}, "drilling, supply"),
        ("elasticity", {"response": "rig", "per": "price"}, "rigs, production"),
        ("irf", {"estimator": "mean"}, "modal, median_target, absolute_loss"),
        ("diagnostics", {"test": ["chow"]}, "adf, kpss"),
    ],
)
def test_an_unknown_name_or_date_lists_the_valid_ones(fit, result, query, listed):
    with pytest.raises(Invalid, match=listed):
        fit.ask(result, **query)
