"""Replications that are refitted under the restriction."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.var._block.regression import BlockRegression, joint_covariance
from core.var.bootstrap import Bootstrap


@dataclass(frozen=True)
class BlockBootstrap(Bootstrap):
    regression: BlockRegression

    @cached_property
    def _outside(self) -> Bootstrap:
        return Bootstrap(self.regression.outside, self.regression.outside.fit, self.resample)

    def _estimates(self, paths: Floats) -> tuple[Floats, Floats, Floats]:
        """The home regression follows from the free VAR's, by partitioned least squares."""
        whole, m = self.regression, self.regression.size
        coefficients, residuals = self._refit(paths)
        own, errors, covariance = self._outside._estimates(np.ascontiguousarray(paths[..., :m]))
        products = residuals.mT @ residuals
        loadings = np.linalg.solve(products[:, :m, :m], products[:, :m, m:])
        left = products[:, m:, m:] - products[:, m:, :m] @ loadings
        left *= len(whole.fixed) / (whole.degrees_of_freedom - m) ** 2
        own = whole.padded(own)
        coefficients[..., m:] += (own - coefficients[..., :m]) @ loadings
        coefficients[..., :m] = own
        by_variable = residuals.mT  # as it lies in memory
        by_variable[:, m:] += loadings.mT @ (errors.mT - by_variable[:, :m])
        by_variable[:, :m] = errors.mT
        return coefficients, residuals, joint_covariance(covariance, loadings, left)
