"""The compiled sweeps of the slice sampler.

Every move keeps the law without restrictions, most by following an ellipse or a circle through the
present state. So only the restrictions are ever evaluated. While a state is not yet admissible, a
move takes any point that violates them no more.

A column stands for itself and its negative, of which a restricted shock admits at most one. Its
sign is chosen only when it is stored: held fixed, it would cut the admissible set into pieces.

Shocks and coordinates are in block order. The impact matrix is `factor` M^-1 Q, for Bartlett's
lower triangle M, and the lag coefficients are `mean` + `root` Z (`factor` M^-1)'.

A whole number is passed as `np.int64(0)`, since Numba compiles a function anew for each literal.
The moves share a file because Numba's cache does not notice a change in another one.
"""

from typing import Any, NamedTuple

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints
from core.identification.kernels import Limits

MOST_SHRINKS = 60

# Nothing here allocates, and counting references to the tuples' arrays would take most of the time.
_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "fastmath": {"contract", "reassoc"},
    "_nrt": False,
}
step = jit.inner(**_OPTIONS)
inlined = jit.inner(forceinline=True, **_OPTIONS)


class Problem(NamedTuple):
    limits: Limits
    owner: Ints
    """[R]: each restriction's shock."""
    scale: Floats
    """[R]: the unit of its violations."""
    spans: Ints
    """[k, 4]: each restricted shock, and its block's start, stop and first free shock."""
    terms: Ints
    """[terms, 5]: numerator or denominator, restriction, variable, first and last horizon."""
    weights: Floats
    factor: Floats
    mean: Floats
    """[Pn, n], for the P lags that restrictions reach."""
    root: Floats
    dof: float
    passes: int
    """Of moves on Q, for each move on M and Z."""


class State(NamedTuple):
    m: Floats
    z: Floats
    q: Floats
    """[shock, coordinate]"""
    rows: Floats
    """[2, R, n]: the restrictions as functions of a column of Q."""


class Scratch(NamedTuple):
    responses: Floats
    """[H + 1, n, n]"""
    slopes: Floats
    pushes: Floats
    """[3, Pn, n]: root Z, the same for a fresh Z, and their mixture."""
    fresh: Floats
    """[Pn, n]"""
    triangles: Floats
    """[3, n, n]: a fresh M, the sums of squares that complete its diagonal, and the trial M."""
    squares: Floats
    """[5, n, n]: what `_redraw_unseen` works in."""
    vectors: Floats
    """[5, n]"""
    curves: Floats
    """[R, 6]: of the numerator and the denominator, the constant and the factors of cos and sin."""
    stands_for: Ints
    """[R]: the restrictions that the curves stand for."""


@inlined
def _dot(left: Floats, right: Floats, start: int, stop: int) -> float:
    total = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):  # unsigned, for vector instructions
        total += left[i] * right[i]
    return total


@inlined
def _excess(p: Problem, r: int, value: float, per: float) -> tuple[float, float]:
    """For a column, and for its negative."""
    lower, upper, turned = p.limits.lower[r], p.limits.upper[r], -value
    if p.limits.is_ratio[r]:
        value = turned = value * np.sign(per) if abs(per) < np.inf else np.inf
        lower, upper = lower * abs(per), upper * abs(per)
    if not abs(value) < np.inf:  # an explosive draw's late response, whose sign is lost
        return np.inf, np.inf
    unit = 1 / p.scale[r]
    return _outside(value, lower, upper) * unit, _outside(turned, lower, upper) * unit


@inlined
def _outside(value: float, lower: float, upper: float) -> float:
    if value < lower:
        return lower - value
    return value - upper if value > upper else 0.0


@inlined
def _either_way(p: Problem, s: State, shock: int, most: float) -> tuple[float, float]:
    """A shock's violations by its column and by the negative, until both pass `most`."""
    plus, minus, column, n = 0.0, 0.0, s.q[shock], len(s.q)
    for r in range(p.limits.first[shock], p.limits.first[shock + 1]):
        per = _dot(s.rows[1, r], column, 0, n) if p.limits.is_ratio[r] else 1.0
        one, other = _excess(p, r, _dot(s.rows[0, r], column, 0, n), per)
        plus, minus = plus + one, minus + other
        if min(plus, minus) > most:
            break
    return plus, minus


@step
def _violation(p: Problem, s: State, most: float) -> float:
    """The sum over all restrictions, or as soon as it passes `most`, what it is by then."""
    total = 0.0
    for shock in p.spans[:, 0]:
        total += min(_either_way(p, s, shock, most))
        if total > most:
            break
    return total


@step
def _set_rows(p: Problem, s: State, w: Scratch, m: Floats, push: Floats) -> None:
    n, theta = len(m), w.responses
    for i in range(n):
        row = theta[0, i]
        for j in range(n):
            row[j] = p.factor[i, j]
        for j in range(n - 1, -1, -1):
            row[j] /= m[j, j]
            for k in range(j):
                row[k] -= row[j] * m[j, k]
    for k in range(len(push)):
        for i in range(n):
            w.slopes[k, i] = p.mean[k, i] + _dot(push[k], theta[0, i], 0, n)
    for h in range(1, len(theta)):
        for i in range(n):
            for j in range(n):
                theta[h, i, j] = 0.0
        for lag in range(min(h, len(push) // n)):
            for k in range(n):
                for i in range(n):
                    slope = w.slopes[lag * n + k, i]
                    for j in range(n):
                        theta[h, i, j] += slope * theta[h - 1 - lag, k, j]
    for side in range(2):
        for r in range(len(p.owner)):
            for j in range(n):
                s.rows[side, r, j] = 0.0
    for t in range(len(p.terms)):
        row = s.rows[p.terms[t, 0], p.terms[t, 1]]
        for h in range(p.terms[t, 3], p.terms[t, 4] + 1):
            for j in range(n):
                row[j] += p.weights[t] * theta[h, p.terms[t, 2], j]


@step
def _move_form(rng: np.random.Generator, p: Problem, s: State, w: Scratch, slopes: bool) -> None:
    """An elliptical slice move on Z, or on M, whose diagonal holds lengths of normal vectors."""
    n, fresh, rest, trial = len(s.m), w.triangles[0], w.triangles[1], w.triangles[2]
    for k in range(len(s.z) if slopes else 0):
        for j in range(n):
            w.fresh[k, j], w.pushes[1, k, j] = rng.standard_normal(), 0.0
        for earlier in range(k + 1):
            for j in range(n):
                w.pushes[1, k, j] += p.root[k, earlier] * w.fresh[earlier, j]
    for i in range(0 if slopes else n):
        rest[i, i] = rng.chisquare(p.dof - (n - i))
        for j in range(i + 1):
            fresh[i, j] = rng.standard_normal()
    most, angle = _violation(p, s, np.inf), 2 * np.pi * rng.random()
    low, high = angle - 2 * np.pi, angle
    for attempt in range(MOST_SHRINKS + 1):
        cos, sin = (np.cos(angle), np.sin(angle)) if attempt < MOST_SHRINKS else (1.0, 0.0)
        for k in range(len(s.z) if slopes else 0):
            for j in range(n):
                w.pushes[2, k, j] = cos * w.pushes[0, k, j] + sin * w.pushes[1, k, j]
        for i in range(0 if slopes else n):
            for j in range(i + 1):
                trial[i, j] = cos * s.m[i, j] + sin * fresh[i, j]
            trial[i, i] = np.sqrt(trial[i, i] ** 2 + sin**2 * rest[i, i])
        _set_rows(p, s, w, s.m if slopes else trial, w.pushes[2] if slopes else w.pushes[0])
        if _violation(p, s, most) <= most:
            break
        low, high = (angle, high) if angle < 0 else (low, angle)
        angle = low + (high - low) * rng.random()
    for k in range(len(s.z) if slopes else 0):
        for j in range(n):
            s.z[k, j], w.pushes[0, k, j] = cos * s.z[k, j] + sin * w.fresh[k, j], w.pushes[2, k, j]
    for i in range(0 if slopes else n):
        for j in range(i + 1):
            s.m[i, j] = trial[i, j]


@inlined
def _on_curves(p: Problem, w: Scratch, count: int, cos: float, sin: float, most: float) -> float:
    total, plus, minus = 0.0, 0.0, 0.0
    for k in range(count):
        c, r = w.curves[k], w.stands_for[k]
        if r == p.limits.first[p.owner[r]]:
            total, plus, minus = total + min(plus, minus), 0.0, 0.0
        one, other = _excess(p, r, c[0] + cos * c[1] + sin * c[2], c[3] + cos * c[4] + sin * c[5])
        plus, minus = plus + one, minus + other
        if total + min(plus, minus) > most:
            break
    return total + min(plus, minus)


@inlined
def _turn(rng: np.random.Generator, p: Problem, w: Scratch, count: int) -> tuple[float, float]:
    """The cosine and sine of a slice move along the first `count` curves."""
    most, angle = _on_curves(p, w, count, 1.0, 0.0, np.inf), 2 * np.pi * rng.random()
    low, high = angle - 2 * np.pi, angle
    for _ in range(MOST_SHRINKS):
        cos, sin = np.cos(angle), np.sin(angle)
        if _on_curves(p, w, count, cos, sin, most) <= most:
            return cos, sin
        low, high = (angle, high) if angle < 0 else (low, angle)
        angle = low + (high - low) * rng.random()
    return 1.0, 0.0


@inlined
def _add_curves(
    p: Problem,
    s: State,
    w: Scratch,
    count: int,
    shock: int,
    towards: Floats,
    sign: float,
    span: Ints,
) -> int:
    """Those of a shock whose column turns `towards` a vector, times `sign`. Returns the count."""
    for r in range(p.limits.first[shock], p.limits.first[shock + 1]):
        w.stands_for[count] = r
        for side in range(1 + p.limits.is_ratio[r]):
            row = s.rows[side, r]
            w.curves[count, 3 * side] = 0.0
            w.curves[count, 3 * side + 1] = _dot(row, s.q[shock], span[1], span[2])
            w.curves[count, 3 * side + 2] = sign * _dot(row, towards, span[1], span[2])
        count += 1
    return count


@inlined
def _orthonormalise(vector: Floats, others: Floats, first: int, last: int, span: Ints) -> None:
    """Against the rows `first` to `last` of `others`, within a block's coordinates.

    Twice if little of the vector is left, or rounding errors would grow from move to move.
    """
    for _ in range(2):
        removed = 0.0
        for k in range(first, last):
            part = _dot(vector, others[k], span[1], span[2])
            removed += part**2
            for i in range(span[1], span[2]):
                vector[i] -= part * others[k, i]
        left = _dot(vector, vector, span[1], span[2])
        for i in range(span[1], span[2]):
            vector[i] *= 1 / np.sqrt(left)
        if left > removed:
            break


@inlined
def _draw_vector(rng: np.random.Generator, vector: Floats, span: Ints) -> None:
    for i in range(span[1], span[2]):
        vector[i] = rng.standard_normal()


@step
def _move_column(rng: np.random.Generator, p: Problem, s: State, w: Scratch, span: Ints) -> None:
    """Towards a random direction that no restricted shock takes."""
    column, towards = s.q[span[0]], w.vectors[0]
    _draw_vector(rng, towards, span)
    _orthonormalise(towards, s.q, span[1], span[3], span)
    cos, sin = _turn(rng, p, w, _add_curves(p, s, w, np.int64(0), span[0], towards, 1.0, span))
    for i in range(span[1], span[2]):
        column[i] = cos * column[i] + sin * towards[i]


@step
def _move_pair(rng: np.random.Generator, p: Problem, s: State, w: Scratch, span: Ints) -> None:
    """In the plane of this shock's column and another's."""
    one, other = span[0], span[1] + int(rng.random() * (span[3] - span[1] - 1))
    other += other >= one
    count = _add_curves(p, s, w, np.int64(0), one, s.q[other], 1.0, span)
    cos, sin = _turn(rng, p, w, _add_curves(p, s, w, count, other, s.q[one], -1.0, span))
    for i in range(span[1], span[2]):
        a, b = s.q[one, i], s.q[other, i]
        s.q[one, i], s.q[other, i] = cos * a + sin * b, cos * b - sin * a


@step
def _move_block(rng: np.random.Generator, p: Problem, s: State, w: Scratch, span: Ints) -> None:
    """Turn all of a block's columns in a random plane that leaves one restriction's row as it is.
    Where several shocks must hardly move one variable, only this goes far."""
    start, stop, held, u, v = span[1], span[2], w.vectors[0], w.vectors[1], w.vectors[2]
    first, last = p.limits.first[start], p.limits.first[span[3]]
    row = s.rows[0, first + int(rng.random() * (last - first))]
    for i in range(start, stop):
        held[i] = row[i] + 1e-150
    for k in range(3):
        if k:
            _draw_vector(rng, w.vectors[k], span)
        _orthonormalise(w.vectors[k], w.vectors, np.int64(0), k, span)
    for shock in range(start, span[3]):
        a, b = _dot(u, s.q[shock], start, stop), _dot(v, s.q[shock], start, stop)
        w.vectors[3, shock], w.vectors[4, shock] = a, b
        for r in range(p.limits.first[shock], p.limits.first[shock + 1]):
            w.stands_for[r - first], curve = r, w.curves[r - first]
            for side in range(1 + p.limits.is_ratio[r]):
                row = s.rows[side, r]
                on_u, on_v = _dot(row, u, start, stop), _dot(row, v, start, stop)
                curve[3 * side + 1], curve[3 * side + 2] = a * on_u + b * on_v, a * on_v - b * on_u
                curve[3 * side] = _dot(row, s.q[shock], start, stop) - curve[3 * side + 1]
    cos, sin = _turn(rng, p, w, last - first)
    for shock in range(start, span[3]):
        a, b = w.vectors[3, shock], w.vectors[4, shock]
        for i in range(start, stop):
            s.q[shock, i] += (cos - 1) * (a * u[i] + b * v[i]) + sin * (a * v[i] - b * u[i])


@inlined
def _add_unseen(gram: Floats, row: Floats, seen: Floats, basis: Floats, span: Ints) -> None:
    """Give `row` the part of `seen` that lies in the span of `basis`, and add its square."""
    start, stop = span[1], span[2]
    for k in range(start, span[3]):
        part = _dot(seen, basis[k], start, stop) - _dot(row, basis[k], start, stop)
        for i in range(start, stop):
            row[i] += part * basis[k, i]
    for i in range(start, stop):
        for j in range(np.uint64(start), np.uint64(i + 1)):
            gram[i, j] += row[i] * row[j]


@step
def _redraw_unseen(rng: np.random.Generator, p: Problem, s: State, w: Scratch, span: Ints) -> None:
    """Draw a block of M afresh, given the impacts X = M^-1 Q of the block's restricted shocks.

    With many variables the ellipse on M takes tiny steps, though few of its directions touch X.
    Given X, the restricted shocks' rows of Q'M are standard normal off the span of X, and the other
    rows' square is Wishart there. Later horizons and other blocks may still object to the draw.
    """
    start, stop, free, most = span[1], span[2], span[3], _violation(p, s, np.inf)
    x, basis, gram = w.squares[0], w.squares[1], w.squares[2]
    old_m, old_q, row, seen = w.squares[3], w.squares[4], w.vectors[0], w.vectors[1]
    for i in range(start, stop):
        for j in range(start, stop):
            old_m[i, j], old_q[i, j], gram[i, j] = s.m[i, j], s.q[i, j], 0.0
    for k in range(start, free):
        for i in range(start, stop):
            x[k, i] = basis[k, i] = (s.q[k, i] - _dot(s.m[i], x[k], start, i)) / s.m[i, i]
        _orthonormalise(basis[k], basis, start, k, span)
    for k in range(start, free):
        for j in range(start, stop):
            row[j], seen[j] = rng.standard_normal(), 0.0
            for i in range(j, stop):
                seen[j] += s.q[k, i] * s.m[i, j]
        _add_unseen(gram, row, seen, basis, span)
    for i in range(start, stop):
        for j in range(start, stop):
            row[j], seen[j] = rng.standard_normal() if j < i else 0.0, 0.0
        row[i] = np.sqrt(rng.chisquare(p.dof - (len(s.m) - 1 - i)))
        _add_unseen(gram, row, seen, basis, span)
    for i in range(stop - 1, start - 1, -1):  # Cholesky's steps from the last row, as gram = M'M
        for j in range(start, i + 1):
            s.m[i, j] = gram[i, j] / np.sqrt(gram[i, i])
        for j in range(start, i):
            for k in range(np.uint64(start), np.uint64(j + 1)):
                gram[j, k] -= s.m[i, j] * s.m[i, k]
    for k in range(start, free):
        for i in range(start, stop):
            s.q[k, i] = _dot(s.m[i], x[k], start, i + 1)
    _set_rows(p, s, w, s.m, w.pushes[0])
    if not _violation(p, s, most) <= most:
        for i in range(start, stop):
            for j in range(start, stop):
                s.m[i, j], s.q[i, j] = old_m[i, j], old_q[i, j]
        _set_rows(p, s, w, s.m, w.pushes[0])


@step
def _sweep(rng: np.random.Generator, p: Problem, s: State, w: Scratch) -> None:
    for move in range(2 if len(s.z) else 1):
        _move_form(rng, p, s, w, move == 1)
    for span in p.spans:
        if span[0] == span[1] and span[3] < span[2]:
            _redraw_unseen(rng, p, s, w, span)
    for span in p.spans:  # against rounding, and all at once, since moves mix the columns
        _orthonormalise(s.q[span[0]], s.q, span[1], span[0], span)
    for _ in range(p.passes):
        for span in p.spans:
            shock, start, stop, free = span[0], span[1], span[2], span[3]
            if free < stop:
                _move_column(rng, p, s, w, span)
            if free - start > 1:
                _move_pair(rng, p, s, w, span)
            if free - start > 1 and stop - start > 2 and shock < start + 2:
                _move_block(rng, p, s, w, span)


@jit.entry()
def advance(
    rng: np.random.Generator, p: Problem, s: State, w: Scratch, stride: int, out: Floats
) -> float:
    """Fill each row of `out` after `stride` sweeps with factor M^-1, then Q's restricted columns,
    then Z. Returns the last state's violation."""
    n = len(s.m)
    _set_rows(p, s, w, s.m, w.pushes[0])
    for row in out:
        for _ in range(stride):
            _sweep(rng, p, s, w)
        for j in range(n):
            for i in range(n):
                row[i * n + j] = w.responses[0, i, j]
            for k in range(len(s.z)):
                row[(n + len(p.spans) + k) * n + j] = s.z[k, j]
        for k, shock in enumerate(p.spans[:, 0]):
            plus, minus = _either_way(p, s, shock, np.inf)
            for j in range(n):
                row[(n + k) * n + j] = s.q[shock, j] if plus <= minus else -s.q[shock, j]
    return _violation(p, s, np.inf)
