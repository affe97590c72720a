"""Each option reaches every result that it bears on, also beside other options."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from statsmodels.tsa.api import VAR

from benchmarks.support.long_memory import SPEC, simulated
from benchmarks.support.models import Fit, band, changed, dated, series, stack

LEVELS = simulated(400, 3)[0]
DATA = dated(dict(zip("abc", LEVELS.T, strict=True)))
BANDS = changed(SPEC, fixed={"d.b": 0.4}, inference={"method": "bootstrap", "draws": 20})
DIFFERENCES = {f"d.{name}": 1 for name in "abc"}
FULL_BELL = 35 / 18
"""The mean of sin^8 over the squared mean of sin^4."""


@pytest.fixture(scope="module")
def fit():
    return Fit(BANDS, DATA)


def test_named_and_scaled_shocks_are_the_plain_ones_rescaled(fit):
    scale = {"shock": "x", "variable": "b", "size": -2}
    named = {"method": "recursive", "shocks": [None, "x", "y"], "scale": scale}
    found, plain = Fit(BANDS | {"identification": named}, DATA), fit.ask("irf")
    irf, factor = found.ask("irf"), -2 / series(plain, "b", "b")["point"][0]
    assert_allclose(series(irf, "c", "x")["point"], factor * stack(fit.ask("irf", variable="c"))[1])
    assert_allclose(band(series(irf, "c", "y")), band(series(plain, "c", "c")))
    assert_allclose(np.array(band(series(irf, "b", "x")))[:, 0], -2)
    assert_allclose(stack(found.ask("shocks"))[0] * factor, stack(fit.ask("shocks"))[1], atol=1e-9)


def test_halls_interval_mirrors_the_percentiles(fit):
    plain = series(fit.ask("irf"), "c", "a")
    hall = series(Fit(changed(BANDS, inference__interval="hall"), DATA).ask("irf"), "c", "a")
    assert_allclose(band(hall)[::-1], 2 * np.array(plain["point"]) - band(plain))


def test_a_shock_is_dated_when_it_struck():
    struck = DATA.assign(a=DATA.a + 30 * (DATA.date >= "2001-07-01"))
    found = Fit(SPEC, struck).ask("shocks", shock="a")
    assert found["axis"]["values"][stack(found).argmax()] == "2001-07"


def test_a_fixed_order_stays_fixed_in_every_replication(fit):
    assert (fit.arrays["d"][:, 1] == 0.4).all() and fit.arrays["d"][:, 0].std() > 0.01


def test_only_the_residual_scheme_keeps_fat_tails():
    """The relative error of a standard deviation is sqrt((kurtosis - 1) / 4n)."""
    steps = np.random.default_rng(0).laplace(size=400) ** 3
    spec = changed(SPEC, variables=[{"name": "a"}], lags=0, taper="none", fixed={"d.a": 1})

    def spread(scheme):
        inference = {"method": "bootstrap", "scheme": scheme, "draws": 100}
        drawn = Fit(spec | {"inference": inference}, dated({"a": steps.cumsum()})).arrays["impact"]
        return drawn.std() / drawn.mean()

    kurtosis = stats.kurtosis(steps, fisher=False)
    assert spread("residual") == pytest.approx(np.sqrt((kurtosis - 1) / 1600), rel=0.3)
    assert spread("frequency_domain") < 1.3 * np.sqrt(2 / 1600)


def test_a_rival_mode_is_adopted_through_initial():
    found = Fit(SPEC, DATA).statistics
    rival = {f"d.{name}": found[f"rival_d.{name}"] for name in "abc"}
    adopted = Fit(SPEC | {"initial": rival}, DATA)
    assert {x: adopted.parameters[x]["estimate"] for x in rival} == pytest.approx(rival, abs=1e-3)


def test_schwarz_and_the_ratio_test_allow_for_the_taper():
    spec = changed(SPEC, taper="cosine_bell")
    test = {"type": "var", "orders": [1, 1, 1], "draws": 1}
    found = Fit(changed(spec, lags="bic", max_lags=1, tests=[test]), DATA).statistics
    free, null = (
        Fit(spec | {"lags": found["lags"], "fixed": fixed}, DATA).statistics["log_likelihood"]
        for fixed in ({}, DIFFERENCES)
    )
    longest = Fit(spec, DATA).statistics["log_likelihood"]
    assert found["bic.1"] == pytest.approx(9 * np.log(398) - 2 * longest / FULL_BELL)
    assert found["test0.statistic"] == pytest.approx(2 * (free - null) / FULL_BELL, abs=1e-3)


def test_with_unit_orders_the_named_slopes_are_a_var_in_differences():
    found = Fit(changed(SPEC, lags=2, taper="none", fixed=DIFFERENCES), DATA).parameters
    theirs = VAR(DATA[list("abc")].diff().dropna().reset_index(drop=True)).fit(2)
    for lag, i, j in np.ndindex(2, 3, 3):
        slope, cell = found[f"{'abc'[i]}.{'abc'[j]}.lag{lag + 1}"], (1 + 3 * lag + j, i)
        assert slope["estimate"] == pytest.approx(theirs.params.iloc[cell], abs=0.02)
        assert slope["se"] == pytest.approx(theirs.stderr.iloc[cell], rel=0.05)


def test_orders_have_two_sided_z_tests(fit):
    d = fit.parameters["d.c"]
    (found,) = fit.ask("diagnostics", test=["d_one"], variable="c")["tests"]
    assert found["p_value"] == pytest.approx(2 * stats.norm.sf(abs(d["estimate"] - 1) / d["se"]))


def test_an_imprecise_order_warns_that_intervals_are_rough():
    assert "d.b" in Fit(SPEC, DATA[:250]).warnings["rough_errors"]
    long = dated(dict(zip("abc", simulated(2000, 3)[0].T, strict=True)))
    assert "rough_errors" not in Fit(SPEC, long).warnings
