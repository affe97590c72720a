"""Compiled algebra that uses the overlap between lags: least squares, and companion powers.

The functions share a file because Numba's cache does not notice a change in another one.
"""

from typing import Any

import numpy as np
from numba import uint64

from core._numba import jit
from core.arrays import Flags, Floats, Ints

_OPTIONS: dict[str, Any] = {"fastmath": {"contract", "reassoc"}}
_kernel = jit.entry(**_OPTIONS)
_inner = jit.inner(**_OPTIONS)
# These allocate nothing, and on short rows a call and its counting of references cost the most.
_inlined = jit.inner(forceinline=True, _nrt=False, **_OPTIONS)


@_inlined
def _add_rows(out: Floats, weights: Floats, flat: Floats, starts: Ints, count: int) -> None:
    """Add to `out` the first `count` weights times the stretches of `flat` from their `starts`.

    Six at a time, so that `out` is seldom stored. Unsigned indices allow vector instructions.
    """
    whole, length = count - count % 6, uint64(len(out))
    for k in range(0, whole, 6):
        u, v, w = weights[k], weights[k + 1], weights[k + 2]
        x, y, z = weights[k + 3], weights[k + 4], weights[k + 5]
        a, b, c = uint64(starts[k]), uint64(starts[k + 1]), uint64(starts[k + 2])
        d, e, f = uint64(starts[k + 3]), uint64(starts[k + 4]), uint64(starts[k + 5])
        for t in range(length):
            first = u * flat[a + t] + v * flat[b + t] + w * flat[c + t]
            out[t] += first + x * flat[d + t] + y * flat[e + t] + z * flat[f + t]
    for k in range(whole, count):
        u, a = weights[k], uint64(starts[k])
        for t in range(length):
            out[t] += u * flat[a + t]


@_inner
def _add_to_each(out: Floats, weights: Floats, flat: Floats, starts: Ints, count: int) -> None:
    """`_add_rows` for each row of `out` and of `weights`. Three rows share what is loaded."""
    rows, whole = len(out) - len(out) % 3, count - count % 6
    for i in range(0, rows, 3):
        for k in range(0, whole, 6):
            a, b, c = uint64(starts[k]), uint64(starts[k + 1]), uint64(starts[k + 2])
            d, e, f = uint64(starts[k + 3]), uint64(starts[k + 4]), uint64(starts[k + 5])
            u, v, w = _six(weights[i], k), _six(weights[i + 1], k), _six(weights[i + 2], k)
            for t in range(uint64(out.shape[1])):
                x = flat[a + t], flat[b + t], flat[c + t], flat[d + t], flat[e + t], flat[f + t]
                out[i, t] += _dot_six(u, x)
                out[i + 1, t] += _dot_six(v, x)
                out[i + 2, t] += _dot_six(w, x)
    for i in range(len(out)):
        done = whole if i < rows else 0
        _add_rows(out[i], weights[i, done:], flat, starts[done:], count - done)


@_inlined
def _six(row: Floats, k: int) -> tuple[float, ...]:
    return row[k], row[k + 1], row[k + 2], row[k + 3], row[k + 4], row[k + 5]


@_inlined
def _dot_six(u: tuple[float, ...], x: tuple[float, ...]) -> float:
    return u[0] * x[0] + u[1] * x[1] + u[2] * x[2] + u[3] * x[3] + u[4] * x[4] + u[5] * x[5]


@_kernel
def continue_paths(slopes: Floats, paths: Floats) -> None:
    """Add to each later row of `paths` [D, p + T, n] its lags times the one `slopes` [n, np].

    The paths lie side by side, and their last p rows take turns in a ring.
    """
    (draws, length, n), width = paths.shape, slopes.shape[1]
    lags, lanes = width // n, (draws + 15) // 16 * 16
    ring, now, starts = np.zeros(width * lanes), np.zeros((n, lanes)), np.empty(width, np.int64)
    for t in range(length):
        for i in range(n):
            for d in range(draws):
                now[i, d] = paths[d, t, i]
        if t >= lags:
            _add_to_each(now, slopes, ring, starts, width)
        for k in range(width - 1, n - 1, -1):
            starts[k] = starts[k - n]
        for i in range(n):
            starts[i] = first = (t % lags * n + i) * lanes
            for d in range(draws):
                paths[d, t, i] = ring[uint64(first + d)] = now[i, d]


@_inlined
def _dot(left: Floats, right: Floats) -> float:
    total = 0.0
    for t in range(len(left)):
        total += left[t] * right[t]
    return total


@_inner
def _with_present(x: Floats, lags: int, out: Floats) -> None:
    """The first n rows of X'X, three by three so that each number loaded is used three times."""
    n, last = len(x), len(x) - 1
    for lag in range(lags + 1):
        now, then, column = uint64(lags), uint64(lags - lag), lag * n
        for a in range(0, n, 3):
            b, c = min(a + 1, last), min(a + 2, last)
            for i in range(0, n, 3):
                j, k = min(i + 1, last), min(i + 2, last)
                ai = aj = ak = bi = bj = bk = ci = cj = ck = 0.0
                for t in range(uint64(x.shape[1] - lags)):
                    xa, xb, xc = x[a, now + t], x[b, now + t], x[c, now + t]
                    xi, xj, xk = x[i, then + t], x[j, then + t], x[k, then + t]
                    ai, aj, ak = ai + xa * xi, aj + xa * xj, ak + xa * xk
                    bi, bj, bk = bi + xb * xi, bj + xb * xj, bk + xb * xk
                    ci, cj, ck = ci + xc * xi, cj + xc * xj, ck + xc * xk
                out[a, column + i], out[a, column + j], out[a, column + k] = ai, aj, ak
                out[b, column + i], out[b, column + j], out[b, column + k] = bi, bj, bk
                out[c, column + i], out[c, column + j], out[c, column + k] = ci, cj, ck


@_inner
def _products(x: Floats, others: Floats, lags: int, gram: Floats, mixed: Floats) -> None:
    """`cross_products` of one draw.

    Lagging two columns once more changes their product by one term at each end.
    """
    n, periods, size = len(x), others.shape[1], len(gram)
    _with_present(x, lags, gram)
    entering, leaving = np.empty(size - n), np.empty(size - n)
    for b in range(size):
        j, start = b % n, lags - b // n
        for k in range(len(others)):
            mixed[k, b] = _dot(others[k], x[j, start:])
        if b >= n:
            entering[b - n], leaving[b - n] = x[j, start], x[j, start + periods]
    for a in range(n, size):
        for i in range(n):
            gram[a, i] = gram[i, a]
        enters, leaves, row, above = entering[a - n], leaving[a - n], gram[a, n:], gram[a - n]
        for b in range(size - n):
            row[b] = above[b] + (enters * entering[b] - leaves * leaving[b])


@_kernel
def cross_products(series: Floats, others: Floats, lags: int) -> tuple[Floats, Floats]:
    """X'X [D, k, k] and `others` [q, T] times X, for X lags 0 to p of `series` [D, n, p + T]."""
    draws, size = len(series), series.shape[1] * (lags + 1)
    gram, mixed = np.empty((draws, size, size)), np.empty((draws, len(others), size))
    for d in range(draws):
        _products(series[d], others, lags, gram[d], mixed[d])
    return gram, mixed


@_inner
def _filter(x: Floats, slopes: Floats, out: Floats) -> None:
    """`filtered` of one draw, whose `x` is contiguous."""
    rows, n = slopes.shape
    lags, weights, starts = rows // n, np.empty((n, rows)), np.empty(rows, np.int64)
    for k in range(rows):
        starts[k] = k % n * x.shape[1] + lags - 1 - k // n
    for i in range(n):
        left, present = out[i], x[i, lags:]
        for t in range(len(left)):
            left[t] = present[t]
        for k in range(rows):
            weights[i, k] = -slopes[k, i]
    _add_to_each(out, weights, x.ravel(), starts, rows)


@_kernel
def filtered(series: Floats, slopes: Floats) -> Floats:
    """[D, n, T]: `series` [D, n, p + T] less what their lags explain by `slopes` [D, np, n]."""
    draws, rows, n = slopes.shape
    out = np.empty((draws, n, series.shape[2] - rows // n))
    for d in range(draws):
        _filter(series[d], slopes[d], out[d])
    return out


@_inner
def _solve(gram: Floats, mixed: Floats, slopes: Floats) -> None:
    """`slopes` [np, n] of lag 0 on the other lags, net of orthonormal regressors.

    Their products `mixed` act as rows that are already eliminated. The system is symmetric and
    positive definite, so elimination needs no pivoting, and does not depend on the units.
    """
    (rows, n), q = slopes.shape, len(mixed)
    width = (rows + n + 15) // 16 * 16  # whole vectors
    upper, row = np.zeros((q + rows, width)), np.zeros(width)
    flat, inverse = upper.ravel(), np.ones(q + rows)
    weights, starts = np.empty(q + rows), np.empty(q + rows, np.int64)
    for r in range(q + rows):
        given = mixed[r] if r < q else gram[n + r - q]
        slopes_part, first = given[n:], max(r - q, 0) // 16 * 16
        for b in range(rows):
            row[b] = slopes_part[b]
        for i in range(n):
            row[rows + i] = given[i]
        if r >= q:
            for k in range(r):
                weights[k], starts[k] = -upper[k, r - q] * inverse[k], k * width + first
            _add_rows(row[first:], weights, flat, starts, r)
            if row[r - q] == 0:
                raise np.linalg.LinAlgError("Singular matrix")
            inverse[r] = 1 / row[r - q]
        for b in range(width):
            upper[r, b] = row[b]
    found = np.zeros((n, rows))
    for k in range(rows - 1, -1, -1):
        for i in range(n):
            known = _dot(found[i], upper[q + k])
            found[i, k] = slopes[k, i] = (upper[q + k, rows + i] - known) * inverse[q + k]


@_kernel
def refit(paths: Floats, centre: Floats, basis: Floats, lags: int) -> tuple[Floats, Floats, Floats]:
    """Least squares of `paths` [D, p + T, n] less `centre` [n] on their lags and on `basis` [q, T].

    The basis is orthonormal. Returns the slopes [D, np, n], the basis's coefficients [D, q, n] and
    the residuals [D, n, T]. One draw is finished at a time, which keeps its numbers in the cache.
    """
    (draws, length, n), (q, periods) = paths.shape, basis.shape
    size, starts = n * (lags + 1), np.arange(q) * periods
    slopes, others = np.empty((draws, size - n, n)), np.empty((draws, q, n))
    residuals, x = np.empty((draws, n, periods)), np.empty((n, length))
    gram, mixed, weights = np.empty((size, size)), np.empty((q, size)), np.empty(q)
    for d in range(draws):
        for i in range(n):
            for t in range(length):
                x[i, t] = paths[d, t, i] - centre[i]
        _products(x, basis, lags, gram, mixed)
        _solve(gram, mixed, slopes[d])
        _filter(x, slopes[d], residuals[d])
        for i in range(n):
            for k in range(q):
                others[d, k, i] = _dot(basis[k], residuals[d, i])
                weights[k] = -others[d, k, i]
            _add_rows(residuals[d, i], weights, basis.ravel(), starts, q)
    return slopes, others, residuals


@_inlined
def _square(top: Floats, power: Floats, out: Floats, starts: Ints, is_first: bool) -> None:
    """The square of a `power` [np, np] of the companion matrix whose first rows are `top` [n, np].

    Each block of n rows is the block below it times the companion matrix, which is mostly a shift.
    So only the last block needs a full product. If `is_first`, this gives the p-th power instead,
    whose last block is `top`.
    """
    n, size = top.shape
    first_rows, all_rows = top.reshape(-1), power.reshape(-1)
    for r in range(size - 1, -1, -1):
        row = out[r]
        for b in range(size):
            row[b] = 0.0
        if r >= size - n and is_first:
            for b in range(size):
                row[b] = top[r - size + n, b]
        elif r >= size - n:
            _add_rows(row, power[r], all_rows, starts, size)
        else:
            shifted = out[r + n, n:]
            for b in range(size - n):
                row[b] = shifted[b]
            _add_rows(row, out[r + n], first_rows, starts, n)


@_kernel
def explosive(tops: Floats) -> Flags:
    """[D]: whether companion matrices with first rows `tops` [D, n, np] have a root above 1.

    A power with norm below 1 proves stability, and one with trace above its size disproves it.
    """
    draws, n, size = tops.shape
    found, starts = np.zeros(draws, np.bool_), np.arange(size) * size
    power, spare = np.empty((size, size)), np.empty((size, size))
    for d in range(draws):
        exponent = size // n
        while 0 < exponent < 2**33:
            _square(tops[d], power, spare, starts, exponent == size // n)
            power, spare, exponent = spare, power, 2 * exponent
            norm, trace = _dot(power.ravel(), power.ravel()), 0.0
            for r in range(size):
                trace += power[r, r]
            found[d] = abs(trace) > size + 1 or not norm <= 1e60  # an overflow leaves NaN
            if found[d] or norm < 1:
                break
    return found
