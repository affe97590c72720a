"""Signs that a value is a mistake."""

from service.data._quality.jumps import FEWEST_STEPS, jump
from service.data._quality.slips import Slip, Versions

__all__ = ["FEWEST_STEPS", "Slip", "Versions", "jump", "missing_values"]
