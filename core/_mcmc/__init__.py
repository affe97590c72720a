"""Markov chains: running them, and the samplers for tight restrictions and volatility."""

from core._mcmc.incomplete_var import MOST_NUMBERS, IncompleteVar
from core._mcmc.missing_cells import CellSampler, Gaps
from core._mcmc.volatility_kernels import DOF, LAW, PERSISTENCE, STEP_VARIANCE

__all__ = [
    "DOF",
    "CellSampler",
    "Gaps",
    "MOST_NUMBERS",
    "IncompleteVar",
    "LAW",
    "PERSISTENCE",
    "STEP_VARIANCE",
    "chain_runner",
    "common_volatility",
    "scaled_slices",
    "slice_sampler",
]
