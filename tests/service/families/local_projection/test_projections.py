import numpy as np
import pytest
from linearmodels import IV2SLS
from numpy.testing import assert_allclose
from scipy.stats import norm

from benchmarks.support.instrumented import SPEC, TRUTH, simulated
from benchmarks.support.models import Fit, band, changed, refusal, series, stack
from core.var.regression import lagged

IV = changed(SPEC, kind="local_projection", inference={"method": "hac"})
OBSERVED = changed(IV, identification={"method": "observed", "shock": "news"})


@pytest.mark.parametrize("cumulative", [False, True])
@pytest.mark.parametrize("method", ["hac", "lag_augmented"])
@pytest.mark.parametrize("spec", [IV, OBSERVED])
def test_matches_linearmodels(spec, method, cumulative):
    data, lags = simulated(), 2 + (method == "lag_augmented")
    spec = changed(spec, inference__method=method, variables=spec["variables"][:2])
    fit = Fit(spec | {"controls": [{"name": "c"}]}, data)
    one = series(fit.ask("irf", cumulative=cumulative), "b", "news")
    past = np.column_stack([lagged(data[list("abc")].to_numpy(), lags), np.ones(300 - lags)])
    now = data[lags:]
    for h in (0, 3, 6):
        y, rows = (
            now["b"].rolling(h + 1 if cumulative else 1).sum()[h:].to_numpy(),
            slice(len(now) - h),
        )
        x, z = ("a", "z") if "instrument" in spec["identification"] else ("news", "news")
        model = IV2SLS(y, past[rows], now[x].to_numpy()[rows], now[z].to_numpy()[rows])
        bandwidth = h + 1 if method == "hac" else 0
        expected = model.fit(cov_type="kernel", bandwidth=bandwidth, debiased=True)
        error = (band(one, 0.9)[1][h] - one["point"][h]) / norm.ppf(0.95)
        assert_allclose(
            [one["point"][h], error], [expected.params.iloc[-1], expected.std_errors.iloc[-1]]
        )


@pytest.mark.parametrize("spec", [IV, OBSERVED])
def test_recovers_the_responses_across_holes(spec):
    data = simulated(5000)
    data.loc[data.index % 7 == 0, ["z", "news"]] = np.nan
    assert_allclose(stack(Fit(spec, data).ask("irf")), TRUTH[:, :, 0].T, atol=0.1)


def test_warns_and_refuses():
    assert "weak_instrument" in Fit(IV, simulated(strength=0.02)).warnings
    assert "At horizon 290" in refusal(changed(IV, horizon=290), simulated())
    assert "explain the shock" in refusal(
        changed(IV, identification__instrument="lag(a)"), simulated()
    )
