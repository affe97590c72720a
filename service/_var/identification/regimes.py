"""Identification by a change in the shocks' variances between two regimes."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.identification.exact import Exact
from core.identification.regimes import Regimes
from core.var.models import ReducedForms
from core.var.resampling import Side
from service._modelling.design import Design
from service._modelling.instrument import gappy_series
from service._modelling.run import Fitted
from service._var.options.identification import Heteroskedasticity
from service._var.protocols import Identification, Identified
from service._var.spec import EngineSpec
from service.errors import Invalid
from service.results.diagnostics import Check, Checks
from service.schema import Notice

SIGNIFICANCE = 0.05


def by_regimes(spec: EngineSpec, given: Heteroskedasticity, design: Design) -> Identified:
    series, n = _regime(given, design), len(spec.names)
    marked, other = (int((series == value).sum()) for value in (1, 0))
    if min(marked, other) < 2 * (n + 2):
        raise Invalid(
            "invalid_regime",
            f"identification.regime marks {marked} estimation rows and leaves {other}. Each regime "
            f"needs {2 * (n + 2)} for {n} variables. Mark more or fewer dates.",
        )
    form, regimes = ReducedForms.estimate(design.regression), Regimes(series, [], n + 2)
    moved = np.abs(regimes.factor(form)[0]) / np.sqrt(np.diag(form.covariance[0]))[:, None]
    own = {j: spec.names.index(s) for j, s in enumerate(spec.shocks) if s in spec.names}
    own |= {j: variable for j, (variable, _) in spec.scales.items()}
    raises = [own.get(j, int(moved[:, j].argmax())) for j in range(len(spec.shocks))]
    regimes = replace(regimes, raises=raises)
    checks = list(_regime_tests(spec, form, series))
    ratios = zip(spec.shocks, regimes.variance_ratios(form).tolist(), strict=False)
    return Identified(
        Exact(regimes.factor),
        [_alike(check) for check in checks if (check.p_value or 0) > SIGNIFICANCE],
        {"regime_rows": marked, "equal_covariances_p_value": checks[0].p_value}
        | {f"variance_ratio.{shock}": ratio for shock, ratio in ratios},
        Side(series, regimes.usable, recentre=False),
        {"regime": series},
    )


def regime_checks(spec: EngineSpec, form: ReducedForms, series: Floats) -> Checks:
    names = "equal_covariances", "equal_variance_ratios"
    return {names: lambda query: _regime_tests(spec, form, series)}


def _regime(given: Heteroskedasticity, design: Design) -> Floats:
    sample, lags = design.sample, design.regression.lags
    if isinstance(given.regime, str):
        return np.abs(np.sign(gappy_series(sample, lags, "regime", given.regime)))
    dates, series = sample.dates[lags:], np.zeros(len(sample.dates) - lags)
    for item in given.regime:
        series[item.rows(sample.calendar, dates, "identification.regime")] = 1
    return series


def _regime_tests(spec: EngineSpec, form: ReducedForms, series: Floats) -> Iterator[Check]:
    regimes, names = Regimes(series, [], 0), [*spec.shocks, "the next shock"]
    yield Check.of("equal_covariances", None, regimes.equal_covariances(form))
    for j in range(min(len(spec.shocks), len(spec.names) - 1)):
        outcome = asdict(regimes.equal_ratios(form, j)) | {"note": f"{names[j]} and {names[j + 1]}"}
        yield Check(name="equal_variance_ratios", **outcome)


def _alike(check: Check) -> Notice:
    cause = "The variances do not clearly differ between the regimes"
    if check.note:
        cause = f"The variances of {check.note} change by much the same factor"
    detail = f"{cause} (p = {check.p_value:.2f}), so identification is weak. Try sharper regimes."
    return Notice(code="weak_heteroskedasticity", detail=detail)


class ByRegimes(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        return by_regimes(self.spec, self.given, design)

    def own_checks(self, run: Fitted[Any], form: ReducedForms) -> Checks:
        return regime_checks(self.spec, form, run.arrays["regime"])
