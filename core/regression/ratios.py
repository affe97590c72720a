"""Ratios of jointly normal estimates, such as a reduced form over a first stage."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from core.arrays import Floats
from core.structural.bands import Band


@dataclass(frozen=True)
class Ratio:
    top: Floats
    """[L]"""
    bottom: Floats
    """[L]"""
    covariance: Floats
    """[L, 2, 2], of top and bottom."""

    @property
    def estimate(self) -> Floats:
        return self.top / self.bottom

    @property
    def standard_error(self) -> Floats:
        slope = np.stack([np.ones_like(self.top), -self.estimate], axis=1) / self.bottom[:, None]
        return np.sqrt(np.maximum(np.einsum("li,lij,lj->l", slope, self.covariance, slope), 0))

    def times(self, size: float) -> "Ratio":
        return Ratio(size * self.top, self.bottom, self.covariance * np.outer([size, 1], [size, 1]))

    def wald(self, level: float) -> Band:
        width = ndtri((1 + level) / 2) * self.standard_error
        return Band("pointwise", level, self.estimate - width, self.estimate + width)

    def anderson_rubin(self, level: float) -> Band:
        """Every r for which top - r bottom = 0 is not rejected: a r^2 - 2 b r + c <= 0.

        A ratio that is fixed by normalisation is a point, however weak its bottom.
        """
        critical, v = ndtri((1 + level) / 2) ** 2, self.covariance
        a = self.bottom**2 - critical * v[:, 1, 1]
        b = self.top * self.bottom - critical * v[:, 0, 1]
        c = self.top**2 - critical * v[:, 0, 0]
        with np.errstate(invalid="ignore", divide="ignore"):
            roots = np.sort((b + np.array([[-1], [1]]) * np.sqrt(b**2 - a * c)) / a, axis=0)
        fixed = self.standard_error <= 1e-6 * np.abs(self.estimate)
        lower, upper = np.where(fixed, self.estimate, np.where(a > 0, roots, [[-np.inf], [np.inf]]))
        gap = np.where(fixed | (a > 0), np.nan, roots)
        return Band("anderson_rubin", level, lower, upper, gap)
