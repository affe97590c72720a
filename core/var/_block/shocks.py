"""An instrumented shock that is either an outside shock or a home one."""

from dataclasses import dataclass

import numpy as np

from core._linalg.spans import net
from core.arrays import Floats
from core.identification.exact import Factor, raising
from core.var.models import ReducedForms


@dataclass(frozen=True)
class OneSided:
    """Keeps the part of the first shock of `whole` that lies on the side of its `variable`."""

    whole: Factor
    size: int
    variable: int

    def factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        impact, n = np.linalg.cholesky(forms.covariance), forms.covariance.shape[1]
        side = slice(0, self.size) if self.variable < self.size else slice(self.size, n)
        direction = np.linalg.solve(impact, self.whole(forms, rng)[:, :, :1])
        turn = np.linalg.qr(direction[:, side], mode="complete").Q
        impact[:, :, side] = impact[:, :, side] @ turn
        return raising(np.roll(impact, -side.start, axis=2), [self.variable]) + 0.0


def own_residuals(residuals: Floats, size: int) -> Floats:
    """[T, n]: the home variables' are net of what the outside ones' explain."""
    outside, home = np.hsplit(residuals, [size])
    return np.hstack([outside, net(home, outside)[0]])
