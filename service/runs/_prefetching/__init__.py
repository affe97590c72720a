"""Results that are computed before they are asked for."""

__all__ = ["usual"]
