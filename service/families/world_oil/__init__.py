"""The world oil equilibrium model."""

from service.families.family import Family
from service.families.world_oil.estimation import check, estimate
from service.families.world_oil.results import results
from service.families.world_oil.spec import WorldOilSpec

FAMILY = Family(WorldOilSpec, check, estimate, results)
