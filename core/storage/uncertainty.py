"""Which of the storage model's parameters the data determine, and draws of them."""

from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Flags, Floats
from core.parallel import Effort
from core.storage.kernels import IMPOSSIBLE
from core.storage.likelihood import LOWER, RHO, UPPER, Fit, Likelihood
from core.storage.model import PARAMETERS, SHOCKS

DETECTABLE = 1.92
"""The log likelihood that a shock must add: a test at 5% with one degree of freedom."""
VAGUE_LOG, VAGUE_RHO = 1.5, 0.25
"""Standard errors, of a parameter's log or of a rho, beyond which it is not identified."""


@dataclass(frozen=True)
class Precision:
    without: dict[str, float]
    """By shock, the highest log likelihood with it switched off."""
    undetected: list[str]
    """The shocks that the data do not need."""
    unidentified: Flags
    on_bound: Flags
    covariance: Floats
    """Of the other free parameters, in the search's coordinates."""


def _of_shock(shock: str) -> Flags:
    return np.array([name.endswith(shock) for name in PARAMETERS])


def precision(likelihood: Likelihood, fit: Fit, effort: Effort) -> Precision:
    def switched_off(shock: str) -> float:
        off = likelihood.holding(_of_shock(shock), np.zeros(len(PARAMETERS)))
        return off.climb(fit.point, 1e-9).log_likelihood

    tried = [s for s in SHOCKS[:3] if likelihood.free[PARAMETERS.index(f"sd_{s}")]]
    without = dict(zip(tried, list(effort.map(switched_off, tried)), strict=True))
    undetected = [s for s in tried if fit.log_likelihood - without[s] < DETECTABLE]
    absent = [s for s in SHOCKS if fit.values[PARAMETERS.index(f"sd_{s}")] == 0]
    unidentified = np.zeros(len(PARAMETERS), dtype=bool)
    for shock in undetected + absent:
        unidentified |= _of_shock(shock) & likelihood.free
    on_bound = likelihood.on_bound(fit) & ~unidentified
    while True:
        covariance = likelihood.covariance(fit, likelihood.free & ~unidentified & ~on_bound)
        vague = np.sqrt(np.diag(covariance)) / VAGUE_LOG
        vague[RHO] = likelihood.standard_errors(fit, covariance)[RHO] / VAGUE_RHO
        if vague.max() <= 1:
            return Precision(without, undetected, unidentified, on_bound, covariance)
        unidentified |= vague > max(1, vague.max() / 3)


def normal_draws(
    likelihood: Likelihood, fit: Fit, covariance: Floats, draws: int, effort: Effort
) -> Floats:
    """[at most draws, 13] values, from the estimate's normal approximation; all have a solution."""
    points = effort.rng("normal").multivariate_normal(fit.point, covariance, draws, method="eigh")
    points = points.clip(LOWER, UPPER)
    return likelihood.values(points[likelihood.at(points) > IMPOSSIBLE])


def refits(likelihood: Likelihood, fit: Fit, draws: int, effort: Effort) -> list[Fit]:
    """Estimates on data simulated from `fit`, with the sample's holes, demeaned as it was."""
    space, data = likelihood.market.state_space(fit.values), likelihood.columns[..., 0]
    seasons = likelihood.columns[..., 1:] @ space.profile(likelihood.columns)[1]
    # On the log scale a standard deviation near zero has no slope, so it could never leave.
    away = np.maximum(fit.point, likelihood.point(likelihood.guess()) - 2)
    start = np.where([name.startswith("sd") for name in PARAMETERS], away, fit.point)

    def refit(draw: int) -> Fit:
        simulated = space.simulate(data, effort.rng("simulation", draw))[1] + seasons
        columns = likelihood.columns.copy()
        columns[..., 0] = simulated - means(simulated)
        return replace(likelihood, columns=columns).climb(start, 1e-8)

    return list(effort.map(refit, range(draws)))


def means(data: Floats) -> Floats:
    """[p], over the values present; 0 for a series with none."""
    return np.nansum(data, axis=0) / np.isfinite(data).sum(axis=0).clip(1)
