"""Released names, of what a run stores of later periods."""

from service.families.svar._compat import future_arrays as arrays  # noqa: F401
