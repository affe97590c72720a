"""A sample too short for least squares, where the posterior mean stands in for that estimate."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from core.var.models import ReducedForms
from core.var.regression import Regression
from service._modelling.design import Design
from service._modelling.instrument import Instrument
from service._var.options.identification import Heteroskedasticity
from service.errors import Invalid
from service.families.svar.spec import SvarSpec
from service.schema import Notice


def check(spec: SvarSpec, design: Design) -> None:
    given, regression = spec.identification, design.regression
    if not regression._is_wide:
        return
    if isinstance(given, Instrument | Heteroskedasticity) or getattr(given, "instrumented", None):
        raise Invalid(
            "too_few_observations",
            "identification: an instrument or a regime is weighed and tested on least-squares "
            f"residuals, and {_sizes(regression)} leave too few. Use fewer lags or a longer "
            "sample, or identify the shocks by restrictions.",
        )


def statistics(spec: SvarSpec, form: ReducedForms) -> dict[str, float | None]:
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
    if "mean_coefficients" not in held:
        return None
    return ReducedForms(regression, held["mean_coefficients"], held["mean_covariance"])


def _sizes(regression: Regression) -> str:
    return "{} rows for {} regressors".format(*regression.regressors.shape)
