"""A VAR whose first variables depend on no others (Cushman and Zha 1997; Zha 1999).

Its likelihood is the product of two regressions. The outside variables are regressed on their own
lags, and the home variables on all lags and on the outside variables' present values.
"""

from core.var._block.bootstrap import BlockBootstrap
from core.var._block.posterior import BlockEvidence, BlockPosterior
from core.var._block.regression import BlockRegression
from core.var._block.shocks import OneSided, own_residuals

__all__ = [
    "BlockBootstrap",
    "BlockEvidence",
    "BlockPosterior",
    "BlockRegression",
    "OneSided",
    "own_residuals",
]
