"""From a caller's prior to its matrices."""

from collections.abc import Sequence

import numpy as np

from core.arrays import Floats
from core.var.posterior import Prior
from service.errors import Invalid, position
from service.families.svar.spec_inference import ConjugatePrior, FlatPrior, Matrix


def prior(
    spec: FlatPrior | ConjugatePrior, variables: Sequence[str], regressors: Sequence[str]
) -> Prior:
    if isinstance(spec, FlatPrior):
        return Prior.flat(len(regressors), len(variables))
    if isinstance(spec.mean, dict):
        mean: Floats = np.zeros((len(variables), len(regressors)))
        for equation, row in spec.mean.items():
            i = position(equation, variables, "variable", "inference.prior.mean")
            mean[i] = _by_name(row, regressors, "regressor", f"mean.{equation}")
    else:
        mean = _matrix(spec.mean, variables, regressors, "mean")
    return Prior(
        mean.T,
        _square(spec.precision, regressors, "regressor", "precision"),
        _square(spec.scale, variables, "variable", "scale"),
        spec.dof,
    )


def _by_name(given: dict[str, float], names: Sequence[str], what: str, field: str) -> Floats:
    values = np.zeros(len(names))
    for name, value in given.items():
        values[position(name, names, what, f"inference.prior.{field}")] = value
    return values


def _square(
    given: float | dict[str, float] | Matrix, names: Sequence[str], what: str, field: str
) -> Floats:
    if isinstance(given, dict):
        return np.diag(_by_name(given, names, what, field))
    if isinstance(given, list):
        return _matrix(given, names, names, field)
    return given * np.eye(len(names))


def _matrix(given: Matrix, rows: Sequence[str], columns: Sequence[str], field: str) -> Floats:
    if len(given) != len(rows) or any(len(row) != len(columns) for row in given):
        raise Invalid(
            "invalid_prior",
            f"inference.prior.{field} must have {len(rows)} rows of {len(columns)} numbers, one "
            f"for each of: {', '.join(columns)}.",
        )
    return np.array(given)
