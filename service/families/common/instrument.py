"""Released names, which now live in `service._modelling.instrument`."""

from service._modelling.instrument import FEWEST_ROWS as FEWEST_ROWS
from service._modelling.instrument import WEAK_F as WEAK_F
from service._modelling.instrument import Instrument as Instrument
from service._modelling.instrument import Instrumented as Instrumented
from service._modelling.instrument import find_warnings as doubts  # noqa: F401
from service._modelling.instrument import gappy_series as gappy_series
