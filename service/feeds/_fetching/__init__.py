"""From a feed's definition to a table."""

__all__ = ["local"]
