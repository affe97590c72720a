"""Released names, of a run's findings in sentences."""

from service.families.world_oil._parts import long_run as long_run
from service.pages._compat import NOTABLE as NOTABLE
from service.pages._compat import SOURCES as SOURCES
from service.pages._compat import changes as changes
from service.pages._compat import estimates as estimates
from service.pages._compat import move as move
from service.pages._compat import peaks as peaks
from service.pages._compat import variance as variance
