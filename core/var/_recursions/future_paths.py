"""What a VAR's fixed regressors and last lags do."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core._forecasting.conditioning import LinearSystem
from core.arrays import Floats, Ints
from core.var.models import VarModels, continued
from core.var.regression import Regression


def pushed(models: VarModels, fixed: Floats, initial: Floats | None = None) -> Floats:
    """[n, L, M]: the path under the regressors `fixed` [L, q], from rest or from `initial` lags."""
    forms, lags = models.forms, models.forms.regression.lags
    if initial is None:  # longer lags would reach back only to zeros
        lags = min(lags, max(len(fixed) - 1, 1))
    start = np.zeros((lags, models.impact.shape[1])) if initial is None else initial
    forcing = fixed @ forms.coefficients[:, forms.lag_rows :]
    return continued(forms.coefficients, start, forcing)[models.form].T


def ahead(models: VarModels, fixed: Floats, scales: Floats) -> LinearSystem:
    """The models past their sample, under regressors `fixed` [H, q] and `scales` [H, M or 1]."""
    forms = models.forms.take(models.form)
    coefficients, last = forms.coefficients, forms.start(at_end=True)
    pushes = coefficients[:, forms.lag_rows :]

    def paths(shocks: Floats) -> Floats:
        forcing = fixed[: shocks.shape[1]] @ pushes + shocks.T @ models.impact.mT
        return continued(coefficients, last, forcing).T

    return LinearSystem(paths, models.responses, scales)


def baseline(models: VarModels, variable: int, later: Floats, groups: Sequence[Ints]) -> Floats:
    """[parts, T + E, M], with the regressors going on as `later` [E, q]."""
    regression = models.forms.regression
    longer = Regression(regression.data, np.vstack([regression.fixed, later]), regression.lags)
    forms = replace(models.forms, regression=longer)
    return replace(models, forms=forms, groups=groups).baseline(variable)


def shocks_from(models: VarModels, first: int) -> Floats:
    """[shocks, T - first, M]"""
    if models.forms.filled:
        return models.shocks()[:, first:]
    regression = models.forms.regression
    recent = Regression(regression.data[first:], regression.fixed[first:], regression.lags)
    return replace(models, forms=replace(models.forms, regression=recent)).shocks()
