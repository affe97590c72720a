"""The bootstrap correction of small-sample bias in a VAR's slopes (Kilian 1998)."""

from dataclasses import replace

import numpy as np

from core._linalg.spans import weights
from core.arrays import Floats
from core.parallel import Effort, chunk_sizes
from core.var.bootstrap import Bootstrap
from core.var.models import ReducedForms

REPLICATIONS = 1_000


def estimate_bias(bootstrap: Bootstrap, effort: Effort) -> Floats:
    """[K, n]: the slopes' bias, and the shift in the other terms that keeps the data fitted."""

    def total(job: tuple[int, int]) -> Floats:
        return bootstrap.draw(effort.rng("bias", job[0]), job[1]).coefficients.sum(axis=0)

    regression = bootstrap.regression
    rows = regression.lags * regression.data.shape[1]
    mean = np.sum(list(effort.map(total, list(enumerate(chunk_sizes(REPLICATIONS, 25))))), axis=0)
    slopes = (mean / REPLICATIONS - bootstrap.fit.coefficients)[:rows]
    others = weights(regression.fixed, regression.regressors[:, :rows] @ slopes)
    return np.vstack([slopes, -others])


def corrected(forms: ReducedForms, bias: Floats) -> ReducedForms:
    """Less as much of the bias as leaves a form stable. Explosive ones are left alone."""
    share, left = np.zeros(len(forms)), np.flatnonzero(~forms.explosive())
    for trial in (1, 0.8, 0.6, 0.4, 0.2, 0.1):
        some = forms.take(left)
        unstable = replace(some, coefficients=some.coefficients - trial * bias).explosive()
        share[left[~unstable]], left = trial, left[unstable]
    return replace(forms, coefficients=forms.coefficients - share[:, None, None] * bias)
