"""First-order dynamics about a steady state."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from core.equilibrium import linear
from core.equilibrium.models import Solved
from core.equilibrium.steady_state import verified_slopes
from core.equilibrium.system import System, Values


@dataclass(frozen=True)
class Process:
    """An AR(2) in the log of an exogenous variable."""

    sigma: float
    rho1: float = 0
    rho2: float = 0


def first_order(
    system: System, reported: System, values: Values, processes: Mapping[str, Process]
) -> Solved:
    """The logs of the `reported` expressions, driven by one shock for each of the `processes`.

    `reported` has the variables of `system`, and uses none of the next period.
    """
    n, k = system.equations, len(processes)
    kept = [*range(n), *(system.variables.index(name) for name in processes)]
    # After the unknowns come the exogenous variables, and then their lags.
    whole, shocks = np.zeros((3, n + 2 * k, n + 2 * k)), np.zeros((n + 2 * k, k))
    whole[:, :n, : n + k] = verified_slopes(system, values)[..., kept]
    whole[1, n:, n:] = -np.eye(2 * k)
    for j, process in enumerate(processes.values()):
        whole[0, n + j, [n + j, n + k + j]] = process.rho1, process.rho2
        whole[0, n + k + j, n + j], shocks[n + j, j] = 1, process.sigma
    solution = linear.solve(whole[2], whole[1], whole[0], shocks)

    levels, slopes = reported.at_rest(values)
    last, now = np.pad(slopes[:2, :, kept] / levels[:, None], ((0, 0), (0, 0), (0, k)))
    rules = now @ solution.transition + last
    states = np.flatnonzero(solution.transition.any(axis=0) | last.any(axis=0))
    transition = np.zeros((len(states) + len(levels),) * 2)
    transition[:, : len(states)] = np.vstack([solution.transition[states], rules])[:, states]
    impact = np.vstack([solution.impact[states], now @ solution.impact])
    return Solved(transition[None], impact[None], np.eye(len(transition))[None, len(states) :])
