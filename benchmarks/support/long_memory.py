"""Simulated long memory, and the Whittle likelihood written the slow way."""

import numpy as np
from scipy import signal, special

D = np.array([0.75, 0.4, 0.9])
F = np.array([[0.1, 0, 0], [0.2, 0.4, 0], [0, -0.2, -0.25]])
IMPACT = np.array([[1, 0, 0], [0.3, 1, 0], [-0.2, 0.5, 1]])
SPEC = {
    "kind": "fivar",
    "variables": [{"name": name} for name in "abc"],
    "lags": 1,
    "horizon": 12,
    "inference": {"method": "none"},
}


def integration(d, steps):
    k = np.arange(steps)
    return special.binom(k + d - 1, k) if d else 1.0 * (k == 0)


def noise(periods, seed, d):
    """[periods]: white noise integrated of order d."""
    shocks = np.random.default_rng(seed).standard_normal(periods + 1500)
    return signal.fftconvolve(shocks, integration(d, len(shocks)))[1500 : len(shocks)]


def simulated(periods, seed, d=D):
    """Levels [periods, 3] and their shocks."""
    shocks = np.random.default_rng(seed).standard_normal((periods + 1500, 3))
    short = shocks @ IMPACT.T
    for t in range(1, len(short)):
        short[t] += F @ short[t - 1]
    levels = [
        signal.fftconvolve(x, integration(order, len(x)))[: len(x)]
        for x, order in zip(short.T, d, strict=True)
    ]
    return np.column_stack(levels)[-periods:], shocks[-periods:]


def slow_likelihood(differences, weights):
    """A function of d, F [N, Np] and Omega, from the spectral density at every frequency."""
    n, size = differences.shape
    turn = np.exp(-2j * np.pi * np.arange(1, n) / n)[:, None]
    tapered = weights[:, None] * (differences - differences.mean(axis=0))
    waves = np.fft.fft(tapered, axis=0)[1:] / np.linalg.norm(weights)

    def likelihood(d, slopes, covariance):
        polynomial = np.tile(np.eye(size, dtype=complex), (n - 1, 1, 1))
        for k in range(slopes.shape[1] // size):
            polynomial -= slopes[:, k * size : (k + 1) * size] * turn[..., None] ** (k + 1)
        whitening = polynomial * ((1 - turn) ** (d - 1))[:, None]
        residuals = (whitening @ waves[..., None])[..., 0]
        quadratic = np.sum((residuals @ np.linalg.inv(covariance)) * residuals.conj()).real
        constant = (n - 1) * np.linalg.slogdet(2 * np.pi * covariance).logabsdet
        return np.linalg.slogdet(whitening).logabsdet.sum() - (quadratic + constant) / 2

    return likelihood


def search_everything(differences, weights, start=0.75):
    """d, F and the log likelihood with one lag, by SciPy with numerical gradients."""
    from scipy.optimize import minimize

    size, units = differences.shape[1], differences.std(axis=0)
    likelihood, lower = slow_likelihood(differences / units, weights), np.tril_indices(size)

    def loss(x):
        root = np.zeros((size, size))
        root[lower] = x[size + size**2 :]
        slopes = x[size : size + size**2].reshape(size, size)
        return -likelihood(x[:size], slopes, root @ root.T) / len(differences)

    first = np.concatenate([np.full(size, start), np.zeros(size**2), np.eye(size)[lower]])
    found = minimize(loss, first, method="BFGS", tol=1e-5)
    value = -found.fun * len(differences) - (len(differences) - 1) * np.log(units).sum()
    return found.x[:size], value
