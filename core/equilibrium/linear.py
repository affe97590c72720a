"""Linear rational-expectations models, solved by ordered QZ."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core.arrays import Complexes, Floats
from core.errors import NoUniqueSolution

UNIT = 1 - 1e-9
"""A root counts as stable when its modulus is below this."""


@dataclass(frozen=True)
class Solution:
    """x(t) = transition x(t-1) + impact e(t)."""

    transition: Floats
    impact: Floats
    roots: Complexes
    """Those that are neither zero nor infinite, by rising modulus."""


def solve(lead: Floats, now: Floats, lag: Floats, shocks: Floats) -> Solution:
    """The stable solution of lead E x(t+1) + now x(t) + lag x(t-1) + shocks e(t) = 0.

    The first three are [n, n] and `shocks` is [n, k].
    """
    size = np.abs(np.hstack([lead, now, lag])).max(axis=1, keepdims=True)
    if not (np.isfinite(size).all() and size.all()):
        raise NoUniqueSolution("An equation is empty or not finite. Check the parameters.")
    lead, now, lag, shocks = lead / size, now / size, lag / size, shocks / size
    states, n = np.flatnonzero(lag.any(axis=0)), len(now)
    k = len(states)
    # The pencil moves (the states at t-1, all variables at t) one period on.
    later = linalg.block_diag(np.eye(k), lead)
    earlier = np.block([[np.zeros((k, k)), np.eye(n)[states]], [-lag[:, states], -now]])
    try:
        *_, top, bottom, _, basis = linalg.ordqz(earlier, later, _is_stable, check_finite=False)
    except ValueError:
        detail = "The model's roots are too ill-conditioned to sort. Use less extreme parameters."
        raise NoUniqueSolution(detail) from None
    ordinary = (np.abs(top) > 1e-9 * np.abs(bottom)) & (np.abs(bottom) > 1e-9 * np.abs(top))
    roots = top[ordinary] / bottom[ordinary]
    roots = roots[np.argsort(np.abs(roots))]
    _require_blanchard_kahn(int(_is_stable(top, bottom).sum()) - k, basis[:k, :k], roots)
    transition = np.zeros((n, n))
    transition[:, states] = np.linalg.solve(basis[:k, :k].T, basis[k:, :k].T).T
    return Solution(transition, -np.linalg.solve(lead @ transition + now, shocks), roots)


def _is_stable(top: Complexes, bottom: Floats) -> np.ndarray:
    return np.abs(top) < UNIT * np.abs(bottom)


def _require_blanchard_kahn(surplus: int, span: Floats, roots: Complexes) -> None:
    if surplus > 0:
        cause = f"many stable solutions: {surplus} too many roots lie inside the unit circle"
    elif surplus < 0:
        cause = f"no stable solution: {-surplus} too few roots lie inside the unit circle"
    elif len(span) and np.linalg.cond(span) > 1e12:
        cause = "no stable solution: its stable roots do not belong to its states"
    else:
        return
    moduli = ", ".join(f"{modulus:.6g}" for modulus in np.abs(roots))
    raise NoUniqueSolution(
        f"At these parameters the model has {cause}. The roots' moduli are {moduli}. "
        "Move the parameters towards values that are known to work."
    )
