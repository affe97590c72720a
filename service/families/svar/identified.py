"""Released names, which now live in `service._var.protocols`."""

from service._var.protocols import Identified as Identified
