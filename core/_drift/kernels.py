"""The compiled Gibbs sweep of a drifting VAR, in the order of Del Negro and Primiceri (2015).

Every path is drawn by the simulation smoother of Durbin and Koopman (2002), one observation at a
time. For d elements and n variables that costs T n d^2, where a banded factor costs T d^3.
"""

import math
from typing import NamedTuple

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints

Rng = np.random.Generator
kernel = jit.entry(fastmath={"reassoc", "contract"}, error_model="numpy")
_inner = jit.inner(fastmath={"reassoc", "contract"}, error_model="numpy")

WEIGHTS, MEANS, VARIANCES = np.array(
    [
        (0.00609, 1.92677, 0.11265),
        (0.04775, 1.34744, 0.17788),
        (0.13057, 0.73504, 0.26768),
        (0.20674, 0.02266, 0.40611),
        (0.22715, -0.85173, 0.62699),
        (0.18842, -1.97278, 0.98583),
        (0.12047, -3.46788, 1.57469),
        (0.05591, -5.55246, 2.54498),
        (0.01575, -8.68384, 4.16591),
        (0.00115, -14.65, 7.33342),
    ]
).T.copy()
"""The normal mixture for the log of a squared normal (Omori, Chib, Shephard and Nakajima 2007)."""
HEIGHTS, CURVATURES = WEIGHTS / np.sqrt(VARIANCES), -0.5 / VARIANCES
OFFSET = 1e-8
"""Added to a squared shock before its log is taken, as a share of its training variance."""


class Walk(NamedTuple):
    """A random walk of d elements: its prior, and its present draw, which a sweep overwrites."""

    mean: Floats
    """[d], of the first row."""
    first: Floats
    """[d, d], with first.T @ first the covariance of the first row."""
    scale: Floats
    """[d, d], of the inverse Wishart priors on the blocks of the steps' covariance."""
    dof: Floats
    """[blocks]"""
    edges: Ints
    """[blocks + 1]. Elements past the last edge are constant."""
    step: Floats
    """[d, d], with step.T @ step the steps' covariance."""
    path: Floats
    """[T, d]"""


@_inner
def draw_path(
    rng: Rng, walk: Walk, loadings: Floats, seen: Floats, variances: Floats, noise: float
) -> None:
    """Given `seen` [T, n], which is `loadings` [T, n, d] times the path, plus independent errors.

    With a `noise` of 1 it is a draw, and with 0 the conditional mean.
    """
    periods, n, d = loadings.shape
    path, normals = walk.path, np.empty((periods, d))
    for t in range(periods):
        for j in range(d):
            normals[t, j] = noise * rng.standard_normal()
    moves = np.dot(normals, walk.step)
    initial, steps = np.dot(walk.first.T, walk.first), np.dot(walk.step.T, walk.step)
    for j in range(d):
        moves[0, j] = walk.mean[j]
        for k in range(d):
            moves[0, j] += normals[0, k] * walk.first[k, j]
    spread, state = initial.copy(), np.zeros(d)
    gains, errors = np.empty((periods, n, d)), np.empty((periods, n))
    for t in range(periods):
        for j in range(d):
            state[j] += moves[t, j]
        for i in range(n):
            total = variances[t, i]
            error = seen[t, i] - noise * math.sqrt(total) * rng.standard_normal()
            for j in range(d):
                gains[t, i, j] = 0.0
            for k in range(d):
                weight = loadings[t, i, k]
                if weight != 0:
                    for j in range(d):
                        gains[t, i, j] += weight * spread[k, j]
            for j in range(d):
                total += loadings[t, i, j] * gains[t, i, j]
                error -= loadings[t, i, j] * state[j]
            shrink = 1 / math.sqrt(total)
            error *= shrink
            for j in range(d):
                gains[t, i, j] *= shrink
                state[j] += gains[t, i, j] * error
            for k in range(d):
                weight = gains[t, i, k]
                for j in range(d):
                    spread[k, j] -= weight * gains[t, i, j]
            for j in range(d):
                gains[t, i, j] *= shrink
            errors[t, i] = error * shrink
        for k in range(d):
            for j in range(d):
                spread[k, j] += steps[k, j]
    pull, pulls = np.zeros(d), normals
    for t in range(periods - 1, -1, -1):
        for i in range(n - 1, -1, -1):
            error = errors[t, i]
            for j in range(d):
                error -= gains[t, i, j] * pull[j]
            for j in range(d):
                pull[j] += error * loadings[t, i, j]
        for j in range(d):
            pulls[t, j] = pull[j]
    corrections = np.dot(pulls, steps)
    for j in range(d):
        path[0, j] = moves[0, j]
        for k in range(d):
            path[0, j] += initial[j, k] * pull[k]
    for t in range(1, periods):
        for j in range(d):
            path[t, j] = path[t - 1, j] + moves[t, j] + corrections[t, j]


@_inner
def draw_steps(rng: Rng, walk: Walk) -> None:
    """Each block of the steps' covariance from its inverse Wishart, by Bartlett's factor."""
    path, step = walk.path, walk.step
    count, d = len(path) - 1, path.shape[1]
    moves = np.empty((count, d))
    for t in range(count):
        for j in range(d):
            moves[t, j] = path[t + 1, j] - path[t, j]
    root = np.dot(moves.T, moves)
    for block in range(len(walk.dof)):
        low, high = walk.edges[block], walk.edges[block + 1]
        for i in range(low, high):
            for j in range(low, i + 1):
                rest = root[i, j] + walk.scale[i, j]
                for k in range(low, j):
                    rest -= root[i, k] * root[j, k]
                root[i, j] = math.sqrt(rest) if i == j else rest / root[j, j]
        for i in range(low, high):
            for j in range(low, high):
                step[i, j] = root[j, i] if j >= i else 0.0
            for k in range(low, i):
                weight = rng.standard_normal()
                for j in range(low, high):
                    step[i, j] -= weight * step[k, j]
            size = math.sqrt(2 * rng.standard_gamma((walk.dof[block] + count - (i - low)) / 2))
            for j in range(low, high):
                step[i, j] /= size


@kernel
def sweep(
    rng: Rng, x: Floats, y: Floats, slopes: Walk, links: Walk, logs: Walk, sweeps: int
) -> None:
    """`slopes` are [K, n] in a row, `links` the free entries of A by row, and `logs` the log
    variances of A u."""
    (periods, n), size = y.shape, x.shape[1]
    on_slopes, on_links = np.zeros((periods, n, size * n)), np.zeros((periods, n, len(links.mean)))
    on_logs, chances = np.zeros((periods, n, n)), np.empty(len(MEANS))
    seen, variances, errors = np.empty((periods, n)), np.empty((periods, n)), np.empty((periods, n))
    for _ in range(sweeps):
        for t in range(periods):
            for i in range(n):
                seen[t, i], variances[t, i] = 0.0, math.exp(logs.path[t, i])
                for j in range(i + 1):
                    link = 1.0 if j == i else links.path[t, i * (i - 1) // 2 + j]
                    seen[t, i] += link * y[t, j]
                    for k in range(size):
                        on_slopes[t, i, k * n + j] = link * x[t, k]
        draw_path(rng, slopes, on_slopes, seen, variances, 1.0)
        draw_steps(rng, slopes)
        for t in range(periods):
            for i in range(n):
                errors[t, i] = y[t, i]
                for k in range(size):
                    errors[t, i] -= x[t, k] * slopes.path[t, k * n + i]
                for j in range(i):
                    on_links[t, i, i * (i - 1) // 2 + j] = -errors[t, j]
        if n > 1:
            draw_path(rng, links, on_links, errors, variances, 1.0)
            draw_steps(rng, links)
        # The paths above were drawn with the components integrated out, so these must be fresh.
        for i in range(n):
            offset = OFFSET * math.exp(logs.mean[i])
            for t in range(periods):
                shock = errors[t, i]
                for j in range(i):
                    shock += links.path[t, i * (i - 1) // 2 + j] * errors[t, j]
                logged, total = math.log(shock * shock + offset), 0.0
                for c in range(len(chances)):
                    gap = logged - logs.path[t, i] - MEANS[c]
                    total += HEIGHTS[c] * math.exp(CURVATURES[c] * gap * gap)
                    chances[c] = total
                mark, chosen = total * rng.random(), 0
                for c in range(len(chances) - 1):
                    chosen += chances[c] <= mark
                seen[t, i], variances[t, i] = logged - MEANS[chosen], VARIANCES[chosen]
                on_logs[t, i, i] = 1.0
        draw_path(rng, logs, on_logs, seen, variances, 1.0)
        draw_steps(rng, logs)
