"""A VAR's historical decomposition by its own recursion, which serves all variables at once."""

from collections.abc import Sequence

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints
from core.parallel import Effort
from core.var.kernels import kernel
from core.var.models import VarModels

LANES = 32
"""Models side by side, for vector instructions. They are the last axis of every array below."""


@jit.inner(fastmath={"contract", "reassoc"})
def _add_lags(slopes: Floats, path: Floats, now: int, out: Floats) -> None:
    """To `out` [n], add `slopes` [n, w] times the w rows of `path` before `now`. 4 divides w."""
    n, width = slopes.shape[:2]
    for i in range(n):
        for block in range(width // 4):
            k, r = np.uint64(4 * block), np.uint64(now - width + 4 * block)
            k1, k2, k3 = k + np.uint64(1), k + np.uint64(2), k + np.uint64(3)
            r1, r2, r3 = r + np.uint64(1), r + np.uint64(2), r + np.uint64(3)
            for m in range(out.shape[1]):
                out[i, m] += (slopes[i, k, m] * path[r, m] + slopes[i, k1, m] * path[r1, m]) + (
                    slopes[i, k2, m] * path[r2, m] + slopes[i, k3, m] * path[r3, m]
                )


@kernel
def _decompose(
    slopes: Floats,
    loadings: Floats,
    drivers: Floats,
    fixed: Floats,
    part_of: Ints,
    initial: Floats,
    initial_part: int,
    variables: Ints,
    out: Floats,
    first: int,
) -> None:
    """`loadings` [n, shocks + q] weigh the shocks `drivers` [shocks, T], then `fixed` [T, q]."""
    (n, width, lanes), (shocks, steps) = slopes.shape, drivers.shape[:2]
    path, total = np.empty((width + steps * n, lanes)), np.empty((n, lanes))
    for part in range(out.shape[1]):
        for k in range(width):
            for m in range(lanes):
                path[k, m] = initial[k] if part == initial_part else 0.0
        for t in range(steps):
            for i in range(n):
                for m in range(lanes):
                    total[i, m] = 0.0
            for j in range(len(part_of)):
                if part_of[j] == part and j < shocks:
                    for i in range(n):
                        for m in range(lanes):
                            total[i, m] += loadings[i, j, m] * drivers[j, t, m]
                elif part_of[j] == part and fixed[t, j - shocks] != 0:
                    value = fixed[t, j - shocks]
                    for i in range(n):
                        for m in range(lanes):
                            total[i, m] += loadings[i, j, m] * value
            now = width + t * n
            _add_lags(slopes, path, now, total)
            for i in range(n):
                for m in range(lanes):
                    path[now + i, m] = total[i, m]
        for v in range(len(variables)):
            for t in range(steps):
                row = width + t * n + variables[v]
                for m in range(lanes):
                    out[v, part, t, np.uint64(first + m)] = path[row, m]


def decomposed(
    models: VarModels,
    later: tuple[Floats, Floats],
    variables: Sequence[int],
    steps: int,
    named: int,
    groups: Sequence[Ints],
    threads: int = 1,
) -> Floats:
    """[variables, parts, steps, M]

    The parts are the first `named` shocks, the others together if there are any, and each group of
    fixed regressors. The first group also has the effect of the initial lags. `later` holds the
    shocks [shocks, E, M] and the fixed regressors [E, q] past the sample.
    """
    forms, regression, n = models.forms, models.forms.regression, models.impact.shape[1]
    lags, rows, sources = regression.lags, forms.lag_rows, min(named + 1, n)
    fixed, padding = np.vstack([regression.fixed, later[1]]), -rows % 4
    part_of = np.concatenate([np.minimum(np.arange(n), named), np.full(fixed.shape[1], -1)])
    for part, group in enumerate(groups, start=sources):
        part_of[n + group] = part
    initial = np.concatenate([np.zeros(padding), regression.data[:lags].ravel()])
    observed = np.hstack([regression.targets, regression.regressors])[:steps]
    out = np.empty((len(variables), sources + len(groups), steps, len(models)))
    chosen, oldest_first = np.array(variables), np.arange(rows).reshape(lags, n)[::-1].ravel()

    def fill(first: int) -> None:
        some = slice(first, first + LANES)
        coefficients, impact = forms.coefficients[models.form[some]], models.impact[some]
        lanes, reading = len(impact), np.linalg.inv(impact).mT
        weights = np.concatenate([reading, -coefficients @ reading], axis=1)
        drivers = np.empty((n, steps, lanes))
        drivers[:, : len(observed)] = observed @ np.ascontiguousarray(weights.transpose(2, 1, 0))
        drivers[:, len(observed) :] = later[0][:, : steps - len(observed), some]
        slopes = np.zeros((n, padding + rows, lanes))
        slopes[:, padding:] = coefficients[:, oldest_first].T
        loadings = np.concatenate([impact.mT, coefficients[:, rows:]], axis=1).T.copy()
        _decompose(slopes, loadings, drivers, fixed, part_of, initial, sources, chosen, out, first)

    # Each thread has a stretch of its own, so that two seldom write to one page.
    starts = np.array_split(np.arange(0, len(models), LANES), threads)
    list(Effort(0, threads).map(lambda own: list(map(fill, own.tolist())), starts))
    return out
