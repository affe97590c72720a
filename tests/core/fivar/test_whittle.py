import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.long_memory import (
    IMPACT,
    D,
    F,
    search_everything,
    simulated,
    slow_likelihood,
)
from core.fivar import bootstrap
from core.fivar.whittle import Whittle, taper_weights
from core.parallel import Effort

START, FREE = np.full(3, 0.75), np.eye(3)


def whittle(periods, seed, taper="none", lags=1):
    return Whittle(np.diff(simulated(periods, seed)[0], axis=0), taper, lags)


@pytest.mark.parametrize("lags", [0, 1, 3])
@pytest.mark.parametrize(("periods", "taper"), [(120, "none"), (121, "split_bell"), (121, "none")])
def test_the_profile_is_the_slow_likelihood_at_its_best(lags, periods, taper):
    model, rng = whittle(periods, lags, taper, lags), np.random.default_rng(0)
    slow, fit = slow_likelihood(model.differences, taper_weights(taper, periods - 1)), model.at(D)
    assert fit.log_likelihood == pytest.approx(slow(D, fit.slopes, fit.covariance), abs=1e-8)
    for nudge in 1e-4 * rng.standard_normal((10, *fit.slopes.shape)):
        assert slow(D, fit.slopes + nudge, fit.covariance) <= fit.log_likelihood + 1e-9
    change = [model.at(D - h).log_likelihood - model.at(D + h).log_likelihood for h in 1e-5 * FREE]
    assert_allclose(model.gradient(D), np.array(change) / 2e-5, atol=1e-3)


def test_the_search_agrees_with_scipy_over_all_parameters():
    model = whittle(400, 1, "split_bell")
    d, value = search_everything(model.differences, taper_weights("split_bell", 399))
    fit = model.fit(START, FREE)
    assert fit.converged and fit.log_likelihood == pytest.approx(value, abs=1e-4)
    assert_allclose(fit.d, d, atol=1e-3)


@pytest.mark.parametrize("taper", ["none", "split_bell", "cosine_bell"])
def test_a_long_sample_recovers_the_truth(taper):
    fit = whittle(20_000, 2, taper).fit(START, FREE)
    assert_allclose(fit.d, D, atol=0.06)
    assert_allclose(fit.slopes, F, atol=0.06)
    assert_allclose(fit.covariance, IMPACT @ IMPACT.T, atol=0.06)


@pytest.mark.parametrize("taper", ["none", "cosine_bell"])
def test_errors_and_both_bootstraps_match_the_spread_over_samples(taper):
    fits = [whittle(3000, seed, taper).fit(D, FREE) for seed in range(80)]
    model = whittle(3000, 0, taper)
    of_d, of_slopes = model.standard_errors(fits[0], np.ones(3, bool))
    spread = np.std([fit.d for fit in fits], axis=0)
    assert_allclose(of_d, spread, rtol=0.3)
    assert_allclose(of_slopes, np.std([fit.slopes for fit in fits], axis=0), rtol=0.3)
    for scheme in ("frequency_domain", "residual"):
        drawn = bootstrap.replicate(
            model, fits[0], scheme, 80, lambda w: w.fit(D, FREE).d, Effort(1)
        )
        assert_allclose(np.std(drawn, axis=0), spread, rtol=0.4)
        assert_allclose(np.mean(drawn, axis=0), fits[0].d, atol=0.03)


@pytest.mark.parametrize("scheme", ["frequency_domain", "residual"])
def test_a_true_var_is_seldom_rejected_and_long_memory_is(scheme):
    orders = np.array([1.0, 0, 1])
    test = bootstrap.RatioTest((orders, FREE[:0]), (START, FREE))

    def p_value(seed, d):
        model = Whittle(np.diff(simulated(300, seed, d)[0], axis=0), "none", 1)
        return test.p_value(model, scheme, 19, Effort(seed, 2))

    under_null = [p_value(seed, orders) for seed in range(30)]
    assert 0.35 < np.mean(under_null) < 0.7
    assert p_value(0, np.array([0.5, 0.5, 0.5])) == 0.05


@pytest.mark.parametrize("periods", [41, 42])
def test_replications_keep_the_power_of_the_last_frequency(periods):
    model = Whittle(np.diff(simulated(periods, 0)[0], axis=0), "none", 0)
    drawn = bootstrap.by_frequency(model, model.at(np.ones(3)), np.random.default_rng(0), 20_000)
    power = np.square(np.abs(np.fft.rfft(drawn, axis=1))).mean(axis=0)
    assert_allclose(power[-1], power[1:-1].mean(axis=0), rtol=0.05)
