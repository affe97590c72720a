"""Structural fractionally integrated VARs."""

from service.families.family import Family
from service.families.fivar._forecaster import FivarForecaster
from service.families.fivar.estimation import check, estimate
from service.families.fivar.results import results, structure
from service.families.fivar.spec import FivarSpec

FAMILY = Family(
    FivarSpec, check, estimate, results, structure=structure, forecaster=FivarForecaster
)
