"""Checking and estimating a VAR."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from core.parallel import Effort
from core.structural.bands import effective_size
from core.var.regression import LeastSquares
from core.var.sampling import Plan, Sample
from service._levels.record import Record
from service._modelling import feedback, surprises
from service._modelling.design import Design, design
from service._modelling.readable import recorded
from service._modelling.recorded import later_values
from service._modelling.run import Estimate
from service._var import capabilities, explosion, future, stored, wide
from service._var.estimators.choice import estimator_for
from service._var.identification import mirrored
from service._var.identification.choice import identify
from service._var.options.inference import Bayes, MinnesotaPrior
from service._var.protocols import Drawn, Fit, Identified, Statistics
from service._var.spec import EngineSpec
from service.data.table import Table
from service.errors import Invalid
from service.results.summary import Parameter, SampleUsed, Summary
from service.schema import Notice

MOST_NUMBERS = 32_000_000
"""In one variable's responses over all models, and in all reduced forms: 256 MB each."""
MOST_ROTATIONS = 10**10


class Prepared(NamedTuple):
    fit: Fit
    identified: Identified
    plan: Plan
    record: Record

    @property
    def warnings(self) -> list[Notice]:
        return [*self.fit.design.sample.warnings, *self.fit.warnings, *self.identified.warnings]


def check(spec: EngineSpec, table: Table | None) -> list[Notice]:
    return prepare(spec, table, tuned=False).warnings


def prepare(spec: EngineSpec, table: Table | None, tuned: bool = True) -> Prepared:
    """All that can be refused is refused here."""
    built = design(spec, table)
    events = [built.sample.calendar._relabelled(x, "events") for x in spec.deterministic.events]
    others = [*(x.name for x in spec.exogenous), *(f"event.{date}" for date in events)]
    spec._require_names(spec.names, spec.shocks, others)
    record = recorded(spec, [*spec.variables, *spec.exogenous], built.sample, table)
    built.sample.warnings.extend(feedback.find_warnings(spec))
    fit = estimator_for(spec).fit(built, tuned)
    capabilities.require_met(spec, built.regression._is_wide)
    identified = identify(spec, fit.design, fit.scales(len(built.regression.fixed)))
    fit.accept(identified)
    return Prepared(fit, identified, _plan(spec, built, identified), record)


def estimate(spec: EngineSpec, table: Table | None, effort: Effort) -> Estimate:
    fit, identified, plan, record = prepared = prepare(spec, table)
    drawn, built = fit.identified(identified, plan, effort), fit.design
    warnings = [*prepared.warnings, *_warnings(spec, built, drawn.sample), *drawn.warnings]
    summary = Summary(
        kind=spec.model_dump(include={"kind"})["kind"],
        sample=SampleUsed.of(
            built.sample.calendar, built.sample.dates, built.regression.lags + fit.training
        ),
        parameters=drawn.parameters | _coefficients(spec, built, drawn),
        statistics=_statistics(spec, built, drawn.sample)
        | identified.statistics
        | drawn.statistics,
        warnings=explosion.stated_once(warnings, drawn.sample, spec.horizon, effort),
    )
    arrays = stored.arrays(spec, built, drawn.sample, drawn.ranks, drawn.point)
    arrays |= future.arrays(spec, built, record, fit.scales, fit.calm) | wide.arrays(built)
    if estimator_for(spec).has_posterior:
        arrays["posterior_mean"] = drawn.coefficients
    _add_surprises(summary, spec, built, arrays)  # by the known scales, so that a typo stands out
    return Estimate(summary, {**arrays, **drawn.arrays, **identified.arrays})


def _add_surprises(
    summary: Summary, spec: EngineSpec, built: Design, stored: Mapping[str, Any]
) -> None:
    """With an open end, the values published past the sample count too."""
    record, regression = Record.stored(stored), built.regression
    later = later_values(spec, record)
    belief = built._posterior if _shrinks(spec) else None
    errors = surprises.with_edge(
        regression, later, stored["future_fixed"], stored["volatility"], belief
    )
    dates = record.table.dates[record.seen - len(regression.fixed) :]
    surprises.add(summary, errors, spec.names, built.sample.calendar, dates, *_about_extremes(spec))


def _shrinks(spec: EngineSpec) -> bool:
    """Whether a prior holds the coefficients and their residuals' variance in place."""
    return isinstance(spec.inference, Bayes) and isinstance(spec.inference.prior, MinnesotaPrior)


def _about_extremes(spec: EngineSpec) -> tuple[str, str]:
    """What to do about extreme values, and what they do to the estimate."""
    if own := estimator_for(spec).extreme_rows():
        return own
    ways = capabilities.advised(spec, ["volatility", "pandemic", "weights"])
    ways.insert(min(len(ways), 1), "list their dates under deterministic.events")
    return ", or ".join(ways), "a few such rows can sway the estimate"


def _plan(spec: EngineSpec, built: Design, identified: Identified) -> Plan:
    inference, n = spec.inference, len(spec.variables)
    draws = inference.model_dump(include={"draws"}).get("draws")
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


def _coefficients(spec: EngineSpec, built: Design, drawn: Drawn) -> dict[str, Parameter]:
    """The reduced form's, before any restriction."""
    values, errors = drawn.coefficients, drawn.errors
    return {
        f"{equation}.{regressor}": Parameter(estimate=values[k, i], se=errors[k, i])
        for i, equation in enumerate(spec.names)
        for k, regressor in enumerate(built.regressors)
    }


def _statistics(spec: EngineSpec, built: Design, found: Sample) -> Statistics:
    form, is_wide = built._centre, built.regression._is_wide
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
        "largest_root": built._largest_root,
        **(wide.statistics(spec, form) if is_wide else _of_fit(spec, form.regression.fit)),
    }


def _of_fit(spec: EngineSpec, fit: LeastSquares) -> dict[str, float | None]:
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


def _warnings(spec: EngineSpec, built: Design, found: Sample) -> Iterator[Notice]:
    regression = built.regression
    if regression._is_wide:
        yield wide.warning(regression)
    elif regression.degrees_of_freedom < len(built.regressors) / 2:
        detail = (
            f"{len(regression.targets)} observations fit {len(built.regressors)} "
            "parameters in each equation, so the estimate is fragile. Use fewer lags or a prior."
        )
        yield Notice(code="short_sample", detail=detail)
    yield from mirrored.warnings(spec, found, built._centre.covariance[0])
