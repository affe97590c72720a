"""A sample too short for least squares, where the posterior mean stands in for that estimate."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from core.var.models import ReducedForms
from core.var.regression import Regression
from service._modelling.design import Design
from service._var.spec import EngineSpec
from service.schema import Notice


def statistics(spec: EngineSpec, form: ReducedForms) -> dict[str, float | None]:
    deviations = np.sqrt(np.diag(form.covariance[0])).tolist()
    return {"log_likelihood": None} | {
        f"residual_sd.{name}": sd for name, sd in zip(spec.names, deviations, strict=True)
    }


def warning(regression: Regression) -> Notice:
    detail = (
        f"With {_sizes(regression)}, the estimate rests on the prior. Least squares has too few "
        "rows, so there is no log_likelihood, and its tests are left out. largest_root, "
        "residual_sd, the surprises and the residuals are the posterior's. Try other values of "
        "tightness to see how much it matters."
    )
    return Notice(code="short_sample", detail=detail)


def arrays(design: Design) -> dict[str, ArrayLike]:
    if not design.regression._is_wide:
        return {}
    form = design._centre
    return {"mean_coefficients": form.coefficients, "mean_covariance": form.covariance}


def stored(regression: Regression, held: Mapping[str, np.ndarray]) -> ReducedForms | None:
    if "mean_covariance" not in held:
        return None
    return ReducedForms(regression, held["mean_coefficients"], held["mean_covariance"])


def _sizes(regression: Regression) -> str:
    return "{} rows for {} regressors".format(*regression.regressors.shape)
