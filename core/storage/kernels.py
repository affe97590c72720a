"""The storage model's likelihood, compiled whole so that searches run in parallel."""

import numpy as np

from core.arrays import Floats
from core.equilibrium.kernels import kernel, profile

IMPOSSIBLE = -1e12
"""The log likelihood of parameters with no unique solution."""


@kernel
def coefficients(values: Floats, stocks: float, growth: float) -> tuple[float, ...]:
    """a, b, theta, k1 and k2 of the two equilibrium conditions in `model.solve`."""
    beta, _, phi, theta_prime, delta = values[:5]
    use, theta = stocks / growth + 1 - stocks, theta_prime * growth
    convenience = phi * (1 - beta + delta)
    k1 = convenience * (1 - stocks) / use + (1 + beta) * theta
    return (
        stocks / (growth * use),
        stocks / use,
        theta,
        k1,
        convenience * stocks / use - beta * theta,
    )


@kernel
def persistence(values: Floats) -> Floats:
    """[4, 4]: how growth, persistent, temporary and news carry on."""
    matrix = np.zeros((4, 4))
    matrix[1, 1], matrix[2, 2], matrix[3, 3] = values[5:8]
    matrix[1, 3] = 1.0
    return matrix


@kernel
def system(
    values: Floats, inventory: Floats, price: Floats, price_error: float
) -> tuple[Floats, Floats, Floats, Floats]:
    """Transition, impact, design and error variances, from the two decision rules [5]."""
    transition, impact, design = np.zeros((5, 5)), np.zeros((5, 4)), np.zeros((4, 5))
    transition[0], transition[1:, 1:] = inventory, persistence(values)
    impact[2, 0], impact[3, 1], impact[4, 2], impact[1, 3] = values[8:12]
    design[0], design[1], design[2, 0], design[3, 1] = price, price @ transition, 1.0, 1.0
    return transition, impact, design, np.array([price_error, price_error, values[12] ** 2, 0.0])


@kernel
def rules(values: Floats, stocks: float, growth: float) -> tuple[Floats, Floats]:
    """The decision rules in closed form; NaN unless just one root is stable."""
    a, b, theta, k1, k2 = coefficients(values, stocks, growth)
    s, carry = values[0] / values[1], persistence(values)
    c2, c1, c0 = s * b - k2, -s * (a + b) - k1, s * a + theta
    half = -(c1 + np.copysign(np.sqrt(c1 * c1 - 4 * c2 * c0), c1)) / 2
    root, inventory = c0 / half, np.full(5, np.nan)
    direct = np.array([a, -a, 1.0, 1.0, 0.0])
    if abs(root) < 1 - 1e-8 and abs(half) > abs(c2):
        push = s * (direct[1:] - direct[1:] @ carry)
        push[0] -= theta
        inventory[0] = root
        inventory[1:] = -np.linalg.solve(((c2 * root + c1) * np.eye(4) + c2 * carry).T, push)
    return inventory, (b * inventory - direct) / values[1]


@kernel
def likelihoods(
    points: Floats, stocks: float, growth: float, price_error: float, columns: Floats
) -> Floats:
    """[m], at each row of `points` [m, 13], with the dummies concentrated out."""
    out = np.full(len(points), IMPOSSIBLE)
    for m, values in enumerate(points):
        inventory, price = rules(values, stocks, growth)
        if np.isfinite(price).all():
            transition, impact, design, errors = system(values, inventory, price, price_error)
            value = profile(transition, impact @ impact.T, design, errors, columns)[0]
            out[m] = value if value > IMPOSSIBLE else IMPOSSIBLE
    return out
