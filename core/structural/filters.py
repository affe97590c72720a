"""Models of the form (I - F(L)) D(L) x = impact e, by frequency and equation by equation.

A VAR is the case in which every order of integration is zero.
"""

from dataclasses import dataclass

import numpy as np

from core.arrays import Complexes, Flags, Floats
from core.structural.kernels import convolved


def fractional_weights(d: Floats, steps: int) -> Floats:
    """[M, steps]: the coefficients of (1 - L)^d for each of `d` [M]."""
    k = np.arange(1, steps)
    return np.hstack([np.ones((len(d), 1)), np.cumprod((k - 1 - d[:, None]) / k, axis=1)])


def fractionally_differenced(series: Floats, d: Floats) -> Floats:
    """Each row of `series` [M, T] by its own `d`, with zeros before the start."""
    return convolved(fractional_weights(d, series.shape[1]), series)


def lag_polynomial(coefficients: Floats, turn: Complexes) -> Complexes:
    """[M, J, n, n]: I - F(z) at each z of `turn` [J], for `coefficients` [M, np, n]."""
    models, rows, n = coefficients.shape
    powers = turn[:, None] ** np.arange(1, rows // n + 1)
    summed = powers @ coefficients.reshape(models, rows // n, n * n)
    return np.eye(n) - summed.reshape(models, len(turn), n, n).mT


@dataclass(frozen=True)
class Filters:
    coefficients: Floats
    """[M, np, n], lag 1 first."""
    impact: Floats
    """[M, variables, shocks]"""
    d: Floats
    """[M, n]"""

    def densities(self, frequencies: Floats, variables: list[int]) -> Floats:
        """[variables, shocks, J, M]: each shock's part of the spectral density, by radian."""
        turn, rows = np.exp(-1j * frequencies), np.eye(self.d.shape[1])[:, variables]
        out = np.empty((len(variables), self.impact.shape[2], len(turn), len(self.d)))
        for m, impact in enumerate(self.impact):
            polynomial = lag_polynomial(self.coefficients[m : m + 1], turn)[0]
            transfer = impact.T @ np.linalg.solve(polynomial.mT, rows[None])
            memory = np.abs(1 - turn)[:, None, None] ** (-2 * self.d[m, variables])
            out[..., m] = (np.abs(transfer) ** 2 * memory).T
        return out / (2 * np.pi)

    def band_variances(self, low: float, high: float, variables: list[int]) -> Floats:
        """[variables, shocks, M], by the midpoint rule in log frequency."""
        nodes = 4000 if len(self.d) == 1 else 128
        frequencies = low * (high / low) ** ((np.arange(nodes) + 0.5) / nodes)
        weights = 2 * frequencies * np.log(high / low) / nodes
        return weights @ self.densities(frequencies, variables)

    def reaction(self, response: int, per: int, steps: int) -> tuple[Floats, Flags]:
        """[steps, M]: `response` after a lasting unit rise in `per`, by its recursive equation
        with all else held still; and [M], whether that path diverges.
        """
        own, other = self._equation(response)[[response, per]]
        path = np.zeros((steps + len(own), len(self.d)))
        path[: len(own)] = -other
        for h in range(steps):
            path[h + 1 : h + len(own)] -= own[1:] * path[h]
        gap = self.d[:, per] - self.d[:, response]
        unstable = [np.abs(np.roots(column)).max(initial=0) >= 1 for column in own.T]
        return fractionally_differenced(path[:steps].T, gap - 1).T, (gap < -1e-9) | unstable

    def _equation(self, variable: int) -> Floats:
        """[n, 1 + p, M]: a row of A (I - F(L)), with its own coefficient at lag 0 equal to 1."""
        row = np.linalg.inv(np.linalg.cholesky(self.impact @ self.impact.mT))[:, variable]
        row[:, variable + 1 :] = 0
        row /= row[:, variable, None]
        terms = np.hstack([row, -(self.coefficients @ row[..., None])[..., 0]])
        return terms.reshape(len(row), -1, row.shape[1]).T
