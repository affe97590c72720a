"""From a caller's prior to the posterior."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from core.arrays import Floats
from core.var._block import BlockEvidence, BlockRegression
from core.var.hyperparameters import HYPERPRIORS, SCALES, Evidence, volatility
from core.var.minnesota import Minnesota
from core.var.posterior import Posterior, Prior
from core.var.regression import Regression
from service._modelling import search
from service._modelling.design import Design
from service._var.options.inference import Bayes, ConjugatePrior, FlatPrior, Matrix, MinnesotaPrior
from service.errors import Invalid, position
from service.schema import Notice

TIGHTNESSES = ["tightness", "sum_of_coefficients", "initial_observation"]


@dataclass(frozen=True)
class ChosenPrior:
    posterior: Posterior | None = None
    statistics: dict[str, float] = field(default_factory=dict)
    """The hyperparameters, and the marginal likelihood where there is one."""
    calm: int = 0
    warnings: list[Notice] = field(default_factory=list)
    prior: Prior | None = None

    def volatility(self, rows: int) -> Floats:
        return volatility(self.statistics, self.calm, rows)


def calm_rows(inference: Bayes, design: Design) -> int:
    """How many of the estimation rows come before the pandemic."""
    sample, (periods, fixed) = design.sample, design.regression.fixed.shape
    if not inference.pandemic:
        return periods
    dates, start, field = (
        sample.dates[-periods:],
        inference.pandemic.start,
        "inference.pandemic.start",
    )
    if np.searchsorted(dates, sample.calendar.parse(start, field)) >= min(periods, fixed + 10):
        return sample.calendar.locate(start, dates, field, "the estimation rows")
    detail = f"{field} needs {fixed + 10} estimation rows before it."
    if not sample.rolling:
        raise Invalid("too_few_observations", f"{detail} Start the sample earlier.")
    detail += " The rolling window has moved past that, so the scaling is dropped."
    sample.warnings.append(Notice(code="term_dropped", detail=detail))
    return periods


def chosen_prior(
    inference: Bayes,
    regression: Regression,
    variables: Sequence[str],
    regressors: Sequence[str],
    calm: int,
    choose: bool | Mapping[str, float],
) -> ChosenPrior:
    """Free hyperparameters go to their posterior mode if `choose` is true, and stay at their starts
    if it is false. It may instead give values to hold them at."""
    held, optimise = (choose, False) if isinstance(choose, Mapping) else ({}, choose)
    spec, periods = inference.prior, len(regression.fixed)
    _require_freedom(spec, regression)
    stated = {x: value for x in TIGHTNESSES if (value := getattr(spec, x, None))}
    free = [name for name, value in stated.items() if value == "auto"]
    free += [*SCALES[: periods - calm], "pandemic_decay"] * (calm < periods)
    own_lag = _own_lags(spec, variables)
    minnesota = Minnesota(regression, own_lag, getattr(spec, "decay", 0), calm)
    # In a backtest, an event may still lie ahead. Any proper prior will do for its dummy.
    unseen = np.diag(~regression.regressors.any(axis=0))

    def prior(values: Mapping[str, float]) -> Prior:
        if isinstance(spec, MinnesotaPrior):
            found = minnesota.prior(values["tightness"], *map(values.get, TIGHTNESSES[1:]))
        else:
            assert spec.type != "structural"  # equations have a posterior of their own
            found = _stated(spec, variables, regressors)
        return replace(found, precision=found.precision + unseen)

    kind = BlockEvidence if isinstance(regression, BlockRegression) else Evidence
    evidence, proper = kind(regression, prior, calm), isinstance(spec, MinnesotaPrior)
    values, warnings = stated | {name: HYPERPRIORS[name].start for name in free}, []
    values |= held
    free = [name for name in free if name not in held]
    if optimise and free:
        values, converged = evidence.mode(free, values, proper)
        warnings = _find_warnings({name: values[name] for name in free}, converged)
    if proper and not inference.volatility:
        values["log_marginal_likelihood"] = evidence.log_likelihood(values, proper)
    return ChosenPrior(evidence._posterior(values), values, calm, warnings, prior(values))


def _require_freedom(spec: object, regression: Regression) -> None:
    left, needed = regression.degrees_of_freedom, regression.data.shape[1] + 2
    if isinstance(spec, FlatPrior) and spec.dof == "T-K" and left < needed:
        raise Invalid(
            "too_few_observations",
            f"inference.prior.dof: T-K is {left}, and the posterior needs {needed} to have a "
            "variance. Use fewer lags, a longer sample, or a minnesota prior.",
        )


def _find_warnings(chosen: Mapping[str, float], converged: bool) -> list[Notice]:
    found = [] if converged else [search.not_converged("Give some hyperparameters values.")]
    for name, value in chosen.items():
        law = HYPERPRIORS[name]
        if value > 0.999 * law.upper or (name not in SCALES and value < 1.001 * law.lower):
            found.append(search.on_bound(name, value, "Check that the prior suits the data."))
    return found


def _own_lags(spec: object, variables: Sequence[str]) -> Floats:
    given = getattr(spec, "own_lag", 1.0)
    if isinstance(given, dict):
        return _by_name(dict.fromkeys(variables, 1.0) | given, variables, "variable", "own_lag")
    return np.full(len(variables), given)


def _stated(
    spec: FlatPrior | ConjugatePrior, variables: Sequence[str], regressors: Sequence[str]
) -> Prior:
    if isinstance(spec, FlatPrior):
        flat = Prior.flat(len(regressors), len(variables))
        return flat if spec.dof == "T" else replace(flat, dof=-len(regressors))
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
