"""Identification by an external instrument (Stock and Watson 2018; Känzig 2021)."""

from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Flags, Floats
from core.identification.exact import completed, raising
from core.regression.covariance import long_run_covariance
from core.regression.ratios import Ratio
from core.var.models import ReducedForms
from core.var.regression import lagged, least_squares

FEWEST_EVENTS = 15
"""A replication with fewer non-zero values, or under half the sample's, is drawn again."""


def centred(series: Floats) -> Floats:
    """Less its mean along the last axis, and zero where it is missing."""
    present = ~np.isnan(series)
    values = np.where(present, series, 0.0)
    mean = values.sum(axis=-1, keepdims=True) / present.sum(axis=-1, keepdims=True).clip(1)
    return np.where(present, values - mean, 0.0)


def events(series: Floats) -> Flags:
    return np.abs(series) > 0


@dataclass(frozen=True)
class Instrument:
    """The first shock's impact is proportional to the residuals' covariance with `series`."""

    series: Floats
    """[T], NaN where missing."""
    variable: int
    """The one that it instruments, and that the shock raises."""
    volatility: Floats | None = None
    """[T], the scale of each row's residuals, where the VAR has one."""

    def factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        residuals, series = forms.evidence(self.series)
        direction = (centred(series)[:, None] @ residuals)[:, 0]
        return raising(completed(forms.covariance, direction), [self.variable])

    def posterior_factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        """With the instrument's own sampling error, which a draw of the VAR does not carry.

        The covariance is the sum of u_t z_t / s_t over the instrument's rows, for a draw's own
        residuals u and the volatility s, which may be its own too. A normal multiplier on each row
        adds the error.
        """
        present = ~np.isnan(self.series)
        residuals = self._steady(forms.residuals())[:, present]
        if forms.scale_paths is not None:
            residuals /= forms.scale_paths[:, present, None]
        residuals -= residuals.mean(axis=1, keepdims=True)
        multipliers = rng.standard_normal(residuals.shape[:2])
        weights = 1 + multipliers - multipliers.mean(axis=1, keepdims=True)
        direction = ((weights * centred(self.series[present]))[:, None] @ residuals)[:, 0]
        return raising(completed(forms.covariance, direction), [self.variable])

    def _steady(self, rows: Floats) -> Floats:
        """[..., T, k], each row over its volatility."""
        return rows if self.volatility is None else rows / self.volatility[:, None]

    def _fitted(self, form: ReducedForms) -> ReducedForms:
        """The least-squares `form`, estimated again with weights if the volatility varies."""
        if self.volatility is None or not np.ptp(self.volatility):
            return form
        regression = form.regression
        fit = regression._solved(*map(self._steady, (regression.regressors, regression.targets)))
        return replace(form, coefficients=fit.coefficients[None], covariance=fit.covariance[None])

    def usable(self, drawn: Floats) -> Flags:
        """[D]: which resampled series [D, T] say enough."""
        enough = events(drawn).sum(axis=1) >= min(FEWEST_EVENTS, events(self.series).sum() / 2)
        return enough & (np.fmax.reduce(drawn, axis=1) > np.fmin.reduce(drawn, axis=1))

    def first_stage(self, residuals: Floats) -> dict[str, float]:
        """Of the instrumented residual on a constant and the instrument. Robust errors are HC1."""
        present = ~np.isnan(self.series)
        z, u = (
            centred(self.series[present]),
            centred(self._steady(residuals)[present, self.variable]),
        )
        slope, rows = z @ u / (z @ z), len(z)
        left = u - slope * z
        return {
            "f": (rows - 2) * slope**2 * (z @ z) / (left @ left),
            "robust_f": (z @ u) ** 2 / np.square(z * left).sum() * (rows - 2) / rows,
            "r2": 1 - left @ left / (u @ u),
            "slope": slope,
        }

    def ratio(self, form: ReducedForms, variable: int, steps: int, cumulative: bool) -> Ratio:
        """A response per unit of the instrumented one (Montiel Olea, Stock and Watson 2021)."""
        return self._ratios(form, [variable], steps, cumulative)[0]

    def _ratios(
        self, form: ReducedForms, variables: list[int], steps: int, cumulative: bool
    ) -> list[Ratio]:
        """Each row's influence on the moments allows for the estimated VAR coefficients."""
        form, z = self._fitted(form), centred(self.series)
        regressors, residuals = map(self._steady, (form.regression.regressors, form.residuals()[0]))
        (periods, n), lags = residuals.shape, form.regression.lags
        projected = least_squares(regressors, z[:, None])
        moments, present = z @ residuals, ~np.isnan(self.series)
        on_moments = projected.residuals * residuals - np.outer(present, moments) / present.sum()
        rows = np.stack([form.moving_average(i, steps)[0] for i in range(n)], axis=1)
        states = lagged(np.vstack([np.zeros((lags, n)), rows @ moments]), lags)
        leverage = regressors @ projected.root @ projected.root[: lags * n].T @ states.T
        found, bottom = [], on_moments[:, self.variable]
        for variable in variables:
            passed_on, top = residuals @ rows[:, variable].T, on_moments @ rows[:, variable].T
            for h in range(1, steps):
                top[:, h] += np.einsum("tm,tm->t", leverage[:, : h + 1], passed_on[:, h::-1])
            estimate = rows[:, variable] @ moments
            if cumulative:
                top, estimate = top.cumsum(axis=1), estimate.cumsum()
            pairs = [np.column_stack([column, bottom]) for column in top.T]
            covariance = np.array([periods * long_run_covariance(pair, 0) for pair in pairs])
            found.append(Ratio(estimate, np.full(steps, moments[self.variable]), covariance))
        return found
