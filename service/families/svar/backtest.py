"""Released names, of an SVAR's backtest."""

from service._var.estimators.conjugate import RECHOSEN as RECHOSEN
from service._var.forecaster import MOST_WORK as MOST_WORK
from service.families.svar._compat import backtest as backtest
