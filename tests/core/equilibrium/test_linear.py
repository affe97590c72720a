import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from core.equilibrium.linear import solve
from core.errors import NoUniqueSolution
from core.storage import kernels
from core.storage.model import Market


@given(st.integers(0, 10_000), st.integers(1, 6))
def test_a_planted_solution_is_found(seed, n):
    """(lead z - now)(z - T) has T's stable roots, and the others are outside the unit circle."""
    rng = np.random.default_rng(seed)
    transition, lead = (m / np.linalg.norm(m, 2) * 0.9 for m in rng.normal(size=(2, n, n)))
    transition[:, rng.random(n) < 0.3] = lead[rng.random(n) < 0.3] = 0
    shocks = rng.normal(size=(n, 2))
    found = solve(lead, -np.eye(n) - lead @ transition, transition, shocks)
    assert_allclose(found.transition, transition, atol=1e-8)
    assert_allclose(found.impact, shocks, atol=1e-8)


@pytest.mark.parametrize(
    "roots, cause", [((0.5, 0.8), "many stable solutions"), ((1.25, 2), "no stable solution")]
)
def test_blanchard_kahn_failures_give_the_roots(roots, cause):
    with pytest.raises(NoUniqueSolution, match=f"{cause}.*{roots[0]}, {roots[1]}"):
        solve(*np.poly(roots).reshape(3, 1, 1), np.ones((1, 1)))


@given(st.floats(0.01, 2), st.floats(0.001, 1), st.floats(0, 1), st.floats(0, 0.999))
def test_the_storage_model_has_its_closed_form(gamma, theta, delta, rho):
    values = np.array([0.997, gamma, 1.42, theta, delta, rho, 0.1, 0.9, 1, 1, 1, 1, 1])
    space = Market(0.4, 1.001, 1e-5).state_space(values)
    inventory, price = kernels.rules(values, 0.4, 1.001)
    assert_allclose(space.transition[0], inventory, rtol=1e-6, atol=1e-9)
    assert_allclose(space.design[0], price, rtol=1e-6, atol=1e-9)
