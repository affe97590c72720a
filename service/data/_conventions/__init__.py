"""Conventions of markets and publishers: trading days and units."""

from service.data._conventions.unit_words import is_log, of_changes

__all__ = ["is_log", "of_changes", "unit_words"]
