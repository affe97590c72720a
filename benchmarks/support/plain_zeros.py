"""Algorithms 2 and 3 of Arias, Rubio-Ramírez and Waggoner in plain NumPy, as they state them."""

import numpy as np
from scipy.linalg import null_space

from benchmarks.support.simulated import slopes_of, slow_responses
from core.identification.restrictions import LONG_RUN


def value(terms, coefficients, lags, impact):
    """[shocks]: a weighted sum of responses."""
    slopes, total = slopes_of(coefficients, lags), 0
    for term in terms:
        if term.horizon == LONG_RUN:
            response = np.linalg.solve(np.eye(len(impact)) - slopes.sum(axis=0), impact)
        else:
            path = slow_responses(slopes, impact, term.horizon + 1)
            response = path.sum(axis=0) if term.cumulative else path[-1]
        total = total + term.weight * response[term.variable]
    return total


def _order(zeros, n):
    return sorted(range(n), key=lambda j: -sum(z.shock == j for z in zeros))


def _blocked(zeros, shock, earlier, coefficients, lags, factor):
    rows = [value(z.terms, coefficients, lags, factor) for z in zeros if z.shock == shock]
    return np.reshape([*earlier, *rows], (-1, len(factor)))


def draw(zeros, coefficients, lags, covariance, rng):
    factor, columns = np.linalg.cholesky(covariance), {}
    for j in _order(zeros, len(factor)):
        rows = _blocked(zeros, j, columns.values(), coefficients, lags, factor)
        basis = null_space(rows) if len(rows) else np.eye(len(factor))
        x = rng.standard_normal(basis.shape[1])
        columns[j] = basis @ x / np.linalg.norm(x)
    return factor @ np.transpose([columns[j] for j in range(len(factor))])


def log_weight(zeros, coefficients, lags, impact):
    """With the volume element from numerical derivatives."""
    (m, n), a0 = coefficients.shape, np.linalg.inv(impact).T
    filler = np.random.default_rng(0).standard_normal((n, n))

    def maps(x):
        a0, a_plus = x[: n * n].reshape(n, n), x[n * n :].reshape(m, n)
        b, impact = a_plus @ np.linalg.inv(a0), np.linalg.inv(a0).T
        factor = np.linalg.cholesky(impact @ impact.T)
        q, order, spheres = np.linalg.solve(factor, impact), _order(zeros, n), []
        for place, j in enumerate(order):
            rows = _blocked(zeros, j, q.T[order[:place]], b, lags, factor)
            basis, r = np.linalg.qr(np.vstack([rows, filler[len(rows) :]]).T)
            spheres += list((basis * np.sign(np.diag(r)))[:, len(rows) :].T @ q[:, j])
        held = [value(z.terms, b, lags, impact)[z.shock] for z in zeros]
        return np.concatenate([held, b.ravel(), (impact @ impact.T).ravel(), spheres])

    x = np.concatenate([a0.ravel(), (coefficients @ a0).ravel()])
    slopes = np.transpose([(maps(x + h) - maps(x - h)) / 2e-6 for h in 1e-6 * np.eye(len(x))])
    along = slopes[len(zeros) :] @ null_space(slopes[: len(zeros)])
    volume = np.log(np.linalg.svd(along, compute_uv=False)).sum()
    return -(2 * n + m + 1) * np.linalg.slogdet(a0).logabsdet - volume
