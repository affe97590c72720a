"""Keeping `persistent` more persistent than `temporary`, which is all that tells them apart.

Points are in the search's coordinates, where each rho is the log of 1 - rho.
"""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats

PERSISTENT, TEMPORARY = 5, 6
PAIRS = [5, 6, 8, 9]
"""The two rhos, then the two standard deviations."""
GAP = 1e-4
"""The least distance between the two, so that rounding cannot reverse them."""
_SPAN = 5.0
"""Stretches a fraction to the size of the other coordinates."""


def swapped(point: Floats) -> Floats:
    out = point.copy()
    out[PAIRS] = point[[6, 5, 9, 8]]
    return out


@dataclass(frozen=True)
class Box:
    """Coordinates in which the points allowed are those between two corners."""

    lower: Floats
    upper: Floats
    relative: bool = False
    """Whether `temporary` is its fraction of the way from `persistent` to white noise."""

    def ordered(self, persistent: float, temporary: float) -> "Box":
        """Given the two rhos, NaN if free. With no room, a free one gets as near as it can."""
        lower, upper = self.lower.copy(), self.upper.copy()
        limits = lower[PERSISTENT], upper[PERSISTENT]
        if np.isnan(persistent) and np.isnan(temporary):
            lower[TEMPORARY], upper[TEMPORARY] = GAP, _SPAN
            return Box(lower, upper, relative=True)
        if np.isnan(persistent):
            upper[PERSISTENT] = np.clip(np.log1p(-temporary) - GAP, *limits)
        elif np.isnan(temporary):
            lower[TEMPORARY] = np.clip(np.log1p(-persistent) + GAP, *limits)
        return Box(lower, upper)

    def inside(self, point: Floats) -> Floats:
        """A point in these coordinates, moved into the box."""
        out = point.copy()
        if self.relative:
            out[TEMPORARY] = _SPAN * (1 - point[TEMPORARY] / min(point[PERSISTENT], -GAP))
        return out.clip(self.lower, self.upper)

    def points(self, inside: Floats) -> Floats:
        """[..., parameters], back in the search's coordinates."""
        out = inside.copy()
        if self.relative:
            out[..., TEMPORARY] = inside[..., PERSISTENT] * (1 - inside[..., TEMPORARY] / _SPAN)
        return out
