"""The results of an SVAR run."""

from service.data.calendar import CALENDARS
from service.families.family import Fitted, Results, through
from service.families.svar.checks import VarChecks
from service.families.svar.spec import SvarSpec
from service.families.svar.storage import regression, structure
from service.results.diagnostics import Battery, diagnostics
from service.results.shared import BY_DATE, BY_HORIZON


def results(spec: SvarSpec) -> Results[SvarSpec]:
    return through(structure, **BY_HORIZON, **BY_DATE) | through(_battery, diagnostics=diagnostics)


def _battery(run: Fitted[SvarSpec]) -> Battery:
    calendar, dates = CALENDARS[str(run.arrays["frequency"])], run.arrays["dates"]
    return VarChecks(run.spec.names, regression(run), calendar, dates, run.spec.max_lags).battery()
