"""The machinery on an economy that has nothing to do with oil, and a closed form."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.regression.linear_model import OLS
from sympy import symbols

from core.equilibrium import gmm, moments
from core.equilibrium.foresight import follow
from core.equilibrium.moments import Moment
from core.equilibrium.perturbation import Process, first_order
from core.equilibrium.steady_state import multipliers
from core.equilibrium.symbolic import commitment, compiled, dated
from core.errors import NoSteadyState, NotConverged

ALPHA, BETA = 0.3, 0.95
SAVING = ALPHA * BETA
CAPITAL = SAVING ** (1 / (1 - ALPHA))
CONSUMPTION = CAPITAL**ALPHA - CAPITAL
STEADY = {"C": CONSUMPTION, "K": CAPITAL, "f_goods": 1 / CONSUMPTION, "A": 1.0, "alpha": ALPHA}


@pytest.fixture(scope="module")
def growth():
    """Brock and Mirman's planner, who saves alpha times beta of output. Utility is nearly log."""
    C, K, A = map(dated, "CKA")
    objective, goods = C() ** 1e-12 * 1e12, A() * K(-1) ** symbols("alpha") - C() - K()
    equations = [goods, *commitment(objective, {"goods": goods}, ["C", "K"], BETA)]
    names = ["C", "K", "f_goods", "A"]
    problem = compiled([objective, goods], ["C", "K", "A"])
    return compiled(equations, names, ["f_goods"]), compiled([K()], names), problem


def test_steady_state_and_responses(growth):
    system, reported, problem = growth
    assert_allclose(multipliers(problem, STEADY, BETA, ["K"])[0], STEADY["f_goods"])
    model = first_order(system, reported, STEADY, {"A": Process(0.1)})
    assert_allclose(model.responses(0, 5)[0, :, 0], 0.1 * ALPHA ** np.arange(5))
    found = moments.population(model, [Moment("std", 0, 0), Moment("ac1", 0, 0)])
    assert_allclose(found, [0.1 * np.sqrt(2 / (1 + ALPHA)), (ALPHA - 1) / 2])
    with pytest.raises(NoSteadyState, match="residual"):
        first_order(system, reported, STEADY | {"K": 0.5}, {"A": Process(0.1)})


def test_the_nonlinear_path(growth):
    known = np.tile(growth[0].levels(STEADY), (42, 1))
    wanted = known.copy()
    wanted[0, 1] = CAPITAL / 1000
    path = follow(growth[0], STEADY, known, wanted, lambda guess: None)
    assert_allclose(path[1:, 1], SAVING * path[:-1, 1] ** ALPHA, rtol=1e-7)
    wanted[0, 1] = -1
    with pytest.raises(NotConverged, match="residual"):
        follow(growth[0], STEADY, known, wanted, lambda guess: None)


def test_sample_moments_have_newey_west_errors():
    x = np.random.default_rng(0).standard_normal((20_000, 2)) @ [[1, 0.6], [0, 0.8]]
    wanted = [Moment("std", 0, 0), Moment("corr", 0, 1), Moment("ac1", 1, 1)]
    values, covariance = moments.sample(x, wanted, 5)
    assert_allclose(values, [1, 0.6, 0], atol=0.02)
    assert_allclose(len(x) * covariance.diagonal(), [0.5, (1 - 0.36) ** 2, 1], rtol=0.1)
    squares = OLS((x[:, 0] - x[:, 0].mean()) ** 2, np.ones(len(x)))
    theirs = squares.fit(cov_type="HAC", cov_kwds={"maxlags": 5}).bse[0] / (2 * values[0])
    assert np.sqrt(covariance[0, 0]) == pytest.approx(theirs)


def test_linear_gmm_is_weighted_least_squares():
    rng = np.random.default_rng(1)
    slopes, data, se = rng.normal(size=(6, 2)), rng.normal(size=6), rng.uniform(0.5, 2, 6)
    bounds = np.array([[-9.0] * 3, [9.0] * 3])
    found = gmm.match(lambda x: slopes @ x[:2], data, np.diag(se**2), np.ones(3), bounds)
    sensitivity = np.linalg.pinv(slopes / se[:, None]) / se
    assert_allclose(found.values[:2], sensitivity @ data, atol=1e-5)
    assert_allclose(found.sensitivity[:2], sensitivity, atol=1e-6)
    assert_allclose(found.errors, [*np.linalg.norm(sensitivity * se, axis=1), np.nan], atol=1e-6)
