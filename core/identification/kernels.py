"""The compiled search over block-diagonal rotations.

Rotations are built side by side, one to a lane, so that the inner loops run over lanes and
compile to vector instructions. They grow a column at a time, and a lane is dropped as soon as its
columns cannot serve the block's shocks. Shocks and coordinates are in block order. Plain loops
stand where slices would do, because slice assignments take Numba seconds each to compile.
"""

from typing import Any, NamedTuple

import numpy as np

from core._numba import jit
from core.arrays import Flags, Floats, Ints

LANES = 1024
AS_DRAWN, FLIPPED, EITHER = 1, 2, 3

# Nothing here allocates, and with few lanes, counting references would take most of the time.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
step = jit.inner(**_OPTIONS)


class Limits(NamedTuple):
    """The restrictions, sorted by shock. Shock s owns rows first[s] to first[s + 1]."""

    edges: Ints
    first: Ints
    lower: Floats
    upper: Floats
    is_ratio: Flags


@step
def _padded(live: int) -> int:
    """Whole vectors of lanes, as a remainder is done one by one. Dead lanes' results go unread."""
    return (live + 15) // 16 * 16


@step
def _draw_directions(rng: np.random.Generator, out: Floats, live: int) -> None:
    """In each lane of `out` [size, lanes], a vector that is as likely to point any way."""
    if len(out) != 3:
        for i in range(len(out)):
            coordinate = out[i]
            for lane in range(live):
                coordinate[lane] = rng.standard_normal()
        return
    # In three dimensions a point of the disc will do (Marsaglia 1972), at a third of the cost.
    x, y, z, lane = out[0], out[1], out[2], 0
    while lane < live:
        bits = rng.random() * 2.0**26  # its 53 bits make two coordinates
        whole = np.floor(bits)
        u, v = (whole + 0.5) * 2.0**-25 - 1, 2 * (bits - whole) - 1
        x[lane], y[lane] = u, v
        lane += u * u + v * v < 1
    for lane in range(live):
        square = x[lane] ** 2 + y[lane] ** 2
        stretch = 2 * np.sqrt(1 - square)
        x[lane], y[lane], z[lane] = x[lane] * stretch, y[lane] * stretch, 1 - 2 * square


@step
def _draw_column(
    rng: np.random.Generator, q: Floats, start: int, stop: int, c: int, live: int, dot: Floats
) -> None:
    """Column c, uniform on the unit vectors orthogonal to its block's earlier columns."""
    _draw_directions(rng, q[c, start:stop], live)
    if c == start and stop - start == 3:
        return  # already of unit length
    live = _padded(live)
    for earlier in range(start, c + 1):
        for lane in range(live):
            dot[lane] = 0.0
        for i in range(start, stop):
            new, old = q[c, i], q[earlier, i]
            for lane in range(live):
                dot[lane] += new[lane] * old[lane]
        if earlier < c:
            for i in range(start, stop):
                new, old = q[c, i], q[earlier, i]
                for lane in range(live):
                    new[lane] -= dot[lane] * old[lane]
    for lane in range(live):
        dot[lane] = 1.0 / np.sqrt(dot[lane])
    for i in range(start, stop):
        new = q[c, i]
        for lane in range(live):
            new[lane] *= dot[lane]


@step
def _project(row: Floats, column: Floats, start: int, stop: int, live: int, out: Floats) -> None:
    """Three coordinates to a pass, since the passes are bound by memory traffic."""
    for i in range(start, stop, 3):
        j, k = min(i + 1, stop - 1), min(i + 2, stop - 1)
        x, y, z = column[i], column[j], column[k]
        a, b, c = row[i], row[j] * (j > i), row[k] * (k > j)
        if i == start:
            for lane in range(live):
                out[lane] = a * x[lane] + b * y[lane] + c * z[lane]
        else:
            for lane in range(live):
                out[lane] += a * x[lane] + b * y[lane] + c * z[lane]


@step
def _test_column(
    column: Floats,
    rows: Floats,
    limits: Limits,
    start: int,
    stop: int,
    live: int,
    fits: Ints,
    scratch: Floats,
) -> None:
    """Set fits[shock, lane] to the signs with which the column satisfies each shock."""
    value, per, live = scratch[0], scratch[1], _padded(live)
    for shock in range(start, stop):
        fit = fits[shock]
        for lane in range(live):
            fit[lane] = EITHER
        for r in range(limits.first[shock], limits.first[shock + 1]):
            lower, upper = limits.lower[r], limits.upper[r]
            _project(rows[0, r], column, start, stop, live, value)
            if limits.is_ratio[r]:
                _project(rows[1, r], column, start, stop, live, per)
                for lane in range(live):
                    ratio = value[lane] / per[lane]
                    fit[lane] &= EITHER * ((lower <= ratio) & (ratio <= upper))
            elif (lower == 0 and upper == np.inf) or (upper == 0 and lower == -np.inf):
                positive, negative = (AS_DRAWN, FLIPPED) if lower == 0 else (FLIPPED, AS_DRAWN)
                for lane in range(live):
                    fit[lane] &= positive if value[lane] > 0 else negative
            else:
                for lane in range(live):
                    x = value[lane]
                    as_drawn, flipped = (lower <= x) & (x <= upper), (lower <= -x) & (-x <= upper)
                    fit[lane] &= AS_DRAWN * as_drawn + FLIPPED * flipped


@step
def _drop_hopeless(
    q: Floats, fits: Ints, limits: Limits, block: int, c: int, live: int, scratch: Ints
) -> int:
    """Keep the lanes whose columns so far could still serve every shock of the block."""
    start, stop = limits.edges[block], limits.edges[block + 1]
    unserved, served, kept = scratch[0], scratch[1], scratch[2]
    for lane in range(_padded(live)):
        unserved[lane] = 0
    for shock in range(start, stop):
        for lane in range(_padded(live)):
            served[lane] = 0
        for column in range(start, c + 1):
            fit = fits[column, shock]
            for lane in range(_padded(live)):
                served[lane] |= fit[lane]
        for lane in range(_padded(live)):
            unserved[lane] += served[lane] == 0
    count = 0
    for lane in range(live):
        kept[count] = lane
        count += unserved[lane] < stop - c
    for b in range(block + 1):
        first, last = limits.edges[b], limits.edges[b + 1]
        if count == live or last - first == 1:  # a block of one is the same in every lane
            continue
        for column in range(first, min(last, c + 1)):
            for i in range(first, last):
                coordinate, fit = q[column, i], fits[column, i]
                for lane in range(count):
                    source = np.uint64(kept[lane])
                    coordinate[lane], fit[lane] = coordinate[source], fit[source]
    return count


@step
def _arrange(
    rng: np.random.Generator, q: Floats, fits: Ints, limits: Limits, lane: int, out: Floats
) -> float:
    """Give each shock a signed column, and return the weight of that arrangement; 0 if none.

    Each shock picks at random among the choices still open to it, and the weight is the product
    of their numbers. Every admissible arrangement thus has expected weight 1, without the cost of
    listing them all. Where shocks exclude each other there is one choice each and the weight is 1.
    Unrestricted shocks come last in their block and have the same choices in every rotation.
    """
    weight, used = 1.0, 0
    for block in range(len(limits.edges) - 1):
        start, stop = limits.edges[block], limits.edges[block + 1]
        for shock in range(start, stop):
            choices, chosen, sign = 0, 0, 1.0
            for column in range(start, stop):
                for way in range(AS_DRAWN, FLIPPED + 1):
                    if fits[column, shock, lane] & way and not used >> column & 1:
                        choices += 1
                        if choices == 1 or rng.random() * choices < 1:
                            chosen, sign = column, 1.0 if way == AS_DRAWN else -1.0
            if choices == 0:
                return 0.0
            if limits.first[shock + 1] > limits.first[shock]:
                weight *= choices
            used |= 1 << chosen
            for i in range(start, stop):
                out[i, shock] = sign * q[chosen, i, lane]
    return weight


@jit.entry()
def _search(
    rng: np.random.Generator,
    rows: Floats,
    limits: Limits,
    rotations: int,
    results: tuple[Floats, Floats, Ints],
    scratch: tuple[Floats, Ints, Floats, Ints],
) -> None:
    (found, weights, admissible), (q, fits, numbers, counts) = results, scratch
    keep = weights.shape[1] - 1
    for d in range(len(rows)):
        for done in range(0, rotations, LANES):
            live = min(LANES, rotations - done)
            for block in range(len(limits.edges) - 1):
                start, stop = limits.edges[block], limits.edges[block + 1]
                if stop - start == 1 and done > 0:
                    continue  # its column is 1 and its verdict stands
                for c in range(start, stop):
                    lanes = live if stop - start > 1 else min(LANES, rotations)
                    if stop - start > 1:
                        _draw_column(rng, q, start, stop, c, live, numbers[0])
                    _test_column(q[c], rows[d], limits, start, stop, lanes, fits[c], numbers)
                    live = _drop_hopeless(q, fits, limits, block, c, live, counts)
            for lane in range(live):
                slot = min(admissible[d], keep)
                weights[d, slot] = _arrange(rng, q, fits, limits, lane, found[d, slot])
                admissible[d] += weights[d, slot] > 0


def search(
    rng: np.random.Generator, rows: Floats, limits: Limits, rotations: int, keep: int
) -> tuple[Floats, Floats, Ints]:
    """Try `rotations` rotations on each of D reduced forms.

    `rows` [D, 2, R, n] give each restriction's numerator and denominator from a column.
    Returns each form's first `keep` admissible rotations [D, keep, n, n], their weights
    [D, keep], and how many were admissible in all [D]. Empty slots have weight 0.
    """
    draws, n = len(rows), rows.shape[3]
    found, weights = np.zeros((draws, keep + 1, n, n)), np.zeros((draws, keep + 1))
    admissible = np.zeros(draws, dtype=np.int64)
    q, fits = np.ones((n, n, LANES)), np.zeros((n, n, LANES), dtype=np.int64)
    scratch = q, fits, np.empty((2, LANES)), np.empty((3, LANES), dtype=np.int64)
    _search(rng, rows, limits, rotations, (found, weights, admissible), scratch)
    return found[:, :keep], weights[:, :keep], admissible
