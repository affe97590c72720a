"""Structural vector autoregressions."""

from service._var.forecaster import VarForecaster
from service._var.pipeline import check, estimate
from service._var.stored import structure
from service.families.family import Family
from service.families.svar.results import results
from service.families.svar.spec import SvarSpec

FAMILY: Family[SvarSpec] = Family(
    SvarSpec, check, estimate, results, structure=structure, forecaster=VarForecaster
)
