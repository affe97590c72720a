"""The concentrated Whittle likelihood and its search, compiled so that refits run in parallel.

`waves` [J, N] are the Fourier transforms of the differences at j = 1..n/2, times the square root
of each frequency's weight. `slopes` [N, Np] is F, lag 1 first.
"""

import numpy as np
from numba import njit

from core.arrays import Complexes, Floats

kernel = njit(cache=True, nogil=True)

LOWEST, HIGHEST = -0.49, 1.49
LONGEST_STEP = 0.1
"""In any d. Short steps keep the search on the mode that it starts near."""


@kernel
def _cross(left: Complexes, right: Complexes, turn: Complexes, lags: int) -> Floats:
    """[N(p+1), N(p+1)]: block (a, b) is the real part of the sum of left right* turn^(a-b)."""
    n = left.shape[1]
    blocks = np.zeros((2 * lags + 1, n, n))
    for j in range(len(left)):
        phase = turn[j].conjugate() ** lags
        for k in range(2 * lags + 1):
            for i in range(n):
                a = left[j, i] * phase
                for m in range(n):
                    blocks[k, i, m] += a.real * right[j, m].real + a.imag * right[j, m].imag
            phase *= turn[j]
    out = np.empty((n * (lags + 1), n * (lags + 1)))
    for a in range(len(out)):
        for b in range(len(out)):
            out[a, b] = blocks[lags + a // n - b // n, a % n, b % n]
    return out


@kernel
def _polynomial(slopes: Floats) -> Floats:
    """[N, N(p+1)]: I, then -F."""
    return np.ascontiguousarray(np.hstack((np.eye(len(slopes)), -slopes)))


@kernel
def _jacobian(slopes: Floats, periods: int) -> tuple[float, Floats]:
    """J = log|I - C| - log|I - C^n| for the companion C, and its derivative by F.

    A root and its inverse fit alike, so J is infinite for an explosive C.
    """
    n, size = slopes.shape
    if size == 0:
        return 0.0, slopes
    companion = np.ascontiguousarray(np.vstack((slopes, np.eye(size)[: size - n])))
    power, square, left = np.eye(size), companion, periods - 1
    while left and np.abs(square).max() > 1e-30:
        power = power @ square if left & 1 else power
        square, left = square @ square, left >> 1
    power *= left == 0
    if not np.abs(power).max() < 1e-3 and (
        np.abs(np.linalg.eigvals(companion.astype(np.complex128))).max() > 1 - 1e-9
    ):
        return np.inf, slopes
    near, far = np.eye(size) - companion, np.eye(size) - power @ companion
    derivative = periods * (power @ np.linalg.inv(far)) - np.linalg.inv(near)
    value = np.linalg.slogdet(near)[1] - np.linalg.slogdet(far)[1]
    return value, np.ascontiguousarray(derivative[:, :n].T)


@kernel
def _at(slopes: Floats, moments: Floats, periods: int) -> tuple[float, Floats, Floats]:
    polynomial = _polynomial(slopes)
    covariance = polynomial @ moments @ polynomial.T
    jacobian, derivative = _jacobian(slopes, periods)
    return (periods - 1) / 2 * np.linalg.slogdet(covariance)[1] + jacobian, covariance, derivative


@kernel
def _best_slopes(moments: Floats, n: int, periods: int) -> tuple[float, Floats, Floats]:
    """Least squares, then the first-order condition iterated with step halving."""
    ahead, past = moments[:n, n:].copy(), moments[n:, n:].copy()
    inverse = np.linalg.inv(past).copy() if len(past) else past
    slopes = ahead @ inverse
    value, covariance, derivative = _at(slopes, moments, periods)
    while value == np.inf:
        slopes = 0.99 * slopes
        value, covariance, derivative = _at(slopes, moments, periods)
    for _ in range(500 if len(past) else 0):
        step = (ahead - covariance @ derivative / (periods - 1)) @ inverse - slopes
        while np.abs(step).max() > 1e-8:
            trial = _at(slopes + step, moments, periods)
            if trial[0] < value:
                break
            step = step / 2
        else:
            break
        slopes, (value, covariance, derivative) = slopes + step, trial
    return value, slopes, covariance


@kernel
def profile(
    d: Floats, waves: Complexes, turn: Complexes, logs: Complexes, periods: int, lags: int
) -> tuple[float, Floats, Floats, Floats]:
    """Minus the log likelihood at the best F and Omega, its gradient in d, and those two.

    `turn` is exp(-i frequency) and `logs` is log(1 - turn).
    """
    n, m = len(d), periods - 1
    whitened, changed = np.empty_like(waves), np.empty_like(waves)
    for j in range(len(waves)):
        for i in range(n):
            whitened[j, i] = waves[j, i] * np.exp((d[i] - 1) * logs[j])
            changed[j, i] = whitened[j, i] * logs[j]
    value, slopes, covariance = _best_slopes(_cross(whitened, whitened, turn, lags), n, periods)
    value += m * n / 2 * (1 + np.log(2 * np.pi)) - np.log(periods) * (d.sum() - n)
    polynomial = _polynomial(slopes)
    weight = polynomial.T @ np.linalg.inv(covariance) @ polynomial
    by_lag = (weight * _cross(changed, whitened, turn, lags)).sum(axis=1)
    return value, m * by_lag.reshape(-1, n).sum(axis=0) - np.log(periods), slopes, covariance


@kernel
def descend(
    start: Floats,
    moves: Floats,
    waves: Complexes,
    turn: Complexes,
    logs: Complexes,
    periods: int,
    lags: int,
) -> tuple[Floats, bool]:
    """Projected BFGS from `start` along `moves` [k, N], whose rows mark the d that move as one.

    SciPy's would hold the interpreter lock for longer than the likelihood takes.
    """
    d, curvature = start.copy(), np.eye(len(moves)) * 2 / periods
    value, slope = profile(d, waves, turn, logs, periods, lags)[:2]
    for _ in range(300):
        gradient, at = moves @ slope, moves @ d / moves.sum(axis=1)
        free = 1.0 - (
            (at <= LOWEST + 1e-9) & (gradient > 0) | (at >= HIGHEST - 1e-9) & (gradient < 0)
        )
        size = np.abs(gradient * free).max() / periods
        if size < 2e-6:
            return d, True
        step = -(curvature @ (gradient * free)) * free
        step *= min(1.0, LONGEST_STEP / np.abs(step).max())
        for _ in range(15):
            moved = np.minimum(np.maximum(at + step, LOWEST), HIGHEST) - at
            lower, later = profile(d + moved @ moves, waves, turn, logs, periods, lags)[:2]
            if lower < value:
                break
            step = step / 2
        else:
            return d, size < 1e-3
        d, value, slope = d + moved @ moves, lower, later
        change = (moves @ slope - gradient) * free
        if moved @ change > 1e-14:
            mix = np.eye(len(moves)) - np.outer(moved, change) / (moved @ change)
            curvature = mix @ curvature @ mix.T + np.outer(moved, moved) / (moved @ change)
    return d, False
