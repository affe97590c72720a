import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from core import transforms

series = st.lists(st.floats(-1e3, 1e3) | st.just(np.nan), min_size=1, max_size=30).map(np.array)
quick = settings(derandomize=True, deadline=None, max_examples=40, database=None)


@quick
@given(series, st.integers(0, 35))
def test_lag_diff_and_demean_match_pandas(x, periods):
    expected = pd.Series(x)
    assert_array_equal(transforms.lag(x, periods), expected.shift(periods))
    assert_array_equal(transforms.diff(x, periods), expected.diff(periods))
    assert_allclose(transforms.demean(x), expected - expected.mean(), atol=1e-9)


def test_cumsum_starts_at_the_first_value_and_ends_at_a_hole():
    x = np.array([np.nan, 1, 2, np.nan, 4])
    assert_array_equal(transforms.cumsum(x), [np.nan, 1, 3, np.nan, np.nan])


def test_anomaly_matches_a_rolling_mean_by_month():
    x = pd.Series(np.random.default_rng(0).standard_normal(100))
    normal = x.groupby(x.index % 12).transform(lambda month: month.shift().rolling(3).mean())
    assert_allclose(transforms.anomaly(x.to_numpy(), 3, 12), x - normal, atol=1e-12)


def test_deseason_recovers_a_trend_and_leaves_short_stretches_missing():
    t = np.arange(100.0)
    x = 0.1 * t + np.sin(2 * np.pi * t / 12)
    x[10] = np.nan
    adjusted = transforms.deseason(x, 7, 12)
    assert np.isnan(adjusted[:11]).all()
    assert_allclose(adjusted[11:], 0.1 * t[11:], atol=0.01)
