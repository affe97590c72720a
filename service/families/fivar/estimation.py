"""Checking and estimating a fractionally integrated VAR."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Flags, Floats
from core.errors import TooFewObservations
from core.fivar import bootstrap
from core.fivar._selection import modes, pilot
from core.fivar.models import FivarModels
from core.fivar.whittle import Fit, Whittle
from core.parallel import Effort
from core.var.regression import Regression, lagged, require_independent, require_varying
from service._modelling import collinearity, search
from service._modelling import surprises as _surprises
from service._modelling.readable import recorded
from service._modelling.recorded import later_values
from service._modelling.shocks import listed, require_moved
from service.data.sample import Sample, select
from service.data.table import Table
from service.errors import Invalid, position
from service.families.family import Estimate
from service.families.fivar._parts import seasons
from service.families.fivar.spec import FivarBootstrap, FivarSpec
from service.results.summary import Parameter, SampleUsed, Summary
from service.schema import Notice

START = pilot.USUAL_START
FEWEST_ROWS, FEW_ROWS, MOST_ROWS = 40, 150, 25_000
MOST_SLOPES = 120
MOST_WORK = 2 * 10**10
"""Refits times the operations in one likelihood."""
MANY_FAILED = 0.05
_WIDE_ERROR = 0.07
"""A standard error of d beyond which intervals were measured to cover too little."""


@dataclass(frozen=True)
class Prepared:
    sample: Sample
    data: Floats
    start: Floats
    free: Flags
    stationary: tuple[int, ...] = ()

    @property
    def moves(self) -> Floats:
        return np.eye(len(self.free))[self.free]


def check(spec: FivarSpec, table: Table | None) -> list[Notice]:
    return prepare(spec, table).sample.warnings


def prepare(spec: FivarSpec, table: Table | None) -> Prepared:
    sample, n = select(table, spec.variables, spec.sample), len(spec.variables)
    data, lags = sample.values(spec.variables), spec.max_lags if spec.lags == "bic" else spec.lags
    _require_size(spec, len(data), lags)
    spec._require_names(spec.names, spec.shocks)
    recorded(spec, spec.variables, sample, table)
    if len(data) < max(FEW_ROWS, 10 * (n * lags + 1)):
        detail = (
            f"{len(data)} rows can hardly tell long memory from {lags} lags of {n} variables, so "
            "each d is fragile. Use a longer sample or fewer lags, or fix d."
        )
        sample.warnings.append(Notice(code="short_sample", detail=detail))
    changes, labels = np.diff(data, axis=0), [f"the change in {name}" for name in spec.names]
    require_varying(data, spec.names)
    require_varying(changes, labels)
    columns = np.hstack([np.ones((len(changes) - lags, 1)), changes[lags:], lagged(changes, lags)])
    earlier = [f"{label} at lag {k + 1}" for k in range(lags) for label in labels]
    require_independent(columns, ["a constant", *labels, *earlier])
    in_changes = Regression(changes, np.ones((len(changes) - lags, 1)), lags)
    sample.warnings.extend(collinearity.find_warnings(in_changes, spec.names, []))
    require_moved(spec, ~np.tri(n, dtype=bool)[:, listed(spec.identification.shocks, n)])
    sample.warnings.extend(seasons.warnings(spec.names, data, sample))
    return Prepared(sample, data, *_starts(spec, data))


def _starts(spec: FivarSpec, data: Floats) -> tuple[Floats, Flags, tuple[int, ...]]:
    """Where the search for d begins, which d are free, and which series look stationary."""
    rough = pilot.rough_orders(np.diff(data, axis=0))
    start, orders = pilot.starts(rough), [f"d.{name}" for name in spec.names]
    for field, given in (("initial", spec.initial), ("fixed", spec.fixed)):
        for name, value in given.items():
            start[position(name, orders, "parameter", field)] = value
    free = np.array([name not in spec.fixed for name in orders])
    return start, free, pilot.stationary(rough)


def _search(
    spec: FivarSpec, data: Floats, tried: Iterable[int], effort: Effort
) -> tuple[modes.Choice, list[Whittle]]:
    """The best fit among these numbers of lags, and the likelihood of each."""
    start, free, stationary = _starts(spec, data)
    changes, moves = np.diff(data, axis=0), np.eye(len(free))[free]
    candidates = [Whittle(changes, spec.taper, lags, stationary) for lags in tried]
    found = modes.search(candidates, start, moves, not spec.initial, effort.quiet())
    if not spec.initial:
        found = modes.settled(found, np.where(free, START, start), moves)
    return found, candidates


def _fewest_rows(variables: int, lags: int) -> int:
    return max(FEWEST_ROWS, 3 * variables * (lags + 1))


def _require_size(spec: FivarSpec, rows: int, lags: int) -> None:
    n = len(spec.variables)
    if rows < (needed := _fewest_rows(n, lags)):
        raise TooFewObservations(
            f"The sample has {rows} rows, and long memory with {lags} lags of {n} variables needs "
            f"at least {needed}. Use a longer sample or fewer lags."
        )
    refits = sum(3 * test.draws * len(test.schemes) for test in spec.tests)
    refits += spec.inference.draws if isinstance(spec.inference, FivarBootstrap) else 0
    work = refits * (rows * n * (10 + n * (2 * lags + 1)) + 20 * (n * lags) ** 3)
    if rows > MOST_ROWS or n * lags > MOST_SLOPES or work > MOST_WORK:
        raise Invalid(
            "limit_exceeded",
            f"The model has {rows:,} rows (limit {MOST_ROWS:,}), {n * lags} variables x lags "
            f"(limit {MOST_SLOPES}) and work of {work:.1e} (limit {MOST_WORK:.0e}). Use fewer, or "
            "fewer draws.",
        )


def estimate(spec: FivarSpec, table: Table | None, effort: Effort) -> Estimate:
    given, n = prepare(spec, table), len(spec.variables)
    tried = range(spec.max_lags + 1) if spec.lags == "bic" else [spec.lags]
    found, candidates = _search(spec, given.data, tried, effort)
    whittle, fit, others = found.whittle, found.fit, found.rivals
    given, share = replace(given, start=found.start), 1 / (1 + 4 * len(spec.tests))
    draws, inference = [], spec.inference
    if isinstance(inference, FivarBootstrap):
        draws = bootstrap.replicate(
            whittle,
            fit,
            inference.scheme,
            inference.draws,
            lambda sample: sample.fit(fit.d, given.moves),
            effort.between(0, share),
        )
    errors = whittle.standard_errors(fit, given.free & ~fit.on_bound)
    statistics: dict[str, int | float | None] = {
        "lags": whittle.lags,
        "log_likelihood": fit.log_likelihood,
        "taper_variance_factor": whittle.inflation,
        "draws": len(draws),
        "rival_modes": len(others),
        **{f"bic.{w.lags}": value for w, value in zip(candidates, found.criteria, strict=True)},
        **dict(_ratio_tests(spec, given, whittle, effort.between(share, 1))),
    }
    if others:
        statistics["rival_log_likelihood"] = others[0].log_likelihood
        statistics |= {
            f"rival_d.{x}": float(d) for x, d in zip(spec.names, others[0].d, strict=True)
        }
    summary = Summary(
        kind=spec.kind,
        sample=SampleUsed.of(given.sample.calendar, given.sample.dates, 1),
        parameters=dict(_parameters(spec.names, fit, *errors)),
        statistics=statistics,
        warnings=[*given.sample.warnings, *_warnings(spec, given, fit, errors[0], others, draws)],
    )
    record = recorded(spec, spec.variables, given.sample, table)
    later = later_values(spec, record)
    surprises = _surprises.of_levels(
        np.vstack([given.data, _surprises.trimmed(later)]), whittle.lags + 1
    )
    remedy = "end the sample before them"
    _surprises.add(
        summary, surprises, spec.names, given.sample.calendar, given.sample.dates, remedy
    )
    stored: dict[str, ArrayLike] = {
        "variables": spec.names,
        "shocks": spec.shocks,
        "frequency": given.sample.calendar.frequency,
        "dates": given.sample.dates,
        "data": given.data,
        **record.arrays(),
    }
    for prefix, fits in (("point_", [fit]), ("", draws))[: 1 + bool(draws)]:
        models = FivarModels.recursive(given.data, fits, listed(spec.identification.shocks, n))
        stored |= {prefix + key: getattr(models, key) for key in ("d", "coefficients", "impact")}
    return Estimate(summary, stored)


def _ratio_tests(
    spec: FivarSpec, given: Prepared, whittle: Whittle, effort: Effort
) -> Iterator[tuple[str, float]]:
    n = len(spec.variables)
    for number, wanted in enumerate(spec.tests):
        null = np.full(n, given.start.mean()), np.ones((1, n))
        if wanted.orders:
            null = np.array(wanted.orders, dtype=float), np.ones((0, n))
        test = bootstrap.RatioTest(null, (given.start, given.moves))
        yield f"test{number}.statistic", test.statistic(whittle)
        for k, scheme in enumerate(wanted.schemes):
            ends = (number + np.array([k, k + 1]) / len(wanted.schemes)) / len(spec.tests)
            p_value = test.p_value(whittle, scheme, wanted.draws, effort.between(*ends))
            yield f"test{number}.p_value.{scheme}", p_value


def _parameters(
    names: list[str], fit: Fit, of_d: Floats, of_slopes: Floats
) -> Iterator[tuple[str, Parameter]]:
    for name, d, error in zip(names, fit.d, of_d, strict=True):
        yield f"d.{name}", Parameter(estimate=d, se=error)
    for (i, k), slope in np.ndenumerate(fit.slopes):
        lag, j = divmod(k, len(names))
        yield f"{names[i]}.{names[j]}.lag{lag + 1}", Parameter(estimate=slope, se=of_slopes[i, k])


def _warnings(
    spec: FivarSpec, given: Prepared, fit: Fit, errors: Floats, others: list[Fit], draws: list[Fit]
) -> Iterator[Notice]:
    if not fit.converged or np.isnan(errors[given.free & ~fit.on_bound]).any():
        yield search.not_converged("Try another `initial`, or fewer lags.")
    for i in np.flatnonzero(fit.on_bound & given.free):
        change = "Difference" if fit.d[i] > 0 else "Cumulate"
        advice = f"It has no standard error. {change} the series, or change the lags."
        yield search.on_bound(f"d.{spec.names[i]}", fit.d[i], advice)
    if others and (gain := others[0].log_likelihood - fit.log_likelihood) > 0:
        orders = ", ".join(f"d.{x} = {d:.3f}" for x, d in zip(spec.names, others[0].d, strict=True))
        detail = (
            f"Another mode is {gain:.2f} higher in log likelihood: {orders}. The data hardly tell "
            "long memory from a root near one. To adopt that mode, give its d as `initial`."
        )
        yield Notice(code="higher_mode", detail=detail)
    if wide := [f"d.{spec.names[i]}" for i in np.flatnonzero(errors > _WIDE_ERROR)]:
        detail = (
            f"The standard error of {', '.join(wide)} is above {_WIDE_ERROR}, so the data hardly "
            "tell long memory from the lags. Intervals and bands then hold the truth less often "
            "than their level says. Use a longer sample or fewer lags, or fix d."
        )
        yield Notice(code="rough_errors", detail=detail)
    elif draws:
        detail = (
            "A long-memory model's joint band of 90% holds the whole response about 85% of the "
            "time. Ask for a higher level, or read the pointwise bands."
        )
        yield Notice(code="narrow_joint_bands", detail=detail)
    failed = sum(not draw.converged or (draw.on_bound & given.free).any() for draw in draws)
    if failed > MANY_FAILED * len(draws):
        detail = (
            f"{failed} of {len(draws)} replications did not converge or ended on a bound. They are "
            "kept, so the bands are rough."
        )
        yield Notice(code="unconverged_draws", detail=detail)
