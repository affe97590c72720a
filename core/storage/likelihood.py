"""Maximum likelihood for the storage model, and how well it pins each parameter down.

The search runs over the logs of 1 - beta, of 1 - beta + delta, of each 1 - rho, and of the rest.
"""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from core.arrays import Flags, Floats
from core.optimisation import is_stationary
from core.parallel import Effort
from core.storage import kernels
from core.storage.model import PARAMETERS, Market

BETA, GAMMA, DELTA = 0, 1, 4
RHO, SD = slice(5, 8), slice(8, 13)
FROM_ONE = np.array([name.startswith(("beta", "rho")) for name in PARAMETERS])
LOWER = np.log([1e-5, 1e-4, 1e-4, 1e-6, 1e-7, *[1e-4] * 3, *[1e-8] * 5])
UPPER = np.log([0.5, 20, 100, 100, 5, *[1] * 3, *[10] * 5])
NEGLIGIBLE = 0.01
"""A parameter is on a bound when moving it there costs less log likelihood than this."""


@dataclass(frozen=True)
class Fit:
    point: Floats
    """[13], in the search's coordinates."""
    values: Floats
    log_likelihood: float
    converged: bool


@dataclass(frozen=True)
class Likelihood:
    market: Market
    columns: Floats
    """[T, 4, 1 + dummies]: the observations, then each dummy's effect on them."""
    fixed: Floats
    """[13], NaN for those to estimate."""

    @property
    def free(self) -> Flags:
        return np.isnan(self.fixed)

    def holding(self, which: Flags, values: Floats) -> "Likelihood":
        return replace(self, fixed=np.where(which, values, self.fixed))

    def values(self, points: Floats) -> Floats:
        """[..., 13]"""
        values = np.where(FROM_ONE, -np.expm1(points), np.exp(points))
        values[..., DELTA] += np.where(self.free, values, self.fixed)[..., BETA] - 1
        return np.where(self.free, values, self.fixed)

    @staticmethod
    def point(values: Floats) -> Floats:
        sizes = np.where(FROM_ONE, 1 - values, values)
        sizes[DELTA] += 1 - values[BETA]
        return np.log(sizes.clip(1e-300)).clip(LOWER, UPPER)

    def at(self, points: Floats) -> Floats:
        """[m], from [m, 13]."""
        market = self.market
        settings = market.stocks, market.growth, market.price_error
        return kernels.likelihoods(self.values(points), *settings, self.columns)

    def climb(self, start: Floats, tolerance: float = 1e-11) -> Fit:
        free, point, converged = self.free, start.copy(), True
        steps = np.eye(len(free))[free] * 1e-4

        def objective(x: Floats) -> tuple[float, Floats]:
            point[free] = x
            found = -self.at(np.vstack([point, point + steps, point - steps]))
            return found[0], np.subtract(*found[1:].reshape(2, -1)) / 2e-4

        if free.any():
            best = scipy.optimize.minimize(
                objective,
                start[free],
                jac=True,
                method="L-BFGS-B",
                bounds=np.column_stack([LOWER, UPPER])[free],
                options={"ftol": tolerance, "gtol": 1e-3, "maxiter": 400, "maxcor": 30},
            )
            point[free] = best.x
            converged = is_stationary(best, LOWER[free], UPPER[free])
        return Fit(point, self.values(point), float(self.at(point[None])[0]), converged)

    def guess(self) -> Floats:
        """[13]: values of the right size, from the data."""
        moves = np.nanstd(np.diff(self.columns[:, ::2, 0], axis=0), axis=0)
        values = np.array([0.997, 0.25, 1.42, 0.05, 0.002, 0.99, 0.2, 0.9, *[0.0] * 5])
        lasting = np.where(self.free, values, self.fixed)[GAMMA] * moves[0]
        growth = np.nanstd(self.columns[:, 3, 0])
        values[SD] = lasting, moves[1] * self.market.stocks, lasting / 100, growth, moves[1] / 2
        return np.where(self.free, values, self.fixed)

    def search(self, first: Floats, starts: int, effort: Effort) -> list[Fit]:
        """From the values `first` and from points scattered about it; the best fit first."""
        centre = self.point(first)
        scatter = np.array([0.3, 0.3, 0.3, 1, 1, 1.5, 0.2, 2, 0.3, 0.3, 1, 0.1, 0.5])
        moves = scatter * effort.rng("starts").standard_normal((starts, len(centre)))
        moves[0] = 0
        moves[:, 10] += moves[:, 7]  # news that lasts longer moves the price as much when smaller
        points = list(np.clip(centre + moves, LOWER, UPPER))
        return sorted(effort.map(self.climb, points), key=lambda fit: -fit.log_likelihood)

    def on_bound(self, fit: Fit) -> Flags:
        moved = np.eye(len(fit.point), dtype=bool)
        costs = [
            fit.log_likelihood - self.at(np.where(moved, edge, fit.point))
            for edge in (LOWER, UPPER)
        ]
        return self.free & (np.minimum(*costs) < NEGLIGIBLE)

    def covariance(self, fit: Fit, which: Flags) -> Floats:
        """[13, 13], in the search's coordinates; a flat direction gets a huge variance."""
        steps = np.eye(len(which))[which] * 0.01
        across = [a * steps[:, None] + b * steps for a in (1, -1) for b in (1, -1)]
        found = self.at(fit.point + np.reshape(across, (-1, len(which))))
        both, first, second, neither = found.reshape(4, len(steps), len(steps))
        sizes, axes = np.linalg.eigh((first + second - both - neither) / 0.02**2)
        out = np.zeros((len(which), len(which)))
        out[np.ix_(which, which)] = axes / sizes.clip(1e-6) @ axes.T
        return out

    def standard_errors(self, fit: Fit, covariance: Floats) -> Floats:
        """[13], of the values."""
        steps = np.eye(len(fit.point)) * 1e-5
        slopes = (self.values(fit.point + steps) - self.values(fit.point - steps)) / 2e-5
        return np.sqrt(np.diag(slopes.T @ covariance @ slopes))
