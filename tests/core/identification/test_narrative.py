import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.simulated import estimate, simulate, slopes_of, slow_responses
from core.identification.blocks import find_blocks
from core.identification.narrative import Contribution, Narrated, Sign
from core.identification.restrictions import Restriction, Term
from core.identification.rotations import BlockRotations

FORM = estimate(simulate())
BASE = BlockRotations(find_blocks(np.zeros((3, 3), bool)), [Restriction("", 0, (Term(0),), 0)])
ROLES = {
    "most_important": lambda own, others: own > others.max(axis=-1),
    "least_important": lambda own, others: own < others.min(axis=-1),
    "overwhelming": lambda own, others: own > others.sum(axis=-1),
}


def holds(role, impact, shocks):
    """For shocks [..., 2, n] at rows 20 and 21."""
    responses = slow_responses(slopes_of(FORM.coefficients[0], 2), impact, 2)[::-1, 1]
    parts = np.abs((responses * shocks).sum(axis=-2))
    return (shocks[..., 1, 0] > 0) & ROLES[role](parts[..., 0], parts[..., 1:])


@pytest.mark.parametrize("role", ROLES)
def test_the_models_and_weights_are_those_of_brute_force(role):
    claims = [Sign("", 0, 21, 1)], [Contribution("", 0, 1, range(20, 22), role)]
    found = Narrated(BASE, *claims, [], np.ones(150)).identify(
        FORM, np.random.default_rng(0), 200, 200
    )
    every, errors = (
        BASE.identify(FORM, np.random.default_rng(0), 200, 200),
        FORM.residuals()[0, 20:22],
    )
    kept = [holds(role, x, errors @ np.linalg.inv(x).T) for x in every.models.impact]
    assert 5 < sum(kept) == found.admissible < 195
    assert_allclose(found.models.impact, every.models.impact[kept])
    noise = np.random.default_rng(1).standard_normal((40_000, 2, 3))
    chances = np.array([2 * holds(role, x, noise).mean() for x in found.models.impact])
    assert_allclose(every.weights[kept] / found.weights, chances, atol=4 * np.sqrt(0.25 / 1000))


def test_the_models_kept_stand_for_those_beyond_the_cap():
    scheme = Narrated(BASE, [Sign("", 0, 21, 1)], [], [], np.ones(150))
    every, few = (scheme.identify(FORM, np.random.default_rng(0), 200, keep) for keep in (200, 5))
    assert len(few.weights) == 5 < len(every.weights) / 4
    assert few.weights.sum() == pytest.approx(every.weights.sum())
