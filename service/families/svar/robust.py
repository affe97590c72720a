"""Released names, which now live in `service._var.estimators.robust`."""

from service._var.estimators.robust import FEW_ROTATIONS as FEW_ROTATIONS
from service._var.estimators.robust import MOST_NUMBERS as MOST_NUMBERS
from service._var.estimators.robust import Bounds as Bounds
from service._var.estimators.robust import bounds as bounds
from service._var.estimators.robust import check as check
from service._var.estimators.robust import irf as irf
from service._var.estimators.robust import wanted as wanted
