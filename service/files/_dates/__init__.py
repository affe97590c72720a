"""Reading dates, and the frequency that they suggest."""

__all__ = ["ambiguity", "date_spacing"]
