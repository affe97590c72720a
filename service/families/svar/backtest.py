"""Released names, which now live in `service._forecasting.backtest`."""

from service._forecasting.backtest import MOST_WORK as MOST_WORK
from service._forecasting.backtest import RECHOSEN as RECHOSEN
from service._forecasting.backtest import backtest as backtest
