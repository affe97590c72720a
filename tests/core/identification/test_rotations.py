from dataclasses import replace
from itertools import permutations, product

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support import simulated
from benchmarks.support.simulated import all_responses, block_zeros, holds, scheme, sign
from core.identification.restrictions import Restriction, Term
from core.var.models import ReducedForms
from core.var.regression import Regression

FORM = simulated.estimate(simulated.simulate())
MIXED = [
    sign(0, 0, "+"),
    sign(1, 1, "+"),
    sign(1, 1, "+", horizon=2),
    Restriction("sum", 1, (Term(2, 2, cumulative=True),), -0.3, 0.9),
    sign(2, 2, "+"),
    Restriction("elasticity", 2, (Term(1),), -1.0, 0.5, per=(Term(2),)),
    Restriction("gap", 2, (Term(2, 1), Term(1, 1, weight=-0.5)), lower=0.0),
]
CASES = {
    "exclusive": ((1, 2), simulated.supply_and_demand().restrictions),
    "overlapping": (
        (3,),
        [sign(0, 0, "+"), sign(0, 1, "+"), sign(1, 1, "+"), sign(1, 2, "+"), sign(2, 0, "+")],
    ),
    "unnamed": ((3,), [sign(1, 0, "+"), sign(1, 1, "-"), sign(1, 2, "+", horizon=1)]),
    "bounds": ((1, 2), MIXED),
    "bounds without zeros": ((3,), MIXED),
    "single last": ((2, 1), [sign(0, 0, "+"), sign(0, 1, "-"), sign(2, 2, "-")]),
}


def slow_sampler(sizes, restrictions, count):
    """Impacts [count, A, n, n] of QR rotations in every signed order, and which are admissible."""
    rng, zeros = np.random.default_rng(1), block_zeros(*sizes)
    within = ~zeros & ~zeros.T
    q, r = np.linalg.qr(rng.standard_normal((count, 3, 3)) * within)
    q *= np.sign(np.einsum("dii->di", r))[:, None]
    arrangements = [
        np.eye(3)[:, order] * signs
        for order, signs in product(permutations(range(3)), product([1, -1], repeat=3))
        if within[range(3), order].all()
    ]
    slopes = simulated.slopes_of(FORM.coefficients[0], 2)
    base = simulated.slow_responses(slopes, np.linalg.cholesky(FORM.covariance[0]), 3)
    responses = (base.reshape(9, 3) @ q)[:, None] @ np.array(arrangements)
    responses = responses.reshape(count, -1, 3, 3, 3)
    return responses[:, :, 0], np.all([holds(r, responses) for r in restrictions], axis=0)


def moments(impact):
    cells = impact.reshape(*impact.shape[:-2], 9)
    return np.concatenate([np.ones_like(cells[..., :1]), cells, cells**2], axis=-1)


def mean_and_variance(values, count):
    """Of a mean over `count` rotations, where those not in `values` add zero."""
    mean = values.sum(axis=0) / count
    return mean, (np.square(values).sum(axis=0) / count - mean**2) / count


@pytest.mark.parametrize("case", CASES)
def test_search_matches_a_slow_sampler_that_tries_every_signed_order(case):
    (sizes, restrictions), slow, fast = CASES[case], 6000, 40_000
    impact, admissible = slow_sampler(sizes, restrictions, slow)
    assert admissible.any(axis=1).sum() > 200
    # The search does not count the ways to arrange the unrestricted shocks.
    ways = {"unnamed": 8, "single last": 2}.get(case, 1)
    totals = np.einsum("da,dak->dk", admissible / ways, moments(impact))
    expected, variance = mean_and_variance(totals, slow)
    search = scheme(block_zeros(*sizes), restrictions)
    found = search.identify(FORM, np.random.default_rng(0), fast, fast)
    ours, own = mean_and_variance(found.weights[:, None] * moments(found.models.impact), fast)
    assert (abs(ours - expected) <= 4.5 * np.sqrt(abs(variance + own)) + 1e-9).all()


def test_restrictions_hold_in_every_draw():
    rng, zeros = np.random.default_rng(0), block_zeros(1, 2)
    forms = simulated.flat_posterior(FORM.regression).draw(rng, 30)
    models = scheme(zeros, MIXED).identify(forms, rng, 1100, 1100).models
    responses = all_responses(models, 3)
    assert len(models) > 1000
    assert all(holds(restriction, responses).all() for restriction in MIXED)
    assert not models.impact[:, zeros].any()
    assert_allclose(
        models.impact @ models.impact.mT, models.forms.covariance[models.form], atol=1e-9
    )


def test_a_block_of_one_that_fails_rules_out_only_its_own_form():
    covariance = np.array([np.eye(3), 4 * np.eye(3), np.eye(3)])
    forms = ReducedForms(FORM.regression, np.zeros((3, 8, 3)), covariance)
    for sizes, shock in [((1, 2), 0), ((2, 1), 2)]:
        large = Restriction("large", shock, (Term(shock),), lower=1.5)
        search = scheme(block_zeros(*sizes), [large])
        found = search.identify(forms, np.random.default_rng(0), 1300, 1300)
        assert found.admissible == 1300
        assert (found.models.impact[:, shock, shock] == 2).all()


def test_the_order_of_variables_and_shocks_does_not_matter():
    variables, shocks, count = [2, 0, 1], [1, 2, 0], 20_000
    signs = simulated.supply_and_demand()
    moved = [
        replace(r, shock=shocks.index(r.shock), terms=(Term(variables.index(r.terms[0].variable)),))
        for r in signs.restrictions
    ]
    form = simulated.estimate(replace(FORM.regression, data=FORM.regression.data[:, variables]))
    search = scheme(block_zeros(1, 2)[variables][:, shocks], moved)
    one = signs.identify(FORM, np.random.default_rng(0), count, count).models
    other = search.identify(form, np.random.default_rng(1), count, count).models
    expected = all_responses(one, 3).mean(0)[:, variables][..., shocks]
    assert_allclose(all_responses(other, 3).mean(0), expected, atol=0.01)
    assert len(other) == pytest.approx(len(one), rel=0.03)


def test_seven_variables_in_three_blocks_give_distinct_admissible_draws():
    rng, zeros = np.random.default_rng(0), block_zeros(3, 1, 3)
    form = simulated.estimate(Regression(rng.standard_normal((81, 7)), np.ones((80, 1)), 1))
    signs = [sign(j, i, "+") for j in range(7) for i in (j, 6)]
    impact = scheme(zeros, signs[:6] + signs[8:]).identify(form, rng, 5000, 5000).models.impact
    assert len(np.unique(impact[:, 6, 6])) == len(impact) > 50
    assert not impact[:, zeros].any()
    assert all(holds(r, impact[:, None]).all() for r in signs[:6] + signs[8:])
    assert abs(impact @ impact.mT - form.covariance).max() < 1e-9
