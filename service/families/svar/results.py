"""The results of an SVAR run."""

from service._forecasting.results import forecast_results
from service._var import results as engine
from service._var.forecaster import VarForecaster
from service.families.family import Results
from service.families.svar.spec import SvarSpec


def results(spec: SvarSpec) -> Results[SvarSpec]:
    return engine.results(spec) | forecast_results(VarForecaster)
