"""The one model behind a forecast's `point`."""

from dataclasses import replace

import numpy as np

from core.arrays import Floats
from core.structural.bands import Inference
from core.var.models import ReducedForms, VarModels
from service._var import wide
from service._var.estimators import equations
from service._var.options.inference import Bayes
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec
from service.results.queries import BandQuery
from service.results.structure import Structure

POSTERIOR_MEAN = "posterior_mean"


def inference(
    run: Fitted[SvarSpec], view: Structure, query: BandQuery, names_shocks: bool
) -> Inference[VarModels]:
    """A posterior's point models are single draws, whose paths move with the seed. So unless the
    query names one, the forecast takes the mean coefficients, as the backtest does.

    A question that names shocks keeps the point model's impacts, with their zeros and signs.
    Otherwise only the covariance matters, and that of the mean's residuals is used.
    """
    if not isinstance(run.spec.inference, Bayes) or query.estimator not in (None, POSTERIOR_MEAN):
        return view.inference(query)
    usual, parameters = next(iter(view.inferences.values())), run.summary.parameters
    point, regressors = usual.point, run.arrays["regressors"].tolist()
    mean = np.array([[parameters[f"{y}.{x}"].estimate for y in run.spec.names] for x in regressors])
    forms = ReducedForms(point.forms.regression, mean[None], point.forms.covariance)
    if not names_shocks:
        covariance = _covariance(run, forms)
        turn = np.linalg.solve(np.linalg.cholesky(forms.covariance), point.impact)
        point = replace(point, impact=np.linalg.cholesky(covariance) @ turn)
        forms = replace(forms, covariance=covariance)
    return replace(usual, estimator=POSTERIOR_MEAN, point=replace(point, forms=forms))


def _covariance(run: Fitted[SvarSpec], mean: ReducedForms) -> Floats:
    """[1, n, n]. Where the residuals have no degrees of freedom, the posterior mean."""
    if stored := wide.stored(mean.regression, run.arrays):
        return stored.covariance
    residuals = mean.residuals() / run.arrays["volatility"][: len(mean.regression.fixed), None]
    weights = equations.row_weights(run)
    residuals *= np.sqrt(weights / weights.mean())[:, None]
    return residuals.mT @ residuals / mean.regression.degrees_of_freedom
