"""An instrument with `bayes`, with the pandemic's scale, and with other options."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.external import BAYES, PANDEMIC, holds, on_dates, with_pandemic
from benchmarks.support.instrumented import TRUTH, simulated
from benchmarks.support.models import Fit, band, changed, series, stack
from benchmarks.support.shared import shared
from core.identification.instruments import Instrument
from core.var.models import ReducedForms
from core.var.regression import Regression

OLS = changed(BAYES, inference={"method": "ols"})


def among_signs(spec):
    """The same shock, as the `instrumented` one of a set of restrictions."""
    given = {"shock": "news", "instrument": spec["identification"]["instrument"]}
    scale = spec["identification"]["scale"]
    identification = {
        "method": "restrictions",
        "shocks": ["news"],
        "instrumented": given | {"variable": scale["variable"]},
        "scale": scale,
    }
    return changed(spec, identification=identification, inference__rotations=1)


@pytest.mark.parametrize("written", [dict, among_signs])
def test_a_short_instrument_gives_the_impact_of_least_squares_on_monetary_data(written):
    data = shared("data/us_monetary_gk2015.csv").read_bytes()
    spec = changed(
        BAYES,
        variables=[{"name": name} for name in ("logip", "logcpi", "gs1", "ebp")],
        lags=12,
        identification__instrument="ff4_tc",
        identification__scale={"variable": "gs1", "size": 1},
        inference__draws=1000,
    )
    point = series(Fit(changed(spec, inference={"method": "ols"}), data).ask("irf"), "ebp", "news")
    drawn = series(Fit(written(spec), data).ask("irf"), "ebp", "news")
    assert point["point"][0] == pytest.approx(0.58, abs=0.005)
    assert drawn["median"][0] == pytest.approx(0.58, abs=0.05)


def test_other_shocks_may_be_larger_where_the_instrument_is_missing():
    data = simulated(1500, later_sd=[1, 4, 1])
    data.loc[750:, "z"] = np.nan
    impact = stack(Fit(BAYES, data).ask("irf"), "median")[:, 0]
    assert_allclose(impact, TRUTH[0, :, 0], atol=0.1)


@pytest.mark.parametrize("written", [dict, among_signs])
def test_a_pandemic_moves_neither_the_impact_nor_its_bands(written):
    calm, wild = (Fit(written(PANDEMIC), with_pandemic(0, peak=peak)) for peak in (1, 50))
    for variable in "bc":
        one, other = (series(x.ask("irf"), variable, "news") for x in (calm, wild))
        for kind in {found["kind"] for found in one["bands"]} - {"joint"}:
            ends = [np.array(band(x, 0.9, kind))[:, :2] for x in (one, other)]
            assert_allclose(*ends, atol=0.06)
    for name in ("first_stage_f", "first_stage_robust_f"):
        assert wild.statistics[name] == pytest.approx(calm.statistics[name], rel=0.15)


@pytest.mark.slow
def test_bands_cover_through_a_pandemic():
    held = []
    for seed in range(60):
        curves = Fit(PANDEMIC, with_pandemic(seed), seed).ask("irf")
        held += [holds(series(curves, "abc"[i], "news"), TRUTH[:, i, 0])[0] for i in (1, 2)]
    assert 0.82 < np.mean(held) < 0.98


def test_anderson_rubin_sets_follow_cumulative_and_the_scale():
    data = simulated(1500)
    fit = Fit(changed(OLS, identification__scale={"variable": "a", "size": -2}), data)
    regression = Regression(data[list("abc")].to_numpy(), np.ones((1498, 1)), 2)
    instrument, form = Instrument(data["z"].to_numpy()[2:], 0), ReducedForms.estimate(regression)
    for cumulative in (False, True):
        one = series(fit.ask("irf", cumulative=cumulative), "b", "news")
        ends = np.array(band(one, 0.9, "anderson_rubin"))
        error = 2 * instrument.ratio(form, 1, 7, cumulative).standard_error
        assert (np.abs(ends.mean(axis=0) - one["point"]) < error / 4).all()
        assert_allclose(np.ptp(ends, axis=0), 2 * 1.645 * error, rtol=0.03)


def test_an_instrument_of_a_few_large_values_warns():
    few = on_dates(4, 0)
    noisy = few.assign(z=few["z"] + 0.01 * np.random.default_rng(0).standard_normal(300))
    assert "sparse_instrument" in Fit(OLS, noisy).warnings
    assert "sparse_instrument" not in Fit(OLS, on_dates(40, 0)).warnings
