"""A run's data and history by date."""

from service.results._history.dated import shown

__all__ = ["shown"]
