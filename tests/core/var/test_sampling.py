from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support import simulated
from benchmarks.support.simulated import (
    all_responses,
    block_zeros,
    flat_posterior,
    scheme,
    sign,
    simulate,
)
from core.errors import NoAdmissibleModel
from core.identification.rotations import BlockRotations
from core.parallel import Effort
from core.structural.bands import effective_size, quantiles
from core.var.bootstrap import Bootstrap
from core.var.estimators import rank_models
from core.var.models import ReducedForms
from core.var.resampling import wild
from core.var.sampling import Plan, admissible_set, sample

REGRESSION = simulate()
POSTERIOR = flat_posterior(REGRESSION)
SIGNS = simulated.supply_and_demand()


@pytest.mark.parametrize(
    "source", [POSTERIOR, Bootstrap(REGRESSION, simulated.fit(REGRESSION), wild)]
)
def test_one_and_two_threads_give_identical_numbers(source):
    def run(seed, threads):
        effort = Effort(seed, threads)
        found = sample(source.draw, SIGNS, Plan(target=200), effort)
        rank = rank_models(found, 3, 5, None, effort)["median_target"]
        return all_responses(found.models, 5), found.weights, rank

    one = run(1, 1)
    for ours, theirs in zip(one, run(1, 2), strict=True):
        assert_array_equal(ours, theirs)
    assert one[0][:, 1].std(axis=0).min() > 0
    assert not np.array_equal(one[0][0], run(2, 1)[0][0])


def test_sampling_stops_soon_after_the_target():
    progress = []
    found = sample(POSTERIOR.draw, SIGNS, Plan(target=400), Effort(0, report=progress.append))
    assert 400 <= found.effective_draws < 480
    mass = np.bincount(found.models.form, found.weights)
    assert found.effective_draws == pytest.approx(effective_size(mass))
    assert len(np.unique(found.models.forms.covariance[:, 0, 0])) == len(found.models.forms)
    assert progress == sorted(progress) and progress[-1] <= 1


def test_sampling_stops_at_the_budget():
    found = sample(POSTERIOR.draw, SIGNS, Plan(rotations=10, budget=1234), Effort(0))
    assert (found.draws, found.rotations) == (123, 10)
    assert found.effective_draws <= 123


def test_a_cap_on_stored_models_keeps_each_form_its_weight():
    plan = Plan(draws=25, rotations=200)
    full = sample(POSTERIOR.draw, SIGNS, plan, Effort(0))
    capped = sample(POSTERIOR.draw, SIGNS, replace(plan, most_models=100), Effort(0))
    assert len(capped.models) == 100 < len(full.models) == full.admissible
    assert_allclose(np.bincount(capped.models.form, capped.weights), np.bincount(full.models.form))


@pytest.mark.parametrize("plan", [Plan(), Plan(draws=2), Plan(target=10)])
def test_impossible_restrictions_fail_near_the_budget_and_are_named(plan):
    tried = []

    class Counting(BlockRotations):
        def identify(self, forms, rng, rotations, keep):
            tried.append(len(forms) * rotations)
            return super().identify(forms, rng, rotations, keep)

    impossible = Counting(SIGNS.blocks, [sign(1, 1, "+"), sign(1, 1, "-")])
    with pytest.raises(NoAdmissibleModel, match=r"shock 1 on 1 -: [\d.]+% alone, 0.00% with"):
        sample(POSTERIOR.draw, impossible, replace(plan, budget=200_000), Effort(0))
    assert sum(tried) <= 1.3 * 200_000


def test_a_form_weighs_as_much_as_its_admissible_arc():
    """Both impacts are positive on a share 1/2 + arcsin(correlation) / pi of all directions."""
    correlations = np.array([-0.8, 0.0, 0.8])
    covariance = np.tile(np.eye(3), (3, 1, 1))
    covariance[:, 1, 2] = covariance[:, 2, 1] = correlations
    forms = ReducedForms(REGRESSION, np.zeros((3, 8, 3)), covariance)
    both_rise = scheme(block_zeros(1, 2), [sign(1, 1, "+"), sign(1, 2, "+")])
    found = sample(lambda rng, count: forms, both_rise, Plan(draws=3, rotations=40_000), Effort(0))
    share = np.bincount(found.models.form, found.weights) / (2 * 40_000)
    assert_allclose(share, 0.5 + np.arcsin(correlations) / np.pi, atol=0.01)


def test_known_parameters_are_recovered():
    belief = flat_posterior(simulate(5000))
    found = sample(belief.draw, simulated.recursive(), Plan(target=300), Effort(0))
    assert (found.draws, found.acceptance_rate, found.explosive_share) == (300, 1, 0)
    truth = np.vstack([*simulated.LAGS.mT, simulated.EFFECTS])
    assert (abs(belief.mean - truth) < 4 * belief.standard_deviations).all()
    responses = all_responses(found.models, 8)
    gaps = responses.mean(0) - simulated.slow_responses(simulated.LAGS, simulated.IMPACT, 8)
    assert (abs(gaps) <= 4 * responses.std(0)).all()
    assert abs(gaps).max() < 0.06


def test_the_admissible_set_comes_close_to_the_true_model():
    impact = np.array([[1.0, 0.0, 0.0], [0.5, 0.6, 0.7], [-0.3, -0.5, 0.4]])
    form = simulated.estimate(simulate(5000, impact=impact))
    found = admissible_set(form, SIGNS, Plan(rotations=3000), Effort(0))
    assert (found.draws, found.rotations, len(found.models.forms)) == (1, 3000, 1)
    assert abs(found.models.impact - impact).max(axis=(1, 2)).min() < 0.05


def test_the_modal_model_is_the_most_central_rotation_of_the_densest_form():
    found = sample(POSTERIOR.draw, SIGNS, Plan(draws=30, rotations=20), Effort(0))
    forms, form = found.models.forms, found.models.form
    density = POSTERIOR.log_density(forms) + SIGNS.log_jacobian(forms)
    ranks = rank_models(found, 2, 4, density, Effort(0))
    values = all_responses(found.models, 4)[..., :2].reshape(len(form), -1)
    values = values[:, values.std(0) > 0]
    median = quantiles(values.T, found.weights, [0.5])
    distance = np.square((values - median) / values.std(0)).sum(axis=1)
    assert list(ranks) == ["modal", "median_target", "absolute_loss"]
    assert_array_equal(np.argsort(ranks["median_target"]), np.argsort(distance))
    expected = sorted(range(len(form)), key=lambda m: (-density[form[m]], distance[m]))
    assert_array_equal(np.argsort(ranks["modal"]), expected)
