"""Local projections."""

from service.families.family import Family
from service.families.local_projection.estimation import check, estimate, irf
from service.families.local_projection.spec import LocalProjectionSpec

FAMILY = Family(LocalProjectionSpec, check, estimate, lambda spec: {"irf": irf})
