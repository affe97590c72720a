"""Bands and tests for a whole curve of jointly normal estimates, by its largest t statistic."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtr, ndtri, stdtr, stdtrit

from core.arrays import Floats
from core.regression.ratios import Ratio
from core.structural.bands import Band

LEVELS = np.linspace(0, 0.995, 200)
_DRAWS = 10_000


@lru_cache(maxsize=1)
def _normals(steps: int) -> Floats:
    """Always the same, so that a projection's results do not depend on the seed."""
    return np.random.default_rng(0).standard_normal((steps, _DRAWS))


def largest_t(influence: Floats) -> Floats:
    """[LEVELS]: quantiles of the largest |t| along a curve, from scores [H, independent blocks]."""
    sizes = np.linalg.norm(influence, axis=1)
    if not (free := sizes > 0).any():
        return np.zeros(len(LEVELS))
    unit = influence[free] / sizes[free, None]
    values, vectors = np.linalg.eigh(unit @ unit.T)
    root = vectors * np.sqrt(np.where(values > 1e-10, values, 0)) @ vectors.T
    largest = np.sort(np.abs(root @ _normals(len(influence))[free]).max(axis=0))
    return largest[np.rint(LEVELS * _DRAWS).astype(int)]


def degrees_of_freedom(dates: float, bandwidth: int) -> float:
    """Satterthwaite's, of a Newey-West variance. Bartlett's weights add 2 bandwidth / 3T to the
    inverse, and T normal rows count as T / 3 `dates`."""
    return max(dates / (1 + 2 * bandwidth / 9), 1.0)


@dataclass(frozen=True)
class Whole:
    """Past the simulated levels, Šidák's bound takes over, which holds at any correlation."""

    curve: Ratio
    quantiles: Floats
    """From `largest_t`."""
    degrees: float
    """Of freedom in the standard errors. Their noise matters this far out in the tails."""

    def band(self, level: float) -> Band:
        estimate, error = self.curve.estimate, self.curve.standard_error
        least, most = (ndtri((1 + level ** (1 / k)) / 2) for k in (1, len(error)))
        normal = np.clip(np.interp(level, LEVELS, self.quantiles, right=most), least, most)
        width = -stdtrit(self.degrees, ndtr(-normal)) * error
        return Band("joint", level, estimate - width, estimate + width)

    @property
    def p_values(self) -> Floats:
        """[H], that each point is zero. NaN where it is fixed."""
        return 2 * ndtr(-self._t)

    @property
    def p_value(self) -> float | None:
        """That the whole curve is zero: one less the level at which `band` just holds zero."""
        if np.isnan(self._t).all():
            return None
        least = 2 * stdtr(self.degrees, -np.nanmax(self._t))
        most = least * np.sum((1 - least) ** np.arange(len(self._t)))
        simulated = np.interp(-ndtri(least / 2), self.quantiles, 1 - LEVELS)
        return float(np.clip(simulated, least, most))

    @property
    def _t(self) -> Floats:
        error = self.curve.standard_error
        return np.abs(self.curve.estimate) / np.where(error > 0, error, np.nan)
