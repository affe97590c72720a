"""Signs that a value is a mistake."""

from service.data._quality.ages import age_in_days
from service.data._quality.decimal_points import is_near_zero, moved_point
from service.data._quality.jumps import FEWEST_STEPS, jump
from service.data._quality.slips import Slip, Versions

__all__ = [
    "FEWEST_STEPS",
    "Slip",
    "Versions",
    "age_in_days",
    "is_near_zero",
    "jump",
    "missing_values",
    "moved_point",
]
