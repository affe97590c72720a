"""What charts and their tables call things."""

from service.charts._wording.central import MEDIAN, Central
from service.charts._wording.words import (
    PERCENT_PER_UNIT,
    PERIODS,
    SOURCES,
    formula_unit,
    is_vague,
    spelled,
)

__all__ = [
    "Central",
    "MEDIAN",
    "PERCENT_PER_UNIT",
    "PERIODS",
    "SOURCES",
    "formula_unit",
    "is_vague",
    "spelled",
]
