"""Reading dates, and the frequency that they suggest."""

__all__ = ["date_spacing"]
