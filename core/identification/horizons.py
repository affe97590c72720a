"""Shocks that are told apart by their effects over long horizons."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.identification.exact import completed
from core.var.models import ReducedForms


@dataclass(frozen=True)
class LongRun:
    """The sums of all responses form a lower triangle (Blanchard and Quah 1989)."""

    order: list[int]
    """The triangle's columns, named shocks first."""

    def factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        cholesky = np.linalg.cholesky(forms.covariance)
        q, r = np.linalg.qr((forms.long_run() @ cholesky).mT)
        return (cholesky @ q * np.sign(r.diagonal(0, 1, 2))[:, None])[..., self.order]


@dataclass(frozen=True)
class MaxShare:
    """The shock with the largest share of a variable's forecast error variance (Uhlig 2004)."""

    variable: int
    horizon: int
    cumulative: bool

    def factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        cholesky = np.linalg.cholesky(forms.covariance)
        rows = forms.moving_average(self.variable, self.horizon + 1) @ cholesky
        rows = rows.cumsum(axis=1) if self.cumulative else rows
        best = np.linalg.eigh(rows.mT @ rows).eigenvectors[..., -1:]
        best *= np.where((rows @ best).sum(axis=1, keepdims=True) < 0, -1, 1)
        return completed(forms.covariance, (cholesky @ best)[..., 0])
