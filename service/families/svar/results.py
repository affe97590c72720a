"""The results of an SVAR run."""

from dataclasses import replace

from core.identification import instruments
from core.var.models import ReducedForms
from service.data.calendar import CALENDARS
from service.families.common.checks import VarChecks
from service.families.common.instrument import Instrument
from service.families.common.shocks import Recursive
from service.families.family import Fitted, Results, through
from service.families.svar import external, forecasts, robust
from service.families.svar.backtest import backtest
from service.families.svar.spec import SvarSpec
from service.families.svar.storage import regression, structure
from service.results import responses
from service.results.curves import Band, Curves
from service.results.diagnostics import Battery, diagnostics
from service.results.queries import CurveQuery
from service.results.reaction import reaction
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.spectrum import spectrum


def results(spec: SvarSpec) -> Results[SvarSpec]:
    found = through(structure, **BY_HORIZON, **BY_DATE, spectrum=spectrum)
    found |= through(_battery, diagnostics=diagnostics)
    if isinstance(spec.identification, Recursive):
        found |= through(structure, reaction=reaction)
    if isinstance(spec.identification, Instrument) and spec.scales:
        found["irf"] = _irf_with_robust_sets
    if robust.wanted(spec):
        found["irf"] = robust.irf
    found["forecast"], found["scenarios"] = forecasts.forecast, forecasts.scenario
    return found | {"backtest": backtest}


def _irf_with_robust_sets(run: Fitted[SvarSpec], query: CurveQuery) -> Curves:
    curves, (variable, size) = responses.irf(structure(run), query), run.spec.scales[0]
    instrument = instruments.Instrument(run.arrays["instrument"], variable)
    form, steps = ReducedForms.estimate(regression(run)), run.spec.horizon + 1
    for series in curves.series:
        response = run.spec.names.index(str(series.variable))
        ratio = instrument.ratio(form, response, steps, query.cumulative).times(size)
        series.bands += [Band.of(ratio.anderson_rubin(level)) for level in query.level]
    return curves


def _battery(run: Fitted[SvarSpec]) -> Battery:
    stored, form = run.arrays, ReducedForms.estimate(regression(run))
    calendar, spec = CALENDARS[str(stored["frequency"])], run.spec
    battery = VarChecks(
        spec.names, form.regression, calendar, stored["dates"], spec.max_lags
    ).battery()
    checks = dict(battery.checks)
    if "instrument" in stored:
        checks |= external.instrument_checks(form, stored["instrument"])
    if "regime" in stored:
        checks |= external.regime_checks(spec, form, stored["regime"])
    return replace(battery, checks=checks)
