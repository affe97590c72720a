"""Forecasts from a growing window, each from the posterior of that window's rows alone."""

from dataclasses import dataclass

import numpy as np

from core._equations.conditional import Conditional
from core._equations.sampler import Crowd, Target
from core._equations.system import System
from core.arrays import Floats
from core.var._window import forecasts
from core.var.models import ReducedForms
from core.var.regression import Regression


@dataclass(frozen=True)
class _Drawn:
    regression: Regression
    mean: Floats
    scale: Floats
    forms: ReducedForms

    def draw(self, rng: np.random.Generator, count: int) -> ReducedForms:
        return self.forms


@dataclass
class Follower:
    """One crowd of parameters follows the posterior from window to window."""

    system: System
    rng: np.random.Generator
    crowd: Crowd | None = None

    def forecasts(self, given: Conditional, fixed: Floats, count: int) -> tuple[Floats, Floats]:
        """The path [H, n] at the mean coefficients, and drawn ones [count, H, n]."""
        target = Target(self.system, given.evidence)
        if self.crowd:
            self.crowd.follow(target)
        elif self.system.laws:
            self.crowd = Crowd(target, count, self.rng)
        values = self.system.values(self.crowd.places) if self.crowd else np.empty((count, 0))
        matrices = self.system.matrices(values)[1]
        forms = given.draw(matrices, self.rng).forms
        drawn = _Drawn(given.regression, given.mean(matrices), forms.covariance.mean(axis=0), forms)
        (own,) = self.rng.spawn(1)  # so that the number of steps does not steer the crowd
        return forecasts(drawn, fixed, np.ones(len(fixed)), own, count)
