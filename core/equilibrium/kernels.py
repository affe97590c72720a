"""The Kalman filter's loops. Observations are taken one at a time, so any may be missing."""

import numpy as np

from core._numba import jit
from core.arrays import Floats

kernel = jit.entry(error_model="numpy")
_inner = jit.inner(error_model="numpy")


@_inner
def solve_in_place(matrix: Floats, right: Floats) -> None:
    """Leaves the solution in `right`. `np.linalg.solve` would take seconds to compile."""
    n = len(right)
    for k in range(n):
        best = k
        for i in range(k + 1, n):
            best = i if abs(matrix[i, k]) > abs(matrix[best, k]) else best
        if not 0 < abs(matrix[best, k]) < np.inf:
            raise np.linalg.LinAlgError("Matrix is singular to machine precision, or not finite.")
        right[k], right[best] = right[best], right[k]
        for j in range(k, n if best != k else k):
            matrix[k, j], matrix[best, j] = matrix[best, j], matrix[k, j]
        for i in range(k + 1, n):
            if matrix[i, k] != 0:
                factor = matrix[i, k] / matrix[k, k]
                right[i] -= factor * right[k]
                for j in range(np.uint64(k + 1), np.uint64(n)):
                    matrix[i, j] -= factor * matrix[k, j]
    for i in range(n - 1, -1, -1):
        for j in range(i + 1, n):
            right[i] -= matrix[i, j] * right[j]
        right[i] /= matrix[i, i]


@kernel
def stationary_covariance(transition: Floats, noise: Floats) -> Floats:
    """Solves P = F P F' + noise directly, which stays accurate with roots near one."""
    n = len(transition)
    system, flat, out = np.empty((n * n, n * n)), np.empty(n * n), np.empty((n, n))
    for row in range(n * n):
        i, j = row // n, row % n
        for a in range(n):
            for b in range(n):
                system[row, a * n + b] = -transition[i, a] * transition[j, b]
        system[row, row] += 1
        flat[row] = noise[i, j]
    solve_in_place(system, flat)
    for i in range(n):
        for j in range(n):
            out[i, j] = (flat[i * n + j] + flat[j * n + i]) / 2
    return out


@_inner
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
    periods, series, width = columns.shape
    data, count = np.empty((periods, series)), width - 1
    for t in range(periods):
        for i in range(series):
            data[t, i] = columns[t, i, 0]
    gain, variance = gains(transition, noise, design, errors, data)
    errors_of, scaled = innovations(transition, design, gain, columns), np.empty((data.size, width))
    best, precision, seen, logs = np.zeros(count), np.zeros((count, count)), 0, 0.0
    for t in range(periods):
        for i in range(series):
            if not variance[t, i] > 0:
                for k in range(count):
                    precision[k, k] = 1.0
                return -np.inf, best, precision
            seen, logs = seen + np.isfinite(data[t, i]), logs + np.log(variance[t, i])
            size = np.sqrt(variance[t, i])
            for c in range(width):
                scaled[t * series + i, c] = errors_of[t, i, c] / size
    moments, work, explained = np.dot(scaled.T, scaled), np.empty((count, count)), 0.0
    for k in range(count):
        best[k] = moments[0, k + 1]
        for j in range(count):
            precision[k, j] = work[k, j] = moments[k + 1, j + 1]
    solve_in_place(work, best)
    for k in range(count):
        explained += moments[0, k + 1] * best[k]
    return -(seen * np.log(2 * np.pi) + logs + moments[0, 0] - explained) / 2, best, precision


@kernel
def backwards(transition: Floats, design: Floats, gain: Floats, weighted: Floats) -> Floats:
    """[T, s]: the smoother's r (Durbin and Koopman), from innovations over their variances."""
    n = len(transition)
    out = np.zeros((len(gain), n))
    for t in range(len(gain) - 1, -1, -1):
        for i in range(len(design) - 1, -1, -1):
            known = 0.0
            for a in range(n):
                known += gain[t, i, a] * out[t, a]
            for a in range(n):
                out[t, a] += design[i, a] * (weighted[t, i] - known)
        for a in range(n if t else 0):
            for b in range(n):
                out[t - 1, b] += out[t, a] * transition[a, b]
    return out


@kernel
def states(transition: Floats, initial: Floats, pushes: Floats) -> Floats:
    """[T, s]: the path from the state of the period before the first."""
    out = np.empty(pushes.shape)
    for t in range(len(out)):
        for a in range(len(initial)):
            total = 0.0
            for b in range(len(initial)):
                total += transition[a, b] * (out[t - 1, b] if t else initial[b])
            out[t, a] = pushes[t, a] + total
    return out
