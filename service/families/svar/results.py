"""Released names, which now live in `service._var.results`."""

from service._var.results import results as results
