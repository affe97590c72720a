"""An average of simple price forecasts, with bands from its own record."""

from core._combination.members import FEWEST_MONTHS, MEMBERS, Origins, forecasts, shifted
from core._combination.uncertainty import (
    FEWEST_ERRORS,
    correlation,
    deviations,
    normal_grid,
    normal_paths,
    volatility,
)

__all__ = [
    "FEWEST_ERRORS",
    "FEWEST_MONTHS",
    "MEMBERS",
    "Origins",
    "correlation",
    "deviations",
    "forecasts",
    "normal_grid",
    "normal_paths",
    "shifted",
    "volatility",
]
