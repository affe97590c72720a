import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support import simulated
from benchmarks.support.simulated import all_responses, slopes_of, slow_responses
from core.var.models import ReducedForms, VarModels, join
from core.var.regression import Regression


def random_models(seed):
    rng = np.random.default_rng(seed)
    forms = simulated.flat_posterior(simulated.simulate()).draw(rng, 5)
    return VarModels(forms, rng.integers(5, size=70), rng.standard_normal((70, 3, 3)))


def test_each_model_responds_with_its_own_form():
    models = random_models(0)
    expected = [
        slow_responses(slopes_of(models.forms.coefficients[form], 2), impact, 9)
        for form, impact in zip(models.form, models.impact, strict=True)
    ]
    assert_allclose(all_responses(models, 9), expected, atol=1e-12)


def test_join_and_take_keep_models_with_their_forms():
    parts, index = [random_models(0), random_models(1)], np.array([139, 3, 70, 3])
    expected = np.concatenate([all_responses(part, 4) for part in parts])[index]
    assert_allclose(all_responses(join(parts).take(index), 4), expected)


@pytest.mark.parametrize(("n", "lags"), [(1, 1), (2, 3), (4, 6)])
def test_explosive_agrees_with_roots_placed_near_the_unit_circle(n, lags):
    rng, count = np.random.default_rng(0), 200
    regression = Regression(np.zeros((lags + 1, n)), np.zeros((1, 0)), lags)
    covariance = np.tile(np.eye(n), (count, 1, 1))

    def largest_root(forms):
        return np.abs(np.linalg.eigvals(forms.companion())).max(axis=1)

    raw = ReducedForms(regression, rng.standard_normal((count, n * lags, n)), covariance)
    radius = 1 + rng.choice([-1, 1], count) * 10 ** rng.uniform(-7, -0.1, count)
    shrink = (radius / largest_root(raw))[:, None] ** np.repeat(np.arange(1, lags + 1), n)
    units = 10.0 ** rng.integers(-4, 5, n)
    rescaled = raw.coefficients * shrink[..., None] * units / np.tile(units, lags)[:, None]
    forms = ReducedForms(regression, rescaled, covariance)
    assert_allclose(largest_root(forms), radius, rtol=1e-9)
    assert_array_equal(forms.explosive(), radius > 1)


def test_a_random_walk_is_not_explosive():
    regression = Regression(np.zeros((2, 3)), np.zeros((1, 0)), 1)
    assert not ReducedForms(regression, np.eye(3)[None], np.eye(3)[None]).explosive()[0]


def test_one_shocks_responses_are_those_of_each_variable():
    rng = np.random.default_rng(0)
    forms = simulated.flat_posterior(simulated.simulate()).draw(rng, 70)
    models = VarModels(forms, np.arange(70), rng.standard_normal((70, 3, 3)))
    for steps in (1, 2, 9):
        expected = np.stack([models.responses(i, steps)[1] for i in range(3)], axis=1)
        assert_allclose(models._responses_to(1, steps), expected, atol=1e-12)
    assert random_models(0)._responses_to(1, 9) is None
