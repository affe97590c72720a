"""The compiled search over rotations that satisfy zeros in any pattern."""

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints
from core.identification.kernels import Limits, step


@step
def _orthonormalise(basis: Floats, m: int) -> float:
    """Make row m a unit vector orthogonal to those above it. Returns the length that was left."""
    n, square = basis.shape[1], 0.0
    for earlier in range(m):
        dot = 0.0
        for i in range(n):
            dot += basis[m, i] * basis[earlier, i]
        for i in range(n):
            basis[m, i] -= dot * basis[earlier, i]
    for i in range(n):
        square += basis[m, i] ** 2
    for i in range(n):
        basis[m, i] /= np.sqrt(square)
    return np.sqrt(square)


@step
def _signs(basis: Floats, m: int, rows: Floats, limits: Limits, shock: int) -> tuple[bool, bool]:
    """Whether row m satisfies the shock's inequalities as it is, and flipped."""
    as_drawn = flipped = True
    for r in range(limits.first[shock], limits.first[shock + 1]):
        value = per = 0.0
        for i in range(basis.shape[1]):
            value += rows[0, r, i] * basis[m, i]
            per += rows[1, r, i] * basis[m, i]
        value, other = (value / per, value / per) if limits.is_ratio[r] else (value, -value)
        as_drawn &= limits.lower[r] <= value <= limits.upper[r]
        flipped &= limits.lower[r] <= other <= limits.upper[r]
        if not (as_drawn or flipped):
            break
    return as_drawn, flipped


@step
def _draw(
    rng: np.random.Generator,
    zeros: Floats,
    first_zero: Ints,
    rows: Floats,
    limits: Limits,
    basis: Floats,
) -> float:
    """Fill the rows of `basis` with a rotation's columns. Returns its weight; 0 if it fails."""
    n, weight = len(basis), 1.0
    for shock in range(n):
        m = shock
        for z in range(first_zero[shock], first_zero[shock + 1]):
            for i in range(n):
                basis[m, i] = zeros[z, i]
            left = _orthonormalise(basis, m)
            if not left > 1e-10:
                return np.inf
            weight, m = weight / left, m + 1
        for i in range(n):
            basis[m, i] = rng.standard_normal()
        _orthonormalise(basis, m)
        as_drawn, flipped = _signs(basis, m, rows, limits, shock)
        if not (as_drawn or flipped):
            return 0.0
        weight *= 1.0 if as_drawn and flipped else 0.5
        for i in range(n):
            basis[shock, i] = basis[m, i] if as_drawn else -basis[m, i]
    return weight


@jit.entry()
def search(
    rng: np.random.Generator,
    zeros: Floats,
    first_zero: Ints,
    rows: Floats,
    limits: Limits,
    rotations: int,
    keep: int,
) -> tuple[Floats, Floats, Ints]:
    """As `kernels.search`. Shock s is orthogonal to the unit `zeros` [D, Z, n] from first_zero[s].

    A weight is the density, among uniform rotations, of meeting the zeros at that rotation. It is
    infinite if a zero follows from the others.
    """
    draws, n = len(rows), rows.shape[3]
    found, weights = np.zeros((draws, keep, n, n)), np.zeros((draws, keep))
    admissible, basis = np.zeros(draws, dtype=np.int64), np.zeros((n, n))
    for d in range(draws):
        own_zeros, own_rows = zeros[d], rows[d]
        for _ in range(rotations):
            weight = _draw(rng, own_zeros, first_zero, own_rows, limits, basis)
            if weight > 0 and admissible[d] < keep:
                weights[d, admissible[d]] = weight
                for i in range(n):
                    for j in range(n):
                        found[d, admissible[d], i, j] = basis[j, i]
            admissible[d] += weight > 0
    return found, weights, admissible
