"""Structural vector autoregressions."""

from service.families.family import Family
from service.families.svar.estimation import check, estimate
from service.families.svar.results import results
from service.families.svar.spec import SvarSpec

FAMILY = Family(SvarSpec, check, estimate, results)
