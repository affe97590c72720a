"""Markets simulated from a drifting VAR, and a plain sampler of one by banded LAPACK."""

import numpy as np
from scipy import linalg

from benchmarks.support.models import dated
from core._drift.kernels import MEANS, OFFSET, VARIANCES, WEIGHTS

NAMES = ["output", "price"]
SLOPES = np.array([[0.5, -0.2], [0.1, 0.4]])
"""[lag of, equation]"""


def spec(training=40, sweeps=2_000, draws=200, k_q=0.01, **fields):
    drift = {"training": training, "sweeps": sweeps, "k_q": k_q}
    return {
        "kind": "svar",
        "variables": [{"name": name, "formula": name} for name in NAMES],
        "lags": 1,
        "horizon": 6,
        "inference": {"method": "bayes", "draws": draws, "drift": drift},
    } | fields


def simulated(seed, rows=160, slope_step=0.0015, log_step=0.1, link_step=0.02, training=40):
    """The data, and the true slopes and Cholesky factors [rows, 2, 2], which drift after
    training."""
    rng = np.random.default_rng(seed)

    def walk(step, *shape):
        moves = step * rng.standard_normal((rows, *shape))
        moves[: training + 1] = 0
        return moves.cumsum(axis=0)

    slopes, factors = SLOPES + walk(slope_step, 2, 2), np.tile(np.eye(2), (rows, 1, 1))
    factors[:, 1, 0] = 0.3 + walk(link_step)
    factors *= np.exp(walk(log_step, 1, 2) / 2)
    values = np.zeros((rows, 2))
    for t in range(1, rows):
        values[t] = values[t - 1] @ slopes[t] + factors[t] @ rng.standard_normal(2)
    return dated(dict(zip(NAMES, values.T, strict=True))), slopes, factors


def responses(slopes, factor, steps):
    """By variable and shock."""
    found = np.array([np.linalg.matrix_power(slopes.T, h) @ factor for h in range(steps)])
    return {(x, y): found[:, i, j] for i, x in enumerate(NAMES) for j, y in enumerate(NAMES)}


def banded_path(blocks, linear, mean, first, steps, normals):
    """A walk's path [T, d], from the data's precisions [T, d, d] and linear terms [T, d]."""
    (periods, d), inverse, initial = linear.shape, np.linalg.inv(steps), np.linalg.inv(first)
    columns = np.zeros((periods, d, 3 * d))
    columns[..., :d] = blocks + 2 * inverse
    columns[0, :, :d] += initial - inverse
    columns[-1, :, :d] -= inverse
    columns[:-1, :, d : 2 * d] = -inverse
    date, column, row = columns.strides
    band = np.lib.stride_tricks.as_strided(columns, (periods, d, 2 * d), (date, column + row, row))
    factor = linalg.lapack.dpbtrf(band.reshape(-1, 2 * d).T, lower=1, overwrite_ab=1)[0]
    term = linear.copy()
    term[0] += initial @ mean
    half = linalg.lapack.dtbtrs(factor, term.ravel(), uplo="L")[0]
    found = linalg.lapack.dtbtrs(factor, half + normals.ravel(), uplo="L", trans="T")[0]
    return found.reshape(periods, d)


class BandedChain:
    """It takes a chain's data and priors. Every coefficient must drift."""

    def __init__(self, chain):
        self.rng, self.x, self.y, self.walks = chain.rng, chain.x, chain.y, chain.walks
        self.steps = [walk.step.T @ walk.step for walk in self.walks]

    def _draw(self, which, block, blocks, linear):
        walk, rng = self.walks[which], self.rng
        part, d = slice(*walk.edges[block : block + 2]), linear.shape[1]
        first, steps = (walk.first.T @ walk.first)[part, part], self.steps[which][part, part]
        normals = rng.standard_normal(linear.shape)
        walk.path[:, part] = banded_path(blocks, linear, walk.mean[part], first, steps, normals)
        moves = np.diff(walk.path[:, part], axis=0)
        root = np.linalg.cholesky(np.linalg.inv(walk.scale[part, part] + moves.T @ moves))
        sample = rng.standard_normal((int(walk.dof[block]) + len(moves), d)) @ root.T
        steps[:] = np.linalg.inv(sample.T @ sample)

    def sweep(self):
        x, y, (slopes, links, logs) = self.x, self.y, self.walks
        (periods, n), d = y.shape, len(slopes.mean)
        lower, below = np.tile(np.eye(n), (periods, 1, 1)), np.tri(n, k=-1, dtype=bool)
        lower[:, below], weights = links.path, np.exp(-logs.path)
        precision = lower.mT * weights[:, None] @ lower
        outer = x[:, :, None] * x[:, None]
        blocks = (outer[:, :, None, :, None] * precision[:, None, :, None]).reshape(-1, d, d)
        self._draw(0, 0, blocks, (x[:, :, None] * (y[:, None] @ precision)).reshape(-1, d))
        u = y - (x[:, None] @ slopes.path.reshape(periods, -1, n))[:, 0]
        for i in range(1, n):
            weighted = u[:, :i] * weights[:, i, None]
            self._draw(1, i - 1, weighted[:, :, None] * u[:, None, :i], -weighted * u[:, i, None])
        lower[:, below] = links.path
        logged = np.log((lower @ u[..., None])[..., 0] ** 2 + OFFSET * np.exp(logs.mean))
        gaps = (logged - logs.path)[..., None] - MEANS
        mass = (WEIGHTS / np.sqrt(VARIANCES) * np.exp(-(gaps**2) / 2 / VARIANCES)).cumsum(axis=2)
        chosen = (mass < self.rng.random((periods, n, 1)) * mass[..., -1:]).sum(axis=2)
        inverse = 1 / VARIANCES[chosen]
        self._draw(2, 0, inverse[..., None] * np.eye(n), inverse * (logged - MEANS[chosen]))
