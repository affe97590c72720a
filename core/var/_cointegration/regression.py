"""The error-correction model at its maximum likelihood, as a VAR in levels."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._linalg.spans import net
from core.arrays import Flags, Floats
from core.var.regression import LeastSquares, Regression, least_squares


def canonical(moments: Floats) -> tuple[Floats, Floats]:
    """Squared correlations [..., n], falling, and the sums of levels [..., n, n] that have them.

    `moments` [..., 2n, 2n] are of the changes and the lagged levels, net of the other regressors.
    """
    n = moments.shape[-1] // 2
    whitening = np.linalg.inv(np.linalg.cholesky(moments[..., n:, n:]))
    cross = moments[..., :n, n:] @ whitening.mT
    values, vectors = np.linalg.eigh(cross.mT @ np.linalg.solve(moments[..., :n, :n], cross))
    return values[..., ::-1], whitening.mT @ vectors[..., ::-1]


@dataclass(frozen=True)
class CointegratedFit(LeastSquares):
    """Its `root` holds the relations fixed, and so has columns of zeros."""

    relations: Floats
    """[n, r]: beta."""
    adjustments: Floats
    """[n, r]: alpha."""
    adjustment_roots: Floats
    """[r]: their standard errors, per standard deviation of an equation's residual."""

    @property
    def covariance(self) -> Floats:
        """With divisor T, as maximum likelihood has it."""
        return self.residuals.T @ self.residuals / len(self.residuals)

    @property
    def adjustment_errors(self) -> Floats:
        return np.outer(np.sqrt(np.diag(self.covariance)), self.adjustment_roots)


@dataclass(frozen=True)
class CointegratedRegression(Regression):
    rank: int
    stated: Floats | None = None
    """[n, r]: the relations, if they are known."""

    @cached_property
    def free(self) -> Regression:
        """The same VAR at full rank."""
        return Regression(self.data, self.fixed, self.lags)

    @property
    def terms(self) -> int:
        """In each equation, once the relations are given."""
        return self.regressors.shape[1] - self.data.shape[1] + self.rank

    @cached_property
    def units(self) -> Floats:
        """[n]: each variable's usual step. Ranks and angles are judged in these."""
        return np.sqrt(np.square(np.diff(self.data, axis=0)).mean(axis=0))

    @cached_property
    def differencing(self) -> Floats:
        """[np, np]: turns the lags into the first lag and p - 1 lagged changes."""
        n, size = len(self.units), len(self.units) * self.lags
        return np.eye(size, k=n) + np.diag(np.where(np.arange(size) < n, 1.0, -1.0))

    def _moments_of(self, regressors: Floats, targets: Floats) -> Floats:
        """[2n, 2n]: of the changes and lagged levels in `units`, net of the other regressors."""
        n, size = len(self.units), len(self.differencing)
        levels, changes = np.hsplit(regressors[:, :size] @ self.differencing, [n])
        both = np.hstack([(targets - levels) / self.units, levels / self.units])
        left = net(both, np.hstack([regressors[:, size:], changes]))[0]
        return left.T @ left

    def _solved(self, regressors: Floats, targets: Floats) -> CointegratedFit:
        """A fixed regressor that is all zero, as an event is before its date, has no effect."""
        n, r, size, beta = len(self.units), self.rank, len(self.differencing), self.stated
        if beta is None:
            beta = self.normalised(canonical(self._moments_of(regressors, targets))[1][:, :r])
        every = np.eye(regressors.shape[1])
        turned = every[:, :size] @ self.differencing
        fixed = every[:, size:][:, regressors[:, size:].any(axis=0)]
        spread = np.hstack([fixed, turned[:, n:], turned[:, :n] @ beta])
        fit = least_squares(regressors @ spread, targets - regressors[:, :n])
        # Signs that go by the fit keep a posterior's draws the same however the model is written.
        signs = np.sign(np.diag(fit.root))
        signs[-r:] = np.copysign(1, np.linalg.solve(fit.root[-r:, -r:], fit.coefficients[-r:, 0]))
        root = np.zeros_like(every)
        root[:, -len(signs) :] = spread @ fit.root * signs
        return CointegratedFit(
            spread @ fit.coefficients + every[:, :n],
            fit.residuals,
            root,
            beta,
            fit.coefficients[-r:].T,
            np.linalg.norm(fit.root[-r:], axis=1),
        )

    @property
    def estimate(self) -> CointegratedFit:
        assert isinstance(self.fit, CointegratedFit)
        return self.fit

    def normalised(self, spanning: Floats) -> Floats:
        """[..., n, r]: relations with an identity on top, from any basis of them in `units`."""
        r = self.rank
        found = spanning @ np.linalg.inv(spanning[..., :r, :])
        found[..., :r, :] = np.eye(r)
        return found * self.units[:r] / self.units[:, None]

    @cached_property
    def _moments(self) -> Floats:
        return self._moments_of(self.regressors, self.targets)

    def relation_errors(self) -> Floats:
        """[n - r, r]: the standard errors of the estimated relations' free entries."""
        fit, n, r = self.estimate, len(self.units), self.rank
        pull = fit.adjustments.T @ np.linalg.solve(fit.covariance, fit.adjustments)
        levels = np.diag(np.linalg.inv(self._moments[n + r :, n + r :])) / self.units[r:] ** 2
        return np.sqrt(np.outer(levels, np.diag(np.linalg.inv(pull))))

    def traces(self) -> Floats:
        """[n]: the likelihood ratios of at most 0, 1, ... relations against the free VAR."""
        each = -len(self.fixed) * np.log1p(-canonical(self._moments)[0])
        return each[::-1].cumsum()[::-1]

    def stated_ratio(self) -> float:
        """The likelihood ratio of the stated relations against estimated ones."""
        estimated = CointegratedRegression(self.data, self.fixed, self.lags, self.rank)
        own, best = (np.linalg.slogdet(x.fit.covariance).logabsdet for x in (self, estimated))
        return max(float(len(self.fixed) * (own - best)), 0.0)

    def unusual(self, terms: Flags) -> Floats:
        """[T, n]: the levels, net of these fixed regressors. A relation turns them into its gap."""
        return net(self.targets, self.fixed[:, terms])[0]

    def _factored(self, slopes: Floats) -> tuple[Floats, Floats, Floats]:
        """In `units`: lag matrices [D, p, n, n], and orthonormal [D, n, n] whose first r columns
        span alpha, and beta."""
        n = len(self.units)
        lags = slopes.reshape(len(slopes), self.lags, n, n).mT * self.units / self.units[:, None]
        left, _, right = np.linalg.svd(lags.sum(axis=1) - np.eye(n))
        return lags, left, right.mT

    def relations(self, slopes: Floats) -> Floats:
        """[D, n, r]: those of each set of `slopes` [D, np, n]."""
        if self.stated is not None:
            return np.tile(self.stated, (len(slopes), 1, 1))
        return self.normalised(self._factored(slopes)[2][..., : self.rank])

    def _lasting(self, slopes: Floats) -> Floats:
        """The limit of the levels' responses, of rank n - r."""
        lags, left, right = self._factored(slopes)
        left, right = left[..., self.rank :], right[..., self.rank :]
        short = np.eye(len(self.units)) + np.einsum("k,dkij->dij", np.arange(self.lags), lags)
        limit = right @ np.linalg.solve(left.mT @ short @ right, left.mT)
        return limit * self.units[:, None] / self.units

    def _without_unit_roots(self, slopes: Floats) -> Floats:
        """The lag polynomial divided by I - Pz, where P projects on the common trends."""
        lags, _, right = self._factored(slopes)
        trends = right[..., self.rank :] @ right[..., self.rank :].mT
        lags[:, 0] -= trends
        for k in range(1, self.lags):
            lags[:, k] += lags[:, k - 1] @ trends
        return (lags * self.units[:, None] / self.units).mT.reshape(slopes.shape)
