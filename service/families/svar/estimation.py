"""Released names, of estimating an SVAR."""

from service._var.band_warnings import FEW_DRAWS as FEW_DRAWS
from service._var.explosion import MANY_EXPLOSIVE as MANY_EXPLOSIVE
from service._var.pipeline import MOST_NUMBERS as MOST_NUMBERS
from service._var.pipeline import MOST_ROTATIONS as MOST_ROTATIONS
from service._var.pipeline import check as check
from service._var.pipeline import estimate as estimate
from service.families.svar._compat import Prepared as Prepared
from service.families.svar._compat import prepare as prepare
