"""Responses of many models, with forms and models side by side for vector instructions."""

import numpy as np
from numba import uint64

from core._numba import jit
from core.arrays import Floats, Ints
from core.var.kernels import combine

LANES = 32
_kernel = jit.entry(fastmath={"contract"})
_inlined = jit.inner(forceinline=True, _nrt=False, fastmath={"contract"})


@_inlined
def _add_products(out: Floats, left: Floats, right: Floats) -> None:
    """Add to `out` [LANES] the sum over k of `left` times `right`, both [k, LANES].

    Four at a time, so that `out` is seldom stored.
    """
    whole = len(left) - len(left) % 4
    for k in range(0, whole, 4):
        a, b, c, d = left[k], left[k + 1], left[k + 2], left[k + 3]
        u, v, w, x = right[k], right[k + 1], right[k + 2], right[k + 3]
        for m in range(LANES):
            out[m] = out[m] + a[m] * u[m] + b[m] * v[m] + c[m] * w[m] + d[m] * x[m]
    for k in range(whole, len(left)):
        a, u = left[k], right[k]
        for m in range(LANES):
            out[m] += a[m] * u[m]


@_inlined
def _step(slopes: Floats, path: Floats, now: int, reach: int) -> None:
    """Fill n rows of `path` from `now` on, from the `reach` rows after them."""
    n = len(slopes)
    for i in range(n):
        for d in range(LANES):
            path[now + i, d] = 0.0
        _add_products(path[now + i], path[now + n : now + n + reach], slopes[i])


@_kernel
def _paths(coefficients: Floats, lags: int, start: Floats, forwards: bool, out: Floats) -> None:
    """Fill `out` [steps, n, D] with the moving-average matrices times `start` [D, n].

    Unless `forwards`, with their transposes, which take a unit vector to one variable's responses.
    """
    steps, n, draws = out.shape
    lags = min(lags, steps - 1)
    slopes, path = np.zeros((n, lags * n, LANES)), np.zeros((steps * n, LANES))
    for first in range(0, draws, LANES):
        lanes = min(LANES, draws - first)
        for d in range(lanes):
            for i in range(n):
                path[(steps - 1) * n + i, d] = start[first + d, i]
        for i in range(n):
            for k in range(0, lags * n, n):
                for j in range(n):
                    row, column = (k + j, i) if forwards else (k + i, j)
                    for d in range(lanes):
                        slopes[i, k + j, d] = coefficients[uint64(first + d), row, column]
        for h in range(steps):
            now = (steps - 1 - h) * n  # the newest step comes first, as lag 1 does
            if h:
                _step(slopes, path, now, min(h, lags) * n)
            for i in range(n):
                for d in range(lanes):
                    out[h, i, uint64(first + d)] = path[now + i, d]


def responses(
    coefficients: Floats, lags: int, form: Ints, impact: Floats, variable: int, steps: int
) -> Floats:
    """[shocks, steps, M], from `coefficients` [D, K, n] and `impact` [M, n, shocks]."""
    rows = np.empty((steps, impact.shape[1], len(coefficients)))
    unit = np.tile(np.eye(impact.shape[1])[variable], (len(coefficients), 1))
    _paths(np.ascontiguousarray(coefficients), lags, unit, False, rows)
    return combine(rows.transpose(2, 0, 1), form, impact)


def to_one_shock(coefficients: Floats, lags: int, impact: Floats, steps: int) -> Floats:
    """[steps, n, D], from `coefficients` [D, K, n] and that shock's `impact` [D, n]."""
    out = np.empty((steps, *impact.shape[::-1]))
    _paths(np.ascontiguousarray(coefficients), lags, np.ascontiguousarray(impact), True, out)
    return out
