"""Released names, of identifying an SVAR."""

from service._var.identification.choice import identify as identify
from service._var.identification.long_run import PERSISTENT as PERSISTENT
