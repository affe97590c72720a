"""What every kind of forecast shares: conditioning on known values, and scores."""

from core._forecasting.conditioning import LinearSystem, Unreachable, conditioned
from core._forecasting.continued import Lengthened
from core._forecasting.scores import BACKTEST_PATHS, crps, diebold_mariano, off_centre

__all__ = [
    "BACKTEST_PATHS",
    "Lengthened",
    "LinearSystem",
    "Unreachable",
    "conditioned",
    "crps",
    "diebold_mariano",
    "off_centre",
]
