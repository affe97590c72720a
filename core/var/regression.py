"""A VAR as a regression, and its least-squares estimate."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from core.arrays import Floats
from core.errors import Collinear, ModelError, TooFewObservations


def lagged(paths: Floats, lags: int) -> Floats:
    """[..., T, n * lags] from paths [..., lags + T, n]: lag 1 of every variable, then lag 2."""
    periods = paths.shape[-2] - lags
    shifted = [paths[..., lags - k : lags - k + periods, :] for k in range(1, lags + 1)]
    return np.concatenate(shifted or [paths[..., :0]], axis=-1)


@dataclass(frozen=True)
class Regression:
    """Y = Z B + U, where Z holds the lags and then the fixed regressors."""

    data: Floats
    """[lags + T, n], initial lags included."""
    fixed: Floats
    """[T, q]: deterministic terms and exogenous variables."""
    lags: int

    @property
    def targets(self) -> Floats:
        return self.data[self.lags :]

    @cached_property
    def regressors(self) -> Floats:
        return np.hstack([lagged(self.data, self.lags), self.fixed])

    @cached_property
    def fit(self) -> "LeastSquares":
        if self.degrees_of_freedom < 0:
            raise TooFewObservations(
                "This needs least squares, which {} rows do not give for {} regressors. Use fewer "
                "lags or a longer sample.".format(*self.regressors.shape)
            )
        return self._solved(self.regressors, self.targets)

    def _solved(self, regressors: Floats, targets: Floats) -> "LeastSquares":
        """Its estimate from these rows, which may be weighted."""
        return least_squares(regressors, targets)

    def _lasting(self, slopes: Floats) -> Floats | None:
        """[D, n, n]: the long-run effects under `slopes` [D, np, n], if it has unit roots."""
        return None

    def _without_unit_roots(self, slopes: Floats) -> Floats | None:
        """Slopes with zeros for the roots that are one by construction, if it has any."""
        return None

    @property
    def _is_wide(self) -> bool:
        """Whether the rows are too few for least squares to leave a regular covariance."""
        return self.degrees_of_freedom < self.data.shape[1]

    @property
    def degrees_of_freedom(self) -> int:
        return self.regressors.shape[0] - self.regressors.shape[1]


@dataclass(frozen=True)
class LeastSquares:
    coefficients: Floats
    """[K, n]"""
    residuals: Floats
    """[T, n]"""
    root: Floats
    """[K, K], with root @ root.T the inverse of Z'Z."""

    @property
    def covariance(self) -> Floats:
        """Of the residuals, with divisor T - K."""
        return self.residuals.T @ self.residuals / (len(self.residuals) - len(self.root))

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.outer(np.square(self.root).sum(axis=1), np.diag(self.covariance)))


def least_squares(regressors: Floats, targets: Floats) -> LeastSquares:
    q, r = np.linalg.qr(regressors)
    projection = q.T @ targets
    root = linalg.solve_triangular(r, np.eye(len(r)))
    return LeastSquares(linalg.solve_triangular(r, projection), targets - q @ projection, root)


def require_rows(rows: int, lags: int, variables: int, fixed: int) -> None:
    """Refuse a sample that leaves the residual covariance singular."""
    per_equation = lags * variables + fixed
    if rows - lags < per_equation + variables:
        raise TooFewObservations(
            f"The sample has {rows} rows, {max(rows - lags, 0)} after {lags} initial lags, but "
            f"each equation has {per_equation} parameters ({variables} variables x {lags} lags + "
            f"{fixed} other terms) and needs at least {per_equation + variables} observations. "
            "Use fewer lags or terms, or a longer sample."
        )


def require_independent(columns: Floats, names: Sequence[str]) -> None:
    """Refuse `columns` [T, K] of which one is a linear function of those before it."""
    norms = np.linalg.norm(columns, axis=0)
    r = np.linalg.qr(columns / np.where(norms > 0, norms, 1)).R
    dependent = np.flatnonzero(np.abs(np.diag(r)) < 1e-9)
    if not len(dependent):
        return
    k = int(dependent[0])
    weights = linalg.solve_triangular(r[:k, :k], r[:k, k]) if k else np.empty(0)
    others = [names[i] for i in np.flatnonzero(np.abs(weights) > 1e-6).tolist()]
    cause = f"an exact linear function of {', '.join(others)}" if others else "always zero"
    raise Collinear(
        f"In the estimation sample, {names[k]} is {cause}, so its effect cannot be told apart. "
        "Remove it or change its formula."
    )


def require_varying(columns: Floats, names: Sequence[str]) -> None:
    """Refuse a series that is constant, or too large or small to be squared."""
    for name, column in zip(names, columns.T, strict=True):
        size = np.abs(column).max()
        if np.ptp(column) <= 1e-13 * size:
            raise Collinear(
                f"{name} is constant ({column[0]:g}) in the estimation sample, so it says nothing. "
                "Remove it or change its formula."
            )
        if not 1e-30 < size < 1e30:
            raise ModelError(f"{name} is of size {size:g}. Rescale it in its formula.")
