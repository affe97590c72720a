"""Released names, of instruments and regimes."""

from service._var.identification.instrument import by_instrument as by_instrument
from service._var.identification.instrument import instrument_checks as instrument_checks
from service._var.identification.regimes import SIGNIFICANCE as SIGNIFICANCE
from service._var.identification.regimes import by_regimes as by_regimes
from service._var.identification.regimes import regime_checks as regime_checks
