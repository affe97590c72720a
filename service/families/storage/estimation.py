"""Checking, solving and estimating a storage model."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Floats
from core.parallel import Effort
from core.storage import uncertainty
from core.storage.kernels import IMPOSSIBLE
from core.storage.likelihood import RHO, Fit, Likelihood
from core.storage.model import _NAMES, PARAMETERS, SHOCKS, STATES, VARIABLES, Market, loadings
from service._modelling import search, surprises
from service.data.table import Table
from service.errors import Invalid
from service.families.family import Estimate
from service.families.storage._parts import warnings
from service.families.storage.observations import OBSERVED, Observations, observe
from service.families.storage.spec import Hessian, Simulation, StorageSpec
from service.results.summary import Parameter, SampleUsed, Summary
from service.schema import Notice

MOST_HISTORY = 1_500_000
"""Draws times rows."""
_FEWEST_LIFETIMES = 20
"""Rows times 1 - rho, below which a shock is too near a unit root for the usual errors."""
_WIDE_LOG_ERROR = 0.25
"""Of a parameter's log, beyond which the likelihood is too far from normal for them."""


def check(spec: StorageSpec, table: Table | None) -> list[Notice]:
    spec._require_names(VARIABLES, SHOCKS)
    if table is None or spec.series is None:
        return _check_solvable(spec, table)
    seen = observe(spec, spec.series, table)
    likelihood = _likelihood(spec, seen)
    likelihood.market.solve(_first_start(spec, likelihood))
    if spec.fixed.get("sd_growth") == 0:
        detail = "fixed.sd_growth: growth is observed without error, so this must be above 0."
        raise Invalid("invalid_spec", detail)
    if (size := getattr(spec.inference, "draws", 0) * len(seen.raw)) > MOST_HISTORY:
        detail = f"inference.draws times rows is {size:,}; the limit is {MOST_HISTORY:,}."
        raise Invalid("limit_exceeded", detail)
    return seen.sample.warnings


def _check_solvable(spec: StorageSpec, table: Table | None) -> list[Notice]:
    if table is not None:
        raise Invalid(
            "invalid_spec", "series: name the dataset's series, or leave out the dataset."
        )
    if free := [name for name in PARAMETERS[:-1] if name not in spec.fixed]:
        raise Invalid(
            "dataset_required",
            f"dataset: {', '.join(free)} must be estimated. Name a dataset and its series, or "
            "fix these too.",
        )
    _market(spec).solve(_fixed(spec))
    unused, spec.series = spec.series, None
    detail = "There is no dataset, so series is dropped and the model is only solved."
    return [Notice(code="solved_only", detail=detail)] if unused else []


def _fixed(spec: StorageSpec) -> Floats:
    return np.array([spec.fixed.get(name, np.nan) for name in PARAMETERS])


def _market(spec: StorageSpec, stocks: float = 0.4, growth: float = 1.001) -> Market:
    given = spec.steady_state
    return Market(given.stocks or stocks, given.growth or growth, spec.price_error_variance)


def _likelihood(spec: StorageSpec, seen: Observations) -> Likelihood:
    stocks, growth = np.nanmean(np.exp(seen.raw[:, 2])), np.exp(np.nanmean(seen.raw[:, 3]))
    if not 1e-3 < stocks < 100:
        raise Invalid(
            "invalid_spec",
            f"series.stocks average {stocks:.3g} periods of production. Give both in one unit.",
        )
    if spec.steady_state.stocks is None:
        seen.sample.warnings.extend(warnings.of_units(float(stocks), seen.sample.calendar.per_year))
    fixed = np.append(_fixed(spec), [np.nan] * spec.estimate_price_error)
    return Likelihood(_market(spec, float(stocks), float(growth)), seen.columns, fixed)


def _first_start(spec: StorageSpec, likelihood: Likelihood) -> Floats:
    guess = dict(zip(_NAMES, likelihood.guess(), strict=False))
    return np.array(list((guess | spec.initial | spec.fixed).values()))


def estimate(spec: StorageSpec, table: Table | None, effort: Effort) -> Estimate:
    if table is None or spec.series is None:
        return _solved(spec, _market(spec), _fixed(spec))
    seen = observe(spec, spec.series, table)
    likelihood, inference = _likelihood(spec, seen), spec.inference
    share = 0.1 if isinstance(inference, Simulation) else 0.8
    fits = likelihood.search(_first_start(spec, likelihood), spec.starts, effort.between(0, share))
    likelihood.market.solve((fit := fits[0]).values)
    if fit.log_likelihood <= IMPOSSIBLE:
        detail = "The data have no likelihood at these parameters. Fix fewer shocks at zero."
        raise Invalid("not_converged", detail)
    precision = uncertainty.precision(likelihood, fit, effort.quiet())
    rival = precision.rival
    if rival and rival.log_likelihood > fit.log_likelihood + search.SAME_OPTIMUM:
        start = likelihood.point(rival.values)
        fits += [likelihood.climb(start), likelihood.climb(likelihood._awake(start))]
        fit = max(fits, key=lambda one: one.log_likelihood)
        precision = uncertainty.precision(likelihood, fit, effort.quiet())
    found = _solved(spec, likelihood.market, fit.values)
    draws: Floats = np.empty((0, len(fit.values)))
    errors, summary = likelihood.standard_errors(fit, precision.covariance), found.summary
    regular = likelihood.free & ~precision.unidentified & ~precision.on_bound
    if isinstance(inference, Hessian):
        draws = uncertainty.normal_draws(
            likelihood, fit, precision.covariance, inference.draws, effort
        )
    if isinstance(inference, Simulation):
        again = uncertainty.refits(likelihood, fit, inference.draws, effort.between(share, 1))
        summary.statistics |= {f"hessian_se.{_NAMES[i]}": errors[i] for i in regular.nonzero()[0]}
        errors = (draws := np.array([one.values for one in again])).std(axis=0, ddof=1)
        regular |= precision.on_bound
    for i in np.flatnonzero(regular):
        summary.parameters[_NAMES[i]].se = errors[i]
    _, dummies, sure = likelihood.market.state_space(fit.values).profile(likelihood.columns)
    for name, value, variance in zip(
        seen.dummies, dummies, np.linalg.inv(sure).diagonal(), strict=True
    ):
        summary.parameters[name] = Parameter(estimate=value, se=np.sqrt(variance))
    agreeing = sum(
        other.log_likelihood > fit.log_likelihood - search.SAME_OPTIMUM for other in fits
    )
    summary.statistics |= {
        "log_likelihood": fit.log_likelihood,
        **{f"log_likelihood_without_{x}": value for x, value in precision.without.items()},
        "starts_at_maximum": agreeing,
        "draws": len(draws),
    }
    summary.sample = SampleUsed.of(seen.sample.calendar, seen.sample.dates, 1)
    summary.warnings = [
        *seen.sample.warnings,
        *_warnings(fit, precision, agreeing),
        *_weak_parameters(precision),
        *_near_unit_roots(fit, precision.undetected, len(seen.raw)),
        *warnings.of_labels(likelihood, fit),
        *summary.warnings,
    ]
    warnings.add_sensitivity(summary, likelihood, fit, effort.quiet())
    if len(draws) and spec.steady_state.stocks is None:
        detail = (
            "Bands treat the sample's mean stocks as the known steady state, so they hold the true "
            "responses less often than their level says. Give steady_state.stocks, and vary it."
        )
        summary.warnings.append(Notice(code="rough_errors", detail=detail))
    if isinstance(inference, Simulation) and likelihood.free[RHO].any():
        detail = (
            "With an estimated rho, bootstrap bands may hold the true responses less often than "
            "their level says. Compare them with those of `hessian`."
        )
        summary.warnings.append(Notice(code="rough_errors", detail=detail))
    _add_surprises(summary, seen)
    net = likelihood.columns[..., 0] - likelihood.columns[..., 1:] @ dummies
    innovations, deviations = likelihood.market.state_space(fit.values)._innovations(net)
    stored = {
        "innovations": innovations,
        "innovation_deviations": deviations,
        "frequency": seen.sample.calendar.frequency,
        "dates": seen.sample.dates[1:],
        "undetected": np.array(precision.undetected, dtype=str),
        **dict(zip(("deterministic", "observed"), seen.reported(dummies), strict=True)),
        **_histories(likelihood, dummies, fit.values[None], None),
        **(_histories(likelihood, dummies, draws, effort.rng("smoother")) if len(draws) else {}),
    }
    return Estimate(summary, {**found.arrays, **stored})


def _add_surprises(summary: Summary, seen: Observations) -> None:
    present = ~np.isnan(seen.logs).all(axis=0)
    errors = surprises.of_levels(seen.logs[:, present], 2, seen.seasons)
    names, sample = np.array(OBSERVED)[present].tolist(), seen.sample
    surprises.add(summary, errors, names, sample.calendar, sample.dates, "blank those values")


def _solved(spec: StorageSpec, market: Market, values: Floats) -> Estimate:
    space, roots = market.state_space(values), np.abs(market.solve(values).roots)
    statistics: dict[str, int | float | None] = {
        "steady_state_stocks": market.stocks,
        "steady_state_growth": market.growth,
        "stable_root": space.transition[0, 0],
        "unstable_root": roots[-1] if roots[-1] > 1 else None,
    }
    for name, rule in (("inventory", space.transition[0]), ("price", space.design[0])):
        statistics |= {f"{name}_rule.{x}": value for x, value in zip(STATES, rule, strict=True)}
    parameters = {x: Parameter(estimate=v, se=None) for x, v in zip(_NAMES, values, strict=False)}
    large = warnings.of_sizes((loadings(space) @ space.impact)[0, : len(SHOCKS)])
    summary = Summary(
        kind=spec.kind, sample=None, parameters=parameters, statistics=statistics, warnings=large
    )
    stored: dict[str, ArrayLike] = {
        "variables": VARIABLES,
        "shocks": SHOCKS,
        "parameter_names": list(parameters),
        "point_transition": space.transition[None],
        "point_impact": space.impact[None],
        "point_loadings": loadings(space)[None],
    }
    return Estimate(summary, stored)


def _histories(
    likelihood: Likelihood, dummies: Floats, draws: Floats, rng: np.random.Generator | None
) -> dict[str, ArrayLike]:
    """Each model with a course drawn given the data, or without `rng` the expected one."""
    data = likelihood.columns[..., 0] - likelihood.columns[..., 1:] @ dummies
    spaces = [likelihood.market.state_space(values) for values in draws]
    courses = [
        space.draw(_with_drawn_mean(data, values, rng), rng) if rng else space.smooth(data)
        for space, values in zip(spaces, draws, strict=True)
    ]
    stored = {
        "parameters": list(draws),
        "transition": [space.transition for space in spaces],
        "impact": [space.impact for space in spaces],
        "loadings": [loadings(space) for space in spaces],
        "initial": [course.initial for course in courses],
        "history": [course.shocks for course in courses],
    }
    return {("" if rng else "point_") + name: np.array(parts) for name, parts in stored.items()}


def _with_drawn_mean(data: Floats, values: Floats, rng: np.random.Generator) -> Floats:
    """Growth is seen exactly, so the doubt about its shocks is mostly that about its mean."""
    error = values[PARAMETERS.index("sd_growth")] / np.sqrt(np.isfinite(data[:, 3]).sum())
    return data + np.array([0, 0, 0, error * rng.standard_normal()])


def _weak_parameters(precision: uncertainty.Precision) -> Iterator[Notice]:
    wide = np.sqrt(precision.covariance.diagonal()) > _WIDE_LOG_ERROR
    wide[RHO] = False
    weak = wide | precision.unidentified | precision.on_bound
    if names := [_NAMES[i] for i in np.flatnonzero(weak)]:
        detail = (
            f"The data say little about {', '.join(names)}, so intervals and bands may hold the "
            "truth less often than their level says. Use a longer sample, or fix what is known."
        )
        yield Notice(code="rough_errors", detail=detail)


def _near_unit_roots(fit: Fit, undetected: list[str], rows: int) -> Iterator[Notice]:
    values = dict(zip(_NAMES, fit.values, strict=False))
    for shock in SHOCKS[:3]:
        rho, present = values[f"rho_{shock}"], values[f"sd_{shock}"] and shock not in undetected
        if present and rows * (1 - rho) < _FEWEST_LIFETIMES:
            detail = (
                f"rho_{shock} is {rho:.4g}, too near one for {rows} rows to show the long-run "
                "level. An estimate of it is then too low, and intervals and bands hold the truth "
                "less often than their level says. Use a longer sample, or compare runs with it "
                "fixed at higher values."
            )
            yield Notice(code="rough_errors", detail=detail)


def _warnings(fit: Fit, precision: uncertainty.Precision, agreeing: int) -> Iterator[Notice]:
    if not fit.converged:
        yield search.not_converged("Use more starts, or fix more parameters.")
    if agreeing == 1 and precision.covariance.any():
        yield search.single_start()
    for shock in precision.undetected:
        detail = (
            f"The {shock} shock is not identified: without it the log likelihood is only "
            f"{max(fit.log_likelihood - precision.without[shock], 0):.2f} lower. So sd_{shock}, "
            f"rho_{shock}, and its responses and shares are unknown, which is not to say zero. "
            "Fix its parameters to see what they would imply."
        )
        yield Notice(code="not_identified", detail=detail)
    for i, name in enumerate(_NAMES[: len(fit.values)]):
        if precision.unidentified[i] and not name.endswith(tuple(precision.undetected)):
            detail = f"{name} is not identified: the likelihood is nearly flat along it. Fix it."
            yield Notice(code="not_identified", detail=detail)
        if precision.on_bound[i]:
            advice = "The Hessian gives it no standard error. Fix it, or use a bootstrap."
            yield search.on_bound(name, fit.values[i], advice)
