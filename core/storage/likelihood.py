"""Maximum likelihood for the storage model, and how well it pins each parameter down.

The search runs over the logs of 1 - beta, of 1 - beta + delta, of each 1 - rho, and of the rest.
Where the variance of the prices' error is estimated, every [13] has it as a fourteenth.
"""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from core.arrays import Flags, Floats
from core.optimisation import is_stationary
from core.parallel import Effort
from core.storage import kernels
from core.storage._shocks.ordering import GAP, PAIRS, PERSISTENT, TEMPORARY, Box, swapped
from core.storage.model import PARAMETERS, Market

BETA, GAMMA, DELTA = 0, 1, 4
RHO, SD = slice(5, 8), slice(8, 13)
FROM_ONE = np.array([name.startswith(("beta", "rho")) for name in PARAMETERS])
LOWER = np.log([1e-5, 1e-4, 1e-4, 1e-6, 1e-7, *[1e-4] * 3, *[1e-8] * 5])
UPPER = np.log([0.5, 20, 100, 100, 5, *[1] * 3, *[10] * 5])
NEGLIGIBLE = 0.01
"""A parameter is on a bound when moving it there costs less log likelihood than this."""
_FROM_ONE = np.append(FROM_ONE, False)


def _box(count: int) -> Box:
    return Box(np.append(LOWER, np.log(1e-10))[:count], np.append(UPPER, 0)[:count])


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
        values = np.where(_FROM_ONE[: len(self.fixed)], -np.expm1(points), np.exp(points))
        values[..., DELTA] += np.where(self.free, values, self.fixed)[..., BETA] - 1
        return np.where(self.free, values, self.fixed)

    @staticmethod
    def point(values: Floats) -> Floats:
        sizes = np.where(_FROM_ONE[: len(values)], 1 - values, values)
        sizes[DELTA] += 1 - values[BETA]
        return _box(len(values)).inside(np.log(sizes.clip(1e-300)))

    def at(self, points: Floats) -> Floats:
        """[m], from [m, 13]."""
        values, steady = self.values(points), (self.market.stocks, self.market.growth)
        if len(self.fixed) == len(PARAMETERS):
            return kernels.likelihoods(values, *steady, self.market.price_error, self.columns)
        return np.concatenate(
            [kernels.likelihoods(row[None], *steady, row[-1], self.columns) for row in values]
        )

    @property
    def _has_temporary(self) -> bool:
        return bool(self.fixed[PARAMETERS.index("sd_temporary")] != 0)

    def _in_order(self, values: Floats) -> Flags:
        """[...], from [..., 13]."""
        return (values[..., PERSISTENT] >= values[..., TEMPORARY]) | (not self._has_temporary)

    def _tied(self, point: Floats) -> bool:
        persistent, temporary = self.point(self.values(point))[[PERSISTENT, TEMPORARY]]
        either = self.free[PERSISTENT] or self.free[TEMPORARY]
        return bool(self._has_temporary and either and temporary - persistent < 10 * GAP)

    def climb(self, start: Floats, tolerance: float = 1e-11) -> Fit:
        """To a peak among the points where `persistent` outlasts `temporary`."""
        box = _box(len(start))
        if self.free[PAIRS].all():
            # A peak with the two reversed is another model, but its mirror is a good start.
            fit = self._climb(start, tolerance, box)
            if self._in_order(fit.values):
                return fit
            start = swapped(fit.point)
        if self._has_temporary:
            box = box.ordered(self.fixed[PERSISTENT], self.fixed[TEMPORARY])
        return self._climb(start, tolerance, box)

    def _climb(self, start: Floats, tolerance: float, box: Box) -> Fit:
        free, inside, converged = self.free, box.inside(start), True
        steps = np.eye(len(free))[free] * 1e-4

        def objective(x: Floats) -> tuple[float, Floats]:
            inside[free] = x
            found = -self.at(box.points(np.vstack([inside, inside + steps, inside - steps])))
            return found[0], np.subtract(*found[1:].reshape(2, -1)) / 2e-4

        if free.any():
            best = scipy.optimize.minimize(
                objective,
                inside[free],
                jac=True,
                method="L-BFGS-B",
                bounds=np.column_stack([box.lower, box.upper])[free],
                options={"ftol": tolerance, "gtol": 1e-3, "maxiter": 400, "maxcor": 30},
            )
            inside[free] = best.x
            converged = is_stationary(best, box.lower[free], box.upper[free])
        point = box.points(inside)
        return Fit(point, self.values(point), float(self.at(point[None])[0]), converged)

    def guess(self) -> Floats:
        """[13]: values of the right size, from the data."""
        moves = np.nanstd(np.diff(self.columns[:, ::2, 0], axis=0), axis=0)
        values = np.array([0.997, 0.25, 1.42, 0.05, 0.002, 0.99, 0.2, 0.9, *[0.0] * 5])
        values = np.append(values, self.market.price_error)[: len(self.fixed)]
        lasting = np.where(self.free, values, self.fixed)[GAMMA] * moves[0]
        growth = np.nanstd(self.columns[:, 3, 0])
        values[SD] = lasting, moves[1] * self.market.stocks, lasting / 100, growth, moves[1] / 2
        return np.where(self.free, values, self.fixed)

    def _awake(self, point: Floats) -> Floats:
        """On the log scale a standard deviation near zero has no slope, so it could never leave."""
        out = point.copy()
        out[SD] = np.maximum(point, self.point(self.guess()) - 2)[SD]
        return out

    def _lasting_news(self) -> Floats:
        """[13]: a point on the way to the peaks where news matters and stocks are slow to move."""
        values = self.guess()
        lasting = {"theta_prime": 0.5, "rho_temporary": 0.7, "rho_news": 0.99}
        lasting |= {"rho_persistent": 0.98, "sd_news": values[SD][0] / 30}
        values[[PARAMETERS.index(name) for name in lasting]] = list(lasting.values())
        return self.point(np.where(self.free, values, self.fixed))

    def search(self, first: Floats, starts: int, effort: Effort) -> list[Fit]:
        """From the values `first` and from points scattered about it; the best fit first."""
        centre = self.point(first)
        scatter = np.array([0.3, 0.3, 0.3, 1, 1, 1.5, 0.2, 2, 0.3, 0.3, 1, 0.1, 0.5, 1])
        moves = scatter[: len(centre)] * effort.rng("starts").standard_normal((starts, len(centre)))
        moves[0] = 0
        moves[:, 10] += moves[:, 7]  # news that lasts longer moves the price as much when smaller
        points = [_box(len(centre)).inside(centre + move) for move in moves]
        return sorted(effort.map(self.climb, points), key=lambda fit: -fit.log_likelihood)

    def on_bound(self, fit: Fit) -> Flags:
        moved, box = np.eye(len(fit.point), dtype=bool), _box(len(fit.point))
        costs = [
            fit.log_likelihood - self.at(np.where(moved, edge, fit.point))
            for edge in (box.lower, box.upper)
        ]
        found = np.minimum(*costs) < NEGLIGIBLE
        found[[PERSISTENT, TEMPORARY]] |= self._tied(fit.point)
        return self.free & found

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
