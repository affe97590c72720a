import numpy as np
import pytest
from statsmodels.regression.linear_model import OLS

from benchmarks.support.long_memory import SPEC, noise
from benchmarks.support.models import Fit, changed, dated
from benchmarks.support.shared import shared, shared_json
from core.fivar._selection.seasons import seasonality

TWO = changed(SPEC, variables=[{"name": "a"}, {"name": "b"}])


def test_the_test_is_an_f_test_of_monthly_dummies():
    months = np.arange(200) % 12
    x = noise(200, 0, 0.8) + (months == 3)
    plain = np.column_stack([np.ones(197), np.arange(197), x[2:-1], x[1:-2], x[:-3]])
    small = OLS(x[3:], plain).fit()
    large = OLS(x[3:], np.hstack([plain, np.eye(12)[months[3:], 1:]])).fit()
    expected = 1 - large.mse_resid / small.mse_resid, large.compare_f_test(small)[1]
    assert seasonality(x, months, 12) == pytest.approx(expected)


@pytest.mark.parametrize("d", [-0.4, 0.5, 1.4])
def test_long_memory_is_not_taken_for_seasons(d):
    found = [seasonality(noise(200, seed, d), np.arange(200) % 12, 12)[1] for seed in range(200)]
    assert np.mean(np.array(found) < 0.05) < 0.1


@pytest.mark.parametrize(("freq", "period"), [("M", 12), ("Q", 4), ("W", 52.18)])
def test_seasons_are_named_and_the_remedy_works(freq, period):
    wave = 6 * np.sin(2 * np.pi * np.arange(400) / period)
    data = dated({"a": noise(400, 0, 0.7), "b": noise(400, 1, 0.7) + wave}, "1900-01", freq)
    detail = Fit(TWO, data).warnings["seasons_left"]
    assert "variance of b (" in detail and "deseason(" in detail
    variables = [{"name": "a"}, {"name": "b", "formula": "deseason(b)"}]
    assert "seasons_left" not in Fit(TWO | {"variables": variables}, data).warnings


def test_unadjusted_gasoline_consumption_warns():
    spec = changed(shared_json("specs/gasoline.json"), inference={"method": "none"})
    data = shared("data/gasoline.csv").read_bytes()
    assert "seasons_left" not in Fit(spec, data).warnings
    spec["variables"][4]["formula"] = "100 * log(gasoline_consumption)"
    assert "variance of consumption (" in Fit(spec, data).warnings["seasons_left"]
