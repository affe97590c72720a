"""Errors, bands and tests for local projections."""

from core.regression._inference.date_counts import effective_dates
from core.regression._inference.joint_bands import Whole, degrees_of_freedom, largest_t

__all__ = ["Whole", "degrees_of_freedom", "effective_dates", "largest_t"]
