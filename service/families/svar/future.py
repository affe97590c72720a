"""Released names, which now live in `service._var.future`."""

from service._var.future import arrays as arrays
