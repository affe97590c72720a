"""A FIVAR's forecasts, scenarios and backtest, against its autoregression run row by row."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from benchmarks.support.models import Fit, band, changed, series, stack
from tests.support.desk import market, refused, spec

SPEC = changed(spec(), kind="fivar", lags=1, inference={"method": "none"}, outlook={"cpi": "last"})
del SPEC["exogenous"]
WHOLE = market(hidden=0)


def slowly(fit, errors):
    """[H, n], given the errors [H, n] past the sample. The data less their fitted line are
    fractionally differenced from the first row, and those differences follow a VAR."""
    data, (d,), (slopes,) = (fit.arrays[x] for x in ("data", "point_d", "point_coefficients"))
    rows, total = len(data), len(data) + len(errors)
    k = np.arange(total)
    filters = [np.tril((special.binom(x, k) * (-1.0) ** k)[np.abs(k[:, None] - k)]) for x in d]
    line, trend = np.column_stack([np.ones(total), k]), np.empty((total, len(d)))
    for i, f in enumerate(filters):
        own = f[:rows, :rows]
        trend[:, i] = line @ np.linalg.lstsq(own @ line[:rows], own @ data[:, i])[0]
    gaps = np.vstack([data - trend[:rows], np.zeros(errors.shape)])
    for t, error in enumerate(errors, start=rows):
        before = np.array([f[t - 1] @ gaps[:, i] for i, f in enumerate(filters)])
        gaps[t] = before @ slopes + error - [f[t] @ gaps[:, i] for i, f in enumerate(filters)]
    return (gaps + trend)[rows:]


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, WHOLE)


def test_the_forecast_and_its_bands_follow_the_autoregression(fit):
    found, impact = fit.ask("forecast", steps=6), fit.arrays["point_impact"][0]
    free = slowly(fit, np.zeros((6, 2)))
    assert_allclose(stack(found).T, free, atol=1e-8)
    moves = [
        slowly(fit, np.outer(np.eye(6)[t], shock)) - free for t in range(6) for shock in impact.T
    ]
    lower, upper = band(series(found, "price"), 0.68)
    assert_allclose((upper - lower) / 2, np.linalg.norm(moves, axis=0)[:, 1], rtol=0.06)
    assert "no_parameter_uncertainty" in [warning["code"] for warning in found["warnings"]]


def test_a_scenario_adds_its_shock_and_meets_its_condition(fit):
    errors = np.outer([0, 2, 0, 0], fit.arrays["point_impact"][0, :, 0])
    found = fit.ask("scenarios", steps=4, shocks={"supply": [None, 2]})
    assert_allclose(stack(found)[:2].T, slowly(fit, errors), atol=1e-8)
    met = fit.ask("scenarios", steps=4, units="original", conditions={"price": [None, None, 9]})
    assert_allclose(np.array(band(series(met, "price")))[:, 2], 9)


def test_published_prices_come_back_and_a_bootstrap_widens_the_bands():
    point, drawn = (
        Fit(changed(SPEC, inference=inference), market()).ask(
            "forecast", published=True, units="original", steps=24
        )
        for inference in ({"method": "none"}, {"method": "bootstrap", "draws": 100})
    )
    assert_allclose(np.array(band(series(drawn, "price")))[:, :2], [WHOLE.p[-2:]] * 2)
    narrow, wide = (np.ptp(np.array(band(series(x, "price"), 0.9))[:, -1]) for x in (point, drawn))
    assert wide > narrow


def test_each_backtest_window_is_the_run_that_ends_there(fit):
    found = fit.ask("backtest", variable="price", steps=2, origins=3)
    for origin, seen in enumerate([261, 262]):
        errors = (
            np.log(WHOLE.p / WHOLE.cpi)[seen : seen + 2]
            - slowly(Fit(SPEC, WHOLE[:seen]), np.zeros((2, 2)))[:, 1]
        )
        assert_allclose([score["errors"][origin] for score in found["scores"]], errors, atol=1e-6)
    assert "allow 224" in refused(fit, "backtest", origins=230)
