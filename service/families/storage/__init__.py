"""The competitive storage model."""

from service.families.family import Family
from service.families.storage.estimation import check, estimate
from service.families.storage.results import results
from service.families.storage.spec import StorageSpec

FAMILY = Family(StorageSpec, check, estimate, results)
