"""The normal-inverse-Wishart posterior of a VAR (Winkler, equations 4 to 7)."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.errors import InvalidPrior
from core.var.models import ReducedForms
from core.var.regression import Regression, least_squares


@dataclass(frozen=True)
class Prior:
    """Sigma ~ IW(scale, dof) and vec(B) | Sigma ~ N(mean, Sigma x inverse(precision))."""

    mean: Floats
    """[K, n]"""
    precision: Floats
    """[K, K]; may be singular."""
    scale: Floats
    """[n, n]"""
    dof: float
    observations: Floats | None = None
    """[R, K + n]: dummy regressors and targets, which count as data."""

    @property
    def weight(self) -> float:
        """The degrees of freedom, with the dummy observations."""
        return self.dof + (0 if self.observations is None else len(self.observations))

    def rows(self) -> Floats:
        """[R, K + n]: regressors and targets whose cross-products are the prior's."""
        root, scale = _square_root(self.precision, "precision"), _square_root(self.scale, "scale")
        rows = np.block([[root, root @ self.mean], [np.zeros(self.mean.T.shape), scale]])
        return rows if self.observations is None else np.vstack([rows, self.observations])

    @staticmethod
    def flat(regressors: int, variables: int) -> "Prior":
        k, n = regressors, variables
        return Prior(np.zeros((k, n)), np.zeros((k, k)), np.zeros((n, n)), 0.0)


@dataclass(frozen=True)
class Posterior:
    regression: Regression
    mean: Floats
    """[K, n]"""
    root: Floats
    """[K, K], with root @ root.T the row covariance of the coefficients."""
    scale: Floats
    dof: float

    @property
    def standard_deviations(self) -> Floats:
        """[K, n], of the coefficients."""
        variance = np.diag(self.scale) / (self.dof - len(self.scale) - 1)
        return np.sqrt(np.outer(np.square(self.root).sum(axis=1), variance))

    @property
    def _mean(self) -> ReducedForms:
        covariance = self.scale / (self.dof - len(self.scale) - 1)
        return ReducedForms(self.regression, self.mean[None], covariance[None])

    def draw(self, rng: np.random.Generator, count: int) -> ReducedForms:
        k, n = self.mean.shape
        bartlett = np.tril(rng.standard_normal((count, n, n)), -1)
        bartlett[:, range(n), range(n)] = np.sqrt(
            rng.chisquare(self.dof - np.arange(n), (count, n))
        )
        factor = np.linalg.solve(bartlett, np.linalg.cholesky(self.scale).T[None])
        coefficients = self.mean + self.root @ rng.standard_normal((count, k, n)) @ factor
        return ReducedForms(self.regression, coefficients, factor.mT @ factor)

    def log_density(self, forms: ReducedForms) -> Floats:
        """[D]: log f(lag coefficients | Sigma) + log f(Sigma), up to a constant."""
        rows, n = forms.lag_rows, len(self.scale)
        lag_root = np.linalg.qr(self.root[:rows].T).R.T
        gaps = (forms.coefficients[:, :rows] - self.mean[:rows]).mT.reshape(-1, rows)
        white = (gaps @ np.linalg.inv(lag_root).T).reshape(-1, n, rows)  # one product for all
        quadratic = np.linalg.solve(forms.covariance, white @ white.mT + self.scale)
        log_det = np.linalg.slogdet(forms.covariance).logabsdet
        return -0.5 * ((rows + self.dof + n + 1) * log_det + np.einsum("dii->d", quadratic))


def posterior(regression: Regression, prior: Prior, volatility: Floats | None = None) -> Posterior:
    """The prior enters as extra rows of the regression, so no cross-product is inverted.

    `volatility` [T] scales each row's residuals.
    """
    data, n = np.hstack([regression.regressors, regression.targets]), len(prior.scale)
    rows = np.vstack([data if volatility is None else data / volatility[:, None], prior.rows()])
    return _from_rows(regression, rows, n, regression.fixed.shape[1], len(data) + prior.weight)


def _from_rows(regression: Regression, rows: Floats, n: int, fixed: int, dof: float) -> Posterior:
    """The columns of `rows` are the lags, `fixed` other regressors, and n targets."""
    if len(rows) > 10 * rows.shape[1]:  # their triangle says the same, at half the cost
        rows = np.asarray(np.linalg.qr(rows, mode="r"))
    # Factored with the lags last, their draws do not depend on what the fixed regressors absorb.
    fit = least_squares(np.roll(rows[:, :-n], fixed, axis=1), rows[:, -n:])
    mean = np.roll(fit.coefficients, -fixed, axis=0)
    root = np.roll(fit.root * np.sign(np.diag(fit.root)), -fixed, axis=0)
    scale = fit.residuals.T @ fit.residuals
    return Posterior(regression, mean, root, scale, dof)


def _square_root(matrix: Floats, name: str) -> Floats:
    """R with R'R = matrix. Unit diagonals keep small entries accurate beside huge ones."""
    size = np.sqrt(np.abs(np.diag(matrix)))
    if np.array_equal(matrix, np.diag(np.abs(np.diag(matrix)))):
        return np.diag(size)
    size[size == 0] = 1
    scaled = matrix / np.outer(size, size)
    values, vectors = np.linalg.eigh(scaled)
    if not np.allclose(scaled, scaled.T) or values.min() < -1e-10:
        raise InvalidPrior(
            f"The prior's {name} must be symmetric and positive semi-definite. Check its entries."
        )
    return (vectors * np.sqrt(np.maximum(values, 0))).T * size
