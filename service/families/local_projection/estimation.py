"""Estimating local projections, and reading their responses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from core.parallel import Effort
from core.regression._states import innovation
from core.regression.projections import Projections
from core.structural.bands import Spread
from service._modelling import surprises
from service._modelling.design import Design, design
from service._modelling.instrument import WEAK_F, Instrument, _sparse, _weak, gappy_series
from service._modelling.readable import recorded
from service._modelling.recorded import RecordedContext
from service.data.table import Table
from service.errors import Invalid, position
from service.families.family import Estimate, Fitted
from service.families.local_projection._parts import curves, state_split
from service.families.local_projection._parts.curves import bandwidth as _bandwidth
from service.families.local_projection.spec import LagAugmented, LocalProjectionSpec, RecursiveShock
from service.results._replies import converted, turning
from service.results.curves import Axis, Curves, Series
from service.results.queries import CurveQuery, _units
from service.results.structure import pick
from service.results.summary import SampleUsed, Summary
from service.schema import Notice

_FEWEST_DATES = 20
_WIDEST_WINDOW = 0.1
"""The share of the rows beyond which Newey-West lags make the bands clearly too narrow."""


@dataclass(frozen=True)
class Prepared:
    design: Design
    projections: Projections
    size: float
    """Of the shock, in units of the treatment."""
    statistics: dict[str, int | float | None]
    warnings: list[Notice]
    _states: Sequence[Projections] = ()


def check(spec: LocalProjectionSpec, table: Table | None) -> list[Notice]:
    return _prepare(spec, table).warnings


def estimate(spec: LocalProjectionSpec, table: Table | None, effort: Effort) -> Estimate:
    ready = _prepare(spec, table)
    sample, parts = ready.design.sample, [ready.projections, *ready._states]
    arrays = curves.projected(spec, parts, ready.size, effort)
    for i, name in enumerate(spec.names if ready._states else []):
        gap = curves.whole(arrays, "difference", curves.RESPONSE, i)
        ready.statistics[f"difference_p_value.{name}"] = gap.p_value
    summary = Summary(
        kind=spec.kind,
        sample=SampleUsed.of(sample.calendar, sample.dates, ready.design.regression.lags),
        parameters={},
        statistics=ready.statistics,
        warnings=ready.warnings,
    )

    regression, remedy = ready.design.regression, "list their dates under deterministic.events"
    errors = surprises.inside(regression)
    names = [variable.name for variable in (*spec.variables, *spec.controls)]
    surprises.add(summary, errors, names, sample.calendar, sample.dates[regression.lags :], remedy)

    labels = {"variables": spec.names, "shocks": [spec.identification.shock]}
    record = recorded(spec, spec.variables, sample, table).arrays()
    return Estimate(summary, {**labels, **record, **arrays})


def irf(run: Fitted[LocalProjectionSpec], query: CurveQuery) -> Curves:
    spec, series = run.spec, []
    state, form = getattr(query, "state", None), _form(query)
    if _units(query) != "model":
        variables = pick(query.variable, spec.names, "variable")
        return converted(RecordedContext(run).shown, query, variables, lambda q: irf(run, q))
    if getattr(query, "flip", []) and form != curves.MULTIPLIER:
        return turning(query, [spec.identification.shock], lambda q: irf(run, q))
    if query.histogram:
        raise Invalid("no_draws", "histogram: a projection has no draws. Read its bands.")
    pick([*query.shock, *getattr(query, "flip", [])], [spec.identification.shock], "shock")
    is_ratio, warnings = _is_ratio(spec) or form == curves.MULTIPLIER, list[Notice]()
    estimator = "two_stage_least_squares" if is_ratio else "least_squares"
    position(query.estimator or estimator, [estimator], "estimator")
    for i in pick(query.variable, spec.names, "variable"):
        ratio = curves.ratio(run.arrays, state, form, i)
        bands = [ratio.wald(level) for level in query.level]
        if is_ratio and state != "difference":
            bands += [ratio.anderson_rubin(level) for level in query.level]
        if "largest_t" in run.arrays:
            whole = curves.whole(run.arrays, state, form, i)
            bands += [whole.band(level) for level in query.level]
        one = Series.of(
            spec.names[i], spec.identification.shock, Spread(ratio.estimate, None, bands)
        )
        if state == "difference":
            one.p_value, one.joint_p_value = whole.p_values.tolist(), whole.p_value
        if form == curves.MULTIPLIER:
            one.per = spec.multiplier
        if state:
            one.state, one.state_label = state, spec._meaning(state)
        series.append(one)
    if form == curves.MULTIPLIER:
        warnings += _weak_sums(run, ["0", "1"] if state == "difference" else [state])
    if not state and (spec.state or spec.by_sign):
        detail = (
            "The response over all rows averages the two states. If they differ and last, its "
            "bands are too narrow. Ask for state=0, state=1 or state=difference."
        )
        warnings.append(Notice(code="states_pooled", detail=detail))
    elif "largest_t" in run.arrays and state != "difference" and spec.horizon:
        detail = (
            "A projection's joint band is too narrow: in simulations, one of 90% held the whole "
            "response about 85% of the time. Ask for a higher level, or read it pointwise."
        )
        warnings.append(Notice(code="narrow_joint_bands", detail=detail))
    axis = Axis.horizons(spec.horizon)
    return Curves(axis=axis, estimator=estimator, series=series, warnings=warnings)


def _form(query: CurveQuery) -> int:
    is_multiplier = getattr(query, "multiplier", False)
    if _units(query) != "model" and (is_multiplier or getattr(query, "state", "") == "difference"):
        detail = "units: a multiplier or a difference of states has no level. Use units=model."
        raise Invalid("invalid_request", detail)
    return curves.MULTIPLIER if is_multiplier else int(query.cumulative)


def _weak_sums(run: Fitted[LocalProjectionSpec], states: Sequence[str | None]) -> Iterator[Notice]:
    ratios = [curves.ratio(run.arrays, state, curves.MULTIPLIER, 0) for state in states]
    weak = np.any([x.bottom**2 < WEAK_F * x.covariance[:, 1, 1] for x in ratios], axis=0)
    if weak.any():
        detail = (
            f"The summed response of {run.spec.multiplier} is near zero (F below {WEAK_F}) at "
            f"{weak.sum()} horizons, first at {weak.argmax()}, so multipliers there may mislead. "
            "Read the anderson_rubin bands, which a difference of states does not have."
        )
        yield Notice(code="weak_instrument", detail=detail)


def _is_ratio(spec: LocalProjectionSpec) -> bool:
    """Scaling an observed shock by its impact is using it as an instrument."""
    given = spec.identification
    own = given.variable or given.shock if isinstance(given, RecursiveShock) else None
    return isinstance(given, Instrument) or any(x.variable != own for x in given.scales)


def _ordered(spec: LocalProjectionSpec) -> int:
    """How many variables the shock leaves unmoved on impact."""
    given, first = spec.identification, 0
    if isinstance(given, RecursiveShock):
        first = position(given.variable or given.shock, spec.names, "variable", "identification")
    divisors = [("identification.scale", x.variable) for x in given.scales]
    for field, name in [*divisors, ("multiplier", spec.multiplier)]:
        if name and position(name, spec.names, "variable", field) < first:
            detail = (
                f"{field}: {name} is listed before {spec.names[first]}, so the shock has zero "
                "impact on it, and nothing can be divided by that. Choose another variable."
            )
            raise Invalid("invalid_restrictions", detail)
    return first


def _require_outside(spec: LocalProjectionSpec) -> None:
    formulas = {x.formula: x.name for x in spec.variables}
    for x in (x for x in spec.exogenous if x.formula in formulas):
        detail = (
            f"exogenous: {x.name} repeats the variable {formulas[x.formula]}. To hold a variable "
            "fixed on impact, list it before the shock's, with identification.method recursive."
        )
        raise Invalid("collinear", detail)


def _prepare(spec: LocalProjectionSpec, table: Table | None) -> Prepared:
    given, system = spec.identification, spec.model_copy()
    system.variables = [*spec.variables, *spec.controls]
    _require_outside(spec)
    built = design(system, table)
    if isinstance(spec.inference, LagAugmented):
        built = design(system.model_copy(update={"lags": built.regression.lags + 1}), table)
    spec._require_names(spec.names, [given.shock])
    recorded(spec, spec.variables, built.sample, table)
    regression, warnings = built.regression, built.sample.warnings
    variable, size = given.sizes([given.shock], spec.names).get(0, (None, 1.0))
    first = _ordered(spec)
    if isinstance(given, RecursiveShock):
        series = regression.targets[:, first]
    elif isinstance(given, Instrument):
        variable = given.instrumented(spec.names)
        series = gappy_series(built.sample, regression.lags, "instrument", given.instrument)
    else:
        series = gappy_series(built.sample, regression.lags, "series", given.series or given.shock)
    outcomes = regression.targets[:, : len(spec.names)]
    treatment = series if variable is None else outcomes[:, variable]
    is_event = np.array([name.startswith("event.") for name in built.regressors])
    events = regression.regressors[:, is_event].argmax(axis=0).tolist()
    controls = np.hstack([regression.regressors[:, ~is_event], outcomes[:, :first]])
    projections = Projections(outcomes, treatment, series, controls, events)
    statistics: dict[str, int | float | None] = {
        "lags": regression.lags,
        "rows_at_impact": len(projections.rows(0)),
        "rows_at_last_horizon": len(projections.rows(spec.horizon)),
    }
    for horizon in (0, spec.horizon):  # the last has the fewest rows
        projections._slopes(horizon)
    states, told = state_split.states(spec, built, projections), set[str]()
    statistics |= {f"state_rows.{k}": state.rows for k, state in enumerate(states)}
    parts = [(f".{k}", f"{x.name}: ", x.projections) for k, x in enumerate(states)]
    for suffix, opening, part in [("", "", projections), *parts]:
        found: list[Notice] = []
        if _is_ratio(spec):
            impact = part.at(0, _bandwidth(spec, 0))
            if variance := impact.covariance[0, 1, 1]:
                f = float(impact.bottom[0] ** 2 / variance)
                statistics[f"first_stage_robust_f{suffix}"] = f
                found += _weak(f, scaled=True)
            else:  # the shock is the scaled variable itself
                statistics[f"first_stage_robust_f{suffix}"] = None
        found += _find_warnings(spec, part)
        warnings += [
            Notice(code=x.code, detail=opening + x.detail) for x in found if x.code not in told
        ]
        told |= set() if suffix else {x.code for x in found}
    warnings += state_split.find_warnings(spec, states, projections)
    return Prepared(built, projections, size, statistics, warnings, [x.projections for x in states])


def _find_warnings(spec: LocalProjectionSpec, projections: Projections) -> Iterator[Notice]:
    """Each at the first horizon that gives cause for it."""
    what = "instrument" if isinstance(spec.identification, Instrument) else "shock"
    rows = [projections.rows(horizon) for horizon in range(spec.horizon + 1)]
    is_whole = isinstance(spec.identification, RecursiveShock) and not spec.by_sign
    shock = innovation(projections) if is_whole else projections.instrument
    sparse = (
        notice
        for h, used in enumerate(rows)
        for notice in _sparse(shock[used], f"At horizon {h}, the {what}", _FEWEST_DATES)
    )
    yield from islice(sparse, 1)
    for h, used in enumerate(rows):
        if (lags := _bandwidth(spec, h)) > _WIDEST_WINDOW * len(used):
            detail = (
                f"From horizon {h}, the Newey-West errors span {lags} or more lags of only "
                f"{len(used)} rows, so the bands are too narrow. Use inference lag_augmented."
            )
            yield Notice(code="wide_hac_window", detail=detail)
            break
