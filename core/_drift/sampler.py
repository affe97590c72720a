"""Primiceri's priors from a training sample, and chains over the paths after it."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core._drift import kernels
from core._drift.kernels import Walk
from core._drift.models import Paths
from core._mcmc import chain_runner
from core.arrays import Floats, Ints
from core.errors import ModelError
from core.parallel import Effort
from core.var.regression import Regression, least_squares

UNSEEN = 1e-2
"""A regressor that is zero throughout training gets one row there, of this share of its size."""
FIRST_STEP = 0.15
"""Of log variances, as a chain starts. From the prior's tiny steps it would be slow to climb."""
SWEEPS_AT_ONCE = 200
WATCHED_DATES = 5


@dataclass(frozen=True)
class DriftingVar:
    regression: Regression
    training: int
    drifting: int
    """How many of the first regressors have coefficients that drift."""
    k_q: float = 0.01
    k_s: float = 0.1
    k_w: float = 0.01

    def walks(self) -> tuple[Walk, Walk, Walk]:
        """Of the coefficients, the free entries of A and the log variances, as a chain starts."""
        rows, whole = self.training, self.regression.regressors
        x, y = whole[:rows], self.regression.targets[:rows]
        n, sizes = y.shape[1], np.abs(whole).max(axis=0)
        extra = np.diag(UNSEEN * np.where(sizes > 0, sizes, 1))[~x.any(axis=0)]
        fit = least_squares(np.vstack([x, extra]), np.vstack([y, np.zeros((len(extra), n))]))
        covariance = fit.residuals.T @ fit.residuals / rows
        factor = np.linalg.cholesky(covariance)
        variances = np.diag(factor) ** 2
        links = np.linalg.inv(factor / np.diag(factor))[np.tril_indices(n, -1)]
        of_slopes = np.kron(fit.root @ fit.root.T, covariance)
        blocks = [
            variances[i] * np.linalg.inv(covariance[:i, :i]) / (rows - n + i - 1)
            for i in range(1, n)
        ]
        of_links = linalg.block_diag(np.empty((0, 0)), *blocks)
        counts = np.arange(1, n)
        link_scale = self.k_s**2 * np.repeat(counts + 1, counts)[:, None] * of_links

        def walk(mean: Floats, first: Floats, scale: Floats, dof: Ints, ends: Ints) -> Walk:
            edges, step = np.array([0, *ends], dtype=np.int64), np.zeros_like(scale)
            for low, high, weight in zip(edges, edges[1:], dof, strict=False):
                part = slice(low, high)
                step[part, part] = np.linalg.cholesky(scale[part, part] / weight).T
            path, root = np.tile(mean, (len(whole) - rows, 1)), np.linalg.cholesky(first).T.copy()
            return Walk(mean.copy(), root, scale.copy(), 1.0 * dof, edges, step.copy(), path)

        slopes = walk(
            fit.coefficients.ravel(),
            4 * of_slopes,
            self.k_q**2 * rows * of_slopes,
            np.array([rows]),
            np.array([n * self.drifting]),
        )
        log_scale = self.k_w**2 * (n + 1) * np.eye(n)
        logs = walk(np.log(variances), np.eye(n), log_scale, np.array([n + 1]), np.array([n]))
        logs.step[:] = FIRST_STEP * np.eye(n)
        return slopes, walk(links, 4 * of_links, link_scale, counts + 1, counts.cumsum()), logs

    def chain(self, rng: np.random.Generator) -> "Chain":
        x, y = self.regression.regressors, self.regression.targets
        return Chain(rng, x[self.training :].copy(), y[self.training :].copy(), self.walks())

    def sample(self, sweeps: int, draws: int, effort: Effort) -> tuple[Paths, chain_runner.Mixed]:
        """At least `sweeps` over all chains, after a quarter as many that are dropped."""
        count = chain_runner.CHAINS
        each = max(-(-draws // count), chain_runner.FEWEST)
        stride = -(-sweeps // (count * each))
        chains = [self.chain(effort.rng("drift", k)) for k in range(count)]
        burn_in, (periods, n) = each * stride // 4, chains[0].y.shape
        coefficients = np.empty((each, count, periods, chains[0].x.shape[1], n))
        covariance = np.empty((each, count, periods, n, n))
        done = [0] * count

        def advance(k: int, more: int) -> None:
            for start in range(0, more, SWEEPS_AT_ONCE):
                chains[k].advance(some := min(SWEEPS_AT_ONCE, more - start))
                done[k] += some
                effort.report(sum(done) / (count * (burn_in + each * stride)))

        def fill(k: int) -> None:
            advance(k, burn_in)
            for row in range(each):
                advance(k, stride)
                coefficients[row, k], covariance[row, k] = chains[k].state()

        list(effort.quiet().map(fill, range(count)))
        dates = np.linspace(0, periods - 1, WATCHED_DATES).astype(int)
        logs = np.log(covariance[:, :, dates].diagonal(axis1=3, axis2=4))
        watched = [x.reshape(each, count, -1) for x in (coefficients[:, :, dates], logs)]
        states = np.concatenate(watched, axis=2).swapaxes(0, 1)
        mixed = chain_runner.Mixed(states, *chain_runner.diagnosed(states), done[0])
        pooled = (x.reshape(-1, *x.shape[2:])[:draws] for x in (coefficients, covariance))
        return Paths(self.regression, *pooled), mixed


@dataclass(frozen=True)
class Chain:
    rng: np.random.Generator
    x: Floats
    y: Floats
    walks: tuple[Walk, Walk, Walk]

    def advance(self, sweeps: int) -> None:
        kernels.sweep(self.rng, self.x, self.y, *self.walks, sweeps)

    def state(self, rows: slice = slice(None)) -> tuple[Floats, Floats]:
        """The coefficients [T, K, n] and the residuals' covariance [T, n, n]."""
        slopes, links, logs = (walk.path[rows] for walk in self.walks)
        if not all(np.isfinite(x).all() for x in (slopes, links, logs)):
            raise ModelError(
                "The drifting VAR's sampler lost its precision. Its training rows are too unlike "
                "the rest, or nearly collinear. Use more of them, fewer lags, or growth rates."
            )
        periods, n = logs.shape
        lower = np.tile(np.eye(n), (periods, 1, 1))
        lower[:, np.tri(n, k=-1, dtype=bool)] = links
        factor = np.linalg.inv(lower) * np.exp(logs / 2)[:, None]
        return slopes.reshape(periods, -1, n).copy(), factor @ factor.mT
