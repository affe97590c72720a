"""Markov chains run side by side until they agree and hold enough effective draws.

Their number and their budgets are counts, so a seed fixes the result on any number of threads.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
import scipy

from core.arrays import Floats
from core.parallel import Effort, pieces

CHAINS = 4
AGREED = 1.02
"""The R-hat at which sampling may stop."""
DISAGREE = 1.05
"""Above this R-hat, a result deserves a warning."""
FIRST_ROUND = 100
FEWEST = 8
"""States of a chain, below which it cannot be diagnosed."""
BURN_IN = 0.1
"""The share of each chain that is dropped."""


class Chain(Protocol):
    def advance(self, kept: int, stride: int) -> Floats:
        """[kept, D]: the state after every `stride` sweeps. It should release the GIL."""


@dataclass(frozen=True)
class Mixed:
    states: Floats
    """[chains, N, D]"""
    effective_draws: float
    """Of the watched quantity that mixes worst."""
    r_hat: float
    sweeps: int
    """Of each chain."""

    @property
    def pooled(self) -> Floats:
        """[chains x N, D], with the chains taking turns, so that any first rows hold them all."""
        return self.states.swapaxes(0, 1).reshape(-1, self.states.shape[2])

    def thinned(self, total: int, watched: Callable[[Floats], Floats]) -> "Mixed":
        """Evenly spaced states, just enough for `total` in all, with their own effective size."""
        chains, length, _ = self.states.shape
        each = min(max(-(-total // chains), FEWEST), length)
        states = self.states[:, np.linspace(0, length - 1, each).round().astype(int)]
        effective = min(diagnosed(watched(states))[0], self.effective_draws, total)
        return replace(self, states=states, effective_draws=effective)


def run(
    chains: Sequence[Chain],
    watched: Callable[[Floats], Floats],
    target: int,
    most_sweeps: int,
    most_states: int,
    effort: Effort,
    stride: int = 1,
    agreeing: Callable[[Floats], Floats] | None = None,
) -> Mixed:
    """`watched` takes states [..., D] to the quantities [..., Q] that must have converged.

    When a chain would hold more than its share of `most_states`, every other state is let go. If
    so few cannot hold `target` effective draws, sampling stops once they are nearly independent.
    The quantities of `agreeing` count for R-hat, and need not reach the target.
    """
    room, sweeps = max(most_states // len(chains), 2 * FEWEST), 0
    states: Floats = np.empty(0)
    wanted = min(FIRST_ROUND * stride, max(most_sweeps, FEWEST * stride))
    while True:
        while wanted > room * stride:
            states, stride = (states[:, ::-2][:, ::-1] if sweeps else states), 2 * stride
        kept = max((wanted - sweeps) // stride, 1)
        more = np.array(list(effort.quiet().map(_advancing(kept, stride), chains)))
        states, sweeps = np.hstack([states, more]) if sweeps else more, sweeps + kept * stride
        usable = states[:, int(BURN_IN * states.shape[1]) :]
        found = Mixed(usable, *diagnosed(watched(usable)), sweeps)
        if agreeing:
            found = replace(found, r_hat=max(found.r_hat, diagnosed(agreeing(usable))[1]))
        done = min(found.effective_draws / target, 1.0)
        effort.report(max(done, sweeps / max(most_sweeps, 1)) * 0.99)
        is_saturated = found.effective_draws >= 0.6 * (1 - BURN_IN) * len(chains) * room
        is_enough = (done == 1 or is_saturated) and found.r_hat <= AGREED
        if is_enough or sweeps + stride > most_sweeps:
            return found
        wanted = min(int(sweeps * np.clip(1.1 / max(done, 1e-3), 1.25, 5)), most_sweeps)


def _advancing(kept: int, stride: int) -> Callable[[Chain], Floats]:
    return lambda chain: chain.advance(kept, stride)


def diagnosed(values: Floats) -> tuple[float, float]:
    """The least effective size and the largest R-hat of quantities [chains, N, Q].

    Chains are split in halves, and autocorrelations are summed by Geyer's initial monotone
    sequence, as in Vehtari and others (2021). Constant quantities are passed over.
    """
    half = values.shape[1] // 2
    split = np.concatenate([values[:, :half], values[:, -half:]])
    varying = np.flatnonzero(np.ptp(split, axis=(0, 1)) > 1e-10 * np.abs(split).max(axis=(0, 1)))
    found = [_diagnosed(split[..., varying[part]]) for part in pieces(len(varying), 64)]
    sizes, r_hats = np.concatenate(found, axis=1) if found else ([split[..., 0].size], [1.0])
    return float(np.min(sizes)), float(np.max(r_hats))


def _diagnosed(split: Floats) -> Floats:
    """[2, Q]"""
    chains, length, _ = split.shape
    means = split.mean(axis=1)
    size = scipy.fft.next_fast_len(2 * length, real=True)
    power = np.square(np.abs(scipy.fft.rfft(split - means[:, None], size, axis=1))).mean(axis=0)
    covariances = scipy.fft.irfft(power, size, axis=0)[:length] / length
    within = covariances[0] * length / (length - 1)
    whole = covariances[0] + means.var(axis=0, ddof=1)
    correlations = 1 - (within - covariances) / whole
    correlations[0] = 1
    pairs = correlations[: length // 2 * 2].reshape(length // 2, 2, -1).sum(axis=1)
    time = 2 * np.minimum.accumulate(pairs.clip(min=0)).sum(axis=0) - 1
    return np.array([chains * length / np.maximum(time, 1), np.sqrt(whole / within.clip(1e-300))])
