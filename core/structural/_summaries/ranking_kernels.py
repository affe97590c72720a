"""The compiled steps of ranking models, on many rows of responses at once."""

import numpy as np

from core._numba import jit
from core.arrays import Flags, Floats, Ints
from core.structural.kernels import add_scores

_CROWD = 200
"""A row with more than so many draws in one bin is given up."""


@jit.entry(error_model="numpy")
def sort_by_bins(values: Floats, probes: Floats, bits: int, keys: Floats, done: Flags) -> None:
    """Copy `values` [L, M] to `keys`, each with its index in its last `bits` (a mask), and sort.

    A row is dealt into M bins that widen away from the middle of its sorted `probes`, so that long
    tails do no harm. `done` [L] stays false for one that is crowded or has NaN, and is not sorted.
    """
    count, some = keys.shape[1], probes.shape[1]
    place, start = np.empty(count, np.int32), np.empty(count + 1, np.int32)
    dealt = np.empty(count + 3)
    dealt[count] = dealt[count + 1] = dealt[count + 2] = np.inf
    for line in range(len(keys)):
        given, row, wild = values[line], keys[line], False
        centre, scale = (
            probes[line, some // 2],
            probes[line, 3 * some // 4] - probes[line, some // 4],
        )
        for m in range(count):
            value = -1e308 if given[m] < -1e308 else given[m]
            row[m] = 1e308 if value > 1e308 else value
        packed = row.view(np.int64)
        for m in range(count):
            packed[m] = packed[m] & ~bits | m
        for m in range(count):
            gap = row[m] - centre
            share = gap / (scale + abs(gap))
            wild |= not abs(share) <= 1
            place[m] = np.int32((share + 1) * (count / 2) if share > -1 else 0.0)
        if wild:
            continue
        for b in range(count + 1):
            start[b] = 0
        for m in range(count):
            start[np.uint32(place[m])] += 1
        taken = 0
        for b in range(count + 1):
            wild |= start[b] > _CROWD
            start[b], taken = taken, taken + start[b]
        if wild:
            continue
        for m in range(count):
            own = np.uint32(place[m])
            dealt[np.uint32(start[own])] = row[m]
            start[own] += 1
        # The three largest so far wait in order, so that only a bin of five or more needs a branch.
        x = y = z = -np.inf
        for m in range(-3, count):
            new = dealt[np.uint32(m + 3)]
            least = x if x < new else new
            new = x if x > new else new
            x = y if y < new else new
            new = y if y > new else new
            y = z if z < new else new
            z = z if z > new else new
            at = max(m, 0)
            while at > 0 and row[np.uint32(at - 1)] > least:
                row[np.uint32(at)] = row[np.uint32(at - 1)]
                at -= 1
            row[np.uint32(at)] = least
        done[line] = True


@jit.entry()
def add_rows(values: Floats, weights: Floats, orders: Ints, out: Floats) -> None:
    """`add_scores` for each row of `values` [L, M] about its median. Weights sum to 1."""
    gaps = np.empty(len(weights))
    for line in range(len(values)):
        row, order = values[line], orders[line]
        place, mass, before = 0, 0.0, 0.0
        while place < len(order) - 1:
            weight = weights[np.uint64(order[np.uint64(place)])]
            if mass + weight / 2 >= 0.5:
                break
            place, mass, before = place + 1, mass + weight, mass + weight / 2
        median = row[order[max(place - 1, 0)]]
        if place:
            share = (0.5 - before) / (mass + weights[order[place]] / 2 - before)
            median += share * (row[order[place]] - median)
        for m in range(len(row)):
            gaps[m] = row[m] - median
        add_scores(gaps, weights, order, 1e-12 * median, out)
