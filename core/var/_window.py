"""A reduced form's forecast from the end of the window that it was fitted to."""

from typing import Protocol

import numpy as np

from core.arrays import Floats
from core.var._paths import ahead
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression


class Belief(Protocol):
    """What a forecast needs of a posterior."""

    @property
    def regression(self) -> Regression: ...

    @property
    def mean(self) -> Floats: ...

    @property
    def scale(self) -> Floats: ...

    def draw(self, rng: np.random.Generator, count: int) -> ReducedForms: ...


def forecasts(
    belief: Belief, fixed: Floats, volatility: Floats, rng: np.random.Generator, count: int
) -> tuple[Floats, Floats]:
    """The path [H, n] at the posterior mean without shocks, and `count` drawn ones [count, H, n].

    A fixed regressor [H, q] that is all zero in the window has no effect yet.
    """
    window, shape = belief.regression, (len(fixed), len(belief.scale))
    fixed = fixed * window.fixed.any(axis=0)

    def paths(forms: ReducedForms, noise: Floats) -> Floats:
        models = VarModels(forms, np.arange(len(forms)), np.linalg.cholesky(forms.covariance))
        return ahead(models, fixed, volatility[:, None]).simulated(noise.T).T

    mean = ReducedForms(window, belief.mean[None], belief.scale[None])
    drawn = paths(belief.draw(rng, count), rng.standard_normal((count, *shape)))
    return paths(mean, np.zeros((1, *shape)))[0], drawn


def off_centre(drawn: Floats, actual: Floats) -> Floats:
    """The level of the narrowest central band of `drawn` [count, ...] that holds `actual`."""
    return np.abs(2 * (drawn < actual).mean(axis=0) - 1)
