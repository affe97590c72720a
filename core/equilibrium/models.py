"""Solved equilibrium models, as the shared results see them."""

from dataclasses import dataclass, fields, replace
from typing import Self

import numpy as np

from core.arrays import Floats, Ints
from core.equilibrium import kernels


@dataclass(frozen=True)
class Solved:
    """M models of the form s(t) = transition s(t-1) + impact e(t), variables = loadings s(t)."""

    transition: Floats
    """[M, s, s]"""
    impact: Floats
    """[M, s, k]"""
    loadings: Floats
    """[M, variables, s]"""

    def __len__(self) -> int:
        return len(self.impact)

    def take(self, index: Ints) -> Self:
        return replace(self, **{f.name: getattr(self, f.name)[index] for f in fields(self)})

    def responses(self, variable: int, steps: int) -> Floats:
        return self._onwards(variable, self.impact, steps)

    def _onwards(self, variable: int, starts: Floats, steps: int) -> Floats:
        """[k, steps, M]: the variable's path from each of the states `starts` [M, s, k]."""
        row, out = self.loadings[:, variable, None], np.empty((starts.shape[2], steps, len(self)))
        for step in range(steps):
            out[:, step], row = (row @ starts)[:, 0].T, row @ self.transition
        return out

    def shocks(self) -> Floats:
        return np.empty((self.impact.shape[2], 0, len(self)))

    def baseline(self, variable: int) -> Floats:
        return np.empty((0, 0, len(self)))


@dataclass(frozen=True)
class Smoothed(Solved):
    """Each with a history that explains the data."""

    initial: Floats
    """[M, s]"""
    history: Floats
    """[M, T, k], the shocks."""
    deterministic: Floats
    """[M, T, variables]"""
    observed: Floats
    """[M, T, variables], NaN where there are no data."""

    def shocks(self) -> Floats:
        return self.history.T.copy()

    def baseline(self, variable: int) -> Floats:
        """Initial conditions, deterministic terms and measurement error."""
        steps, fixed = self.history.shape[1], self.deterministic[..., variable].T
        initial = self._onwards(variable, self.transition @ self.initial[..., None], steps)[0]
        pushes = self.history @ self.impact.swapaxes(1, 2)
        paths = np.array(list(map(kernels.states, self.transition, self.initial, pushes)))
        fitted = np.einsum("mts,ms->tm", paths, self.loadings[:, variable]) + fixed
        return np.array([initial, fixed, np.nan_to_num(self.observed[..., variable].T - fitted)])
