"""Estimating local projections, and reading their responses."""

from dataclasses import dataclass

import numpy as np

from core.parallel import Effort
from core.regression.projections import Projections
from core.regression.ratios import Ratio
from core.structural.bands import Spread
from service.data.table import Table
from service.errors import position
from service.families.common.design import Design, design
from service.families.common.instrument import Instrument, doubts, gappy_series
from service.families.common.spec import Hac
from service.families.family import Estimate, Fitted
from service.families.local_projection.spec import LagAugmented, LocalProjectionSpec
from service.results.curves import Axis, Curves, Series
from service.results.queries import CurveQuery
from service.results.structure import pick
from service.results.summary import SampleUsed, Summary
from service.schema import Notice


@dataclass(frozen=True)
class Prepared:
    design: Design
    projections: Projections
    size: float
    """Of the shock, in units of the treatment."""
    statistics: dict[str, int | float | None]
    warnings: list[Notice]


def check(spec: LocalProjectionSpec, table: Table | None) -> list[Notice]:
    return _prepare(spec, table).warnings


def estimate(spec: LocalProjectionSpec, table: Table | None, effort: Effort) -> Estimate:
    ready, n = _prepare(spec, table), len(spec.names)
    sample, horizons = ready.design.sample, range(spec.horizon + 1)

    def project(horizon: int) -> Ratio:
        return ready.projections.at(horizon, _bandwidth(spec, horizon)).times(ready.size)

    found = list(effort.map(project, horizons))
    summary = Summary(
        kind=spec.kind,
        sample=SampleUsed.of(sample.calendar, sample.dates, ready.design.regression.lags),
        parameters={},
        statistics=ready.statistics,
        warnings=ready.warnings,
    )

    def by_horizon(field: str) -> np.ndarray:
        values = np.stack([getattr(ratio, field) for ratio in found], axis=1)
        return values.reshape(2, n, *values.shape[1:])

    fields = "estimate", "standard_error", "top", "bottom", "covariance"
    names = {"variables": spec.names, "shocks": [spec.identification.shock]}
    return Estimate(summary, {**names, **{f: by_horizon(f) for f in fields}})


def irf(run: Fitted[LocalProjectionSpec], query: CurveQuery) -> Curves:
    spec, series = run.spec, []
    pick(query.shock, [spec.identification.shock], "shock")
    estimator = "two_stage_least_squares" if _is_ratio(spec) else "least_squares"
    position(query.estimator or estimator, [estimator], "estimator")
    for i in pick(query.variable, spec.names, "variable"):
        parts = (run.arrays[f][int(query.cumulative), i] for f in ("top", "bottom", "covariance"))
        ratio = Ratio(*parts)
        bands = [ratio.wald(level) for level in query.level]
        if _is_ratio(spec):
            bands += [ratio.anderson_rubin(level) for level in query.level]
        spread = Spread(ratio.estimate, None, bands)
        series.append(Series.of(spec.names[i], spec.identification.shock, spread))
    return Curves(axis=Axis.horizons(spec.horizon), estimator=estimator, series=series)


def _is_ratio(spec: LocalProjectionSpec) -> bool:
    """Scaling an observed shock by its impact is using it as an instrument."""
    return isinstance(spec.identification, Instrument) or bool(spec.identification.scales)


def _bandwidth(spec: LocalProjectionSpec, horizon: int) -> int:
    if not isinstance(spec.inference, Hac):
        return 0
    return horizon + 1 if spec.inference.lags is None else spec.inference.lags


def _prepare(spec: LocalProjectionSpec, table: Table | None) -> Prepared:
    given, system = spec.identification, spec.model_copy()
    system.variables = [*spec.variables, *spec.controls]
    built = design(system, table)
    if isinstance(spec.inference, LagAugmented):
        built = design(system.model_copy(update={"lags": built.regression.lags + 1}), table)
    regression, warnings = built.regression, list(built.sample.warnings)
    variable, size = given.sizes([given.shock], spec.names).get(0, (None, 1.0))
    if isinstance(given, Instrument):
        variable = given.instrumented(spec.names)
        series = gappy_series(built.sample, regression.lags, "instrument", given.instrument)
    else:
        series = gappy_series(built.sample, regression.lags, "series", given.series or given.shock)
    outcomes = regression.targets[:, : len(spec.names)]
    treatment = series if variable is None else outcomes[:, variable]
    projections = Projections(outcomes, treatment, series, regression.regressors)
    statistics: dict[str, int | float | None] = {
        "lags": regression.lags,
        "rows_at_impact": len(projections.rows(0)),
        "rows_at_last_horizon": len(projections.rows(spec.horizon)),
    }
    impact = projections.at(0, _bandwidth(spec, 0))
    if variable is not None:
        f = float(impact.bottom[0] ** 2 / impact.covariance[0, 1, 1])
        statistics["first_stage_robust_f"] = f
        warnings += doubts(series, f, scaled=True)
    return Prepared(built, projections, size, statistics, warnings)
