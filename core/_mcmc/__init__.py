"""Markov chains: running them, and the samplers for tight restrictions and volatility."""

from core._mcmc.volatility_kernels import DOF, LAW, PERSISTENCE, STEP_VARIANCE

__all__ = [
    "DOF",
    "LAW",
    "PERSISTENCE",
    "STEP_VARIANCE",
    "chain_runner",
    "common_volatility",
    "slice_sampler",
]
