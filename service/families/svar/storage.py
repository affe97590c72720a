"""Released names, which now live in `service._var.stored`."""

from service._var.stored import arrays as arrays
from service._var.stored import regression as regression
from service._var.stored import structure as structure
