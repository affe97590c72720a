"""Weighted quantiles that sort only the draws near them."""

import numpy as np

from core._numba import jit
from core.arrays import Flags, Floats, Ints
from core.structural.kernels import _count_below, read_quantiles

_PROBES = 32
"""So many draws of a row set the range of its bins. The rest may fall in the end bins."""
_CROWD = 24
"""A row with more than this many times its share of draws in a wanted bin is given up."""


@jit.inner(error_model="numpy")
def _bin(row: Floats, weights: Floats, place: Ints, mass: Floats) -> bool:
    """Fill each draw's bin and each bin's mass. False if equal widths cannot serve."""
    low = high = row[0]
    for m in range(0, len(row), len(row) // _PROBES + 1):
        low, high = min(low, row[m]), max(high, row[m])
    last = len(mass) - 1.0
    scale, wild = 0.8 * last / (high - low), False
    for m in range(len(row)):
        at = (row[m] - low) * scale + 0.1 * last
        wild |= not abs(at) < np.inf
        at = at if at > 0.0 else 0.0
        place[m] = np.int32(at if at < last else last)
    if wild:
        return False
    for b in range(len(mass)):
        mass[b] = 0.0
    for m in range(len(row)):
        mass[np.uint32(place[m])] += weights[m]
    return True


@jit.inner()
def _want(mass: Floats, marks: Floats, wanted: Flags, below: Floats) -> None:
    """Flag the bin of each mark and the next ones with mass, and fill the mass below each bin."""
    total = 0.0
    for b in range(len(mass)):
        below[b], wanted[b] = total, False
        total += mass[b]
    for mark in marks:
        centre = max(_count_below(below, mark) - 1, 0)
        wanted[centre] = True
        for step in (-1, 1):
            b = centre + step
            while 0 <= b < len(mass):
                wanted[b] = True
                if mass[b] > 0:
                    break
                b += step


@jit.entry()
def select(values: Floats, weights: Floats, marks: Floats, out: Floats, done: Flags) -> None:
    """Fill `out` [L, P] from `values` [L, M] and positive `weights`, as `read_quantiles` would.

    `done` [L] stays false for a row that is not finite or is crowded, which needs a full sort.
    """
    count = len(weights)
    bins = min(count // 3 + 8, 4096)
    place, near = np.empty(count, np.int32), np.empty(count, np.int64)
    mass, below, wanted = np.empty(bins), np.empty(bins), np.empty(bins, np.bool_)
    start, order = np.empty(bins, np.int64), np.empty(count, np.int64)
    shifted = np.empty(len(marks))
    for line in range(len(values)):
        row = values[line]
        if not _bin(row, weights, place, mass):
            continue
        _want(mass, marks, wanted, below)
        found = 0
        for m in range(count):
            if wanted[np.uint32(place[m])]:
                near[found] = m
                found += 1
        if not _arrange(row, place, near[:found], start, order):
            continue
        for k in range(len(marks)):
            shifted[k] = marks[k]
        # The sorted draws leave out whole bins, whose mass comes off the marks above them.
        seen = 0.0
        for i in range(found):
            b = place[order[i]]
            if i == 0 or b != place[order[i - 1]]:
                for k in range(len(marks)):
                    if marks[k] > below[b]:
                        shifted[k] = marks[k] - below[b] + seen
            seen += weights[order[i]]
        read = read_quantiles(row, weights, order[:found], shifted)
        for k in range(len(marks)):
            out[line, k] = read[k]
        done[line] = True


@jit.inner()
def _arrange(row: Floats, place: Ints, near: Ints, start: Ints, order: Ints) -> bool:
    """Put the draws `near` in `order` of value: by bin, then by insertion. False if crowded.

    Ties fall as in `order_of`: the earlier draw lies nearer zero.
    """
    for b in range(len(start)):
        start[b] = 0
    for m in near:
        start[place[m]] += 1
    most, taken = _CROWD * (len(row) // len(start) + 1), 0
    for b in range(len(start)):
        if start[b] > most:
            return False
        start[b], taken = taken, taken + start[b]
    for m in near:
        order[start[place[m]]] = m
        start[place[m]] += 1
    for i in range(1, len(near)):
        m, j = order[i], i
        while j and (row[order[j - 1]] > row[m] or row[order[j - 1]] == row[m] < 0):
            order[j] = order[j - 1]
            j -= 1
        order[j] = m
    return True
