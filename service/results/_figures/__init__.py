"""Which of a result's figures leads."""

from service.results._figures.central import Central, shared

__all__ = ["Central", "central", "shared"]
