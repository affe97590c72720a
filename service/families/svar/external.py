"""Released names, which now live in `service._var.identification.instrument`."""

from service._var.identification.instrument import SIGNIFICANCE as SIGNIFICANCE
from service._var.identification.instrument import by_instrument as by_instrument
from service._var.identification.instrument import by_regimes as by_regimes
from service._var.identification.instrument import instrument_checks as instrument_checks
from service._var.identification.instrument import regime_checks as regime_checks
