"""Checking and estimating an SVAR."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.structural.bands import effective_size
from core.var._scales import ScaledVar
from core.var.estimators import rank_models
from core.var.models import ReducedForms
from core.var.posterior import Posterior
from core.var.regression import LeastSquares
from core.var.sampling import Plan, Sample, admissible_set
from service._modelling import feedback, surprises
from service._modelling.design import Design, design
from service._modelling.readable import recorded
from service._modelling.recorded import later_values
from service._var import future, wide
from service._var import stored as storage
from service._var.band_warnings import narrow_bands
from service._var.estimators import chains as _chained
from service._var.estimators import equations, robust, volatility
from service._var.estimators.bootstrap import block_length, replicate
from service._var.estimators.priors import Belief, _believe, calm_rows
from service._var.identification import mirrored
from service._var.identification.long_run import identify
from service._var.options.inference import Bayes, Bootstrap, Ols
from service._var.protocols import Identified
from service.data._record import Record
from service.data.table import Table
from service.errors import Invalid
from service.families.family import Estimate
from service.families.svar.spec import SvarSpec
from service.results.summary import Parameter, SampleUsed, Summary
from service.schema import Notice

MOST_NUMBERS = 32_000_000
"""In one variable's responses over all models, and in all reduced forms: 256 MB each."""
MOST_ROTATIONS = 10**10
FEW_DRAWS = 200
MANY_EXPLOSIVE = 0.5


@dataclass(frozen=True)
class Prepared:
    design: Design
    identified: Identified
    plan: Plan
    belief: Belief
    record: Record | None = None
    scaled: ScaledVar | None = None
    stated: equations.Stated | None = None

    @property
    def posterior(self) -> Posterior | None:
        return self.belief.posterior

    @property
    def warnings(self) -> list[Notice]:
        return [*self.design.sample.warnings, *self.belief.warnings, *self.identified.warnings]


def check(spec: SvarSpec, table: Table | None) -> list[Notice]:
    return prepare(spec, table, choose=False).warnings


def estimate(spec: SvarSpec, table: Table | None, effort: Effort) -> Estimate:
    prepared = prepare(spec, table)
    regression, scheme, plan = prepared.design.regression, prepared.identified.scheme, prepared.plan
    form = prepared.design._centre
    steps, named = spec.horizon + 1, len(spec.shocks)
    sampling, ranking = effort.between(0, 0.85), effort.between(0.85, 1)
    point, bounds, chains, doubts = None, robust.Bounds(), dict[str, Any](), list[Notice]()
    scaled, solved = None, None
    if prepared.stated:
        solved = equations.estimate(spec, prepared.stated, prepared.design, plan, sampling)
        found, chains, doubts = solved.drawn.sample, solved.drawn.statistics, solved.drawn.warnings
        ranks = rank_models(found, named, steps, None, ranking)
    elif prepared.scaled:
        scaled = volatility.draw(prepared.scaled, scheme, plan, sampling)
        found, chains, doubts = scaled.drawn.sample, scaled.drawn.statistics, scaled.drawn.warnings
        ranks = rank_models(found, named, steps, None, ranking)
    elif prepared.posterior:
        share = 0.2 if robust.wanted(spec) else 1
        drawn = _chained.draw(spec, prepared.posterior, scheme, plan, sampling.between(0, share))
        found, chains, doubts = drawn.sample, drawn.statistics, drawn.warnings
        bounds = robust.bounds(spec, prepared.posterior, scheme, found, sampling.between(share, 1))
        forms = found.models.forms
        jacobian = scheme.log_jacobian(forms)
        density = None if jacobian is None else prepared.posterior.log_density(forms) + jacobian
        ranks = rank_models(found, named, steps, density, ranking)
    elif isinstance(spec.inference, Bootstrap):
        (point, found), ranks = replicate(spec, regression, prepared.identified, plan, effort), {}
    else:
        found = admissible_set(form, scheme, plan, sampling)
        ranks = rank_models(found, named, steps, None, ranking)
        if scheme.point_identified:
            point, ranks = found.models, {}
    root = form.largest_root()
    of_sample = _warnings(spec, prepared, found, root, is_chained=bool(chains) and not scaled)
    summary = Summary(
        kind=spec.kind,
        sample=SampleUsed.of(
            prepared.design.sample.calendar, prepared.design.sample.dates, regression.lags
        ),
        parameters=solved.parameters
        if solved
        else _parameters(spec, prepared, scaled.moments if scaled else None),
        statistics=_statistics(spec, form, found, root)
        | prepared.identified.statistics
        | prepared.belief.statistics
        | bounds.statistics
        | chains,
        warnings=[*prepared.warnings, *of_sample, *bounds.warnings, *doubts],
    )
    stored = storage.arrays(spec, prepared.design, found, ranks, point)
    stored |= future.arrays(spec, prepared.design, table, prepared.belief, prepared.record)
    stored |= wide.arrays(prepared.design)
    _add_surprises(summary, spec, prepared.design, stored)  # unscaled, so that a typo stands out
    stored |= scaled.arrays if scaled else {}
    stored |= solved.arrays if solved else {}
    return Estimate(summary, {**stored, **prepared.identified.arrays, **bounds.arrays})


def _add_surprises(
    summary: Summary, spec: SvarSpec, built: Design, stored: Mapping[str, Any]
) -> None:
    """With an open end, the values published past the sample count too."""
    record, regression = Record.stored(stored), built.regression
    later = later_values(spec, record)
    errors = surprises.with_edge(
        regression, later, stored["future_fixed"], stored["volatility"], built._posterior
    )
    dates = record.table.dates[record.seen - len(regression.fixed) :]
    surprises.add(
        summary, errors, spec.names, built.sample.calendar, dates, *volatility.advice(spec)
    )


def prepare(spec: SvarSpec, table: Table | None, choose: bool = True) -> Prepared:
    """Unless they are to be chosen, hyperparameters stay at their starting values."""
    built, inference, belief = design(spec, table), spec.inference, Belief()
    spec._require_names(spec.names, spec.shocks)
    record = recorded(spec, [*spec.variables, *spec.exogenous], built.sample, table)
    built.sample.warnings.extend(feedback.doubts(spec))
    periods = len(built.regression.fixed)
    stated = equations.prepare(spec, built) if spec.identification.method == "equations" else None
    if isinstance(inference, Bayes) and not stated:
        calm = calm_rows(inference, built)
        belief = _believe(
            inference, built.regression, spec.names, built.regressors, calm, optimise=choose
        )
    built = replace(built, _posterior=belief.posterior)
    wide.check(spec, built)
    identified = identify(spec, built, belief.volatility(periods))
    robust.check(spec, identified.scheme)
    _chained.check(spec, identified.scheme)
    if isinstance(inference, Bootstrap) and inference.scheme == "moving_block":
        identified.statistics["block_length"] = block_length(inference, periods)
    scaled = None
    if isinstance(inference, Bayes) and inference.volatility:
        scaled = volatility.model(inference, belief)
    plan = _plan(spec, built, identified)
    return Prepared(built, identified, plan, belief, record, scaled, stated)


def _plan(spec: SvarSpec, built: Design, identified: Identified) -> Plan:
    inference, n = spec.inference, len(spec.variables)
    draws = None if isinstance(inference, Ols) else inference.draws
    most_models = MOST_NUMBERS // (n * max(spec.horizon + 1, 2 * n))
    most_draws = min(most_models, MOST_NUMBERS // (n * len(built.regressors)))
    if (draws or 0) > most_draws:
        raise Invalid(
            "limit_exceeded",
            f"inference.draws: the memory limit allows {most_draws:,} draws of a model this size. "
            "Use fewer draws, lags or variables, or a shorter horizon.",
        )
    rotations = (draws or 1) * (inference.rotations or 1)
    if rotations > MOST_ROTATIONS and not identified.scheme.point_identified:
        raise Invalid(
            "limit_exceeded",
            f"inference: draws x rotations is {rotations:,}, and the work limit is "
            f"{MOST_ROTATIONS:,}. Use fewer, or leave both out.",
        )
    return Plan(
        draws=draws,
        rotations=inference.rotations,
        target=inference.target_effective_draws,
        budget=inference.rotation_budget,
        most_draws=min(most_draws, Plan.most_draws),
        most_models=min(most_models, max(Plan.most_models, draws or 0)),
    )


def _parameters(
    spec: SvarSpec, prepared: Prepared, moments: tuple[Floats, Floats] | None
) -> dict[str, Parameter]:
    """The reduced form's, before any restriction: posterior moments, or least squares."""
    belief, fitted = prepared.posterior, prepared.design.regression
    values: Floats = belief.mean if belief else fitted.fit.coefficients
    errors = belief.standard_deviations if belief else fitted.fit.standard_errors
    values, errors = moments or (values, errors)
    return {
        f"{equation}.{regressor}": Parameter(estimate=values[k, i], se=errors[k, i])
        for i, equation in enumerate(spec.names)
        for k, regressor in enumerate(prepared.design.regressors)
    }


def _statistics(
    spec: SvarSpec, form: ReducedForms, found: Sample, root: float
) -> dict[str, int | float | None]:
    is_wide = form.regression._is_wide
    return {
        "lags": form.regression.lags,
        "draws": found.draws,
        "rotations": found.rotations,
        "admissible_models": found.admissible,
        "stored_models": len(found.models),
        "acceptance_rate": found.acceptance_rate,
        "effective_draws": found.effective_draws,
        "effective_models": effective_size(found.weights),
        "explosive_share": found.explosive_share,
        "largest_root": root,
        **(wide.statistics(spec, form) if is_wide else _of_fit(spec, form.regression.fit)),
    }


def _of_fit(spec: SvarSpec, fit: LeastSquares) -> dict[str, float | None]:
    periods, n = fit.residuals.shape
    covariance = fit.residuals.T @ fit.residuals / periods
    log_det = np.linalg.slogdet(covariance).logabsdet
    deviations = np.sqrt(np.diag(covariance))
    return {
        "log_likelihood": float(-periods / 2 * (n * np.log(2 * np.pi) + n + log_det)),
        **{
            f"residual_sd.{name}": float(sd)
            for name, sd in zip(spec.names, deviations, strict=True)
        },
    }


def _warnings(
    spec: SvarSpec, prepared: Prepared, found: Sample, root: float, is_chained: bool
) -> Iterator[Notice]:
    plan, regression = prepared.plan, prepared.design.regression
    is_ols, is_set = (
        isinstance(spec.inference, Ols),
        not prepared.identified.scheme.point_identified,
    )
    open_ended = plan.draws is None and not (is_ols and plan.rotations)
    wanted = plan.target if open_ended else FEW_DRAWS
    if found.effective_draws < wanted - 1e-6 and (is_set or not is_ols):
        remedy = (
            "Raise rotation_budget" + ("" if is_chained else ", or set draws and rotations")
            if open_ended
            else "Ask for more, or leave draws and rotations out"
        )
        otherwise = "narrow the priors" if prepared.stated else "loosen the restrictions"
        detail = (
            f"The effective sample is {found.effective_draws:.0f} draws, below {wanted}, so bands "
            f"will move with the seed. {remedy}; or {otherwise}."
        )
        yield Notice(code="low_effective_draws", detail=detail)
    if found.explosive_share > MANY_EXPLOSIVE:
        detail = (
            f"{found.explosive_share:.0%} of the draws have a root above 1. They are kept; long "
            "horizons may diverge. Consider a trend, or differencing the trending series."
        )
        yield Notice(code="explosive_draws", detail=detail)
    if regression._is_wide:
        yield wide.warning(regression)
    elif regression.degrees_of_freedom < len(prepared.design.regressors) / 2:
        detail = (
            f"{len(regression.targets)} observations fit {len(prepared.design.regressors)} "
            "parameters in each equation, so the estimate is fragile. Use fewer lags or a prior."
        )
        yield Notice(code="short_sample", detail=detail)
    form = prepared.design._centre
    yield from mirrored.warnings(spec, found, form.covariance[0])
    yield from narrow_bands(spec, form, root, prepared.belief)
    if is_set and isinstance(spec.inference, Bootstrap):
        detail = (
            "With set-identifying restrictions, bootstrap bands mix sampling error with a uniform "
            "choice of rotation, and are not confidence intervals. Prefer method bayes."
        )
        yield Notice(code="bootstrap_of_a_set", detail=detail)
