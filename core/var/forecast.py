"""Paths past the sample: free, or bent to meet conditions."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core._forecasting.conditioning import Unreachable as Unreachable
from core._forecasting.conditioning import WeightedSums, conditioned
from core.arrays import Flags, Floats
from core.var._paths import ahead
from core.var.models import VarModels


@dataclass(frozen=True)
class Future:
    fixed: Floats
    """[H, q]"""
    volatility: Floats
    """[H], or [M, H] if each model has its own."""
    conditions: Floats
    """[H, n], NaN where a variable is free."""
    shocks: Floats
    """[H, n], NaN where a shock is not given."""
    driving: Flags
    """[n]"""
    weights: Floats | None = None
    """[H, n, H]: a condition is on this sum of its variable's steps, and not on one step."""
    settled: int = 0
    """The shocks of so many first steps do not drive."""

    @staticmethod
    def free(fixed: Floats, volatility: Floats, n: int) -> "Future":
        nothing = np.full((len(fixed), n), np.nan)
        return Future(fixed, volatility, nothing, nothing, np.ones(n, dtype=bool))

    def simulate(
        self,
        models: VarModels,
        noise: Floats,
        units: Floats,
        centre: Floats | None = None,
        targets: Sequence[Floats] | None = None,
    ) -> tuple[Floats, ...]:
        """[M, H, n]: paths, shocks, and in standard deviations the shocks' means and the rest.

        `noise` [M, H, n] is normal about `centre`, by default 0, and `units` [M, 1, n] are standard
        deviations for each unit in which shocks are given and returned. `targets`, two of
        [M, H, n], replace the conditions' values: for the shocks, and for their means.
        """
        given, size = ~np.isnan(self.shocks), self.volatility[..., None]
        means: Floats = np.nan_to_num(self.shocks) * units / size
        shocks: Floats = np.where(given, means, noise)
        means = means if centre is None else np.where(given, means, centre)
        system = ahead(models, self.fixed, np.atleast_2d(self.volatility).T)
        movable = ~given & self.driving
        movable[: self.settled] = False
        free = np.full((*self.conditions.T.shape, 1), np.nan)
        shocks, means = (
            conditioned(system, np.broadcast_to(x, noise.shape).T, free, self._sums(y), movable.T).T
            for x, y in zip((shocks, means), targets or [self.conditions] * 2, strict=True)
        )
        return system.simulated(shocks.T).T, shocks * size / units, means, shocks - means

    def _sums(self, values: Floats) -> list[WeightedSums]:
        is_given, found = ~np.isnan(self.conditions), []
        stop = np.flatnonzero(is_given.any(axis=1)).max(initial=-1) + 1
        for i in np.flatnonzero(is_given.any(axis=0)).tolist():
            steps = np.flatnonzero(is_given[:, i])
            sums = np.eye(stop) if self.weights is None else self.weights[:, i, :stop]
            found.append(
                WeightedSums(i, steps, sums[steps], np.atleast_2d(values[..., steps, i]).T)
            )
        return found
