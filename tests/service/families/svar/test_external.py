import numpy as np
import pytest
import statsmodels.api as sm
from numpy.testing import assert_allclose

from benchmarks.support.instrumented import IMPACT, SPEC, TRUTH, simulated
from benchmarks.support.models import Fit, band, changed, refusal, series, stack
from core.identification.instruments import Instrument
from core.regression.ratios import Ratio
from core.var.models import ReducedForms
from core.var.regression import Regression, lagged

OLS = changed(SPEC, inference={"method": "ols"})
REGIMES = changed(
    SPEC, identification={"method": "heteroskedasticity", "shocks": ["news"], "regime": "late"}
)


def checks(fit, *names):
    return {t["name"]: t for t in fit.ask("diagnostics", test=list(names))["tests"]}


@pytest.mark.parametrize("method", ["ols", "bayes", "bootstrap"])
def test_recovers_the_responses_from_a_short_instrument_with_holes(method):
    data = simulated(4000)
    data.loc[:999, "z"] = data.loc[1500:1600, "z"] = np.nan
    inference = {"method": method} | ({} if method == "ols" else {"draws": 100})
    fit = Fit(changed(SPEC, inference=inference, identification__scale=None), data)
    assert fit.statistics["instrument_rows"] == 2899
    assert_allclose(stack(fit.ask("irf")), TRUTH[:, :, 0].T, atol=0.09)
    assert np.corrcoef(stack(fit.ask("shocks"))[0], data["news"][2:])[0, 1] > 0.99


def test_posterior_bootstrap_and_robust_bands_agree_when_the_instrument_is_strong():
    data, widths = simulated(1500), []
    for inference in ({"method": "bayes", "draws": 1500}, {"method": "bootstrap", "draws": 1500}):
        one = series(Fit(changed(SPEC, inference=inference), data).ask("irf"), "c", "news")
        widths.append(np.ptp(band(one, 0.9), axis=0))
    robust = np.ptp(band(one, 0.9, "anderson_rubin"), axis=0)
    assert_allclose(widths, [robust, robust], rtol=0.2)


@pytest.mark.parametrize("cumulative", [False, True])
def test_the_delta_method_matches_the_spread_over_simulations(cumulative):
    ratios = []
    for seed in range(300):
        data = simulated(400, seed=seed)
        regression = Regression(data[list("abc")].to_numpy(), np.ones((398, 1)), 2)
        instrument = Instrument(data["z"].to_numpy()[2:], 0)
        ratios.append(instrument.ratio(ReducedForms.estimate(regression), 2, 5, cumulative))
    errors = np.mean([r.standard_error for r in ratios], axis=0)
    assert_allclose(np.std([r.estimate for r in ratios], axis=0), errors, rtol=0.15)


def test_anderson_rubin_sets_match_a_grid_in_all_three_shapes():
    covariance = np.tile([[1.0, 0.3], [0.3, 1.0]], (3, 1, 1))
    ratio = Ratio(np.array([1.0, 4.0, 0.5]), np.array([5.0, 0.5, 0.5]), covariance)
    found, r = ratio.anderson_rubin(0.9), np.linspace(-50, 50, 20001)[:, None]
    accepted = (ratio.top - r * ratio.bottom) ** 2 <= 2.705543454 * (1 - 0.6 * r + r**2)
    inside = (found.lower <= r) & (r <= found.upper) & ~((found.gap[0] < r) & (r < found.gap[1]))
    assert (accepted == inside).all()
    assert np.isinf(found.lower).tolist() == [False, True, True]
    assert np.isnan(found.gap[0]).tolist() == [True, False, True]


def test_interval_types_and_joint_bands():
    data, found = simulated(), {}
    for kind in ("percentile", "hall", "median_centred"):
        fit = Fit(changed(SPEC, inference__interval=kind), data)
        found[kind] = series(fit.ask("irf"), "b", "news")
    plain, point = np.array(band(found["percentile"])), np.array(found["hall"]["point"])
    assert_allclose(band(found["hall"]), 2 * point - plain[::-1])
    assert_allclose(band(found["median_centred"]), plain - found["percentile"]["median"] + point)
    forms = ReducedForms(Regression(0, 0, 2), fit.arrays["coefficients"], fit.arrays["covariance"])
    impact = fit.arrays["impact"][:, :, :1] / fit.arrays["impact"][:, :1, :1]
    curves = (forms.moving_average(1, 7) @ impact)[..., 0]
    lower, upper = band(found["percentile"], 0.9, "joint")
    assert ((lower <= curves) & (curves <= upper)).all(axis=1).mean() == pytest.approx(
        0.9, abs=0.01
    )


def test_threads_and_seasonal_shifts_change_nothing():
    data, spec = simulated(), changed(SPEC, deterministic={"seasonal": True})
    shifted = data.assign(b=data["b"] + 50 * (data.index % 12 == 3))
    one, two = Fit(spec, data, threads=1).ask("irf"), Fit(spec, shifted).ask("irf")
    assert_allclose(stack(one), stack(two), atol=1e-8)
    assert Fit(spec, data, threads=2).ask("irf") == one


def test_the_bias_correction_moves_persistence_towards_the_truth():
    spec = changed(SPEC, lags=1, identification={"method": "recursive"}, inference__draws=25)
    spec = changed(spec, inference__scheme="moving_block", inference__bias_correction=True)
    slopes = []
    for seed in range(20):
        fit = Fit(spec, simulated(70, seed=seed, slopes=0.85 * np.eye(3)[None]))
        plain = np.mean([fit.parameters[f"{v}.{v}.lag1"]["estimate"] for v in "abc"])
        slopes.append([plain, np.trace(fit.arrays["point_coefficients"][0, :3]) / 3])
    plain, corrected = np.mean(slopes, axis=0) - 0.85
    assert plain < -0.05 and abs(corrected) < abs(plain) / 2
    assert fit.ask("irf")["estimator"] == "bias_corrected"


def test_instrument_checks_pass_news_and_catch_the_rest():
    names = "instrument_serial_correlation", "instrument_predictability", "invertibility"
    data = simulated(600)
    good = checks(Fit(OLS, data), *names)
    assert min(t["p_value"] for t in good.values()) > 0.01
    past = sm.add_constant(lagged(data[list("abc")].to_numpy(), 2))
    expected = sm.OLS(data["z"][2:].to_numpy(), past).fit().fvalue
    assert good[names[1]]["statistic"] == pytest.approx(expected)
    for name, formula in zip(names, ["z + lag(z)", "z + lag(b)"], strict=False):
        fit = Fit(changed(OLS, identification__instrument=formula), data)
        assert checks(fit, name)[name]["p_value"] < 0.001
    foreseen = data.assign(z=data["z"] + data["news"].shift(-1))
    assert checks(Fit(OLS, foreseen), names[2])[names[2]]["p_value"] < 0.001


def test_regimes_recover_the_shock_by_column_or_by_dates():
    data = simulated(4000, later_sd=[3, 1, 1])
    fit = Fit(changed(REGIMES, inference__draws=50), data)
    impact = stack(fit.ask("irf"))[:, 0]
    assert_allclose(impact / np.sqrt(5), IMPACT[:, 0], atol=0.06)
    assert fit.statistics["variance_ratio.news"] == pytest.approx(9, rel=0.15)
    assert "weak_heteroskedasticity" not in fit.warnings
    dates = [{"start": data["date"][2000][:7]}]
    by_dates = Fit(
        changed(REGIMES, identification__regime=dates, inference={"method": "ols"}), data
    )
    assert_allclose(stack(by_dates.ask("irf"))[:, 0], impact)


@pytest.mark.parametrize(
    ("later_sd", "test"), [(1, "equal_covariances"), ([2, 2, 1], "equal_variance_ratios")]
)
def test_the_variance_tests_keep_their_size(later_sd, test):
    spec = changed(REGIMES, inference={"method": "ols"})
    fits = [Fit(spec, simulated(400, seed=seed, later_sd=later_sd)) for seed in range(60)]
    p_values = np.array([checks(fit, test)[test]["p_value"] for fit in fits])
    assert (p_values < 0.05).mean() <= 0.15 and 0.35 < p_values.mean() < 0.65
    assert np.mean(["weak_heteroskedasticity" in fit.warnings for fit in fits]) >= 0.85


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        (changed(SPEC, identification__instrument="0 * z"), "is constant"),
        (changed(SPEC, identification__instrument="lag(z, 400)"), "does not overlap"),
        (changed(SPEC, inference__scheme="wild"), "Jentsch and Lunsford"),
        (changed(SPEC, inference__block_length=200), "at most 149"),
        (changed(REGIMES, identification__regime=["1810-01"]), "marks 1 estimation rows"),
        (changed(REGIMES, inference={"method": "bayes"}), "one covariance"),
    ],
)
def test_refusals(spec, words):
    assert words in refusal(spec, simulated())
