"""Reduced forms, and the structural models built on them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from core._linalg import lag_kernels
from core.arrays import Flags, Floats, Ints
from core.structural.filters import Filters
from core.var import kernels
from core.var._recursions import impulse_responses
from core.var.regression import Regression


@dataclass(frozen=True)
class Filled:
    """Each reduced form's own values for the cells that the data lack."""

    cells: Ints
    """[m], places in the flattened data."""
    values: Floats
    """[D, m]"""


@dataclass(frozen=True)
class ReducedForms:
    """D reduced forms of one regression."""

    regression: Regression
    coefficients: Floats
    """[D, K, n]"""
    covariance: Floats
    """[D, n, n]"""
    resampled: tuple[Floats, Floats] | None = None
    """For replications: their own residuals [D, T, n], and the series drawn with them [D, T]."""
    scale_laws: Floats | None = None
    """[D, 5], where the shocks' scale varies: how it goes on past the sample (`_scales`)."""
    scale_paths: Floats | None = None
    """[D, T]: each form's own scales in the sample, held only until it is identified."""
    filled: Filled | None = None

    @staticmethod
    def estimate(regression: Regression) -> "ReducedForms":
        fit = regression.fit
        return ReducedForms(regression, fit.coefficients[None], fit.covariance[None])

    def __len__(self) -> int:
        return len(self.coefficients)

    def take(self, index: Ints) -> "ReducedForms":
        laws = None if self.scale_laws is None else self.scale_laws[index]
        coefficients, covariance = self.coefficients[index], self.covariance[index]
        paths = None if self.scale_paths is None else self.scale_paths[index]
        filled = self.filled and Filled(self.filled.cells, self.filled.values[index])
        return ReducedForms(self.regression, coefficients, covariance, None, laws, paths, filled)

    def paths(self, rows: slice = slice(None)) -> Floats:
        """[D, rows, n]: each form's own data."""
        data = self.regression.data
        found = np.tile(data[rows].ravel(), (len(self), 1))
        if self.filled:
            places = self.filled.cells - rows.indices(len(data))[0] * data.shape[1]
            inside = (places >= 0) & (places < found.shape[1])
            found[:, places[inside]] = self.filled.values[:, inside]
        return found.reshape(len(self), -1, data.shape[1])

    def start(self, at_end: bool = False) -> Floats:
        """The first or last lags: [p, n], or [D, p, n] where forms have their own."""
        lags = self.regression.lags
        rows = slice(-lags, None) if at_end else slice(lags)
        return self.paths(rows) if self.filled else self.regression.data[rows]

    def evidence(self, series: Floats) -> tuple[Floats, Floats]:
        """Residuals [D, T, n] and a side series [D, T], from the data each form was fitted to."""
        return self.resampled or (self.residuals(), np.tile(series, (len(self), 1)))

    @property
    def lag_rows(self) -> int:
        return self.regression.lags * self.covariance.shape[1]

    def moving_average(self, variable: int, steps: int) -> Floats:
        """[D, steps, n]"""
        return kernels.moving_average(self.coefficients, self.regression.lags, variable, steps)

    def long_run(self) -> Floats:
        """[D, n, n]: the sum of all moving-average matrices; with cointegration, their limit."""
        lasting = self.regression._lasting(self.coefficients[:, : self.lag_rows])
        return np.linalg.inv(self._at_one()) if lasting is None else lasting

    def _free_roots(self) -> "ReducedForms":
        """With only the roots that were estimated. Only its lags' coefficients have a meaning."""
        own = self.regression
        slopes = own._without_unit_roots(self.coefficients[:, : self.lag_rows])
        if slopes is None:
            return self
        return ReducedForms(Regression(own.data, own.fixed, own.lags), slopes, self.covariance)

    def _at_one(self) -> Floats:
        """[D, n, n]: the identity less the sum of the lag matrices."""
        n = self.covariance.shape[1]
        slopes = self.coefficients[:, : self.lag_rows].reshape(
            len(self), self.regression.lags, n, n
        )
        return np.eye(n) - slopes.sum(axis=1).mT

    def residuals(self) -> Floats:
        """[D, T, n], of the observed data."""
        if self.filled:
            paths, lags, n = self.paths(), self.regression.lags, self.covariance.shape[1]
            found = paths[:, lags:] - self.regression.fixed @ self.coefficients[:, lags * n :]
            for k in range(1, lags + 1):
                found -= paths[:, lags - k : -k] @ self.coefficients[:, (k - 1) * n : k * n]
            return found
        return self.regression.targets - self.regression.regressors @ self.coefficients

    def companion(self) -> Floats:
        """[D, np, np]"""
        size, n = self.lag_rows, self.covariance.shape[1]
        matrices = np.tile(np.eye(size, k=-n), (len(self), 1, 1))
        matrices[:, :n] = self.coefficients[:, :size].mT
        return matrices

    def largest_root(self) -> float:
        return float(np.abs(np.linalg.eigvals(self._free_roots().companion())).max())

    def explosive(self) -> Flags:
        """[D]: whether a companion root lies outside the unit circle.

        Squaring the companion matrix settles this many times faster than its eigenvalues do.
        Each variable is measured against its own size, as a power's norm would depend on units.
        """
        sizes = np.abs(self.regression.data).max(axis=0)
        sizes = np.where(sizes > 0, sizes, 1.0)
        scale = np.tile(sizes, self.regression.lags) / sizes[:, None]
        tops = np.ascontiguousarray(self._free_roots().coefficients[:, : self.lag_rows].mT * scale)
        return lag_kernels.explosive(tops)


@dataclass(frozen=True)
class VarModels:
    """M structural VARs. Each reduced form is held once, however many models share it."""

    forms: ReducedForms
    form: Ints
    """[M], the index of each model's reduced form."""
    impact: Floats
    """[M, variables, shocks], with impact @ impact.T the residual covariance."""
    groups: Sequence[Ints] = ()
    """The fixed regressors' columns that make up each part of the baseline after the first."""

    def __len__(self) -> int:
        return len(self.form)

    def take(self, index: Ints) -> "VarModels":
        used, form = np.unique(self.form[index], return_inverse=True)
        return replace(self, forms=self.forms.take(used), form=form, impact=self.impact[index])

    def filters(self) -> Filters:
        slopes = self.forms.coefficients[self.form, : self.forms.lag_rows]
        return Filters(slopes, self.impact, np.zeros(self.impact.shape[:2]))

    def responses(self, variable: int, steps: int) -> Floats:
        if len(self.forms) >= impulse_responses.LANES and steps > 0:
            slopes, lags = self.forms.coefficients, self.forms.regression.lags
            return impulse_responses.responses(
                slopes, lags, self.form, self.impact, variable, steps
            )
        return kernels.combine(self.forms.moving_average(variable, steps), self.form, self.impact)

    def _responses_to(self, shock: int, steps: int) -> Floats | None:
        """[steps, n, M] at the cost of one variable's responses; None if models share forms."""
        if len(self) < impulse_responses.LANES or not np.array_equal(
            self.form, range(len(self.forms))
        ):
            return None
        slopes, lags = self.forms.coefficients, self.forms.regression.lags
        return impulse_responses.to_one_shock(slopes, lags, self.impact[:, :, shock], steps)

    def shocks(self) -> Floats:
        return kernels.combine(self.forms.residuals(), self.form, np.linalg.inv(self.impact).mT)

    def baseline(self, variable: int) -> Floats:
        """The path from the initial lags alone, then the effect of each group of regressors."""
        regression, coefficients = self.forms.regression, self.forms.coefficients
        initial = self.forms.start()
        effects = coefficients[:, self.forms.lag_rows :]
        starts = [initial, *(np.zeros_like(initial) for _ in self.groups)]
        parts = []
        for start, group in zip(starts, [np.arange(0), *self.groups], strict=True):
            forcing = regression.fixed[:, group] @ effects[:, group]
            parts.append(continued(coefficients, start, forcing)[self.form, :, variable].T)
        return np.stack(parts)


def continued(coefficients: Floats, start: Floats, forcing: Floats) -> Floats:
    """[D, T, n]: the paths after `start` [p, n] or [D, p, n], pushed by `forcing` [D, T, n]."""
    lags, n = start.shape[-2:]
    if start.ndim == 3:  # the kernel takes one start, so their effects join the forcing
        forcing, newest_first = forcing.copy(), start[:, ::-1].reshape(len(start), 1, -1)
        for t in range(min(lags, forcing.shape[1])):
            reach = coefficients[:, t * n : lags * n]
            forcing[:, t] += (newest_first[..., : (lags - t) * n] @ reach)[:, 0]
        start = np.zeros((lags, n))
    return kernels.propagate(coefficients, start, forcing)[:, lags:]


def join(parts: Sequence[VarModels]) -> VarModels:
    """Several sets of models of one regression, as one."""
    offsets = np.cumsum([0, *(len(part.forms) for part in parts[:-1])])
    laws = [part.forms.scale_laws for part in parts if part.forms.scale_laws is not None]
    forms = ReducedForms(
        parts[0].forms.regression,
        np.concatenate([part.forms.coefficients for part in parts]),
        np.concatenate([part.forms.covariance for part in parts]),
        scale_laws=np.concatenate(laws) if laws else None,
    )
    if filled := [part.forms.filled for part in parts if part.forms.filled]:
        values = np.concatenate([x.values for x in filled])
        forms = replace(forms, filled=Filled(filled[0].cells, values))
    form = np.concatenate([p.form + start for p, start in zip(parts, offsets, strict=True)])
    return VarModels(forms, form, np.concatenate([part.impact for part in parts]))
