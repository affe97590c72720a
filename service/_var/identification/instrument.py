"""Identification by an instrument: a series outside the VAR that moves with one shock."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from core.arrays import Floats
from core.diagnostics import instruments as tests
from core.identification import instruments
from core.identification.exact import Exact
from core.var._block import OneSided, own_residuals
from core.var.models import ReducedForms
from core.var.resampling import Side
from service._modelling.design import Design
from service._modelling.instrument import Instrument, find_warnings, gappy_series
from service._modelling.run import Fitted, Results
from service._var.identification import block
from service._var.options.inference import Bayes
from service._var.protocols import Identification, Identified
from service._var.set_responses import in_any_units
from service._var.spec import EngineSpec
from service._var.stored import regression, structure
from service.results import responses
from service.results.curves import Band, Curves
from service.results.diagnostics import Check, Checks, DiagnosticsQuery
from service.results.queries import CurveQuery


def by_instrument(
    spec: EngineSpec, given: Instrument, design: Design, volatility: Floats | None = None
) -> Identified:
    series = gappy_series(design.sample, design.regression.lags, "instrument", given.instrument)
    instrument = instruments.Instrument(series, given.instrumented(spec.names), volatility)
    form = instrument._fitted(ReducedForms.estimate(design.regression))
    residuals, size = form.residuals()[0], len(spec.exogenous_block)
    first = instrument.first_stage(own_residuals(residuals, size) if size else residuals)
    statistics: dict[str, int | float | None]
    statistics = {f"first_stage_{name}": float(value) for name, value in first.items()}
    statistics |= {
        "instrument_rows": int((~np.isnan(series)).sum()),
        "instrument_nonzero_rows": int(instruments.events(series).sum()),
    }
    is_bayes = isinstance(spec.inference, Bayes)
    factor = instrument.posterior_factor if is_bayes else instrument.factor
    warnings = list(find_warnings(series, min(first["f"], first["robust_f"]), bool(given.scales)))
    field = _restricting(spec)
    return Identified(
        Exact(OneSided(factor, size, instrument.variable).factor if size else factor),
        [block.without_robust_sets(x, field) for x in warnings] if field else warnings,
        statistics,
        Side(series, instrument.usable, recentre=True),
        {"instrument": series},
    )


def _restricting(spec: EngineSpec) -> str | None:
    """The field that restricts the lags. Anderson-Rubin sets are worked out for free ones."""
    return next((x for x in ("exogenous_block", "cointegration") if getattr(spec, x)), None)


def instrument_checks(form: ReducedForms, series: Floats) -> Checks:
    def serial(query: DiagnosticsQuery) -> Iterator[Check]:
        for lags in query.test_lags:
            outcome = tests.serial_correlation(series, lags)
            yield Check.of("instrument_serial_correlation", None, outcome)

    def predictable(query: DiagnosticsQuery) -> Iterator[Check]:
        outcome = tests.predictability(form.regression, series)
        yield Check.of("instrument_predictability", None, outcome)

    def invertible(query: DiagnosticsQuery) -> Iterator[Check]:
        outcome = tests.invertibility(form.regression, series, form.regression.lags)
        yield Check.of("invertibility", None, outcome)

    return {
        ("instrument_serial_correlation",): serial,
        ("instrument_predictability",): predictable,
        ("invertibility",): invertible,
    }


def _irf_with_robust_sets(run: Fitted[EngineSpec], query: CurveQuery) -> Curves:
    curves, (variable, size) = responses.irf(structure(run), query), run.spec.scales[0]
    values = run.arrays["instrument"]
    instrument = instruments.Instrument(values, variable, run.arrays["volatility"][: len(values)])
    form, steps = ReducedForms.estimate(regression(run)), run.spec.horizon + 1
    shown = [run.spec.names.index(str(series.variable)) for series in curves.series]
    ratios = instrument._ratios(form, shown, steps, query.cumulative)
    for series, ratio in zip(curves.series, ratios, strict=True):
        series.bands += [Band.of(ratio.times(size).anderson_rubin(level)) for level in query.level]
    return curves


class ByInstrument(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        return by_instrument(self.spec, self.given, design, scales)

    def results(self) -> Results[Any]:
        has_sets = self.spec.scales and not _restricting(self.spec)
        return {"irf": in_any_units(_irf_with_robust_sets)} if has_sets else {}

    def own_checks(self, run: Fitted[Any], form: ReducedForms) -> Checks:
        return instrument_checks(form, run.arrays["instrument"])
