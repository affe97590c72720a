"""Shocks whose direction is known, but which point one way in some draws and back in others."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.var.sampling import Sample
from service._var.spec import EngineSpec
from service.schema import Notice

ON_ONE_LINE = 0.8
"""The draws' mean squared cosine with their main axis, from which they lie along it."""
MANY_MIRRORED = 0.05
"""From this share on, the mirror images reach into a 90% band."""


def warnings(spec: EngineSpec, found: Sample, covariance: Floats) -> Iterator[Notice]:
    """Angles are measured in the `covariance` [n, n]. A scale turns every draw the same way."""
    weights, factor = found.weights / found.weights.sum(), np.linalg.cholesky(covariance)
    whitening = np.linalg.inv(factor).T
    for shock in (j for j in range(len(spec.shocks)) if j not in spec.scales):
        ways = found.models.impact[:, :, shock] @ whitening
        ways /= np.linalg.norm(ways, axis=1, keepdims=True)
        spread, axes = np.linalg.eigh(ways.T * weights @ ways)
        forwards = weights @ (ways @ axes[:, -1] > 0)
        if spread[-1] >= ON_ONE_LINE and (share := min(forwards, 1 - forwards)) >= MANY_MIRRORED:
            moved = np.abs(factor @ axes[:, -1]) / np.sqrt(np.diag(covariance))
            detail = (
                f"{spec.shocks[shock]} points the opposite way in {share:.0%} of the draws, "
                "because what settles its sign is near zero. Its responses and its series mix the "
                "shock with its mirror image. State the sign of its impact on "
                f"{spec.names[moved.argmax()]}, or scale it on that variable."
            )
            yield Notice(code="mirrored_shock", detail=detail)
