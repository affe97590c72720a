"""Naming a dataset's version, noting what is odd in it, and withdrawing it."""

from service.datasets._versions.reference import Reference

__all__ = ["Reference", "freeing", "notes", "past", "withdrawal"]
