"""Finding and verifying steady states."""

from collections.abc import Callable, Sequence

import numpy as np
import scipy

from core.arrays import Floats
from core.equilibrium.system import System, Values
from core.errors import NoSteadyState


def root(
    residual: Callable[[float], float], grid: Sequence[float], what: str, advice: str
) -> float:
    """The first root along `grid`. Points where `residual` is NaN are not feasible."""
    seen: list[tuple[float, float]] = []
    for x in grid:
        seen.append((x, residual(x)))
        if len(seen) > 1 and seen[-2][1] * seen[-1][1] <= 0:
            return scipy.optimize.brentq(residual, seen[-2][0], x, xtol=1e-14, rtol=1e-13)
    found = [(abs(value), x) for x, value in seen if np.isfinite(value)]
    closest = "the residual is {:.3g} at best, at {:.3g}".format(*min(found)) if found else ""
    raise NoSteadyState(
        f"There is no steady state with {what} from {min(grid):.3g} to {max(grid):.3g}: "
        f"{closest or 'no value is feasible'}. {advice}"
    )


def multipliers(
    problem: System, values: Values, discount: float, unused: Sequence[str]
) -> tuple[Floats, Floats]:
    """A planner's multipliers at rest, and the relative residuals of the `unused` conditions.

    `problem` is the objective, then the constraints. The conditions are linear in the multipliers,
    and there is one more for each degree of freedom that the planner has.
    """
    last, now, following = problem.at_rest(values)[1]
    slopes = (discount * last + now + following / discount).T
    spare = [problem.variables.index(name) for name in unused]
    used = np.delete(slopes[: problem.equations - 1 + len(spare)], spare, axis=0)
    found = np.linalg.solve(used[:, 1:], -used[:, 0])
    terms = slopes[spare] * np.concatenate([[1], found])
    return found, terms.sum(axis=1) / np.abs(terms).sum(axis=1)


def verified_slopes(system: System, values: Values) -> Floats:
    """[3, m, n], once it is sure that every equation holds."""
    residuals, slopes = system.at_rest(values)
    worst = np.abs(residuals / np.abs(slopes).max(axis=(0, 2))).max()
    if not worst < 1e-7:
        raise NoSteadyState(
            f"The steady state leaves a residual of {worst:.3g}. Use less extreme parameters."
        )
    return slopes
