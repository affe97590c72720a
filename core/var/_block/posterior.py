"""A conjugate posterior for each of the two regressions.

Both priors come from that of the whole VAR. The outside variables get what they would have in a VAR
of their own, and the home variables what the whole prior says of them given the outside ones.
"""

from dataclasses import dataclass
from typing import cast

import numpy as np

from core.arrays import Floats
from core.var._block.regression import BlockRegression, joint_covariance
from core.var.hyperparameters import Evidence, Values, _log_mass, volatility
from core.var.models import ReducedForms
from core.var.posterior import Posterior, Prior, _from_rows, posterior


@dataclass(frozen=True)
class BlockPosterior(Posterior):
    """`mean`, `scale` and the draws obey the restriction. `root` and `dof` are those of `free`."""

    regression: BlockRegression
    outside: Posterior
    home: Posterior
    free: Posterior

    @property
    def standard_deviations(self) -> Floats:
        outside, home = self.outside, self.home
        variances = self.regression.variances(
            outside.mean,
            outside.root,
            outside._mean.covariance[0],
            home.mean[-self.regression.size :],
            home.root,
            home._mean.covariance[0],
        )
        return np.sqrt(variances)

    def unbiased_covariance(self) -> Floats:
        """[n, n]: under a flat prior, that of least squares on the regressors that have varied."""
        whole, m = self.regression, self.regression.size
        seen, rows = np.abs(whole.regressors).max(axis=0) > 0, len(whole.fixed)
        return joint_covariance(
            self.outside.scale / (rows - seen[whole.kept].sum()),
            self.home.mean[-m:],
            self.home.scale / (rows - seen.sum() - m),
        )

    def draw(self, rng: np.random.Generator, count: int) -> ReducedForms:
        outside, home = self.outside.draw(rng, count), self.home.draw(rng, count)
        loadings = home.coefficients[:, -self.regression.size :]
        return ReducedForms(
            self.regression,
            self.regression.coefficients(outside.coefficients, home.coefficients),
            joint_covariance(outside.covariance, loadings, home.covariance),
        )


@dataclass(frozen=True)
class BlockEvidence(Evidence):
    def log_likelihood(self, values: Values, proper: bool) -> float:
        prior, (periods, n) = self.prior(values), self.regression.targets.shape
        scale, (calm, wild) = volatility(values, self.calm, periods)[self.calm :], self._rows
        before, total = prior.rows(), -n * np.log(scale).sum()
        after = np.vstack([before, calm, wild / scale[:, None]])
        for columns, targets, dof in self._parts(prior):
            total += _log_mass(after[:, columns], targets, dof + periods)
            total -= _log_mass(before[:, columns], targets, dof) if proper else 0
        return float(total)

    def _posterior(self, values: Values) -> BlockPosterior:
        whole, prior = cast(BlockRegression, self.regression), self.prior(values)
        scales = volatility(values, self.calm, periods := len(whole.fixed))
        data = np.hstack([whole.regressors, whole.targets]) / scales[:, None]
        rows, fixed = np.vstack([data, prior.rows()]), whole.fixed.shape[1]
        outside, home = (
            _from_rows(whole, rows[:, columns], targets, last, dof + periods)
            for (columns, targets, dof), last in zip(
                self._parts(prior), (fixed, fixed + whole.size), strict=True
            )
        )
        free = posterior(whole.free, prior, scales)
        mean = whole.coefficients(outside.mean, home.mean)
        scale = joint_covariance(outside.scale, home.mean[-whole.size :], home.scale)
        return BlockPosterior(whole, mean, free.root, scale, free.dof, outside, home, free)

    def _parts(self, prior: Prior) -> list[tuple[list[int], int, float]]:
        """For each regression: its columns among the regressors and targets, how many of those are
        its targets, and its prior's degrees of freedom."""
        whole = cast(BlockRegression, self.regression)
        (k, n), m = prior.mean.shape, whole.size
        own = [*whole.kept.tolist(), *range(k, k + m)]
        if prior.scale.any():
            outside, home = prior.weight - (n - m), prior.weight
            if prior.observations is not None and len(prior.observations) >= n:
                outside -= n - m  # the dummies for the sums of the home variables' coefficients
        elif prior.dof:  # flat, less a degree of freedom for each regressor
            outside, home = -len(whole.kept), -(k + m)
        else:
            outside, home = 0, 0
        return [(own, m, outside), (list(range(k + n)), n - m, home)]
