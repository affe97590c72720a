"""Schemes that give each reduced form one impact matrix."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.identification.scheme import Found
from core.var.models import ReducedForms, VarModels

Factor = Callable[[ReducedForms, np.random.Generator], Floats]
"""Impact matrices [D, n, n] that multiply out to the forms' covariances, named shocks first."""


@dataclass(frozen=True)
class Exact:
    factor: Factor
    point_identified: bool = True

    def identify(
        self, forms: ReducedForms, rng: np.random.Generator, rotations: int, keep: int
    ) -> Found:
        index = np.arange(len(forms))
        models = VarModels(forms.take(index), index, self.factor(forms, rng))
        return Found(models, np.ones(len(forms)), len(forms))

    def log_jacobian(self, forms: ReducedForms) -> None:
        return None

    def explain_failure(self, forms: ReducedForms, rng: np.random.Generator) -> str:
        raise AssertionError("every form has a model")


def completed(covariance: Floats, direction: Floats) -> Floats:
    """[D, n, n]: impact matrices whose first column points along `direction` [D, n].

    The other columns are one of many ways to span the rest, so only their sum has a meaning.
    """
    cholesky = np.linalg.cholesky(covariance)
    q, r = np.linalg.qr(np.linalg.solve(cholesky, direction[..., None]), mode="complete")
    return cholesky @ q * np.sign(r[:, :1])


def raising(impact: Floats, variables: Ints | list[int]) -> Floats:
    """Flip the first shocks so that each raises its variable on impact."""
    shocks = np.arange(len(variables))
    impact[:, :, shocks] *= np.where(impact[:, variables, shocks] < 0, -1, 1)[:, None]
    return impact
