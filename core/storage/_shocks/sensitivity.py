"""How far the shocks' shares hang on the variance of the prices' measurement error."""

from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats
from core.equilibrium.models import Solved
from core.parallel import Effort
from core.storage.kernels import IMPOSSIBLE
from core.storage.likelihood import Fit, Likelihood
from core.storage.model import PARAMETERS, VARIABLES, loadings

FACTORS = (0.5, 2.0)


@dataclass(frozen=True)
class Refit:
    price_error: float
    log_likelihood: float
    shares: Floats
    """[SHOCKS]"""


def spot_shares(likelihood: Likelihood, values: Floats) -> Floats:
    """[SHOCKS], of the spot price's squared response a period after impact."""
    space = likelihood.market.state_space(values)
    model = Solved(space.transition[None], space.impact[None], loadings(space)[None])
    squares = np.square(model.responses(VARIABLES.index("spot"), 2)[:, 1, 0])
    return squares / squares.sum()


def refits(likelihood: Likelihood, fit: Fit, effort: Effort) -> list[Refit]:
    """The estimates with that variance halved and doubled."""
    count = len(PARAMETERS)
    variance = likelihood.market._price_error(fit.values)
    others = [
        Likelihood(
            replace(likelihood.market, price_error=variance * factor),
            likelihood.columns,
            likelihood.fixed[:count],
        )
        for factor in FACTORS
    ]
    starts = [likelihood._awake(fit.point)[:count], likelihood._lasting_news()[:count]]
    tasks = [(other, start) for other in others for start in starts]
    fits = list(effort.map(lambda task: task[0].climb(task[1], 1e-9), tasks))
    found = []
    for i, other in enumerate(others):
        best = max(fits[i * len(starts) :][: len(starts)], key=lambda one: one.log_likelihood)
        if best.log_likelihood > IMPOSSIBLE:
            shares = spot_shares(other, best.values)
            found.append(Refit(other.market.price_error, best.log_likelihood, shares))
    return found
