"""Series of a VAR that are nearly, but not exactly, linear functions of the others."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import linalg

from core.arrays import Floats
from core.var.regression import Regression
from service.schema import Notice

NEARLY = 1e-4
"""Of a series' own error. A covariance squares it, and so loses half of its digits."""
SPARE_ROWS = 10
"""Longer lags are left out until so many are spare, so that no fit is this close by chance."""
NEEDED = 10
"""A series takes part in a relation if that fits so many times worse without it."""


def find_warnings(
    regression: Regression, variables: Sequence[str], exogenous: Sequence[str]
) -> Iterator[Notice]:
    """For a regression with no exact dependence.

    A series' error given all other columns is held against its error given only the deterministic
    terms and its own lags. So neither its unit counts, nor how smooth it is.
    """
    (periods, fixed), n = regression.fixed.shape, len(variables)
    lags = min(regression.lags, (periods - fixed - SPARE_ROWS) // n - 1)
    if lags < 0:
        return
    columns = np.hstack(
        [regression.fixed, regression.targets, regression.regressors[:, : lags * n]]
    )
    root = _triangle(columns / np.linalg.norm(columns, axis=0))
    dual = linalg.solve_triangular(root, np.eye(len(root))).T
    errors, terms = 1 / np.linalg.norm(dual, axis=0), fixed - len(exogenous)

    # By series, its column at the same date and then those of its lags.
    places = {name: list(range(fixed + i, len(root), n)) for i, name in enumerate(variables)}
    places |= {name: [terms + i] for i, name in enumerate(exogenous)}
    shares = {
        k: errors[k] / _error(root, k, [*range(terms), *past])
        for k, *past in places.values()
        if errors[k] < NEARLY  # a unit column's own error is at most 1
    }
    close = [k for k, share in shares.items() if share < NEARLY]
    if not close:
        return
    worst = min(close, key=lambda k: shares[k])
    *others, last = [
        name
        for name, own in places.items()
        if own[0] in close or 1 / _error(dual, worst, own) > NEEDED * errors[worst]
    ]
    detail = (
        f"{', '.join(others) or 'The other series'} and {last} are nearly collinear: one follows "
        f"from the rest, or from their lags, to within {shares[worst]:.0e} of its usual move. "
        "Their effects can hardly be told apart, and rounding may spoil responses and break "
        "restrictions. Remove one, or enter the gap between them in its place."
    )
    yield Notice(code="nearly_collinear", detail=detail)


def _error(columns: Floats, k: int, given: list[int]) -> float:
    """The length of what the `given` columns leave of column k.

    In the dual basis, that is one over k's error given all columns but those.
    """
    return float(abs(_triangle(columns[:, [*given, k]])[-1, -1]))


def _triangle(columns: Floats) -> Floats:
    return np.asarray(np.linalg.qr(columns, mode="r"))
