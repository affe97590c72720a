"""Structural vector autoregressions."""

from service._var.pipeline import check, estimate
from service._var.results import results
from service.families.family import Family
from service.families.svar.spec import SvarSpec

FAMILY = Family(SvarSpec, check, estimate, results)
