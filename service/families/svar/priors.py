"""Released names, of an SVAR's priors."""

from service._var.estimators.priors import TIGHTNESSES as TIGHTNESSES
from service._var.estimators.priors import ChosenPrior as Belief  # noqa: F401
from service._var.estimators.priors import calm_rows as calm_rows
from service._var.estimators.priors import chosen_prior as believe  # noqa: F401
