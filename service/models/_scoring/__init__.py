"""How a model's published forecasts have done."""

__all__ = ["track_record"]
