"""Sign models whose admissible rotations are plentiful."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support import easy
from benchmarks.support.models import Fit, band, changed, series
from core.identification.scheme import Found
from core.var import kernels
from core.var._recursions.impulse_responses import responses
from core.var.models import VarModels
from core.var.sampling import _thinned

DATA = easy.simulated()


def test_two_models_a_form_give_the_bands_of_all_on_any_threads():
    fit = Fit(easy.SPEC, DATA)
    assert np.bincount(fit.arrays["form"]).max() == 2
    assert fit.statistics["effective_draws"] >= 2000
    alone = Fit(easy.SPEC, DATA, threads=1).arrays
    assert all(np.array_equal(alone[k], fit.arrays[k]) for k in ("impact", "weight", "rank_modal"))
    plain, _ = easy.plain_responses(DATA[easy.NAMES].to_numpy(), 1500, 30, np.random.default_rng(0))
    curves = fit.ask("irf")
    for i, j in np.ndindex(4, 4):
        one = series(curves, easy.NAMES[i], "stuv"[j])
        for edge, share in zip([one["median"], *band(one)], [0.5, 0.16, 0.84], strict=True):
            below = (plain[:, i, j] < np.array(edge)[:, None]).mean(axis=1)
            assert_allclose(below, share, atol=4 * np.sqrt(0.25 / 2000 + 0.25 / 1300))


@pytest.mark.parametrize("inference", [{"method": "ols"}, {"method": "bayes", "rotations": 34}])
def test_a_set_and_given_rotations_are_not_thinned(inference):
    spec = changed(easy.SPEC, horizon=1, inference=inference | {"target_effective_draws": 200})
    found = Fit(spec, DATA).statistics
    assert found["stored_models"] > 3 * 200


def test_thinning_keeps_each_forms_mass_and_each_models_on_average():
    rng, form = np.random.default_rng(0), np.array([0, 1, 1, 1, 1, 2, 2, 2])
    weights = np.array([1e30, 1, 2, 3, 14, 1e-30, 1e-30, 2e-30])
    form, weights = (form + 3 * np.arange(4000)[:, None]).ravel(), np.tile(weights, 4000)
    found = Found(VarModels(None, form, np.arange(len(form)) % 8), weights, 0)
    mass = np.bincount(form, weights)
    kept = _thinned(found, mass, rng)
    assert_allclose(np.bincount(kept.models.form, kept.weights), mass)
    assert_allclose(np.bincount(kept.models.impact, kept.weights) / 4000, weights[:8], rtol=0.2)


@pytest.mark.parametrize("seed", range(10))
def test_forms_side_by_side_respond_as_they_do_one_by_one(seed):
    rng = np.random.default_rng(seed)
    n, lags, steps, draws = rng.integers([1, 1, 1, 1], [8, 7, 15, 200])
    slopes, form = rng.normal(0, 0.2, (draws, n * lags + 2, n)), rng.integers(draws, size=300)
    impact, variable = rng.standard_normal((300, n, n)), int(rng.integers(n))
    rows = kernels.moving_average(slopes, lags, variable, steps)
    wanted = np.einsum("mhi,mij->jhm", rows[form], impact)
    assert_allclose(kernels.combine(rows, form, impact), wanted, atol=1e-12)
    assert_allclose(responses(slopes, lags, form, impact, variable, steps), wanted, atol=1e-12)
