"""Reading what a model has published, and pinning what it publishes."""

__all__ = ["history", "pins"]
