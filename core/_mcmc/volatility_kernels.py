"""The compiled Gibbs sweep of a VAR whose shocks share one scale a period (Chan 2020).

Period t has the variance lambda_t exp(h_t) Sigma. A `law` holds the persistence of h, the variance
of its steps and the tails' degrees of freedom. A factor is off where its last number is zero.
"""

import math

import numpy as np

from core._numba import jit
from core.arrays import Floats

PERSISTENCE, STEP_VARIANCE, DOF, LAST, LEVEL = range(5)
"""Of a state: its law, then the last h and the mean log variance."""
LAW = 5
BLOCK = 20
PHI_MEAN, PHI_SD, STEP_SHAPE, STEP_SCALE, DOF_RATE = 0.9, 0.2, 5.0, 0.16, 0.1
"""The priors: a normal inside (-1, 1), an inverse gamma, and a gamma of shape 2 on dof - 2."""

Rng = np.random.Generator


@jit.inner(fastmath={"reassoc", "contract"}, error_model="numpy")
def _cross(columns: Floats, weights: Floats, out: Floats) -> None:
    """The lower triangle of the weighted cross-products, in tiles of two by four."""
    last = len(columns) - 1
    for i in range(0, last + 1, 2):
        k = min(i + 1, last)
        x, y = columns[i], columns[k]
        for j in range(0, k + 1, 4):
            j1, j2, j3 = min(j + 1, k), min(j + 2, k), min(j + 3, k)
            a, b, c, d = columns[j], columns[j1], columns[j2], columns[j3]
            xa = xb = xc = xd = ya = yb = yc = yd = 0.0
            for t in range(len(weights)):
                u, v = x[t] * weights[t], y[t] * weights[t]
                xa, xb, xc, xd = xa + u * a[t], xb + u * b[t], xc + u * c[t], xd + u * d[t]
                ya, yb, yc, yd = ya + v * a[t], yb + v * b[t], yc + v * c[t], yd + v * d[t]
            out[i, j], out[i, j1], out[i, j2], out[i, j3] = xa, xb, xc, xd
            out[k, j], out[k, j1], out[k, j2], out[k, j3] = ya, yb, yc, yd
        if k > i:
            out[i, k] = 0.0


@jit.entry(fastmath={"reassoc", "contract"}, error_model="numpy")
def regress(
    rng: Rng, columns: Floats, prior: Floats, dof: float, logs: Floats, n: int
) -> tuple[Floats, Floats, Floats, Floats]:
    """Given log variances [T]: the coefficients' mean and a draw [K, n], a root of Sigma [n, n],
    and each residual's squared length under it [T].

    `columns` [K + n, T] are regressors and targets, and `prior` the prior rows' cross-products.
    """
    m, periods = columns.shape
    k, low, weights, row = m - n, np.zeros((m, m)), np.empty(periods), np.empty(periods)
    for t in range(periods):
        weights[t] = math.exp(-logs[t])
    _cross(columns, weights, low)
    for i in range(m):  # Cholesky, in place
        for j in range(i + 1):
            total = prior[i, j] + low[i, j]
            for c in range(j):
                total -= low[i, c] * low[j, c]
            low[i, j] = math.sqrt(total) if i == j else total / low[j, j]
    bartlett, root = np.zeros((n, n)), np.zeros((n, n))
    for j in range(n):
        bartlett[j, j] = math.sqrt(2 * rng.standard_gamma((dof - j) / 2))
        for c in range(j):
            bartlett[j, c] = rng.standard_normal()
        for i in range(n):
            total = low[k + i, k + j]
            for c in range(j):
                total -= root[i, c] * bartlett[j, c]
            root[i, j] = total / bartlett[j, j]
    mean, drawn = np.zeros((k, n)), np.zeros((k, n))
    for r in range(k - 1, -1, -1):
        for c in range(n):
            noise = rng.standard_normal()
            for i in range(n):
                drawn[r, i] += noise * root[i, c]
        for i in range(n):
            centre, total = low[k + i, r], low[k + i, r] + drawn[r, i]
            for c in range(r + 1, k):
                centre -= low[c, r] * mean[c, i]
                total -= low[c, r] * drawn[c, i]
            mean[r, i], drawn[r, i] = centre / low[r, r], total / low[r, r]
    errors, squares = np.zeros((n, periods)), np.zeros(periods)
    for i in range(n):
        for t in range(periods):
            row[t] = columns[k + i, t]
        for r in range(k):
            slope = drawn[r, i]
            for t in range(periods):
                row[t] -= slope * columns[r, t]
        for t in range(periods):
            for c in range(i):
                row[t] -= low[k + i, k + c] * errors[c, t]
            errors[i, t] = row[t] / low[k + i, k + i]
    for t in range(periods):
        for j in range(n):
            total = 0.0
            for c in range(j, n):
                total += bartlett[c, j] * errors[c, t]
            squares[t] += total * total
    return mean, drawn, root, squares


@jit.inner(error_model="numpy")
def _move_block(
    rng: Rng, h: Floats, squares: Floats, n: int, law: Floats, first: int, end: int, work: Floats
) -> None:
    """An independence Metropolis step for h[first:end], from the normal at its conditional mode."""
    size, last, phi = end - first, len(h) - 1, law[PERSISTENCE]
    unit = 1 / law[STEP_VARIANCE]
    beside = -phi * unit
    mode, own, pivot, step, new = work[0], work[1], work[2], work[3], work[4]
    left, right = h[first - 1] if first else 0.0, h[end] if end <= last else 0.0
    for i in range(size):
        mode[i] = (left + right) / (2 if first and end <= last else 1)
        own[i] = unit if first + i == 0 or first + i == last else unit * (1 + phi * phi)
    for _ in range(50):  # Newton's method; the curvature is L diag(pivot) L', L bidiagonal
        for i in range(size):
            pull = squares[first + i] * math.exp(-mode[i]) / 2
            near = (mode[i - 1] if i else left) + (mode[i + 1] if i < size - 1 else right)
            pivot[i], step[i] = own[i] + pull, pull - n / 2 - own[i] * mode[i] - beside * near
            if i:
                ratio = beside / pivot[i - 1]
                pivot[i] -= ratio * beside
                step[i] -= ratio * step[i - 1]
        largest, after = 0.0, 0.0
        for i in range(size - 1, -1, -1):
            after = (step[i] - beside * after) / pivot[i]
            mode[i] += min(max(after, -2.0), 2.0)
            largest = max(largest, abs(after))
        if largest < 0.05:
            break
    gain, after, old_after = 0.0, 0.0, 0.0
    for i in range(size - 1, -1, -1):
        noise, old = rng.standard_normal(), h[first + i] - mode[i]
        after = noise / math.sqrt(pivot[i]) - beside * after / pivot[i]
        gain += (noise * noise - pivot[i] * (old + beside * old_after / pivot[i]) ** 2) / 2
        new[i], old_after = mode[i] + after, old
    for i in range(size):
        x, y, t = new[i], h[first + i], first + i
        gain -= (own[i] * (x * x - y * y) + n * (x - y)) / 2
        gain -= squares[t] * (math.exp(-x) - math.exp(-y)) / 2
        gain -= beside * (x * new[i - 1] - y * h[t - 1] if i else (x - y) * left)
    gain -= beside * (new[size - 1] - h[end - 1]) * right
    if math.log(rng.random()) < gain:
        for i in range(size):
            h[first + i] = new[i]


@jit.inner(error_model="numpy")
def _move_scales(
    rng: Rng, squares: Floats, n: int, law: Floats, h: Floats, tails: Floats, first: int
) -> None:
    """Draws log lambda (`tails`) and h from `first` on, and divides `squares` by lambda."""
    if law[DOF]:
        for t in range(first, len(h)):
            spread = (law[DOF] + squares[t] * math.exp(-h[t])) / 2
            tail = spread / rng.standard_gamma((law[DOF] + n) / 2)
            tails[t] = math.log(tail)
            squares[t] /= tail
    if law[STEP_VARIANCE]:
        end, work = first + 1 + int(rng.random() * BLOCK), np.empty((5, BLOCK))
        while first < len(h):
            _move_block(rng, h, squares, n, law, first, min(end, len(h)), work)
            first, end = end, end + BLOCK


@jit.inner(error_model="numpy")
def _move_dof(rng: Rng, squares: Floats, n: int, law: Floats, h: Floats) -> None:
    """A Metropolis step on log(dof - 2), with lambda integrated out."""
    old = law[DOF]
    new = 2 + (old - 2) * math.exp(0.5 * rng.standard_normal())
    gain = 0.0
    for dof, sign in ((new, 1.0), (old, -1.0)):
        each = math.lgamma((dof + n) / 2) - math.lgamma(dof / 2) - n / 2 * math.log(dof)
        gain += sign * (len(h) * each + 2 * math.log(dof - 2) - DOF_RATE * dof)
    for t in range(len(h)):
        q = squares[t] * math.exp(-h[t])
        gain -= ((new + n) * math.log(1 + q / new) - (old + n) * math.log(1 + q / old)) / 2
    if math.log(rng.random()) < gain:
        law[DOF] = new


@jit.inner(error_model="numpy")
def _move_law(rng: Rng, law: Floats, h: Floats) -> None:
    """The steps' variance and the persistence given h."""
    phi, before, across = law[PERSISTENCE], 0.0, 0.0
    total = (1 - phi * phi) * h[0] ** 2
    for t in range(1, len(h)):
        total += (h[t] - phi * h[t - 1]) ** 2
        before += h[t - 1] ** 2
        across += h[t - 1] * h[t]
    variance = (STEP_SCALE + total / 2) / rng.standard_gamma(STEP_SHAPE + len(h) / 2)
    precision = 1 / PHI_SD**2 + before / variance
    new = (PHI_MEAN / PHI_SD**2 + across / variance) / precision
    new += rng.standard_normal() / math.sqrt(precision)
    if abs(new) < 1:
        gain = math.log((1 - new * new) / (1 - phi * phi))
        if math.log(rng.random()) < (gain + (new * new - phi * phi) * h[0] ** 2 / variance) / 2:
            law[PERSISTENCE] = new
    law[STEP_VARIANCE] = variance


@jit.inner(error_model="numpy")
def _move_together(rng: Rng, squares: Floats, n: int, law: Floats, h: Floats) -> None:
    """Metropolis steps on the law that hold h's standardised steps, and so carry h along.

    They break the grip in which h and its law hold each other (Yu and Meng 2011).
    """
    moved, fit = np.empty(len(h)), 0.0
    for t in range(len(h)):
        fit -= (n * h[t] + squares[t] * math.exp(-h[t])) / 2
    for _ in range(2):
        phi, variance = law[PERSISTENCE], law[STEP_VARIANCE]
        stretch = math.exp(0.1 * rng.standard_normal())
        new = phi + 0.02 * rng.standard_normal() - 0.15 * math.log(stretch)
        if abs(new) >= 1:
            continue
        gain = -2 * STEP_SHAPE * math.log(stretch) - STEP_SCALE / variance * (1 / stretch**2 - 1)
        gain += ((phi - PHI_MEAN) ** 2 - (new - PHI_MEAN) ** 2) / (2 * PHI_SD**2)
        x, new_fit = stretch * h[0] * math.sqrt((1 - phi * phi) / (1 - new * new)), 0.0
        for t in range(len(h)):
            if t:
                x = new * x + stretch * (h[t] - phi * h[t - 1])
            moved[t] = x
            new_fit -= (n * x + squares[t] * math.exp(-x)) / 2
        if math.log(rng.random()) < gain + new_fit - fit:
            law[PERSISTENCE], law[STEP_VARIANCE], fit = new, variance * stretch**2, new_fit
            for t in range(len(h)):
                h[t] = moved[t]


@jit.inner(error_model="numpy")
def _move_all(rng: Rng, squares: Floats, n: int, law: Floats, h: Floats, tails: Floats) -> None:
    if law[DOF]:
        _move_dof(rng, squares, n, law, h)
    _move_scales(rng, squares, n, law, h, tails, np.int64(0))
    if law[STEP_VARIANCE]:
        _move_law(rng, law, h)
        _move_together(rng, squares, n, law, h)


@jit.inner(error_model="numpy")
def sweep(
    rng: Rng, columns: Floats, prior: Floats, dof: float, n: int, law: Floats, scales: Floats
) -> tuple[Floats, Floats]:
    """Moves `law` and `scales` [2, T], h and log lambda. Gives coefficients and Sigma's root."""
    h, tails, logs = scales[0], scales[1], np.empty(scales.shape[1])
    for t in range(len(h)):
        logs[t] = h[t] + tails[t]
    _, drawn, root, squares = regress(rng, columns, prior, dof, logs, n)
    _move_all(rng, squares, n, law, h, tails)
    return drawn, root


@jit.entry(error_model="numpy")
def advance(
    rng: Rng,
    columns: Floats,
    prior: Floats,
    dof: float,
    reading: Floats,
    law: Floats,
    scales: Floats,
    stride: int,
    states: Floats,
) -> None:
    """Fills `states` [N, LAW + T + 2n]: the law, the log variances less their mean, then for each
    equation its typical log variance, and its row of `reading` [n, K] times its coefficients."""
    n, periods = len(reading), scales.shape[1]
    for s in range(len(states) * stride):
        drawn, root = sweep(rng, columns, prior, dof, n, law, scales)
        if (s + 1) % stride:
            continue
        state, level = states[s // stride], 0.0
        for t in range(periods):
            level += (scales[0, t] + scales[1, t]) / periods
        for c in range(LAST):
            state[c] = law[c]
        state[LAST], state[LEVEL] = scales[0, periods - 1], level
        for t in range(periods):
            state[LAW + t] = scales[0, t] + scales[1, t] - level
        for i in range(n):
            variance, slope = 0.0, 0.0
            for c in range(n):
                variance += root[i, c] ** 2
            for r in range(len(drawn)):
                slope += reading[i, r] * drawn[r, i]
            state[LAW + periods + i] = math.log(variance) + level
            state[LAW + periods + n + i] = slope


@jit.entry(error_model="numpy")
def move(
    rng: Rng, squares: Floats, n: int, laws: Floats, h: Floats, tails: Floats, is_later: bool
) -> None:
    """For each of M models, moves the law and the scales given its shocks' `squares` [M, T].

    If `is_later`, only the scales move, and they lie past the sample: all but `laws` are then
    [M, 1 + E], and begin with the sample's last period, which is held.
    """
    for m in range(len(laws)):
        if is_later:
            _move_scales(rng, squares[m], n, laws[m], h[m], tails[m], np.int64(1))
        else:
            _move_all(rng, squares[m], n, laws[m], h[m], tails[m])
