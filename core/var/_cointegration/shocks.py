"""Permanent and transitory shocks (King, Plosser, Stock and Watson 1991)."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.var.models import ReducedForms


@dataclass(frozen=True)
class PermanentFirst:
    """The lasting effects of the first n - r shocks on the first n - r variables form a lower
    triangle. The other shocks have none, and their impacts on the other variables form one."""

    rank: int
    order: list[int]
    """Of the shocks, named ones first."""

    def factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        cholesky = np.linalg.cholesky(forms.covariance)
        trends = cholesky.shape[1] - self.rank
        rows = np.concatenate([forms.long_run()[:, :trends] @ cholesky, cholesky[:, trends:]], 1)
        q, r = np.linalg.qr(rows.mT)
        return (cholesky @ q * np.sign(r.diagonal(0, 1, 2))[:, None])[..., self.order]
