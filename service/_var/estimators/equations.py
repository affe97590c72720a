"""Estimating a VAR that is stated as equations with priors."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

import numpy as np

from core._equations import Conditional, Follower, LagPrior, System, sampler
from core._mcmc import chain_runner
from core.arrays import Flags, Floats
from core.parallel import Effort
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression
from core.var.sampling import ROOT_DRAWS, Plan, Sample, _explosive_share
from service._modelling.design import Design
from service._modelling.run import Fitted, Results, through
from service._modelling.shocks import require_moved
from service._var import band_warnings, stored
from service._var.estimators import chains
from service._var.estimators.priors import _own_lags
from service._var.identification import equations
from service._var.options.equations import Equations, FixedValue, StructuralPrior
from service._var.options.inference import Bayes
from service._var.protocols import Drawn, Estimator, Fit, Identified, Statistics
from service._var.spec import EngineSpec
from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid, position
from service.results import responses
from service.results._replies import Priors, PriorsQuery, priors, summarised
from service.results.structure import Structure
from service.schema import Notice

STORED = 3
"""The most draws that are stored for each effective one that is wanted."""
STEP_COST = 2.5
"""A step counts against `rotation_budget` as so many rotations for each variable."""
PRIOR_DRAWS = 20_000
PRIOR_EFFECTIVE = 4_000
LOOSER, MOST_SHIFT = 10_000, 1.0
"""A constant's prior binds if one so many times looser moves the lags by over so many posterior
standard deviations."""
ADVICE = (
    "Raise inference.rotation_budget. If that does not help, the posterior has several modes: "
    "bound the parameters' signs, so that no two equations can trade places."
)


@dataclass(frozen=True)
class EquationsPrior:
    """All that the posterior depends on, but for the data."""

    given: Equations
    system: System
    prior: LagPrior
    weights: Floats
    """[T]"""
    warnings: list[Notice]

    def conditional(self, regression: Regression) -> Conditional:
        return Conditional.of(regression, self.weights, self.prior)

    def with_fixed(self, values: Floats) -> Floats:
        """[M, parameters] in the spec's order, from the free ones [M, P]."""
        free, out = iter(values.T), np.empty((len(values), len(self.given.parameters)))
        for k, x in enumerate(self.given.parameters.values()):
            out[:, k] = x.value if isinstance(x, FixedValue) else next(free)
        return out


class Posterior(NamedTuple):
    values: Floats
    """[M, P], of the free parameters."""
    models: VarModels
    mean: Floats
    """[K, n]"""
    effective: float


class EquationsFit(Fit):
    def __init__(self, spec: EngineSpec, design: Design) -> None:
        super().__init__(spec, design)
        sample, regression = design.sample, design.regression
        dates = sample.dates[regression.lags :]
        self.stated = stated = state(
            spec, regression, sample.calendar, dates, rolling=sample.rolling
        )
        matrices = equations.require_solvable(stated.system, stated.given, spec.names)
        require_moved(spec, _always_zero((matrices != 0).any(axis=0)))
        stated.conditional(regression)
        sample.warnings.extend(stated.warnings)

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        drawn = self.drawn(plan, effort.between(0, 0.85))
        warnings = [
            *band_warnings.few_draws(
                drawn.sample, plan, is_chained=True, otherwise="narrow the priors"
            ),
            *band_warnings.posterior_persistence(self.design),
            *self.clustering(),
        ]
        return replace(
            drawn, ranks=self.ranked(drawn.sample, effort), warnings=warnings + drawn.warnings
        )

    def drawn(self, plan: Plan, effort: Effort) -> Drawn:
        return estimate(self.spec, self.stated, self.design, plan, effort)

    def clustering(self) -> Iterator[Notice]:
        return band_warnings.clustering(self.spec, self.design.regression.fit.residuals)


class WindowFit(Fit):
    """One crowd of parameters follows the posterior from each of a backtest's windows to the
    next."""

    def __init__(self, spec: EngineSpec, design: Design, follower: Follower) -> None:
        super().__init__(spec, design)
        self.follower = follower

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        return EquationsFit(self.spec, self.design).identified(identified, plan, effort)

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        sample, window = self.design.sample, self.design.regression
        weights, prior, _ = weighed(
            self.spec, window, sample.calendar, sample.dates[window.lags :], True
        )
        return self.follower.follow(Conditional.of(window, weights, prior), count)

    def stream(self, rng: np.random.Generator) -> np.random.Generator:
        return self.follower.rng.spawn(1)[0]  # so that the number of steps steers no later window


class EquationsEstimator(Estimator):
    has_posterior = True

    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return EquationsFit(self.spec, design)

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        if isinstance(earlier, WindowFit):
            return WindowFit(self.spec, design, earlier.follower)
        system = equations.system(cast(Equations, self.spec.identification), self.spec.names)
        return WindowFit(self.spec, design, Follower(system, Effort(seed).rng("backtest")))

    def row_weights(self, run: Fitted[Any]) -> Floats:
        whole, calendar = stored.regression(run), CALENDARS[str(run.arrays["frequency"])]
        return weighed(self.spec, whole, calendar, run.arrays["dates"][whole.lags :], True)[0]

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return "inference.weights" if (self.row_weights(run) < 1).any() else None

    def results(self) -> Results[Any]:
        has_loadings = cast(Equations, self.spec.identification).error_loadings
        found: Results[Any] = through(as_stated, irf=responses.irf) if has_loadings else {}
        return found | {"priors": _priors}


def _priors(run: Fitted[Any], query: PriorsQuery) -> Priors:
    names, kept = list(run.spec.identification.parameters), run.arrays
    found = priors(names, kept["parameter_prior"], kept["parameter_posterior"], query)
    found.warnings = [w for w in run.summary.warnings if w.code == "chains_disagree"]
    return found


def _always_zero(pattern: Flags) -> Flags:
    """[variables, shocks]: the impacts that the equations' zeros [n, n] rule out."""
    generic = pattern * Effort(0).rng("pattern").uniform(1, 2, pattern.shape)
    return np.abs(np.linalg.inv(generic)) < 1e-12


def state(
    spec: EngineSpec, regression: Regression, calendar: Calendar, dates: Days, *, rolling: bool
) -> EquationsPrior:
    given = spec.identification
    assert isinstance(given, Equations)
    weights, prior, warnings = weighed(spec, regression, calendar, dates, rolling)
    return EquationsPrior(given, equations.system(given, spec.names), prior, weights, warnings)


def weighed(
    spec: EngineSpec, regression: Regression, calendar: Calendar, dates: Days, rolling: bool
) -> tuple[Floats, LagPrior, list[Notice]]:
    """The rows' weights [T], and the prior of the lags.

    `dates` [T] are the estimation rows'. A rolling sample may have left a date behind.
    """
    inference, warnings = spec.inference, list[Notice]()
    assert isinstance(inference, Bayes)
    assert isinstance(inference.prior, StructuralPrior)

    def rows(start: str | None, end: str | None, field: str, fewest: int = 1) -> slice | None:
        first = np.searchsorted(dates, calendar.parse(start, field)) if start else 0
        last = np.searchsorted(dates, calendar.parse(end, field), "right") if end else len(dates)
        if last - first >= min(fewest, len(dates)):
            return slice(int(first), int(last))
        detail = (
            f"{field} covers {max(last - first, 0)} of the estimation rows, which run from "
            f"{calendar.label(dates[0])} to {calendar.label(dates[-1])}, and needs {fewest}."
        )
        if not rolling or first > last:
            raise Invalid("date_out_of_range", f"{detail} Change its dates, or remove it.")
        warnings.append(Notice(code="term_dropped", detail=f"{detail} It is left out."))
        return None

    weights = np.full(len(dates), np.nan)
    for k, span in enumerate(inference.weights):
        if covered := rows(span.start, span.end, f"inference.weights.{k}"):
            if not np.isnan(weights[covered]).all():
                detail = f"inference.weights.{k} overlaps an earlier span. Give a row one weight."
                raise Invalid("invalid_spec", detail)
            weights[covered] = span.weight
    weights = np.nan_to_num(weights, nan=1)
    if weights.sum() < len(spec.names) + 2:
        detail = f"inference.weights leave only {weights.sum():g} rows' worth of data. Raise them."
        raise Invalid("too_few_observations", detail)
    fewest = regression.lags + regression.fixed.shape[1] + len(spec.names) + 1
    early = rows(None, inference.prior.scales_until, "inference.prior.scales_until", fewest)
    prior = _lag_prior(spec, inference.prior, regression, early.stop if early else len(dates))
    return weights, prior, warnings


def _lag_prior(
    spec: EngineSpec, given: StructuralPrior, regression: Regression, scale_rows: int
) -> LagPrior:
    def cell(equation: str, variable: str, field: str) -> tuple[int, int]:
        field = f"inference.prior.{field}"
        i = position(equation, spec.shocks, "shock", field)
        return i, position(variable, spec.names, "variable", field)

    n = len(spec.names)
    mean = np.zeros((n, regression.regressors.shape[1]))
    for x in given.mean:
        if x.lag > regression.lags:
            detail = f"there is no lag {x.lag}, as the model has {regression.lags}. Remove it."
            raise Invalid("invalid_prior", f"inference.prior.mean: {detail}")
        i, j = cell(x.equation, x.variable, "mean")
        mean[i, (x.lag - 1) * n + j] += x.value
    return LagPrior(
        kappa=given.kappa,
        tightness=given.tightness,
        decay=given.decay,
        constant=given.constant,
        own_lag=_own_lags(given, spec.names),
        mean=mean,
        long_run=[(*cell(x.equation, x.variable, "long_run"), x.variance) for x in given.long_run],
        scale_rows=scale_rows,
    )


def estimate(
    spec: EngineSpec, stated: EquationsPrior, built: Design, plan: Plan, effort: Effort
) -> Drawn:
    system, conditional = stated.system, stated.conditional(built.regression)
    if system.laws:
        target = sampler.Target(system, conditional.evidence)
        mixed = _posterior(target, plan, _most_steps(spec, plan), effort.between(0, 0.7))
        values, effective = system.values(mixed.pooled[: plan.draws]), mixed.effective_draws
        statistics, warnings = chains.statistics(mixed), list(chains.find_warnings(mixed, ADVICE))
    else:
        values = np.empty((plan.draws or min(plan.target, plan.most_draws), 0))
        effective, statistics, warnings = len(values), {}, []
    matrices = system.matrices(values)[1]
    models = conditional.draw(matrices, effort.rng("lags"))
    found = Posterior(values, models, conditional.mean(matrices), effective)
    drawn = described(spec, stated, built, found, plan, effort)
    return replace(
        drawn, statistics=statistics | drawn.statistics, warnings=warnings + drawn.warnings
    )


def _most_steps(spec: EngineSpec, plan: Plan) -> int:
    return int(plan.budget / (STEP_COST * max(len(spec.names), 4) * chain_runner.CHAINS))


def described(
    spec: EngineSpec,
    stated: EquationsPrior,
    built: Design,
    posterior: Posterior,
    plan: Plan,
    effort: Effort,
) -> Drawn:
    """The posterior beside the prior. This is the last 30% of the `effort`."""
    values, models, mean, effective = posterior
    before, warned = _prior(stated.system, _most_steps(spec, plan), effort.between(0.7, 0.9))
    (as_stated, matrices), ones = stated.system.matrices(values), np.ones(len(values))
    explosive = _explosive_share(models.forms, ones[:ROOT_DRAWS], effort.quiet())
    found = Sample(models, ones, len(values), 1, len(values), effective, explosive)
    statistics: Statistics = dict.fromkeys(["rotations", "admissible_models", "acceptance_rate"])
    statistics |= {"effective_models": effective, "weighted_rows": float(stated.weights.sum())}
    after = stated.with_fixed(values)
    arrays = {"parameter_posterior": after, "parameter_prior": stated.with_fixed(before)}
    if stated.given.error_loadings:
        sizes = np.einsum("mij,mji->mi", matrices, models.impact)
        arrays["stated_impact"] = np.linalg.inv(as_stated) * sizes[:, None] + 0.0
    parameters = {
        name: summarised(arrays["parameter_prior"][:, k], after[:, k])
        for k, name in enumerate(stated.given.parameters)
    }
    return Drawn(
        found,
        mean,
        models.forms.coefficients.std(axis=0),
        parameters=parameters,
        statistics=statistics,
        warnings=[*_tight_constant(spec, stated, built.regression, matrices), *warned],
        arrays=arrays,
    )


def _tight_constant(
    spec: EngineSpec, stated: EquationsPrior, regression: Regression, matrices: Floats
) -> Iterator[Notice]:
    """The constant's prior is centred on zero. For series far from zero it binds, and the lags
    take up the level, so that responses depend on the unit of a logged column."""
    if not regression.fixed.size:
        return
    constant = min(stated.prior.constant * LOOSER, 1e9)
    loose = Conditional.of(regression, stated.weights, replace(stated.prior, constant=constant))
    some = matrices[:: max(len(matrices) // 20, 1)]
    shifts = np.median(stated.conditional(regression).lag_distances(loose, some), axis=0)
    if shifts.max() > MOST_SHIFT:
        detail = (
            f"The prior of the constant moves the lags of {spec.shocks[int(shifts.argmax())]} by "
            f"{shifts.max():.1f} posterior standard deviations, as the series lie far from zero. "
            "Responses then depend on the data's units, and may last too long. Raise "
            f"inference.prior.constant to {constant:g}, or demean() the series."
        )
        yield Notice(code="tight_constant", detail=detail)


def _posterior(
    target: sampler.Target, plan: Plan, most_steps: int, effort: Effort
) -> chain_runner.Mixed:
    if not plan.draws:
        most_states = min(max(STORED * plan.target, 1_000), plan.most_draws)
        return sampler.sample(target, plan.target, most_steps, most_states, effort)
    wanted = max(plan.draws, 100)
    mixed = sampler.sample(target, wanted, most_steps, STORED * wanted, effort)
    return mixed.thinned(plan.draws, sampler.watched)


def _prior(system: System, most_steps: int, effort: Effort) -> tuple[Floats, list[Notice]]:
    """[K, P]. Beliefs tie the parameters together, and then only a chain can draw them."""
    if not (len(system.tables.beliefs) and system.laws):
        return system.independent(effort.rng("prior"), PRIOR_DRAWS), []
    target = sampler.Target(system, sampler.no_evidence(len(system.tables.cells)))
    mixed = sampler.sample(target, PRIOR_EFFECTIVE, most_steps, PRIOR_DRAWS, effort)
    return system.values(mixed.pooled), list(_prior_warnings(mixed))


def _prior_warnings(mixed: chain_runner.Mixed) -> Iterator[Notice]:
    if mixed.r_hat > chain_runner.DISAGREE:
        detail = (
            f"The chains that simulate the prior disagree (R-hat {mixed.r_hat:.2f}), so the prior "
            "shown in `priors` is not reliable. Raise inference.rotation_budget, or widen a belief."
        )
        yield Notice(code="chains_disagree", detail=detail)


def as_stated(run: Fitted[EngineSpec]) -> Structure:
    """For responses only: a shock moves its own equation's error, and none that loads on it."""
    view, impact = stored.structure(run), run.arrays["stated_impact"]
    inferences = {}
    for name, found in view.inferences.items():
        assert found.draws is not None
        draws = replace(found.draws, impact=impact)
        best = draws.take(np.flatnonzero(run.arrays[f"rank_{name}"] == 0))
        inferences[name] = replace(found, point=best, draws=draws)
    return replace(view, inferences=inferences)
