"""What is chosen before the final fit: transforms, lags and the likelihood's mode."""

from core.fivar._selection.seasons import seasonality

__all__ = ["modes", "pilot", "seasonality"]
