"""The decomposition by recursion, against sums of responses times shocks."""

import numpy as np
import pytest

from core.structural.results import contributions, pool_unnamed
from core.var._recursions import future_paths
from core.var._recursions.histories import decomposed
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_the_convolution_on_any_number_of_threads(seed):
    rng = np.random.default_rng(seed)
    n, lags, count, beyond = rng.integers([1, 1, 1, 0], [6, 5, 100, 4])
    named, steps = rng.integers(1, n + 1), 30 + beyond - 7 * (seed % 3 == 0)
    fixed = rng.normal(size=(30 + beyond, 3)) * (rng.random((30 + beyond, 3)) < 0.6)
    regression = Regression(rng.normal(size=(30 + lags, n)), fixed[:30], lags)
    forms = ReducedForms(
        regression, 0.2 * rng.normal(size=(9, n * lags + 3, n)), np.ones((9, n, n))
    )
    impact = rng.normal(size=(count, n, n)) + 5 * np.eye(n)
    models = VarModels(forms, rng.integers(9, size=count), impact)
    later, groups = rng.normal(size=(n, beyond, count)), [np.array([0, 2]), np.array([1])]
    variables = rng.permutation(n)[:3].tolist()
    asked = models, (later, fixed[30:]), variables, steps, named, [np.arange(0), *groups]
    found, shocks = decomposed(*asked), np.concatenate([models.shocks(), later], axis=1)
    for i, parts in zip(variables, found, strict=True):
        moved = pool_unnamed(contributions(models.responses(i, steps), shocks[:, :steps]), named)
        expected = [*moved, *future_paths.baseline(models, i, fixed[30:], groups)[:, :steps]]
        np.testing.assert_allclose(parts, expected, atol=1e-10 * np.abs(expected).max())
    assert np.array_equal(found, decomposed(*asked, threads=3))
