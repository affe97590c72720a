"""The joint band's width, against clustered errors and SciPy's multivariate normal."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import linalg, signal, stats

from benchmarks.support.models import Fit, band, dated, series
from service.families.local_projection._parts import curves

ROWS, HORIZON, LEVEL = 400, 6, 0.68
NOISE = 3 * np.sqrt(LEVEL * (1 - LEVEL) / 10_000)
"""Three standard errors of a level that is simulated from so many draws."""
SPEC = {
    "kind": "local_projection",
    "variables": [{"name": "y"}],
    "lags": 1,
    "horizon": HORIZON,
    "identification": {"method": "observed", "shock": "news"},
}
# With a lasting shock and a white outcome, horizon h has the scores of horizon 0, h dates early. So
# the horizons are correlated only within a block of dates, and the more the longer it is.
Y, NEWS = np.random.default_rng(0).standard_normal((2, ROWS))
NEWS = signal.lfilter([1], [1, -0.98], NEWS)


def correlations(lags, length):
    """Of the responses, from one regression on all horizons with errors clustered by block."""
    dates = [np.arange(lags, ROWS - h) for h in range(HORIZON + 1)]
    left = np.concatenate([Y[t + h] for h, t in enumerate(dates)])
    right = [[NEWS[t], np.ones(len(t)), *(Y[t - k - 1] for k in range(lags))] for t in dates]
    fit = sm.OLS(left, linalg.block_diag(*map(np.transpose, right))).fit(
        cov_type="cluster", cov_kwds={"groups": (np.concatenate(dates) - lags) // length}
    )
    covariance = fit.cov_params()[:: lags + 2, :: lags + 2]
    return covariance / np.sqrt(np.outer(covariance.diagonal(), covariance.diagonal()))


@pytest.mark.parametrize(
    ("inference", "room", "length"),
    [
        pytest.param({"method": "hac"}, None, 6, id="Newey and West's 5 lags for 400 rows"),
        pytest.param({"method": "hac", "lags": 40}, None, 6, id="no more than those"),
        pytest.param({"method": "hac", "lags": 1}, None, 2, id="the spec's fewer lags"),
        pytest.param({"method": "lag_augmented"}, None, 1, id="no lags"),
        pytest.param({"method": "lag_augmented"}, 1, 8, id="room for only 50 blocks"),
    ],
)
def test_the_joint_band_holds_its_level_at_the_correlations_within_blocks(
    inference, room, length, monkeypatch
):
    if room:
        monkeypatch.setattr(curves, "_MOST_SCORES", room)
    fit = Fit(SPEC | {"inference": inference}, dated({"y": Y, "news": NEWS}))
    one = series(fit.ask("irf", level=LEVEL), "y", "news")
    pointwise, joint = (band(one, LEVEL, x)[1] - one["point"] for x in ("pointwise", "joint"))
    student = joint / pointwise * stats.norm.ppf((1 + LEVEL) / 2)
    reach = stats.norm.ppf(stats.t.cdf(student, fit.arrays["degrees_of_freedom"].min()))
    expected = correlations(fit.statistics["lags"], length)
    held = stats.multivariate_normal.cdf(reach, cov=expected, lower_limit=-reach, abseps=1e-4)
    assert held == pytest.approx(LEVEL, abs=NOISE)
