"""Compiled loops behind the shared results."""

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints


@jit.entry(fastmath={"contract", "reassoc"})
def _convolve(backwards: Floats, shocks: Floats, out: Floats) -> None:
    periods = shocks.shape[1]
    for m in range(len(shocks)):
        history = shocks[m]
        for t in range(periods):
            response, total = backwards[m, periods - 1 - t :], 0.0
            for s in range(t + 1):
                total += history[s] * response[s]
            out[m, t] = total


def convolved(responses: Floats, shocks: Floats) -> Floats:
    """At each date, the sum of the responses to all shocks so far. All three are [M, T]."""
    out, backwards = np.empty(shocks.shape), responses[:, shocks.shape[1] - 1 :: -1]
    _convolve(np.ascontiguousarray(backwards), np.ascontiguousarray(shocks), out)
    return out


@jit.inner(_nrt=False)
def _count_below(ordered: Floats, value: float) -> int:
    """As `np.searchsorted`, which takes a second to compile."""
    low, high = 0, len(ordered)
    while low < high:
        middle = (low + high) // 2
        if ordered[middle] < value:
            low = middle + 1
        else:
            high = middle
    return low


@jit.entry()
def read_quantiles(values: Floats, weights: Floats, order: Ints, marks: Floats) -> Floats:
    """The values at which the mass reaches each of `marks`, walking the draws in `order`."""
    middle, mass = np.empty(len(order)), 0.0
    for place in range(len(order)):
        weight = weights[order[place]]
        middle[place], mass = mass + weight / 2, mass + weight
    out = np.empty(len(marks))
    for k in range(len(marks)):
        above = _count_below(middle, marks[k])
        low, high = max(above - 1, 0), min(above, len(order) - 1)
        out[k] = values[order[low]]
        if high > low:
            share = (marks[k] - middle[low]) / (middle[high] - middle[low])
            out[k] += share * (values[order[high]] - out[k])
    return out


@jit.entry(fastmath={"reassoc"})
def add_scores(gaps: Floats, weights: Floats, order: Ints, rounding: float, out: Floats) -> None:
    """To `out` [2, M], add each draw's squared standardised gap, and its mean distance to the rest.

    Running sums along `order` give the distances without visiting pairs. Weights sum to 1.
    """
    mean = square = mass = below = 0.0
    for m in range(len(gaps)):
        mean += weights[m] * gaps[m]
        square += weights[m] * gaps[m] ** 2
    if square - mean**2 <= rounding**2:
        return
    for m in range(len(gaps)):
        out[0, m] += gaps[m] ** 2 / (square - mean**2)
    for place in range(len(order)):
        k = np.uint64(order[place])
        mass, below = mass + weights[k], below + weights[k] * gaps[k]
        out[1, k] += gaps[k] * (2 * mass - 1) + mean - 2 * below
