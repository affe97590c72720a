"""Orders from -0.4 to 1.4, alone and together."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import signal

from benchmarks.support.long_memory import SPEC, noise, simulated
from benchmarks.support.models import Fit, changed, dated
from core.fivar._selection import pilot
from core.fivar.whittle import Whittle

ONE = changed(SPEC, variables=[{"name": "a"}], taper="none")
FAR_APART = np.array([-0.4, 1.35, 0.0])


def frame(levels):
    return dated(dict(zip("abc", levels.T, strict=False)), "1800-01")


@pytest.mark.parametrize("taper", ["none", "split_bell", "cosine_bell"])
@pytest.mark.parametrize("d", [-0.4, 0, 0.3, 1.1, 1.4])
def test_every_order_is_recovered_under_a_drift(d, taper):
    levels = noise(4000, 1, d) + 1000 + np.arange(4000)
    found = Fit(ONE | {"taper": taper}, frame(levels[:, None])).parameters["d.a"]
    assert found["se"] < 0.035 and abs(found["estimate"] - d) < 3 * found["se"]


@pytest.mark.slow
@pytest.mark.parametrize("d", [-0.4, 0, 1.3])
def test_the_truth_is_seldom_rejected(d):
    fits = (Fit(ONE | {"lags": 0}, frame(noise(600, seed, d)[:, None])) for seed in range(60))
    found = [fit.parameters["d.a"] for fit in fits]
    assert abs(np.mean([p["estimate"] for p in found]) - d) < 0.02
    assert sum(not p["se"] or abs(p["estimate"] - d) > 1.96 * p["se"] for p in found) <= 8


@pytest.mark.parametrize("taper", ["none", "split_bell"])
@pytest.mark.parametrize("scheme", ["frequency_domain", "residual"])
def test_orders_far_apart_are_recovered_and_so_in_each_replication(scheme, taper):
    inference = {"method": "bootstrap", "scheme": scheme, "draws": 30}
    spec = changed(SPEC, taper=taper, lags="bic", max_lags=2, inference=inference)
    fit = Fit(spec, frame(simulated(2000, 1, FAR_APART)[0]))
    errors = np.array([fit.parameters[f"d.{name}"]["se"] for name in "abc"])
    assert fit.statistics["lags"] == 1
    assert (np.abs(fit.arrays["point_d"][0] - FAR_APART) < 3 * errors).all()
    assert (np.abs(fit.arrays["d"].mean(axis=0) - fit.arrays["point_d"][0]) < errors).all()
    assert_allclose(fit.arrays["d"].std(axis=0), errors, rtol=0.5)


@pytest.mark.slow
def test_ratio_tests_keep_their_size_on_stationary_series():
    tests = [{"type": "var", "orders": [0, 0, 0], "draws": 19}, {"type": "equal_d", "draws": 19}]

    def p_values(seed, d):
        fit = Fit(changed(SPEC, taper="none", tests=tests), frame(simulated(300, seed, d)[0]), seed)
        return [value for name, value in fit.statistics.items() if "p_value" in name]

    assert_allclose(np.mean([p_values(s, np.zeros(3)) for s in range(20)], axis=0), 0.525, atol=0.2)
    assert p_values(0, FAR_APART) == [0.05] * 4


def test_a_stationary_series_is_transformed_in_levels():
    levels = noise(301, 0, 0) + np.arange(301)
    model = Whittle(np.diff(levels)[:, None], "none", 0, (0,))
    expected = np.fft.rfft(signal.detrend(levels[1:]))[1:] / np.sqrt(300)
    assert_allclose(model.whitened(np.zeros(1))[:, 0], expected, atol=1e-9)


def test_the_first_look_holds_over_the_whole_range():
    orders = np.linspace(-0.4, 1.4, 7)
    levels = np.column_stack([noise(20_000, seed, d) for seed, d in enumerate(orders)])
    assert_allclose(pilot.rough_orders(np.diff(levels, axis=0)), orders, atol=0.1)


def test_a_decisively_higher_mode_is_adopted_unless_a_start_is_given():
    """A root of 0.92 looks at first like a d of about 0.75."""
    data = frame(signal.lfilter([1], [1, -0.92], noise(4000, 0, 0))[:, None])
    local, moved = Fit(ONE | {"initial": {"d.a": 0.75}}, data), Fit(ONE, data)
    assert local.parameters["d.a"]["estimate"] > 0.6 and "higher_mode" in local.warnings
    assert moved.parameters["d.a"]["estimate"] == pytest.approx(0, abs=0.07)
    assert "higher_mode" not in moved.warnings
