"""Conventions of markets and publishers: durations, trading days, units and guarded text."""

from service.data._conventions.digits import in_full
from service.data._conventions.durations import DAY, MONTH, SECOND, YEAR
from service.data._conventions.text_guard import guarded, unguarded
from service.data._conventions.unit_words import is_log, of_changes

__all__ = [
    "in_full",
    "DAY",
    "MONTH",
    "SECOND",
    "YEAR",
    "guarded",
    "is_log",
    "of_changes",
    "unguarded",
    "unit_words",
]
