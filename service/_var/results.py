"""The results of a VAR's run."""

from dataclasses import replace
from typing import Any

from core.var._block import BlockRegression
from core.var._cointegration import CointegratedRegression
from core.var.models import ReducedForms
from service._modelling.checks import VarChecks
from service._modelling.run import Fitted, Results, through
from service._var import wide
from service._var.estimators.choice import estimator_for
from service._var.identification.choice import identification_for
from service._var.restricted_checks import RestrictedChecks
from service._var.spec import EngineSpec
from service._var.stored import regression, structure
from service.data.calendar import CALENDARS
from service.results._replies import Residuals, residuals
from service.results.diagnostics import Battery, diagnostics
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.spectrum import spectrum


def results(spec: EngineSpec) -> Results[Any]:
    found = through(structure, **BY_HORIZON, **BY_DATE, spectrum=spectrum)
    found |= through(_battery, diagnostics=diagnostics)
    found |= through(_errors, residuals=residuals)
    found |= identification_for(spec).results()
    return found | estimator_for(spec).results()


def _checks(run: Fitted[EngineSpec]) -> VarChecks:
    calendar, dates = CALENDARS[str(run.arrays["frequency"])], run.arrays["dates"]
    mean = wide.stored(fitted := regression(run), run.arrays)
    if isinstance(fitted, BlockRegression | CointegratedRegression):
        return RestrictedChecks(run.spec.names, fitted, calendar, dates, run.spec.max_lags)
    return VarChecks(run.spec.names, fitted, calendar, dates, run.spec.max_lags, mean)


def _errors(run: Fitted[EngineSpec]) -> Residuals:
    return _checks(run)._residuals()


def _battery(run: Fitted[EngineSpec]) -> Battery:
    own = _checks(run)
    form, battery = own._mean or ReducedForms.estimate(own.regression), own.battery()
    checks = {**battery.checks, **identification_for(run.spec).own_checks(run, form)}
    return replace(battery, checks=checks, _weighted_by=estimator_for(run.spec).weighted_by(run))
