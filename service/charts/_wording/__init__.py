"""What charts and their tables call things."""

from service.charts._wording.central import MEDIAN, Central
from service.charts._wording.words import (
    COLUMNS,
    PERCENT_PER_UNIT,
    PERIODS,
    SOURCES,
    column_words,
    formula_unit,
    is_vague,
    spelled,
)

__all__ = [
    "COLUMNS",
    "column_words",
    "Central",
    "MEDIAN",
    "PERCENT_PER_UNIT",
    "PERIODS",
    "SOURCES",
    "formula_unit",
    "is_vague",
    "spelled",
]
