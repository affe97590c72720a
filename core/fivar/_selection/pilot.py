"""A first look at each series' memory, which picks its transform and where the search starts."""

import numpy as np

from core.arrays import Floats
from core.fivar.kernels import HIGHEST, LOWEST

USUAL_START = 0.75
STATIONARY_BELOW = 0.5


def rough_orders(differences: Floats) -> Floats:
    """[N]: each d by local Whittle over the lowest n^0.6 frequencies, from differences [n, N].

    Differencing a stationary series adds one real number, set by its two ends, to every Fourier
    coefficient. It is concentrated out, so the estimate holds over the whole range of d.
    """
    periods, grid = len(differences), np.linspace(LOWEST, HIGHEST, 100)
    lowest = np.arange(1, int(periods**0.6) + 1)
    waves = np.fft.rfft(differences / differences.std(axis=0), axis=0)[lowest]
    gain = 2 * np.sin(np.pi * lowest / periods)
    weights = (gain / np.exp(np.log(gain).mean())) ** (2 * grid[:, None] - 2)
    ends = (weights @ waves.real) ** 2 / weights.sum(axis=1, keepdims=True)
    return grid[np.argmin(weights @ np.abs(waves) ** 2 - ends, axis=0)]


def starts(rough: Floats) -> Floats:
    """[N]. From 0.5 to 1 the start is a constant, so a new row of data does not move it."""
    return np.where((rough < STATIONARY_BELOW) | (rough > 1), rough, USUAL_START)


def stationary(rough: Floats) -> tuple[int, ...]:
    """The series to transform in levels."""
    return tuple(np.flatnonzero(rough < STATIONARY_BELOW).tolist())
