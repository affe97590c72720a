"""What matching moments would find on B samples from the estimated model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core.arrays import Floats
from core.equilibrium.models import Solved
from core.equilibrium.moments import Moment, _with_influence
from core.parallel import chunk_sizes
from core.regression.covariance import long_run_covariance

ROWS_AT_ONCE = 100_000


@dataclass(frozen=True)
class Refits:
    moves: Floats
    """[B, P]: each estimate less the parameters that made its sample."""
    objectives: Floats
    """[B]"""


def changes(
    model: Solved, variables: Sequence[int], periods: int, count: int, rng: np.random.Generator
) -> Floats:
    """[periods, variables, count]: first differences, from the stationary law and normal shocks."""
    transition, impact = model.transition[0], model.impact[0]
    roots, axes = np.linalg.eigh(linalg.solve_discrete_lyapunov(transition, impact @ impact.T))
    state = (axes * np.sqrt(roots.clip(0))) @ rng.standard_normal((len(roots), count))
    loadings, levels = model.loadings[0, variables], []
    for _ in range(periods + 1):
        state = transition @ state + impact @ rng.standard_normal((impact.shape[1], count))
        levels.append(loadings @ state)
    return np.diff(levels, axis=0)


def sampled(
    model: Solved,
    moments: Sequence[Moment],
    periods: int,
    lags: int,
    count: int,
    rng: np.random.Generator,
) -> tuple[Floats, Floats]:
    """Each [count, K]: the moments of so many samples, and their Newey-West errors."""
    used = sorted({i for m in moments for i in (m.first, m.second)})
    among = [Moment(m.kind, used.index(m.first), used.index(m.second)) for m in moments]
    values, variances = [], []
    for size in chunk_sizes(count, max(1, ROWS_AT_ONCE // periods)):
        found, influence = _with_influence(changes(model, used, periods, size, rng), among)
        values.append(found.T)
        each = np.ascontiguousarray(np.moveaxis(influence, 2, 0))
        variances += [long_run_covariance(one, lags).diagonal() / periods for one in each]
    return np.vstack(values), np.sqrt(variances)


def refit(slopes: Floats, gaps: Floats, errors: Floats) -> Refits:
    """Matches each sample with its own weights, the model's moments being linear in `slopes`.

    `slopes` are [K, P]. `gaps`, a sample's moments less the model's, and `errors` are [B, K].
    """
    design, target = slopes / errors[:, :, None], (gaps / errors)[:, :, None]
    size = np.linalg.norm(design, axis=1, keepdims=True).clip(1e-300)
    moves = np.linalg.pinv(design / size, rcond=1e-6) @ target / size.swapaxes(1, 2)
    return Refits(moves[:, :, 0], np.square(target - design @ moves).sum(axis=(1, 2)))
