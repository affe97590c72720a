"""The results of an SVAR run."""

from dataclasses import replace

from core.identification import instruments
from core.var.models import ReducedForms
from service._forecasting import scenarios
from service._forecasting.backtest import backtest
from service._modelling.checks import VarChecks
from service._modelling.instrument import Instrument
from service._modelling.shocks import Recursive
from service._var import wide
from service._var.estimators import equations, robust
from service._var.estimators import volatility as _volatility
from service._var.identification import instrument as external
from service._var.identification import unbounded
from service._var.options.identification import Restrictions
from service._var.options.inference import Ols
from service._var.set_responses import in_any_units
from service._var.stored import regression, structure
from service.data.calendar import CALENDARS
from service.families.family import Fitted, Results, through
from service.families.svar.spec import SvarSpec
from service.results import responses
from service.results._priors import Priors, PriorsQuery, priors
from service.results._residuals import Residuals, residuals
from service.results._volatility import volatility
from service.results.curves import Band, Curves
from service.results.diagnostics import Battery, diagnostics
from service.results.queries import CurveQuery
from service.results.reaction import reaction
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.spectrum import spectrum


def results(spec: SvarSpec) -> Results[SvarSpec]:
    found = through(structure, **BY_HORIZON, **BY_DATE, spectrum=spectrum)
    found |= through(_battery, diagnostics=diagnostics)
    found |= through(_errors, residuals=residuals)
    if isinstance(spec.identification, Recursive):
        found |= through(structure, reaction=reaction)
    if isinstance(spec.identification, Instrument) and spec.scales:
        found["irf"] = in_any_units(_irf_with_robust_sets)
    is_ols = isinstance(spec.inference, Ols)
    if isinstance(spec.identification, Restrictions) and spec.scales and is_ols:
        found["irf"] = in_any_units(unbounded.irf)
    if _volatility.wanted(spec):
        found |= through(_volatility.scales, volatility=volatility)
    if getattr(spec.identification, "error_loadings", None):
        found |= through(equations.as_stated, irf=responses.irf)
    if spec.identification.method == "equations":
        found["priors"] = _priors
    if robust.wanted(spec):
        found["irf"] = in_any_units(robust.irf)
    found["forecast"], found["scenarios"] = scenarios.forecast, scenarios.scenario
    return found | {"backtest": backtest}


def _irf_with_robust_sets(run: Fitted[SvarSpec], query: CurveQuery) -> Curves:
    curves, (variable, size) = responses.irf(structure(run), query), run.spec.scales[0]
    values = run.arrays["instrument"]
    instrument = instruments.Instrument(values, variable, run.arrays["volatility"][: len(values)])
    form, steps = ReducedForms.estimate(regression(run)), run.spec.horizon + 1
    for series in curves.series:
        response = run.spec.names.index(str(series.variable))
        ratio = instrument.ratio(form, response, steps, query.cumulative).times(size)
        series.bands += [Band.of(ratio.anderson_rubin(level)) for level in query.level]
    return curves


def _priors(run: Fitted[SvarSpec], query: PriorsQuery) -> Priors:
    names = list(getattr(run.spec.identification, "parameters", {}))
    found = priors(names, run.arrays["parameter_prior"], run.arrays["parameter_posterior"], query)
    found.warnings = [w for w in run.summary.warnings if w.code == "chains_disagree"]
    return found


def _checks(run: Fitted[SvarSpec]) -> VarChecks:
    calendar, dates = CALENDARS[str(run.arrays["frequency"])], run.arrays["dates"]
    mean = wide.stored(fitted := regression(run), run.arrays)
    return VarChecks(run.spec.names, fitted, calendar, dates, run.spec.max_lags, mean)


def _errors(run: Fitted[SvarSpec]) -> Residuals:
    return _checks(run)._residuals()


def _battery(run: Fitted[SvarSpec]) -> Battery:
    stored, spec, own = run.arrays, run.spec, _checks(run)
    form, battery = own._mean or ReducedForms.estimate(own.regression), own.battery()
    checks = dict(battery.checks)
    if "instrument" in stored:
        checks |= external.instrument_checks(form, stored["instrument"])
    if "regime" in stored:
        checks |= external.regime_checks(spec, form, stored["regime"])
    return replace(battery, checks=checks, _weighted_by=_weighted_by(run))


def _weighted_by(run: Fitted[SvarSpec]) -> str | None:
    """The field that makes some of the run's rows count for less than others."""
    if _volatility.wanted(run.spec):
        return "inference.volatility"
    if (equations.row_weights(run) < 1).any():
        return "inference.weights"
    return "inference.pandemic" if run.arrays["calm_rows"] < len(run.arrays["fixed"]) else None
