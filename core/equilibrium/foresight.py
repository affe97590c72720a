"""Nonlinear paths under perfect foresight: all periods stacked, by sparse Newton and homotopy."""

from collections.abc import Callable

import numpy as np
import scipy

from core.arrays import Floats
from core.equilibrium.system import System, Values
from core.errors import NotConverged

TOLERANCE, ITERATIONS, SHORTEST_STEP = 1e-9, 12, 1e-3


def follow(
    system: System, values: Values, known: Floats, wanted: Floats, mend: Callable[[Floats], None]
) -> Floats:
    """The solution with the given parts of `wanted`, reached from the solution `known`.

    Paths are levels [1 + T + 1, n]. Their first and last rows and exogenous columns are given.
    `mend` may improve each guess in place.
    """
    given = np.ones(known.shape, dtype=bool)
    given[1:-1, : system.equations] = False
    path, done, step = known, 0.0, 0.25
    while done < 1:
        weight = min(done + step, 1)
        guess = np.where(given, (1 - weight) * known + weight * wanted, path)
        mend(guess)
        with np.errstate(all="ignore"):
            found, residual = _newton(system, values, guess, TOLERANCE if weight == 1 else 1e-4)
        if found is not None:
            path, done, step = found, weight, 1.5 * step
        elif (step := (weight - done) / 3) < SHORTEST_STEP:
            raise NotConverged(
                f"The path could be solved only {done:.0%} of the way from the steady state, and "
                f"then left a residual of {residual:.3g}. Try a smaller change, initial stocks "
                "nearer their final level, or more periods."
            )
    return path


def _newton(
    system: System, values: Values, path: Floats, tolerance: float
) -> tuple[Floats | None, float]:
    m, periods, logged = system.equations, len(path) - 2, system.logged[: system.equations]
    shift, row, column = system.places
    now = np.arange(periods)[:, None]
    rows, columns = now * m + row, (now + shift - 1) * m + column
    unknown = (column < m) & (columns >= 0) & (columns < periods * m)
    rows, columns, least = rows[unknown], columns[unknown], np.inf
    for _ in range(ITERATIONS):
        residuals, slopes = system.along(path, values)
        size = np.zeros(periods * m)
        np.maximum.at(size, rows, np.abs(slopes := slopes[unknown]))
        residuals = residuals.ravel() / size
        if (worst := np.abs(residuals).max()) < tolerance:
            return path, worst
        if not worst < 100 * least:
            break
        least = min(least, worst)
        matrix = scipy.sparse.csc_array((slopes / size[rows], (rows, columns)))
        try:
            move = scipy.sparse.linalg.splu(matrix).solve(-residuals).reshape(periods, m)
        except RuntimeError:  # singular
            break
        move /= max(1, np.abs(move[:, logged]).max())
        path[1:-1, :m] = np.where(logged, path[1:-1, :m] * np.exp(move), path[1:-1, :m] + move)
    return None, least
