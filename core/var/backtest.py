"""Released names, of a VAR's backtest."""

from core._forecasting.scores import BACKTEST_PATHS
from core.var._compat import errors as errors

PATHS = BACKTEST_PATHS
