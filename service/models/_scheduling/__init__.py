"""What decides whether a slot runs."""

__all__ = ["limits"]
