"""Released names, which now live in `service._modelling.checks`."""

from service._modelling.checks import FEWEST_ROWS as FEWEST_ROWS
from service._modelling.checks import Found as Found
from service._modelling.checks import VarChecks as VarChecks
