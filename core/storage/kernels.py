"""The storage model's likelihood, compiled whole so that searches run in parallel."""

import numpy as np

from core.arrays import Floats
from core.equilibrium.kernels import kernel, profile, solve_in_place

IMPOSSIBLE = -1e12
"""The log likelihood of parameters with no unique solution."""


@kernel
def coefficients(values: Floats, stocks: float, growth: float) -> tuple[float, ...]:
    """a, b, theta, k1 and k2 of the two equilibrium conditions in `model.solve`."""
    beta, phi, theta_prime, delta = values[0], values[2], values[3], values[4]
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
    matrix[1, 1], matrix[2, 2], matrix[3, 3] = values[5], values[6], values[7]
    matrix[1, 3] = 1.0
    return matrix


@kernel
def system(
    values: Floats, inventory: Floats, price: Floats, price_error: float
) -> tuple[Floats, Floats, Floats, Floats]:
    """Transition, impact, design and error variances, from the two decision rules [5]."""
    transition, impact, design = np.zeros((5, 5)), np.zeros((5, 4)), np.zeros((4, 5))
    carry, errors = persistence(values), np.zeros(4)
    for j in range(5):
        transition[0, j], design[0, j] = inventory[j], price[j]
        for i in range(4 if j else 0):
            transition[i + 1, j] = carry[i, j - 1]
        for i in range(5):
            design[1, j] += price[i] * transition[i, j]
    impact[2, 0], impact[3, 1] = values[8], values[9]
    impact[4, 2], impact[1, 3] = values[10], values[11]
    design[2, 0], design[3, 1] = 1.0, 1.0
    errors[0], errors[1], errors[2] = price_error, price_error, values[12] ** 2
    return transition, impact, design, errors


@kernel
def rules(values: Floats, stocks: float, growth: float) -> tuple[Floats, Floats]:
    """The decision rules in closed form; NaN unless just one root is stable."""
    a, b, theta, k1, k2 = coefficients(values, stocks, growth)
    s, carry = values[0] / values[1], persistence(values)
    c2, c1, c0 = s * b - k2, -s * (a + b) - k1, s * a + theta
    half = -(c1 + np.copysign(np.sqrt(c1 * c1 - 4 * c2 * c0), c1)) / 2
    root, direct = c0 / half, (a, -a, 1.0, 1.0, 0.0)
    is_unique = abs(root) < 1 - 1e-8 and abs(half) > abs(c2)
    inventory, price, push, matrix = np.empty(5), np.empty(5), np.empty(4), np.empty((4, 4))
    for j in range(4):
        carried = 0.0
        for i in range(4):
            carried += direct[i + 1] * carry[i, j]
            matrix[j, i] = (c2 * root + c1) * (i == j) + c2 * carry[i, j]
        push[j] = s * (direct[j + 1] - carried)
    push[0] -= theta
    if is_unique:
        solve_in_place(matrix, push)
    for j in range(5):
        inventory[j] = (-push[j - 1] if j else root) if is_unique else np.nan
        price[j] = (b * inventory[j] - direct[j]) / values[1]
    return inventory, price


@kernel
def likelihoods(
    points: Floats, stocks: float, growth: float, price_error: float, columns: Floats
) -> Floats:
    """[m], at each row of `points` [m, 13], with the dummies concentrated out."""
    out, noise = np.empty(len(points)), np.empty((5, 5))
    for m in range(len(points)):
        inventory, price = rules(points[m], stocks, growth)
        out[m], is_solved = IMPOSSIBLE, True
        for j in range(5):
            is_solved &= np.isfinite(price[j])
        if is_solved:
            transition, impact, design, errors = system(points[m], inventory, price, price_error)
            for i in range(5):
                for j in range(5):
                    noise[i, j] = 0.0
                    for k in range(4):
                        noise[i, j] += impact[i, k] * impact[j, k]
            value = profile(transition, noise, design, errors, columns)[0]
            out[m] = value if value > IMPOSSIBLE else IMPOSSIBLE
    return out
