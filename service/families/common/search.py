"""Released names, which now live in `service._modelling.search`."""

from service._modelling.search import SAME_OPTIMUM as SAME_OPTIMUM
from service._modelling.search import not_converged as not_converged
from service._modelling.search import on_bound as on_bound
from service._modelling.search import single_start as single_start
