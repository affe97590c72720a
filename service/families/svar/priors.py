"""Released names, which now live in `service._var.estimators.priors`."""

from service._var.estimators.priors import TIGHTNESSES as TIGHTNESSES
from service._var.estimators.priors import Belief as Belief
from service._var.estimators.priors import believe as believe
from service._var.estimators.priors import calm_rows as calm_rows
