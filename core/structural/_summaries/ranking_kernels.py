"""The compiled steps of ranking models, on many rows of responses at once."""

import numpy as np
from numba import njit

from core.arrays import Floats, Ints
from core.structural.kernels import add_scores


@njit(cache=True, nogil=True)
def pack(values: Floats, keys: Floats, bits: int) -> None:
    """Copy `values` [L, M] to `keys`, each with its index in its last `bits` (a mask)."""
    for line in range(len(values)):
        row, key = values[line], keys[line]
        for m in range(len(row)):
            value = -1e308 if row[m] < -1e308 else row[m]
            key[m] = 1e308 if value > 1e308 else value
        packed = key.view(np.int64)
        for m in range(len(row)):
            packed[m] = packed[m] & ~bits | m


@njit(cache=True, nogil=True)
def add_rows(values: Floats, weights: Floats, orders: Ints, out: Floats) -> None:
    """`add_scores` for each row of `values` [L, M] about its median. Weights sum to 1."""
    gaps = np.empty(len(weights))
    for line in range(len(values)):
        row, order = values[line], orders[line]
        place, mass, before = 0, 0.0, 0.0
        while place < len(order) - 1 and mass + weights[order[place]] / 2 < 0.5:
            before = mass + weights[order[place]] / 2
            mass += weights[order[place]]
            place += 1
        median = row[order[max(place - 1, 0)]]
        if place:
            share = (0.5 - before) / (mass + weights[order[place]] / 2 - before)
            median += share * (row[order[place]] - median)
        for m in range(len(row)):
            gaps[m] = row[m] - median
        add_scores(gaps, weights, order, 1e-12 * median, out)
