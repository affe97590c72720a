"""Released names, which now live in `service._modelling.design`."""

from service._modelling.design import MOST_REGRESSORS as MOST_REGRESSORS
from service._modelling.design import Design as Design
from service._modelling.design import design as design
