import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import signal

from benchmarks.support.long_memory import SPEC, D, integration, simulated
from benchmarks.support.models import Fit, band, changed, dated, refusal, series, stack

LEVELS, SHOCKS = simulated(500, 3)
BANDS = changed(SPEC, inference={"method": "bootstrap", "draws": 40})


def frame(levels):
    return dated(dict(zip("abc", levels.T, strict=True)))


def orders(fit):
    return [fit.parameters[f"d.{name}"]["estimate"] for name in "abc"]


@pytest.fixture(scope="module")
def fit():
    return Fit(BANDS, frame(LEVELS))


def test_units_means_and_drifts_change_nothing(fit):
    moved = Fit(
        BANDS, frame(LEVELS * [1e6, 1, 1e-5] + [5, 1e4, 0] + np.arange(500)[:, None] * [0, 3, 0])
    )
    assert_allclose(orders(moved), orders(fit), atol=1e-5)
    for name in ("fevd", "shocks"):
        assert_allclose(stack(moved.ask(name), "median"), stack(fit.ask(name), "median"), atol=1e-3)


def test_threads_change_nothing(fit):
    assert Fit(BANDS, frame(LEVELS), threads=1).ask("irf") == fit.ask("irf")
    lower, upper = band(series(fit.ask("irf"), "c", "a"))
    assert (upper > lower).all()


def test_responses_are_the_two_filters_in_turn(fit):
    slopes, impact = fit.arrays["point_coefficients"][0].T, fit.arrays["point_impact"][0]
    short = np.array([np.linalg.matrix_power(slopes, h) @ impact for h in range(13)])
    expected = np.convolve(short[:, 2, 1], integration(orders(fit)[2], 13))[:13]
    assert_allclose(series(fit.ask("irf"), "c", "b")["point"], expected)
    assert series(fit.ask("irf"), "a", "b")["point"][0] == 0


def test_shocks_are_recovered_and_add_up(fit):
    for found, true in zip(stack(fit.ask("shocks")), SHOCKS[1:].T, strict=True):
        assert np.corrcoef(found, true)[0, 1] > 0.98
    assert_allclose(stack(fit.ask("decomposition", variable="b")).sum(0), LEVELS[1:, 1], atol=1e-8)


def test_the_spectrum_is_the_transform_of_the_responses():
    fixed = {"d.a": 0, "d.b": 0, "d.c": -0.3}
    fit = Fit(changed(SPEC, horizon=600, fixed=fixed), frame(simulated(500, 1, D * 0)[0]))
    found = fit.ask("spectrum", variable="c")
    parts = [
        np.abs(signal.freqz(row, worN=found["axis"]["values"])[1]) ** 2 / (2 * np.pi)
        for row in stack(fit.ask("irf", variable="c"))
    ]
    assert_allclose(stack(found), [sum(parts), *parts], rtol=0.02, atol=1e-5)
    assert_allclose(stack(fit.ask("spectrum", variable="c", measure="share")).sum(axis=0), 1)
    whole = stack(fit.ask("spectrum", variable="b", periods=["2-999999"]))[:, 0]
    assert_allclose(whole, stack(fit.ask("fevd", variable="b"))[:, -1], atol=1e-4)
    assert fit.parameters["d.c"] == {"estimate": -0.3, "se": None}


@pytest.mark.parametrize(("own", "diverges"), [(0.9, True), (0.2, False)])
def test_the_reaction_solves_the_structural_equation(own, diverges):
    fit = Fit(changed(SPEC, lags=2, fixed={"d.b": 0.5, "d.c": own}), frame(LEVELS))
    row = np.linalg.inv(fit.arrays["point_impact"][0])[2]
    terms = np.vstack([row, -(fit.arrays["point_coefficients"][0] @ row).reshape(2, 3)])
    step = np.convolve(np.ones(13), integration(own - 0.5, 13))[:13]
    found = fit.ask("reaction", response="c", per="b")
    assert_allclose(stack(found)[0], signal.lfilter(-terms[:, 1], terms[:, 2], step))
    assert [w["code"] for w in found["warnings"]] == ["no_long_run"] * diverges


def test_schwarz_finds_the_lag_and_no_lags_work():
    assert Fit(changed(SPEC, lags="bic"), frame(LEVELS)).statistics["lags"] == 1
    bare = Fit(changed(BANDS, lags=0), frame(LEVELS))
    assert_allclose(stack(bare.ask("decomposition", variable="a")).sum(0), LEVELS[1:, 0], atol=1e-8)
    assert bare.ask("diagnostics")["tests"] and bare.ask("reaction", response="c", per="a")


def test_fragile_estimates_are_flagged():
    assert "short_sample" in Fit(SPEC, frame(LEVELS[:80])).warnings
    twice = Fit(changed(SPEC, lags=0), frame(simulated(500, 1, np.array([1.9, 0.5, 0.5]))[0]))
    assert "d.a" in twice.warnings["parameter_on_bound"] and twice.parameters["d.a"]["se"] is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sample": {"window": 30}}, "30 rows"),
        ({"fixed": {"d.x": 1}}, "d.x"),
        ({"fixed": {"d.a": 2}}, "fixed.d.a"),
        ({"variables": [{"name": "a"}, {"name": "b", "formula": "2 * a + 1"}]}, "change in b"),
        ({"tests": [{"type": "var", "orders": [1]}]}, "takes 3"),
        (
            {
                "identification": {
                    "method": "recursive",
                    "scale": {"shock": "c", "variable": "a", "size": 1},
                }
            },
            "zero impact",
        ),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(SPEC | changes, frame(LEVELS))


def test_more_lags_need_more_rows_to_escape_the_warning():
    warned = [Fit(changed(SPEC, lags=x), frame(LEVELS[:160])).warnings for x in (5, 6)]
    assert ["short_sample" in codes for codes in warned] == [False, True]


def test_the_work_limit_counts_rows_as_well_as_lags():
    spec = changed(BANDS, lags=12, inference__draws=5000)
    long = dated(dict(zip("abc", simulated(20_000, 0)[0].T, strict=True)), "1700-01-01", "W")
    assert "and work of" in refusal(spec, long)
