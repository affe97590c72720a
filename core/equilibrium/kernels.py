"""The Kalman filter's loops. Observations are taken one at a time, so any may be missing."""

import numpy as np
from numba import njit

from core.arrays import Floats

kernel = njit(cache=True, nogil=True, error_model="numpy")


@kernel
def stationary_covariance(transition: Floats, noise: Floats) -> Floats:
    """Solves P = F P F' + noise directly, which stays accurate with roots near one."""
    system = np.eye(transition.size) - np.kron(transition, transition)
    covariance = np.linalg.solve(system, noise.ravel()).reshape(noise.shape)
    return (covariance + covariance.T) / 2


@kernel
def _multiply(sparse: Floats, right: Floats, out: Floats) -> None:
    out[:] = 0.0
    for i in range(sparse.shape[0]):
        for k in range(sparse.shape[1]):
            weight = sparse[i, k]
            if weight != 0:
                for j in range(right.shape[1]):
                    out[i, j] += weight * right[k, j]


@kernel
def gains(
    transition: Floats, noise: Floats, design: Floats, errors: Floats, data: Floats
) -> tuple[Floats, Floats]:
    """Gains [T, p, s] and innovation variances [T, p]; 0 and 1 where `data` [T, p] is missing.

    `errors` [p] are the measurement variances. The state starts from its stationary law.
    """
    n = len(transition)
    gain, variance = np.zeros((len(data), len(design), n)), np.ones(data.shape)
    covariance, half = stationary_covariance(transition, noise), np.empty((n, n))
    for t in range(len(data)):
        for i in range(len(design)):
            if np.isnan(data[t, i]):
                continue
            total = errors[i]
            for a in range(n):
                moved = 0.0
                for b in range(n):
                    moved += covariance[a, b] * design[i, b]
                half[0, a], total = moved, total + design[i, a] * moved
            variance[t, i] = total
            for a in range(n):
                gain[t, i, a] = half[0, a] / total
                for b in range(a + 1):
                    covariance[a, b] -= gain[t, i, a] * half[0, b]
                    covariance[b, a] = covariance[a, b]
        _multiply(transition, covariance, half)
        for a in range(n):
            for b in range(a + 1):
                total = noise[a, b]
                for k in range(n):
                    total += half[a, k] * transition[b, k]
                covariance[a, b] = covariance[b, a] = total
    return gain, variance


@kernel
def innovations(transition: Floats, design: Floats, gain: Floats, columns: Floats) -> Floats:
    """[T, p, C]: each of the C series of `columns`, less its prediction. Missing rows give 0."""
    n, width = len(transition), columns.shape[2]
    out, state, later = np.zeros(columns.shape), np.zeros((n, width)), np.empty((n, width))
    for t in range(len(columns)):
        for i in range(len(design)):
            if np.isnan(columns[t, i, 0]):
                continue
            for c in range(width):
                out[t, i, c] = columns[t, i, c]
            for a in range(n):
                weight = design[i, a]
                if weight != 0:
                    for c in range(width):
                        out[t, i, c] -= weight * state[a, c]
            for a in range(n):
                weight = gain[t, i, a]
                for c in range(width):
                    state[a, c] += weight * out[t, i, c]
        _multiply(transition, state, later)
        state, later = later, state
    return out


@kernel
def profile(
    transition: Floats, noise: Floats, design: Floats, errors: Floats, columns: Floats
) -> tuple[float, Floats, Floats]:
    """The log likelihood of columns[..., 0] at the best coefficients on the other columns.

    Also those coefficients, by generalised least squares, and their precision matrix.
    """
    data = columns[:, :, 0].copy()
    gain, variance = gains(transition, noise, design, errors, data)
    if not variance.min() > 0:
        return -np.inf, np.zeros(columns.shape[2] - 1), np.eye(columns.shape[2] - 1)
    scaled = innovations(transition, design, gain, columns).reshape(data.size, -1)
    scaled /= np.sqrt(variance).reshape(-1, 1)
    moments = scaled.T @ scaled
    precision, along = moments[1:, 1:].copy(), moments[0, 1:].copy()
    best = np.linalg.solve(precision, along) if len(along) else along
    constant = np.isfinite(data).sum() * np.log(2 * np.pi) + np.log(variance).sum()
    return -(constant + moments[0, 0] - (along * best).sum()) / 2, best, precision


@kernel
def backwards(transition: Floats, design: Floats, gain: Floats, weighted: Floats) -> Floats:
    """[T, s]: the smoother's r (Durbin and Koopman), from innovations over their variances."""
    out, later = np.empty((len(gain), len(transition))), np.zeros(len(transition))
    for t in range(len(gain) - 1, -1, -1):
        for i in range(len(design) - 1, -1, -1):
            later += design[i] * (weighted[t, i] - (gain[t, i] * later).sum())
        out[t] = later
        later = later @ transition
    return out


@kernel
def states(transition: Floats, initial: Floats, pushes: Floats) -> Floats:
    """[T, s]: the path from the state of the period before the first."""
    out, state = pushes.copy(), initial
    for t in range(len(out)):
        out[t] += transition @ state
        state = out[t]
    return out
