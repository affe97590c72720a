"""A simulated VAR(2) in which `a` and `b` are the world, and `c` and `d` a small economy."""

import numpy as np

from benchmarks.support.models import dated
from benchmarks.support.simulated import slow_responses

NAMES, BURN_IN = "abcd", 100
SLOPES = np.array(
    [
        [[0.5, 0.1, 0, 0], [0.2, 0.4, 0, 0], [0.3, -0.1, 0.4, 0.1], [-0.2, 0.2, 0.1, 0.3]],
        [[0.1, 0, 0, 0], [-0.1, 0.1, 0, 0], [0.1, 0, 0.1, 0], [0, 0.1, -0.1, 0.1]],
    ]
)
IMPACT = np.array([[1, 0, 0, 0], [0.4, 0.8, 0, 0], [0.5, -0.3, 0.7, 0], [-0.3, 0.4, 0.3, 0.6]])
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in NAMES],
    "exogenous_block": ["a", "b"],
    "lags": 2,
    "horizon": 12,
}


def responses(impact=IMPACT):
    """[steps, variables, shocks]"""
    return slow_responses(SLOPES, impact, SPEC["horizon"] + 1)


def simulated(periods, seed, impact=IMPACT, feedback=0.0):
    """`z_a` and `z_c` are those variables' shocks plus noise. `feedback` is from `c` to `a`."""
    rng = np.random.default_rng(seed)
    shocks, first = rng.standard_normal((BURN_IN + periods, 4)), SLOPES[0].copy()
    first[0, 2], y = feedback, shocks @ impact.T
    for t in range(2, len(y)):
        y[t] += first @ y[t - 1] + SLOPES[1] @ y[t - 2]
    columns = np.hstack([y, shocks[:, [0, 2]] + rng.standard_normal((len(y), 2))])[BURN_IN:]
    return dated(dict(zip([*NAMES, "z_a", "z_c"], columns.T, strict=True)), "1700-01")
