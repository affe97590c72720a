"""Each sector's extraction rate, fracking's own series, and the short-run elasticity of supply."""

from functools import cache

import numpy as np

from core.equilibrium import moments
from core.equilibrium.models import Solved
from core.equilibrium.perturbation import first_order
from core.equilibrium.system import System, Values
from core.world_oil.model import Market, _processes, conventional, derive

RATE = "_extraction_rate"


def groups(market: Market, fracking: bool) -> dict[str, str]:
    """By name, the sectors that each has."""
    found = {"opec": "O", "non_opec": "N"}
    if market == "partial_cartel":
        found |= {"opec": "OD", "loyal": "O", "deviating": "D"}
    return found | ({"fracking": "F"} if fracking else {})


def names(market: Market, fracking: bool) -> list[str]:
    own = [f"fracking_{x}" for x in ("production", "investment", "reserves", "average_cost")]
    return ["productivity", *(x + RATE for x in groups(market, fracking)), *own * fracking]


@cache
def _reported(market: Market, fracking: bool) -> System:
    from core.equilibrium import symbolic  # SymPy takes a second to import
    from core.world_oil import economy

    sectors = {j: economy.sector(j, False) for j in conventional(market) + "F" * fracking}
    found = [economy.A()]
    for members in groups(market, fracking).values():
        opening_reserves = symbolic.shifted(sum(sectors[j].reserves for j in members), -1)
        found.append(sum(sectors[j].output for j in members) / opening_reserves)
    if own := sectors.get("F"):
        found += [own.output, own.investment, own.reserves, own.extraction_cost / own.output]
    return symbolic.compiled(found, derive(market, fracking).system.variables)


def solve(market: Market, steady: Values) -> Solved:
    """The logs of the series in `names`."""
    fracking = "R_F" in steady
    system = derive(market, fracking).system
    return first_order(system, _reported(market, fracking), steady, _processes(steady))


def joined(first: Solved, second: Solved) -> Solved:
    """The variables of both, which have the same shocks."""

    def diagonal(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        found = np.pad(a, ((0, 0), (0, b.shape[1]), (0, b.shape[2])))
        found[:, a.shape[1] :, a.shape[2] :] = b
        return found

    return Solved(
        diagonal(first.transition, second.transition),
        np.concatenate([first.impact, second.impact], axis=1),
        diagonal(first.loadings, second.loadings),
    )


def supply_elasticities(model: Solved, variables: list[str]) -> dict[str, float]:
    """By group, the slope of the log extraction rate on the log price in an endless simulation.

    The instrument is last year's forecast of log output, from an AR(2).
    """
    price, output = variables.index("price"), variables.index("output")
    own, lagged = moments.covariances(model)
    with_lags = lagged[:, :, output]  # [2, variables]: each one's covariance with output's lags
    variance, first = own[output, output], with_lags[0, output]
    weights = np.linalg.solve([[variance, first], [first, variance]], with_lags[:, output])
    with_forecast = weights @ with_lags
    return {
        name.removesuffix(RATE): with_forecast[i] / with_forecast[price]
        for i, name in enumerate(variables)
        if name.endswith(RATE)
    }
