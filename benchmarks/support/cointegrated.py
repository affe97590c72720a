"""Simulated series that share trends, and their true responses."""

import numpy as np

from benchmarks.support.models import dated

NAMES = "abc"
RELATION = np.array([[1.0], [-0.5], [-0.8]])
ADJUSTMENT = np.array([[-0.2], [0.05], [0.1]])
SHORT_RUN = np.array([[0.3, 0.1, 0.0], [0.0, 0.2, 0.1], [0.1, 0.0, 0.2]])
IMPACT = np.array([[1.0, 0.0, 0.0], [0.4, 0.8, 0.0], [-0.2, 0.3, 0.7]])
DRIFT = np.array([0.3, 0.05, 0.1])
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in NAMES],
    "lags": 2,
    "horizon": 24,
    "cointegration": {"rank": 1},
}
STATED = {"relations": [dict(zip(NAMES, RELATION[:, 0].tolist(), strict=True))]}


def _levels(pushes, speed):
    level, change, path = np.zeros_like(pushes[0]), np.zeros_like(pushes[0]), []
    for push in pushes:
        change = speed * ADJUSTMENT @ RELATION.T @ level + SHORT_RUN @ change + push
        path.append(level := level + change)
    return np.array(path)


def simulated(rows, seed, speed=1.0):
    """`speed` multiplies the adjustments. `z` is an instrument for the first shock."""
    shocks = np.random.default_rng(seed).standard_normal((rows + 50, 4))
    levels = _levels(shocks[:, :3] @ IMPACT.T + DRIFT, speed)[50:]
    instrument = shocks[50:, 0] + shocks[50:, 3]
    return dated(dict(zip(NAMES, levels.T, strict=True)) | {"z": instrument}, "1800-01")


def responses(steps=25, speed=1.0):
    """[steps, variables, shocks], in recursive order."""
    return _levels(np.array([IMPACT, *np.zeros((steps - 1, 3, 3))]), speed)


def permanent_first(speed=1.0):
    """The same for two permanent shocks and a transitory one."""
    late = responses(2000, speed)[-1][:2]
    permanent = late.T @ np.linalg.inv(np.linalg.cholesky(late @ late.T)).T
    transitory = np.cross(*permanent.T)
    turn = np.column_stack([permanent, transitory * np.sign(IMPACT[2] @ transitory)])
    return responses(speed=speed) @ turn
