"""The compiled refit against QR and the root count against eigenvalues, on simulated data."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from core._linalg.lag_kernels import continue_paths
from core.var import kernels
from core.var.bootstrap import Bootstrap
from core.var.regression import Regression, lagged
from core.var.resampling import MovingBlocks


def replications(regression, count):
    """The compiled forms, and each one's own data as a regression."""
    fit, lags, blocks = regression.fit, regression.lags, MovingBlocks(3)
    forms = Bootstrap(regression, fit, blocks).draw(np.random.default_rng(1), count)
    shocks = blocks(fit.residuals, np.random.default_rng(1), count)[0]
    forcing = regression.fixed @ fit.coefficients[forms.lag_rows :] + shocks
    paths = np.concatenate([np.tile(regression.data[:lags], (count, 1, 1)), forcing], axis=1)
    continue_paths(fit.coefficients[: forms.lag_rows].T.copy(), paths)
    return forms, [Regression(path, regression.fixed, lags) for path in paths]


def assert_as_qr(forms, regressions, share):
    """To a share of a standard error, which has no units."""
    for coefficients, covariance, one in zip(
        forms.coefficients, forms.covariance, regressions, strict=True
    ):
        assert np.abs((coefficients - one.fit.coefficients) / one.fit.standard_errors).max() < share
        expected = one.fit.covariance * len(one.targets) / one.degrees_of_freedom
        sd = np.sqrt(np.diag(expected))
        assert np.abs((covariance - expected) / np.outer(sd, sd)).max() < 1e-8


@pytest.mark.parametrize("seed", range(25))
def test_any_shape_and_units(seed):
    rng = np.random.default_rng(seed)
    n, lags, terms = rng.integers(1, 9), rng.integers(1, 8), rng.integers(0, 9)
    periods = 3 * (n * lags + terms) + rng.integers(20, 40)
    data = rng.standard_normal((lags + periods, n)).cumsum(axis=0) * 10.0 ** rng.integers(-9, 10, n)
    fixed = np.column_stack([np.ones(periods), rng.standard_normal((periods, 8))])[:, :terms]
    forms, regressions = replications(Regression(data, fixed, lags), 8)
    assert_as_qr(forms, regressions, 1e-7)
    sizes = np.tile(np.abs(data).max(axis=0), lags)
    roots = np.linalg.eigvals(forms.companion() * sizes / sizes[:, None])
    assert_array_equal(forms.explosive(), np.abs(roots).max(axis=1) > 1)


def test_large_levels_that_nearly_move_together():
    rng = np.random.default_rng(0)
    trend = (0.2 + rng.standard_normal((412, 1))).cumsum(axis=0)
    data = (1e5 + trend + 1e-3 * rng.standard_normal((412, 4))) * [1e-8, 1, 1e3, 1e9]
    assert_as_qr(*replications(Regression(data, np.ones((400, 1)), 12), 8), 1e-3)


def test_cross_products_are_those_of_the_lagged_columns():
    rng = np.random.default_rng(0)
    paths, others = rng.standard_normal((2, 33, 4)), rng.standard_normal((2, 30))
    columns = np.concatenate([paths[:, 3:], lagged(paths, 3)], axis=2)
    gram, mixed = kernels.cross_products(np.ascontiguousarray(paths.mT), others, 3)
    assert_allclose(gram, columns.mT @ columns, atol=1e-12)
    assert_allclose(mixed, others @ columns, atol=1e-12)


@pytest.mark.parametrize(("n", "lags", "count"), [(1, 1, 1), (3, 2, 16), (4, 5, 17), (7, 3, 40)])
def test_paths_side_by_side_follow_the_recursion(n, lags, count):
    rng = np.random.default_rng(0)
    slopes, paths = 0.15 * rng.standard_normal((n, n * lags)), rng.standard_normal((count, 30, n))
    expected = paths.copy()
    for t in range(lags, 30):
        expected[:, t] += expected[:, t - lags : t][:, ::-1].reshape(count, -1) @ slopes.T
    continue_paths(slopes, paths)
    assert_allclose(paths, expected, atol=1e-12)
