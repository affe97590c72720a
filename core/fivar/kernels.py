"""The concentrated Whittle likelihood and its search, compiled so that refits run in parallel.

`waves` [J, N] are the Fourier transforms of the differences at j = 1..n/2, times the square root
of each frequency's weight. `slopes` [N, Np] is F, lag 1 first. The matrices are small, so plain
loops run several times faster than array expressions and LAPACK, and compile faster too.
"""

import numpy as np

from core._numba import jit
from core.arrays import Complexes, Floats

kernel = jit.entry()
_part = jit.inner()

LOWEST, HIGHEST = -0.49, 1.49
LONGEST_STEP = 0.1
"""In any d. Short steps keep the search on the mode that it starts near."""
_SMALL = 16
"""Up to so many rows, a call to BLAS costs more than the arithmetic."""


@_part
def _product(left: Floats, right: Floats) -> Floats:
    if len(right) > _SMALL:
        return np.dot(left, right)
    out = np.zeros((len(left), right.shape[1]))
    for i in range(len(left)):
        for k in range(len(right)):
            for j in range(right.shape[1]):
                out[i, j] += left[i, k] * right[k, j]
    return out


@_part
def _inner(left: Floats, right: Floats) -> float:
    total = 0.0
    for i in range(len(left)):
        total += left[i] * right[i]
    return total


@_part
def _plus(left: Floats, times: float, right: Floats) -> Floats:
    out = left.copy()
    for i in range(len(out)):
        for j in range(out.shape[1]):
            out[i, j] += times * right[i, j]
    return out


@_part
def _largest(matrix: Floats) -> float:
    """In absolute value. NaN counts as infinite."""
    most = 0.0
    for x in matrix.flat:
        most = max(most, np.abs(x)) if x == x else np.inf
    return most


@_part
def _inverted(matrix: Floats) -> tuple[Floats, float]:
    """The inverse, and the log of the determinant's size, by Gauss-Jordan with row pivots."""
    n, work, inverse, log_size = len(matrix), matrix.copy(), np.eye(len(matrix)), 0.0
    for k in range(n):
        best = k
        for i in range(k + 1, n):
            best = i if abs(work[i, k]) > abs(work[best, k]) else best
        pivot = work[best, k]
        if not 0 < abs(pivot) < np.inf:
            raise np.linalg.LinAlgError("Matrix is singular to machine precision.")
        log_size += np.log(abs(pivot))
        for j in range(n):
            work[best, j], work[k, j] = work[k, j], work[best, j] / pivot
            inverse[best, j], inverse[k, j] = inverse[k, j], inverse[best, j] / pivot
        for i in range(n):
            if i != k:
                factor = work[i, k]
                for j in range(n):
                    work[i, j] -= factor * work[k, j]
                for j in range(n):
                    inverse[i, j] -= factor * inverse[k, j]
    return inverse, log_size


@jit.inner(fastmath={"reassoc", "contract"})
def _cross(left: Floats, right: Floats, turn: Complexes, lags: int) -> Floats:
    """[N(p+1), N(p+1)]: block (a, b) is the real part of the sum of left right* turn^(a-b).

    `left` and `right` [N, 2J] have the real parts first, and then the imaginary ones.
    """
    n, count = len(left), len(turn)
    out, turned = np.empty((n * (lags + 1), n * (lags + 1))), np.empty(2 * count)
    cos, sin = np.ones(count), np.zeros(count)
    for k in range(lags + 1):
        for sign in range(-1 if k else 1, 2, 2):
            for i in range(n):
                real, imag = left[i, :count], left[i, count:]
                for j in range(count):
                    turned[j] = real[j] * cos[j] - sign * imag[j] * sin[j]
                for j in range(count):
                    turned[count + j] = imag[j] * cos[j] + sign * real[j] * sin[j]
                for m in range(n):
                    total = 0.0
                    for j in range(2 * count):
                        total += turned[j] * right[m, j]
                    for b in range(max(0, -sign * k), lags + 1 - max(0, sign * k)):
                        out[(b + sign * k) * n + i, b * n + m] = total
        for j in range(count):
            phase = complex(cos[j], sin[j]) * turn[j]
            cos[j], sin[j] = phase.real, phase.imag
    return out


@_part
def _polynomial(slopes: Floats) -> Floats:
    """[N, N(p+1)]: I, then -F."""
    n, size = slopes.shape
    out = np.zeros((n, n + size))
    for i in range(n):
        out[i, i] = 1
        for j in range(size):
            out[i, n + j] = -slopes[i, j]
    return out


@_part
def _is_explosive(companion: Floats) -> bool:
    """Whether a root exceeds 1 - 1e-9: its size is the limit of the k-th root of C^k's."""
    square, log_root, share = companion, 0.0, 1.0
    for _ in range(48):
        size = _largest(square)
        if size == 0 or log_root + share * np.log(size * len(square)) < -1e-9:
            return False
        log_root, share = log_root + share * np.log(size), share / 2
        square = _plus(np.zeros(square.shape), 1 / size, square)
        square = _product(square, square)
    return True


@_part
def _jacobian(slopes: Floats, periods: int) -> tuple[float, Floats]:
    """J = log|I - C| - log|I - C^n| for the companion C, and its derivative by F.

    A root and its inverse fit alike, so J is infinite for an explosive C.
    """
    n, size = slopes.shape
    if size == 0:
        return 0.0, slopes
    companion, identity = np.zeros((size, size)), np.eye(size)
    for i in range(size):
        for j in range(size):
            companion[i, j] = slopes[i, j] if i < n else 1.0 * (j == i - n)
    power, square, left = identity, companion, periods - 1
    while left and _largest(square) > 1e-30:
        power = _product(power, square) if left & 1 else power
        square, left = _product(square, square), left >> 1
    if left:
        power = np.zeros((size, size))
    if not _largest(power) < 1e-3 and _is_explosive(companion):
        return np.inf, slopes
    near, value = _inverted(_plus(identity, -1.0, companion))
    if not left:
        far, less = _inverted(_plus(identity, -1.0, _product(power, companion)))
        near, value = _plus(near, -float(periods), _product(power, far)), value - less
    derivative = np.empty((n, size))
    for i in range(n):
        for j in range(size):
            derivative[i, j] = -near[j, i]
    return value, derivative


@_part
def _at(slopes: Floats, moments: Floats, periods: int) -> tuple[float, Floats, Floats]:
    polynomial = _polynomial(slopes)
    covariance = _product(_product(polynomial, moments), polynomial.T.copy())
    jacobian, derivative = _jacobian(slopes, periods)
    if jacobian == np.inf:
        return jacobian, covariance, derivative
    return (periods - 1) / 2 * _inverted(covariance)[1] + jacobian, covariance, derivative


@_part
def _best_slopes(moments: Floats, n: int, periods: int) -> tuple[float, Floats, Floats]:
    """Least squares, then the first-order condition iterated with step halving."""
    ahead, inverse = moments[:n, n:].copy(), _inverted(moments[n:, n:].copy())[0]
    slopes = _product(ahead, inverse)
    value, covariance, derivative = _at(slopes, moments, periods)
    while value == np.inf:
        slopes = _plus(slopes, -0.01, slopes)
        value, covariance, derivative = _at(slopes, moments, periods)
    for _ in range(500 if len(inverse) else 0):
        target = _plus(ahead, -1 / (periods - 1), _product(covariance, derivative))
        step, share = _plus(_product(target, inverse), -1.0, slopes), 1.0
        while share * _largest(step) > 1e-8:
            moved = _plus(slopes, share, step)
            trial = _at(moved, moments, periods)
            if trial[0] < value:
                break
            share /= 2
        else:
            break
        slopes, (value, covariance, derivative) = moved, trial
    return value, slopes, covariance


@_part
def _profile(
    d: Floats, waves: Complexes, turn: Complexes, logs: Complexes, periods: int, lags: int
) -> tuple[float, Floats, Floats, Floats]:
    n, m, count = len(d), periods - 1, len(waves)
    whitened, changed = np.empty((n, 2 * count)), np.empty((n, 2 * count))
    for i in range(n):
        phase = np.exp(1j * (d[i] - 1) * logs[0].imag)
        step = np.exp(-1j * (d[i] - 1) * np.pi / periods)
        for j in range(count):
            wave = waves[j, i] * phase * np.exp((d[i] - 1) * logs[j].real)
            change, phase = wave * logs[j], phase * step
            whitened[i, j], whitened[i, count + j] = wave.real, wave.imag
            changed[i, j], changed[i, count + j] = change.real, change.imag
    value, slopes, covariance = _best_slopes(_cross(whitened, whitened, turn, lags), n, periods)
    value += m * n / 2 * (1 + np.log(2 * np.pi)) - np.log(periods) * (d.sum() - n)
    polynomial = _polynomial(slopes)
    weight = _product(polynomial.T.copy(), _product(_inverted(covariance)[0], polynomial))
    moved, gradient = _cross(changed, whitened, turn, lags), np.full(n, -np.log(periods))
    for a in range(len(weight)):
        for b in range(len(weight)):
            gradient[a % n] += m * weight[a, b] * moved[a, b]
    return value, gradient, slopes, covariance


@_part
def _descend(
    start: Floats,
    value: float,
    slope: Floats,
    moves: Floats,
    waves: Complexes,
    turn: Complexes,
    logs: Complexes,
    periods: int,
    lags: int,
) -> tuple[Floats, bool]:
    k, n = moves.shape
    d, curvature = start.copy(), _plus(np.zeros((k, k)), 2 / periods, np.eye(k))
    gradient = _product(moves, slope.reshape(n, 1))
    at, free, pull, moved = np.empty(k), np.empty(k), np.empty((k, 1)), np.empty((1, k))
    for _ in range(300):
        for i in range(k):
            at[i] = _inner(moves[i], d) / _inner(moves[i], moves[i])
            is_held = at[i] <= LOWEST + 1e-9 if gradient[i, 0] > 0 else at[i] >= HIGHEST - 1e-9
            free[i] = 0.0 if is_held else 1.0
            pull[i, 0] = -gradient[i, 0] * free[i]
        size = _largest(pull) / periods
        if size < 2e-6:
            return d, True
        step = _product(curvature, pull)
        for i in range(k):
            step[i, 0] *= free[i]
        share = min(1.0, LONGEST_STEP / _largest(step))
        for _ in range(15):
            trial = d.copy()
            for i in range(k):
                moved[0, i] = min(max(at[i] + share * step[i, 0], LOWEST), HIGHEST) - at[i]
                for j in range(n):
                    trial[j] += moved[0, i] * moves[i, j]
            lower, slope = _profile(trial, waves, turn, logs, periods, lags)[:2]
            if lower < value:
                break
            share /= 2
        else:
            return d, size < 1e-3
        later, change = _product(moves, slope.reshape(n, 1)), np.empty((1, k))
        for i in range(k):
            change[0, i] = (later[i, 0] - gradient[i, 0]) * free[i]
        d, value, gradient, along = trial, lower, later, _inner(moved[0], change[0])
        if along > 1e-14:
            mix = _plus(np.eye(k), -1 / along, _product(moved.T.copy(), change))
            curvature = _product(_product(mix, curvature), mix.T.copy())
            curvature = _plus(curvature, 1 / along, _product(moved.T.copy(), moved))
    return d, False


@kernel
def _profile_and_descend(
    start: Floats,
    moves: Floats,
    waves: Complexes,
    turn: Complexes,
    logs: Complexes,
    periods: int,
    lags: int,
) -> tuple[tuple[float, Floats, Floats, Floats], tuple[Floats, bool]]:
    """One way in from Python, since each would be compiled with its own copy of the likelihood."""
    at = _profile(start, waves, turn, logs, periods, lags)
    if not len(moves):
        return at, (start.copy(), True)
    return at, _descend(start, at[0], at[1], moves, waves, turn, logs, periods, lags)


def profile(
    d: Floats, waves: Complexes, turn: Complexes, logs: Complexes, periods: int, lags: int
) -> tuple[float, Floats, Floats, Floats]:
    """Minus the log likelihood at the best F and Omega, its gradient in d, and those two.

    `turn` is exp(-i frequency) and `logs` is log(1 - turn), whose angle falls by pi / n a row.
    """
    found: tuple[float, Floats, Floats, Floats]
    found, _ = _profile_and_descend(d, np.empty((0, len(d))), waves, turn, logs, periods, lags)
    return found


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
    d, has_converged = _profile_and_descend(start, moves, waves, turn, logs, periods, lags)[1]
    return d, has_converged
