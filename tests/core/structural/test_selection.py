"""Quantiles by selection, against a full sort."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from core.structural._summaries.quantiles import select
from core.structural.bands import order_of, quantiles

SHARES = [0.5, 0, 1, 0.0001, 0.05, 0.16, 0.84, 0.95, 0.9999]


def by_sorting(row, weights):
    order = np.lexsort((np.arange(len(row)) * np.where(row < 0, -1, 1), row))
    middle = np.cumsum(weights[order]) - weights[order] / 2
    return np.interp(np.array(SHARES) * weights.sum(), middle, row[order])


@pytest.mark.parametrize("seed", range(12))
def test_any_shape_of_draws_gives_what_a_full_sort_gives(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(501, 20_000)
    normal, spike = rng.standard_normal(count), rng.random(count) < 0.01
    values = np.array(
        [
            *(normal, np.sort(normal), 1e-200 * normal, np.exp(3 * normal), normal * spike),
            *(normal.round(2) + 0.0, rng.standard_cauchy(count), np.full(count, 3.0)),
            normal + 50 * (rng.random(count) < 0.5),
        ]
    )
    weights = [np.full(count, 0.3), rng.integers(1, 4, count) * 1.0, rng.lognormal(0, 2, count)]
    found = quantiles(values, weights[seed % 3], SHARES).T
    for row, ours in zip(values, found, strict=True):
        wanted = by_sorting(row, weights[seed % 3])
        assert_allclose(ours, wanted, rtol=1e-7, atol=1e-9 * np.abs(row).mean())


def test_only_ordinary_rows_are_spared_the_sort():
    values = np.random.default_rng(0).standard_normal((5, 3000))
    values[1, 7], values[2, 0], values[3, 9], values[4, 1:] = np.nan, np.nan, np.inf, 0
    done = np.zeros(5, dtype=bool)
    select(values, np.ones(3000), np.array([1500.0]), np.empty((5, 1)), done)
    assert done.tolist() == [True, False, False, False, False]


@pytest.mark.parametrize("count", [1, 2, 5, 40, 3000])
def test_ordering_by_bins_is_a_sort(count):
    rng = np.random.default_rng(count)
    normal, spike = rng.standard_normal(count), rng.random(count) < 0.1
    for row in (
        *(normal, -np.sort(normal), 1e300 * normal, normal**5, normal.round(1), 0 * normal),
        *(np.where(spike, odd, normal) for odd in (np.inf, -np.inf, np.nan)),
    ):
        assert_array_equal(np.sort(order := order_of(row)), np.arange(count))
        assert_array_equal(row[order], np.sort(row))
