"""Compiled Metropolis steps. Formulas arrive as a table of operations on numbered slots."""

import math
from typing import NamedTuple

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints

ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, LOG, EXP, SQRT = range(8)
UNIFORM, NORMAL, STUDENT, BETA = range(4)


class Tables(NamedTuple):
    """A system of n equations with P free parameters and B beliefs."""

    slots: Floats
    """Room for the free parameters, then the constants, then each operation's result."""
    operations: Ints
    """[O, 3]: the operator, and the slots of its operands."""
    cells: Ints
    """[n, n]: the slots of the stated matrix."""
    loadings: Ints
    """[L, 3]: an equation, the one that its error loads on, and the coefficient's slot."""
    laws: Floats
    """[P + B, 7]: family, location (or a), scale (or b), dof, skew, lower and upper bound."""
    beliefs: Ints
    """[B, 2]: the variable and shock of an impact, or -1 for the determinant."""


class Evidence(NamedTuple):
    """All that the likelihood needs of the data."""

    roots: Floats
    """[n, n + 1, n + 1], upper triangular: |root @ (a, 1)|^2 is an equation's sum of squares."""
    scales: Floats
    """[n, n], upper triangular: |scales @ a|^2 is the prior's guess at an error's variance."""
    kappa: float
    rows: float
    """The sum of the weights. At 0, the likelihood is left out."""


@jit.inner(error_model="numpy")
def _log_kernel(
    x: float, family: float, first: float, second: float, dof: float, skew: float
) -> float:
    if family == UNIFORM:
        return 0.0
    if family == BETA:
        return (first - 1) * math.log(x) + (second - 1) * math.log(1 - x)
    gap = (x - first) / second
    if family == NORMAL:
        return -0.5 * gap * gap
    found = -0.5 * (dof + 1) * math.log(1 + gap * gap / dof)
    return found + math.log(math.erfc(-skew * x / second / math.sqrt(2.0))) if skew else found


@jit.inner(error_model="numpy")
def _operate(operator: int, a: float, b: float) -> float:
    if operator == MULTIPLY:
        return a * b
    if operator == ADD:
        return a + b
    if operator == SUBTRACT:
        return a - b
    if operator == DIVIDE:
        return a / b
    if operator == POWER:
        return math.pow(a, b)
    if operator == LOG:
        return math.log(a)
    return math.exp(a) if operator == EXP else math.sqrt(a)


@jit.entry(error_model="numpy")
def walk(
    tables: Tables,
    evidence: Evidence,
    power: float,
    places: Floats,
    steps: Floats,
    thresholds: Floats,
    path: Floats,
    fits: Floats,
) -> int:
    """Moves `places` [C, P] by the `steps` [C, N, P] whose log ratio passes `thresholds` [C, N].

    Bounded parameters are in logs or logits. The target is their own priors times the `power` of
    the fit, which is the beliefs and the likelihood. `path` [C, kept, P] gets evenly spaced places,
    and `fits` [C, 2] the last one's log prior and log fit. Returns how many steps were taken.

    It is one function, since passing so many arrays to another would cost as much as a step.
    """
    constants, operations, cells, loadings, laws, beliefs = tables
    roots, scales, kappa, rows = evidence
    n, free, count = len(cells), places.shape[1], steps.shape[1]
    slots, trial, row = np.empty(len(constants)), np.empty(free), np.empty(n)
    work, stride = np.empty((n, n + len(beliefs))), count // max(path.shape[1], 1)
    for k in range(len(slots)):
        slots[k] = constants[k]
    taken, first = 0, len(slots) - len(operations)
    for c in range(len(places)):
        held = -math.inf
        for s in range(-1, count):
            prior = 0.0
            for k in range(free):
                z = trial[k] = places[c, k] + (steps[c, s, k] if s >= 0 else 0.0)
                lower, upper, x = laws[k, 5], laws[k, 6], z
                if lower > -math.inf and upper < math.inf:
                    share = 1 / (1 + math.exp(-z))
                    x = lower + (upper - lower) * share
                    prior += 2 * math.log(share) - z
                elif lower > -math.inf or upper < math.inf:
                    x = lower + math.exp(z) if lower > -math.inf else upper - math.exp(z)
                    prior += z
                slots[k] = x
                prior += _log_kernel(x, laws[k, 0], laws[k, 1], laws[k, 2], laws[k, 3], 0.0)
            for k in range(len(operations)):
                a, b = slots[operations[k, 1]], slots[operations[k, 2]]
                slots[first + k] = _operate(operations[k, 0], a, b)

            # Gaussian elimination, with a unit shock on the right for each belief.
            for i in range(n):
                for j in range(n):
                    work[i, j] = slots[cells[i, j]]
                for k in range(len(beliefs)):
                    work[i, n + k] = 1.0 if beliefs[k, 1] == i else 0.0
            determinant = 1.0
            for j in range(n):
                pivot = j
                for i in range(j + 1, n):
                    if abs(work[i, j]) > abs(work[pivot, j]):
                        pivot = i
                if pivot != j:
                    determinant = -determinant
                    for k in range(j, work.shape[1]):
                        work[j, k], work[pivot, k] = work[pivot, k], work[j, k]
                determinant *= work[j, j]
                for i in range(j + 1, n):
                    if work[i, j] != 0:
                        factor = work[i, j] / work[j, j]
                        for k in range(j + 1, work.shape[1]):
                            work[i, k] -= factor * work[j, k]

            fit = 0.0
            for k in range(len(beliefs)):
                x, q = determinant, free + k
                if beliefs[k, 0] >= 0:
                    for i in range(n - 1, beliefs[k, 0] - 1, -1):
                        x = work[i, n + k]
                        for j in range(i + 1, n):
                            x -= work[i, j] * row[j]
                        x = row[i] = x / work[i, i]
                if laws[q, 5] < x < laws[q, 6]:
                    fit += _log_kernel(
                        x, laws[q, 0], laws[q, 1], laws[q, 2], laws[q, 3], laws[q, 4]
                    )
                else:
                    fit = -math.inf

            if rows > 0:
                fit += rows * math.log(abs(determinant))
                for i in range(n):
                    for j in range(n):
                        row[j] = slots[cells[i, j]]
                    for k in range(len(loadings)):
                        if loadings[k, 0] == i:
                            for j in range(n):
                                row[j] -= slots[loadings[k, 2]] * slots[cells[loadings[k, 1], j]]
                    rate, squares = 0.0, roots[i, n, n] * roots[i, n, n]
                    for j in range(n):
                        a, b = 0.0, roots[i, j, n]
                        for k in range(j, n):
                            a += scales[j, k] * row[k]
                            b += roots[i, j, k] * row[k]
                        rate += kappa * a * a
                        squares += b * b
                    fit += kappa * math.log(rate)
                    fit -= (kappa + rows / 2) * math.log(rate + squares / 2)

            density = prior + power * fit
            is_usable = abs(density) < math.inf
            if s < 0 or (is_usable and density - held > thresholds[c, s]):
                held = density if is_usable else -math.inf
                fits[c, 0], fits[c, 1] = prior, fit if is_usable else -math.inf
                taken += s >= 0
                for k in range(free):
                    places[c, k] = trial[k]
            if s >= 0 and path.shape[1] and (s + 1) % stride == 0:
                for k in range(free):
                    path[c, s // stride, k] = places[c, k]
    return taken
