"""A VAR's missing values given its parameters, by one banded Cholesky factor.

Stacked by date, they are jointly normal with a banded precision (Chan, Poon and Zhu 2023).
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from core.arrays import Floats, Ints
from core.var.regression import lagged

START_SPREAD = 2.0
"""The prior deviation of a missing initial lag, in standard deviations of its series."""
START_SWEEPS = 40


@dataclass(frozen=True)
class Gaps:
    """What is known of some series: cells, and weighted sums of the other cells."""

    known: Floats
    """[rows, n], NaN where missing."""
    weights: Floats
    """[C, missing cells by date]. Each row weighs cells of one variable."""
    totals: Floats
    """[C]"""

    @cached_property
    def cells(self) -> Ints:
        """The missing ones, as places in the flattened data."""
        return np.flatnonzero(np.isnan(self.known))

    def completed(self, values: Floats) -> Floats:
        data = self.known.copy()
        data.flat[self.cells] = values
        return data

    def alone(self, variable: int) -> "Gaps":
        weights = self.weights[:, self.cells % self.known.shape[1] == variable]
        own = weights.any(axis=1)
        return Gaps(self.known[:, [variable]], weights[own], self.totals[own])

    def readings(self, variable: int) -> tuple[Floats, Floats]:
        """Each known cell or sum as a mean: its weights [N, rows], and its value [N]."""
        own = self.alone(variable)
        rows, sizes = np.flatnonzero(~np.isnan(own.known)), own.weights.sum(axis=1)
        weights = np.zeros((len(rows) + len(sizes), len(own.known)))
        weights[np.arange(len(rows)), rows] = 1
        weights[len(rows) :, own.cells] = own.weights / sizes[:, None]
        return weights, np.append(own.known[rows, 0], own.totals / sizes)

    @cached_property
    def lines(self) -> tuple[Floats, Floats]:
        """Straight lines through what is known [rows, n], and its standard deviations [n]."""
        rows, lines, spreads = np.arange(len(self.known)), [], []
        for weights, values in map(self.readings, range(self.known.shape[1])):
            order = np.argsort(middles := weights @ rows)
            lines.append(np.interp(rows, middles[order], values[order]))
            spreads.append(values.std())
        return np.transpose(lines), np.array(spreads)

    def rough(self, rng: np.random.Generator) -> Floats:
        """[rows, n]: each series completed by an AR(1) of its own, fitted by stochastic EM.

        Straight lines would understate the residuals' variance, which scales a prior.
        """
        data, ones = self.known.copy(), np.ones((len(self.known) - 1, 1))
        for i in np.unique(self.cells % data.shape[1]).tolist():
            sampler, x = CellSampler(own := self.alone(i), ones, 1), self.lines[0][:, i]
            for _ in range(START_SWEEPS):
                before = x[:-1] - x[:-1].mean()
                slope = np.clip(before @ x[1:] / (before @ before), -1, 1)
                left = x[1:] - slope * x[:-1]
                variance = max(left.var(), 1e-6 * x.var())
                noise = rng.standard_normal(len(own.cells))
                law = np.array([[slope], [left.mean()]]), np.array([[variance]])
                x = own.completed(sampler.draw(*law, noise))[:, 0]
            data[:, i] = x
        return data


@dataclass(frozen=True)
class CellSampler:
    gaps: Gaps
    fixed: Floats
    """[rows - lags, q]"""
    lags: int

    def draw(self, coefficients: Floats, covariance: Floats, noise: Floats) -> Floats:
        """The missing cells, from standard normal `noise`. Zeros give their mean."""
        gaps, lags, n = self.gaps, self.lags, len(covariance)
        if not len(gaps.cells):
            return noise
        whitening = np.linalg.inv(np.linalg.cholesky(covariance))
        slopes = coefficients[: lags * n].reshape(lags, n, n)[::-1].reshape(-1, n)
        loadings = np.vstack([-slopes, np.eye(n)]) @ whitening.T  # oldest date first
        targets, regressors, centre, shortfalls = self._centred
        errors = (targets - regressors @ coefficients) @ whitening.T
        pulls, slope = (errors @ loadings.T).reshape(-1, lags + 1, n), np.zeros(gaps.known.shape)
        for k in range(lags + 1):
            slope[k : k + len(pulls)] -= pulls[:, k]
        factor = linalg.cholesky_banded(self._precision(loadings), lower=True, check_finite=False)
        sides = np.vstack([slope.flat[gaps.cells], gaps.weights]).T
        solved = linalg.lapack.dtbtrs(factor, sides, uplo="L")[0]
        white, sums = solved[:, 0] + noise, solved[:, 1:]
        if len(shortfalls):
            gram = linalg.cho_factor(sums.T @ sums, check_finite=False)
            white += sums @ linalg.cho_solve(gram, shortfalls - white @ sums, check_finite=False)
        return centre + linalg.lapack.dtbtrs(factor, white[:, None], uplo="L", trans="T")[0][:, 0]

    @cached_property
    def _centred(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Cells are drawn as departures from straight lines: the targets and regressors on those,
        the cells' values there, and what the sums then lack."""
        gaps = self.gaps
        data = gaps.completed(centre := gaps.lines[0].flat[gaps.cells])
        regressors = np.hstack([lagged(data, self.lags), self.fixed])
        return data[self.lags :], regressors, centre, gaps.totals - gaps.weights @ centre

    def _precision(self, loadings: Floats) -> Floats:
        """In LAPACK's lower band form. Two cells share a run of dates' equations, so their entry is
        a difference of running sums along a block diagonal of one date's cross-products."""
        n, (last, first, start) = loadings.shape[1], self._places
        sums = np.zeros((len(loadings) + n,) * 2)
        sums[n:, n:] = loadings @ loadings.T
        for k in range(2 * n, len(sums), n):
            sums[k : k + n, n:] += sums[k - n : k, :-n]
        band = sums.take(last) - sums.take(first)
        band[0] += start
        return band

    @cached_property
    def _places(self) -> tuple[Ints, Ints, Floats]:
        """In those sums, where each entry's run ends and begins; and the initial lags' prior."""
        (rows, n), lags, count = self.gaps.known.shape, self.lags, len(self.gaps.cells)
        dates, variables = np.divmod(self.gaps.cells, n)
        width = (np.searchsorted(dates, dates + lags, side="right") - np.arange(count)).max()
        below = np.arange(count) + np.arange(width)[:, None]
        other = np.minimum(below, count - 1)
        later, apart = dates[other], dates[other] - dates

        def place(block: Ints) -> Ints:
            row, column = block * n + variables[other], (block - apart) * n + variables
            return np.where((below < count) & (apart <= lags), row * (lags + 2) * n + column, 0)

        start = (dates < lags) / np.square(START_SPREAD * self.gaps.lines[1][variables])
        last, first = np.minimum(later, lags) + 1, np.maximum(apart, later + lags - rows + 1)
        return place(last), place(first), start
