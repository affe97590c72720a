"""Breaks in a series' mean (Bai and Perron 1998)."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core.arrays import Floats
from core.regression.covariance import long_run_covariance, newey_west_lags

TRIM, MOST_BREAKS = 0.15, 5
DATE_QUANTILE = 11.03
"""The 97.5% point of a break date's limiting distribution (Bai 1997)."""


@dataclass(frozen=True)
class Breaks:
    ends: list[int]
    """The last position of each regime but the final one."""
    margins: list[int]
    """Half the width of each one's 95% interval."""
    statistic: float
    """sup-F for this many breaks against one fewer, with a Newey-West variance."""
    p_value: float


def bai_perron(x: Floats) -> list[Breaks]:
    """The best partitions with 1, 2, ... breaks, each regime at least TRIM of the sample."""
    x, least = x - x.mean(), max(int(TRIM * len(x)), 2)
    sums = np.concatenate([[0], np.cumsum(x)])
    partitions, found = _partitions(sums, least), []
    for fewer, edges in zip(partitions, partitions[1:], strict=False):
        means = np.diff(sums[edges]) / np.diff(edges)
        left = (x - np.repeat(means, np.diff(edges)))[:, None]
        variance = long_run_covariance(left, newey_west_lags(len(x)))[0, 0]
        gain = max(_best_split(x[a:b]) for a, b in zip(fewer, fewer[1:], strict=False))
        statistic = float(gain / variance)
        held = _sup_f_distribution(statistic, len(x) / (len(fewer) - 1)) ** (len(fewer) - 1)
        margins = np.minimum(DATE_QUANTILE * variance / np.diff(means) ** 2 + 1, len(x))
        ends = [edge - 1 for edge in edges[1:-1]]
        found.append(Breaks(ends, margins.astype(int).tolist(), statistic, 1 - held))
    return found


def _partitions(sums: Floats, least: int) -> list[list[int]]:
    """By dynamic programming, the edges that explain most with 0, 1, ... breaks."""
    total = len(sums) - 1
    regimes = min(MOST_BREAKS + 1, total // least)
    explained = np.full((regimes + 1, total + 1), -np.inf)
    origin, explained[0, 0] = np.zeros(explained.shape, dtype=int), 0.0
    at_once = min(least, 64)  # no regime lies between two of so many ends
    explained[1, least:] = sums[least:] ** 2 / np.arange(least, total + 1)
    inner = np.arange(2 * least, total - least + 1)
    for ends in (*np.split(inner, range(at_once, len(inner), at_once)), np.array([total])):
        starts = np.arange(least, ends.max(initial=0) - least + 1)
        lengths = ends[:, None] - starts
        gains = (sums[ends, None] - sums[starts]) ** 2 / np.maximum(lengths, least)
        gains[lengths < least] = -np.inf
        for before in range(1, min(regimes, ends.max(initial=0) // least)):
            skipped = (before - 1) * least
            options = gains[:, skipped:] + explained[before, starts[skipped:]]
            best = options.argmax(axis=1)
            explained[before + 1, ends] = options[np.arange(len(ends)), best]
            origin[before + 1, ends] = starts[skipped + best]
    found = []
    for count in range(1, regimes + 1):
        edges = [total]
        for regime in range(count, 0, -1):
            edges.append(int(origin[regime, edges[-1]]))
        found.append(edges[::-1])
    return found


def _best_split(x: Floats) -> float:
    """The most that one more break can take off a regime's sum of squares."""
    least = max(int(TRIM * len(x)), 1)
    sizes = np.arange(least, len(x) - least + 1)
    sums = np.cumsum(x - x.mean())[sizes - 1]
    return float((sums**2 * len(x) / (sizes * (len(x) - sizes))).max())


def _sup_f_distribution(statistic: float, periods: float) -> float:
    """P(sup-F <= statistic) without a break.

    In log-odds time the signed root of F is an Ornstein-Uhlenbeck process, and this is its chance
    of staying between two barriers: a sum over the generator's eigenfunctions. The barriers move
    out by Siegmund's correction, because the process is seen only at whole periods.
    """
    span = np.log((1 - TRIM) / TRIM)
    if not statistic < 40:
        return 1.0
    barrier = np.sqrt(statistic) + 0.5826 * np.sqrt(2 * span / ((1 - 2 * TRIM) * periods))
    grid, step = np.linspace(-barrier, barrier, 402, retstep=True)
    root = np.sqrt(np.exp(-(grid**2) / 2) / np.sqrt(2 * np.pi) * step)
    diagonal = (root[:-2] + root[2:]) / root[1:-1] / step**2
    diagonal[199] -= 1 / step**2  # only the even eigenfunctions count, and half of each tells all
    rates, modes = linalg.eigh_tridiagonal(
        diagonal[:200], np.full(199, -1 / step**2), select="i", select_range=(0, 4)
    )
    return float(np.clip(2 * np.exp(-rates * span) @ (root[1:201] @ modes) ** 2, 0, 1))
