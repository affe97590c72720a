"""Projections on columns that may be dependent, judged so whatever the units of each."""

import numpy as np
from scipy import linalg

from core.arrays import Floats


def basis(columns: Floats) -> Floats:
    """[T, rank]: orthonormal, spanning `columns` [T, K]."""
    sizes = np.linalg.norm(columns, axis=0)
    if not sizes.any():
        return columns[:, :0]
    return linalg.orth(columns[:, sizes > 0] / sizes[sizes > 0])


def net(values: Floats, columns: Floats) -> tuple[Floats, int]:
    """`values` [T, ...] less their projection on `columns` [T, K], and the rank of those."""
    span = basis(columns)
    return values - span @ (span.T @ values), span.shape[1]


def weights(columns: Floats, values: Floats) -> Floats:
    """[K, n]: least-squares coefficients of `values` [T, n] on `columns` [T, K]."""
    sizes = np.linalg.norm(columns, axis=0)
    sizes[sizes == 0] = 1
    return np.linalg.lstsq(columns / sizes, values)[0] / sizes[:, None]
