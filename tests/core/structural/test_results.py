from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support import simulated
from benchmarks.support.simulated import recursion
from core.structural.results import contributions, pool_unnamed, variance_shares

UNIT_ROOT = np.array([np.eye(3) + 0.3 * simulated.LAGS[0], -0.3 * simulated.LAGS[0]])


@pytest.mark.parametrize("slopes", [simulated.LAGS, UNIT_ROOT], ids=["stable", "unit root"])
def test_decomposition_matches_the_plain_recursion_and_adds_up(slopes):
    rng, regression = np.random.default_rng(0), simulated.simulate(slopes=slopes)
    forms = simulated.flat_posterior(regression).draw(rng, 3)
    forms.coefficients[0, :6] = np.vstack(slopes.mT)
    models = simulated.supply_and_demand().identify(forms, rng, 50, 2).models
    models, rest = replace(models, groups=[np.array([0]), np.array([1])]), np.zeros((2, 3))
    assert len(models) == 6
    parts = [
        np.concatenate(
            [models.baseline(v), contributions(models.responses(v, 150), models.shocks())]
        )
        for v in range(3)
    ]
    for m, (form, impact) in enumerate(zip(models.form, models.impact, strict=True)):
        b, ours = models.forms.coefficients[form], np.stack(parts, axis=-1)[:, :, m]
        shocks = np.linalg.solve(impact, (regression.targets - regression.regressors @ b).T)
        sources = zip([*regression.fixed.T, *shocks], [*b[6:], *impact.T], strict=True)
        own = simulated.slopes_of(b, 2)
        expected = [recursion(own, regression.data[:2], np.zeros((150, 3)))]
        expected += [recursion(own, rest, np.outer(path, effect)) for path, effect in sources]
        assert_allclose(ours, expected, rtol=0, atol=1e-8)
        assert_allclose(ours.sum(axis=0), regression.targets, rtol=0, atol=1e-8)


def test_variance_shares_cumulate_squares_and_are_missing_before_any_move():
    responses = np.array([[0.0, 1.0, 0.0], [0.0, -1.0, 2.0]])[..., None]
    assert_allclose(variance_shares(responses)[0, :, 0], [np.nan, 1 / 2, 1 / 6])


def test_unnamed_shocks_are_pooled():
    parts = np.array([[1.0], [2.0], [4.0]])
    assert_array_equal(pool_unnamed(parts, 1), [[1], [6]])
    assert_array_equal(pool_unnamed(parts, 3), parts)
