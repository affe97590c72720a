"""A simulated sign model with plentiful admissible rotations, and a plain NumPy estimate of it."""

import itertools

import numpy as np
from scipy import stats

from benchmarks.support.models import dated

NAMES, LAGS, HORIZON = list("abcd"), 6, 24
CELLS = ["+++*", "-++*", "*+-*", "*+*+"]
SIGNS = np.array([["-*+".index(cell) - 1 for cell in row] for row in CELLS])
SPEC = {
    "kind": "svar",
    "variables": [{"name": name, "formula": name} for name in NAMES],
    "lags": LAGS,
    "horizon": HORIZON,
    "identification": {
        "method": "restrictions",
        "shocks": list("stuv"),
        "impact": dict(zip(NAMES, map(list, CELLS), strict=True)),
    },
    "inference": {"method": "bayes", "prior": {"type": "flat"}},
}


def simulated():
    rng = np.random.default_rng(0)
    impact, data = np.eye(4) + 0.3 * rng.normal(size=(4, 4)), np.zeros((400, 4))
    impact[:2, :2] = [[1, 0.6], [-0.6, 1]]
    for t in range(1, len(data)):
        data[t] = 0.6 * data[t - 1] + impact @ rng.normal(size=4)
    return dated(dict(zip(NAMES, data.T, strict=True)))


def plain_responses(data, draws, rotations, rng):
    """Responses [steps, n, n, M] of each admissible column order, and the effective draws."""
    lagged = [data[LAGS - lag : -lag] for lag in range(1, LAGS + 1)]
    x, y = np.hstack([*lagged, np.ones((len(data) - LAGS, 1))]), data[LAGS:]
    mean = np.linalg.lstsq(x, y)[0]
    errors, root = y - x @ mean, np.linalg.cholesky(np.linalg.inv(x.T @ x))
    factor = np.linalg.cholesky(stats.invwishart(len(y), errors.T @ errors).rvs(draws, rng))
    slopes = mean + root @ rng.standard_normal((draws, *mean.shape)) @ factor.mT
    turned = factor[:, None] @ np.linalg.qr(rng.standard_normal((draws, rotations, 4, 4))).Q
    agree = np.sign(turned).mT @ SIGNS
    way = np.sign(agree) * (np.abs(agree) == np.abs(SIGNS).sum(axis=0))
    forms, impacts = [], []
    for order in map(list, itertools.permutations(range(4))):
        ways = way[:, :, order, range(4)]
        form, turn = np.nonzero(ways.all(axis=2))
        forms.append(form)
        impacts.append(turned[form, turn][:, :, order] * ways[form, turn, None])
    form, steps = np.concatenate(forms), [np.tile(np.eye(4), (draws, 1, 1))]
    for h in range(HORIZON):
        lags = range(min(h + 1, LAGS))
        steps.append(sum(slopes[:, 4 * k : 4 * k + 4].mT @ steps[h - k] for k in lags))
    responses = np.array(steps)[:, form] @ np.concatenate(impacts)
    effective = len(form) ** 2 / np.square(np.bincount(form)).sum()
    return np.ascontiguousarray(np.moveaxis(responses, 1, 3)), effective
