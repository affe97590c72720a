"""Forecasts from a growing window, each from the posterior of that window's rows alone."""

from dataclasses import dataclass

import numpy as np

from core._equations.conditional import Conditional
from core._equations.sampler import Crowd, Target
from core._equations.system import System
from core.var.models import ReducedForms


@dataclass
class Follower:
    """One crowd of parameters follows the posterior from window to window."""

    system: System
    rng: np.random.Generator
    crowd: Crowd | None = None

    def follow(self, given: Conditional, count: int) -> tuple[ReducedForms, ReducedForms]:
        """The mean reduced form of the next window, and `count` drawn ones."""
        target = Target(self.system, given.evidence)
        if self.crowd:
            self.crowd.follow(target)
        elif self.system.laws:
            self.crowd = Crowd(target, count, self.rng)
        values = self.system.values(self.crowd.places) if self.crowd else np.empty((count, 0))
        matrices = self.system.matrices(values)[1]
        forms = given.draw(matrices, self.rng).forms
        covariance = forms.covariance.mean(axis=0, keepdims=True)
        return ReducedForms(given.regression, given.mean(matrices)[None], covariance), forms
