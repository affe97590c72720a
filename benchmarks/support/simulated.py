"""Simulated VARs, and slow obvious versions of what the core computes."""

import numpy as np

from core.identification.blocks import find_blocks
from core.identification.restrictions import Restriction, Term
from core.identification.rotations import BlockRotations
from core.var.models import ReducedForms
from core.var.posterior import Prior, posterior
from core.var.regression import Regression, least_squares

LAGS = np.array(
    [
        [[0.5, 0.1, 0.0], [0.2, 0.4, -0.1], [0.0, 0.3, 0.3]],
        [[0.1, 0.0, 0.1], [-0.1, 0.2, 0.0], [0.1, 0.0, -0.2]],
    ]
)
"""[lag, equation, regressor]"""
IMPACT = np.array([[1.0, 0.0, 0.0], [0.5, 0.8, 0.0], [-0.3, 0.4, 0.6]])
EFFECTS = np.array([[1.0, -0.5, 0.2], [0.3, 0.0, -0.7]])
"""Of a constant and of one exogenous variable."""


def recursion(slopes, initial, forcing):
    """The path after `initial` [p, n], with `slopes` [lag, equation, regressor]."""
    path = list(initial)
    for push in forcing:
        path.append(push + sum(a @ path[-k] for k, a in enumerate(slopes, start=1)))
    return np.array(path[len(initial) :])


def slopes_of(coefficients, lags):
    n = coefficients.shape[1]
    return np.array([coefficients[k * n : (k + 1) * n].T for k in range(lags)])


def slow_responses(slopes, impact, steps):
    """[steps, variables, shocks]"""
    out = [impact]
    for h in range(1, steps):
        out.append(sum(a @ out[h - k] for k, a in enumerate(slopes[:h], start=1)))
    return np.array(out)


def simulate(periods=150, slopes=LAGS, impact=IMPACT, seed=0):
    rng = np.random.default_rng(seed)
    fixed = np.column_stack([np.ones(periods), rng.standard_normal(periods)])
    initial = rng.standard_normal((len(slopes), 3))
    forcing = fixed @ EFFECTS + rng.standard_normal((periods, 3)) @ impact.T
    return Regression(np.vstack([initial, recursion(slopes, initial, forcing)]), fixed, len(slopes))


def fit(regression):
    return least_squares(regression.regressors, regression.targets)


def estimate(regression):
    found = fit(regression)
    return ReducedForms(regression, found.coefficients[None], found.covariance[None])


def flat_posterior(regression):
    return posterior(regression, Prior.flat(regression.regressors.shape[1], 3))


def block_zeros(*sizes):
    block = np.repeat(np.arange(len(sizes)), sizes)
    return block[:, None] < block


def sign(shock, variable, direction, horizon=0):
    bounds = (0, np.inf) if direction == "+" else (-np.inf, 0)
    label = f"shock {shock} on {variable} {direction}"
    return Restriction(label, shock, (Term(variable, horizon),), *bounds)


def scheme(zeros, restrictions):
    return BlockRotations(find_blocks(zeros), restrictions)


def recursive():
    return scheme(block_zeros(1, 1, 1), [sign(i, i, "+") for i in range(3)])


def supply_and_demand():
    signs = [sign(0, 0, "+"), sign(1, 1, "+"), sign(1, 2, "-"), sign(2, 1, "+"), sign(2, 2, "+")]
    return scheme(block_zeros(1, 2), signs)


def holds(restriction, responses):
    """Whether `responses` [..., steps, variables, shocks] satisfy a restriction."""

    def total(terms):
        paths = responses[..., restriction.shock]
        summed = paths.cumsum(axis=-2)
        return sum(
            t.weight * (summed if t.cumulative else paths)[..., t.horizon, t.variable]
            for t in terms
        )

    value = total(restriction.terms) / (total(restriction.per) if restriction.per else 1)
    return (restriction.lower <= value) & (value <= restriction.upper)


def all_responses(models, steps):
    """[M, steps, variables, shocks]"""
    variables = range(models.impact.shape[1])
    return np.stack([models.responses(v, steps) for v in variables]).transpose(3, 2, 0, 1)
