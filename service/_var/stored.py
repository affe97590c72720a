"""The arrays that a VAR run stores, and the models read back from them."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Ints
from core.structural.bands import Inference
from core.var._block import BlockRegression
from core.var._cointegration import CointegratedRegression
from core.var.models import Filled, ReducedForms, VarModels
from core.var.regression import Regression
from core.var.sampling import Sample
from service._modelling.design import Design
from service._modelling.run import Fitted
from service._modelling.shocks import BASELINE_PARTS
from service._var.context import VarContext
from service._var.spec import EngineSpec
from service.data.calendar import CALENDARS
from service.results.structure import History, Structure


def arrays(
    spec: EngineSpec,
    design: Design,
    found: Sample,
    ranks: Mapping[str, Ints],
    point: VarModels | None,
) -> dict[str, ArrayLike]:
    """`ranks` pick the point model from the sample, or else `point` is the estimate itself."""
    stored: dict[str, ArrayLike] = {
        "variables": spec.names,
        "shocks": spec.shocks,
        "regressors": design.regressors,
        "frequency": design.sample.calendar.frequency,
        "dates": design.sample.dates,
        "data": design.regression.data,
        "fixed": design.regression.fixed,
        "weight": found.weights,
        **_model_arrays("", found.models),
        **{f"rank_{estimator}": rank for estimator, rank in ranks.items()},
    }
    return stored if point is None else stored | _model_arrays("point_", point)


def _model_arrays(prefix: str, models: VarModels) -> dict[str, ArrayLike]:
    return {
        f"{prefix}coefficients": models.forms.coefficients,
        f"{prefix}covariance": models.forms.covariance,
        f"{prefix}form": models.form.astype(np.int32),
        f"{prefix}impact": models.impact,
    }


def restricted(spec: EngineSpec, regression: Regression) -> Regression:
    if given := spec.cointegration:
        rows = regression.data, regression.fixed, regression.lags
        return CointegratedRegression(*rows, given.rank, given._weights(spec.names))
    if not spec.exogenous_block:
        return regression
    size = len(spec.exogenous_block)
    return BlockRegression(regression.data, regression.fixed, regression.lags, size)


def regression(run: Fitted[EngineSpec]) -> Regression:
    data, fixed = run.arrays["data"], run.arrays["fixed"]
    return restricted(run.spec, Regression(data, fixed, len(data) - len(fixed)))


def structure(run: Fitted[EngineSpec]) -> Structure:
    spec, stored, fitted = run.spec, run.arrays, regression(run)
    columns = np.arange(fitted.fixed.shape[1])
    terms = len(columns) - len(spec.exogenous)
    groups = [columns[:terms], *columns[terms:, None]]

    def models(prefix: str) -> VarModels:
        forms = ReducedForms(fitted, stored[f"{prefix}coefficients"], stored[f"{prefix}covariance"])
        forms = replace(forms, scale_laws=stored.get(f"{prefix}scale_laws"))
        if "filled_cells" in stored:
            forms = replace(forms, filled=Filled(stored["filled_cells"], stored["filled_values"]))
        return VarModels(forms, stored[f"{prefix}form"], stored[f"{prefix}impact"], groups)

    draws, weights = models(""), stored["weight"]
    inferences = {}
    for key, rank in stored.items():
        if key.startswith("rank_"):
            name, best = key.removeprefix("rank_"), draws.take(np.flatnonzero(rank == 0))
            inferences[name] = Inference(
                name, best, draws, weights, rank, is_set=spec.inference._is_set
            )
    if "point_impact" in stored:
        inference = spec.inference._around(models("point_"), draws, weights)
        inferences[inference.estimator] = inference
    history = History(
        CALENDARS[str(stored["frequency"])],
        stored["dates"][fitted.lags :],
        [*BASELINE_PARTS, *(x.name for x in spec.exogenous)],
    )
    return Structure(
        variables=spec.names,
        shocks=spec.shocks,
        all_shocks=len(spec.names),
        horizon=spec.horizon,
        inferences=inferences,
        history=history,
        seed=run.seed,
        scales=spec.scales,
        context=VarContext(run),
    )
