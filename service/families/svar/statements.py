"""Released names, which now live in `service._var.identification.statements`."""

from service._var.identification.statements import LIMITS as LIMITS
from service._var.identification.statements import RANGES as RANGES
from service._var.identification.statements import Stated as Stated
from service._var.identification.statements import stated as stated
