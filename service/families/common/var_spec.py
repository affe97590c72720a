"""Released names, which now live in `service._modelling.var_spec`."""

from service._modelling.var_spec import Lags as Lags
from service._modelling.var_spec import VarSpec as VarSpec
