"""The lag coefficients and the shocks' variances, given the equations' matrix A."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core._equations.kernels import Evidence
from core._linalg.spans import net
from core.arrays import Floats
from core.errors import TooFewObservations
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression, lagged


@dataclass(frozen=True)
class LagPrior:
    """1/d ~ Gamma(kappa, kappa a'Sa) and b ~ N(m, d M), for an equation a'y = b'x + u."""

    kappa: float
    tightness: float
    decay: float
    constant: float
    own_lag: Floats
    """[n]: by variable, the first lag's mean as a multiple of its coefficient in a."""
    mean: Floats
    """[n, K]: by equation, what is added to that."""
    long_run: list[tuple[int, int, float]]
    """An equation, a variable whose lags should cancel its coefficient in a, and a variance."""
    scale_rows: int
    """The first so many rows give S."""


@dataclass(frozen=True)
class Conditional:
    regression: Regression
    evidence: Evidence
    means: Floats
    """[n, K, n + 1]: by equation, times (a, 1), the posterior mean of b."""
    spreads: list[Floats]
    """By equation, [K, K]: times its transpose and d, the posterior covariance of b."""

    @classmethod
    def of(cls, regression: Regression, weights: Floats, prior: LagPrior) -> "Conditional":
        """`weights` [T] count each row, in the prior's scales too. The prior enters as more
        rows."""
        n, k = regression.data.shape[1], regression.regressors.shape[1]
        scales = _scales(regression, weights[: prior.scale_rows])
        root = np.diag(_precision_roots(regression, weights, prior, np.square(scales).sum(axis=0)))
        data = np.hstack([regression.regressors, regression.targets, np.zeros((len(weights), 1))])
        data = np.asarray(np.linalg.qr(data * np.sqrt(weights)[:, None], mode="r"))
        roots, means, spreads = [], [], []
        factored: dict[bytes, tuple[Floats, Floats]] = {}
        for i in range(n):
            centre = np.column_stack([np.eye(k, n) * prior.own_lag, prior.mean[i]])
            rows = [np.hstack([root, root @ centre]), np.zeros((n + 1, k + n + 1))]
            for _, variable, variance in (x for x in prior.long_run if x[0] == i):
                row = np.zeros((1, k + n + 1))
                row[0, variable : n * regression.lags : n] = row[0, k + variable] = variance**-0.5
                rows.append(row)
            prior_rows = np.vstack(rows)
            if (key := prior_rows.tobytes()) not in factored:  # most equations share one prior
                r = np.asarray(np.linalg.qr(np.vstack([data, prior_rows]), mode="r"))
                r *= np.where(np.diag(r) < 0, -1, 1)[:, None]
                factored[key] = r, linalg.solve_triangular(r[:k, :k], np.eye(k))
            r, spread = factored[key]
            spreads.append(spread)
            means.append(spread @ r[:k, k:])
            roots.append(r[k:, k:])
        evidence = Evidence(np.array(roots), scales, float(prior.kappa), float(weights.sum()))
        return cls(regression, evidence, np.array(means), spreads)

    def rates(self, matrices: Floats) -> Floats:
        """[M, n]: of the posterior of 1/d, for matrices A [M, n, n]."""
        roots, scales, kappa, _ = self.evidence
        squares = np.square(np.einsum("ijk,mik->mij", roots, _with_ones(matrices))).sum(axis=2)
        return np.asarray(kappa * np.square(matrices @ scales.T).sum(axis=2) + squares / 2)

    def lag_means(self, matrices: Floats) -> Floats:
        """[M, n, K]: the posterior mean of each equation's b."""
        return (_with_ones(matrices).swapaxes(0, 1) @ self.means.mT).swapaxes(0, 1)

    def mean(self, matrices: Floats) -> Floats:
        """[K, n]: of the reduced form's coefficients, over these matrices."""
        mixed = np.einsum("mvi,mij->ijv", np.linalg.inv(matrices), _with_ones(matrices))
        return np.asarray((self.means @ mixed).sum(axis=0) / len(matrices))

    def lag_distances(self, other: "Conditional", matrices: Floats) -> Floats:
        """[M, n]: by equation, how far its lags' mean lies from that under an `other` prior, in the
        other's posterior standard deviations."""
        size = self.regression.lags * matrices.shape[1]
        gaps = (self.lag_means(matrices) - other.lag_means(matrices))[..., :size]
        variances = other.rates(matrices) / (other.evidence.kappa + other.evidence.rows / 2)
        lengths = [
            np.linalg.norm(np.linalg.solve(np.linalg.qr(spread[:size].T).R.T, gap.T), axis=0)
            for spread, gap in zip(other.spreads, gaps.swapaxes(0, 1), strict=True)
        ]
        return np.transpose(lengths) / np.sqrt(variances)

    def draw(self, matrices: Floats, rng: np.random.Generator) -> VarModels:
        """One model for each matrix, with shocks of one standard deviation."""
        rates, lags = self.rates(matrices), self.lag_means(matrices)
        shape = self.evidence.kappa + self.evidence.rows / 2
        sizes = np.sqrt(rates / rng.gamma(shape, size=rates.shape))
        for i, spread in enumerate(self.spreads):
            lags[:, i] += sizes[:, i, None] * (rng.standard_normal(lags[:, i].shape) @ spread.T)
        inverse = np.linalg.inv(matrices)
        impact = inverse * sizes[:, None] + 0.0
        forms = ReducedForms(self.regression, lags.mT @ inverse.mT, impact @ impact.mT)
        return VarModels(forms, np.arange(len(impact)), impact)


def _with_ones(matrices: Floats) -> Floats:
    return np.concatenate([matrices, np.ones((*matrices.shape[:2], 1))], axis=2)


def _scales(regression: Regression, weights: Floats) -> Floats:
    """[n, n], upper triangular: the root of S, from own lags and the fixed terms on the first
    rows, which have these `weights`."""
    rows, n = np.flatnonzero(weights), regression.data.shape[1]
    roots, residuals = np.sqrt(weights[rows]), []
    for series in regression.data.T:
        own = lagged(series[:, None], regression.lags)
        columns = np.hstack([own, regression.fixed, np.ones_like(own[:, :1])])[rows]
        target = series[regression.lags :][rows]
        left, rank = net(target * roots, columns * roots[:, None]) if len(rows) else (target, 0)
        if len(left) < rank + n or left.std() <= 1e-10 * (target.std() * roots.mean()):
            raise TooFewObservations(
                f"The {len(left)} rows that set the prior's scales are too few, or a variable does "
                "not move in them. Rows of weight 0 do not count. "
                "Make inference.prior.scales_until later, or leave it out."
            )
        residuals.append(left)
    return np.ascontiguousarray(
        np.linalg.qr(np.transpose(residuals), mode="r") / weights.sum() ** 0.5
    )


def _precision_roots(
    regression: Regression, weights: Floats, prior: LagPrior, variances: Floats
) -> Floats:
    """[K]. A fixed regressor is treated as the constant, in units of its root mean square."""
    on_lags = np.outer(np.arange(1.0, regression.lags + 1) ** prior.decay, variances).ravel()
    sizes = np.average(np.square(regression.fixed), axis=0, weights=weights)
    on_fixed = np.where(sizes > 0, sizes, 1) / prior.constant**2
    return np.asarray(np.sqrt(np.concatenate([on_lags, on_fixed])) / prior.tightness)
