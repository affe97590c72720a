"""Released names, which now live in `service._var.estimators.bootstrap`."""

from service._var.estimators.bootstrap import block_length as block_length
from service._var.estimators.bootstrap import replicate as replicate
