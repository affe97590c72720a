"""Released names, which now live in `service._var.pipeline`."""

from service._var.pipeline import FEW_DRAWS as FEW_DRAWS
from service._var.pipeline import MANY_EXPLOSIVE as MANY_EXPLOSIVE
from service._var.pipeline import MOST_NUMBERS as MOST_NUMBERS
from service._var.pipeline import MOST_ROTATIONS as MOST_ROTATIONS
from service._var.pipeline import Prepared as Prepared
from service._var.pipeline import check as check
from service._var.pipeline import estimate as estimate
from service._var.pipeline import prepare as prepare
