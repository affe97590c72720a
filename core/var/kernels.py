"""Compiled recursions of a VAR. Coefficients are [D, K, n] with lag 1 in the first n rows."""

import numpy as np

from core._linalg.lag_kernels import cross_products as cross_products
from core._linalg.lag_kernels import filtered as filtered
from core._numba import jit
from core.arrays import Floats, Ints

kernel = jit.entry(fastmath={"contract", "reassoc"})
_WIDTH = 128
"""How many models lie side by side, for vector instructions."""


@kernel
def _recur(weights: Floats, paths: Floats) -> None:
    """Add to each entry of `paths` [D, (p + T) n] its p earlier rows times `weights` [D, n, pn]."""
    n, width = weights.shape[1:]
    for d in range(len(paths)):
        path, rows = paths[d], weights[d % len(weights)]
        for start in range(0, len(path) - width, n):
            past = path[start:]
            for i in range(n):
                total = 0.0
                for k in range(width):
                    total += rows[i, k] * past[k]
                past[width + i] += total


def _oldest_first(coefficients: Floats, lags: int) -> Floats:
    """[D, lag, regressor, equation], from the longest lag to the shortest."""
    draws, _, n = coefficients.shape
    return coefficients[:, : lags * n].reshape(draws, lags, n, n)[:, ::-1]


def _run(weights: Floats, paths: Floats) -> Floats:
    draws, n, lags, _ = weights.shape
    flat = np.ascontiguousarray(weights).reshape(draws, n, lags * n)
    _recur(flat, paths.reshape(len(paths), paths.shape[1] * n))
    return paths


def propagate(coefficients: Floats, initial: Floats, forcing: Floats) -> Floats:
    """Paths [D, p + T, n] from `initial` [p, n], pushed by `forcing` [D, T, n].

    A single set of coefficients serves every path.
    """
    (draws, periods, n), lags = forcing.shape, len(initial)
    paths = np.empty((draws, lags + periods, n))
    paths[:, :lags], paths[:, lags:] = initial, forcing
    return _run(_oldest_first(coefficients, lags).transpose(0, 3, 1, 2), paths)


def moving_average(coefficients: Floats, lags: int, variable: int, steps: int) -> Floats:
    """[D, steps, n]: one variable's responses to a unit residual in each equation.

    A row of the moving-average matrices follows the transposed VAR, and so needs no other row.
    """
    lags = min(lags, steps - 1)
    rows = np.zeros((len(coefficients), lags + steps, coefficients.shape[2]))
    rows[:, lags, variable] = 1.0
    return _run(_oldest_first(coefficients, lags).transpose(0, 2, 1, 3), rows)[:, lags:].copy()


@kernel
def _combine(rows: Floats, starts: Ints, offsets: Ints, mixing: Floats, out: Floats) -> None:
    """`rows` is flat: a model's entry h, i lies `offsets` [L, n] past its place in `starts` [M]."""
    models, n, shocks = mixing.shape
    left, right = np.empty((n, _WIDTH)), np.empty((shocks, n, _WIDTH))
    for first in range(0, models, _WIDTH):
        lanes = min(_WIDTH, models - first)
        own = starts[first:]
        for m in range(lanes):
            for i in range(n):
                for j in range(shocks):
                    right[j, i, m] = mixing[first + m, i, j]
        for h in range(len(offsets)):
            for i in range(n):
                entries = rows[offsets[h, i] :]
                for m in range(lanes):
                    left[i, m] = entries[own[m]]
            for j in range(shocks):
                total = out[j, h, first:]
                for m in range(lanes):
                    total[m] = 0.0
                for i in range(n):
                    for m in range(lanes):
                        total[m] += left[i, m] * right[j, i, m]


def combine(rows: Floats, form: Ints, mixing: Floats) -> Floats:
    """[k, L, M]: each model's reduced-form `rows` [D, L, n] times its `mixing` [M, n, k].

    `rows` is not copied if its forms lie side by side in memory, as in a view of [L, n, D].
    """
    draws, steps, n = rows.shape
    offsets = np.arange(steps * n).reshape(steps, n)
    starts = form.astype(np.uint64)
    if (forms_last := rows.transpose(1, 2, 0)).flags.c_contiguous:
        flat = forms_last.ravel()
        offsets *= draws
    else:
        flat = rows.ravel()
        starts *= np.uint64(steps * n)
    out = np.empty((mixing.shape[2], steps, len(form)))
    _combine(flat, starts, offsets, np.ascontiguousarray(mixing), out)
    return out
