"""Released names, which now live in `service._var.identification.restrictions`."""

from service._var.identification.restrictions import LATEST_ZERO as LATEST_ZERO
from service._var.identification.restrictions import by_restrictions as by_restrictions
