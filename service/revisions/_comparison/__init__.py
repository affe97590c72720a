"""The steps of comparing two runs."""

from service.revisions._comparison.headline import AttributionMove, Cause, ForecastMove, Moved

__all__ = ["AttributionMove", "Cause", "ForecastMove", "Moved"]
