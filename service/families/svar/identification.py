"""Released names, which now live in `service._var.identification.long_run`."""

from service._var.identification.long_run import PERSISTENT as PERSISTENT
from service._var.identification.long_run import identify as identify
