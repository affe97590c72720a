"""A VAR's forecasts: from a run's stored draws, and from each of a backtest's windows."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from core._forecasting import BACKTEST_PATHS, LinearSystem
from core._mcmc import common_volatility
from core.arrays import Floats
from core.structural.bands import Inference
from core.var._recursions import future_paths
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression, require_independent, require_varying
from service._forecasting.from_draws import DrawsForecaster
from service._forecasting.future_inputs import FutureInputs
from service._forecasting.protocols import Batch, Forecaster, LinearForecaster
from service._forecasting.vintages import Vintage
from service._modelling.design import SPARE_ROWS, Design
from service._modelling.run import Fitted
from service._var import earlier_runs, stored, wide
from service._var.estimators.choice import estimator_for
from service._var.protocols import Fit
from service._var.spec import EngineSpec
from service.data import deterministic
from service.schema import Notice

POSTERIOR_MEAN = "posterior_mean"
MOST_WORK = 2e10
REPEATED = (
    "explosive_draws",
    "low_effective_draws",
    "many_regressors",
    "chains_disagree",
    "weak_cointegration",
    "relations_rejected",
    "relations_held_fixed",
)
"""The run's warnings that bear on its forecasts."""


class VarForecaster(DrawsForecaster):
    def __init__(self, run: Fitted[EngineSpec]) -> None:
        super().__init__(earlier_runs.run_data(run), stored.structure(run))
        self.run, self.method = run, estimator_for(run.spec)
        self.regression = stored.regression(run)
        self.initial_rows = self.regression.lags
        self.has_fat_tails = "scale_laws" in run.arrays
        self.explosive_share = run.summary.statistics["explosive_share"]

    def centre(self, estimator: str | None, names_shocks: bool) -> Inference[Any]:
        """A posterior's point models are single draws, whose paths move with the seed. So unless a
        query names one, the forecast takes the mean coefficients, as the backtest does.

        A question that names shocks keeps the point model's impacts, with their zeros and signs.
        Otherwise only the covariance matters, and that of the mean's residuals is used.
        """
        if not self.method.has_posterior or estimator not in (None, POSTERIOR_MEAN):
            return super().centre(estimator, names_shocks)
        point, mean = self.inference.point, earlier_runs.posterior_mean(self.run)
        forms = ReducedForms(point.forms.regression, mean[None], point.forms.covariance)
        if not names_shocks:
            covariance = self._covariance(forms)
            turn = np.linalg.solve(np.linalg.cholesky(forms.covariance), point.impact)
            point = replace(point, impact=np.linalg.cholesky(covariance) @ turn)
            forms = replace(forms, covariance=covariance)
        if filled := point.forms.filled:
            values = self.run.arrays["filled_mean"][None]
            forms = replace(forms, filled=replace(filled, values=values))
        return replace(self.inference, estimator=POSTERIOR_MEAN, point=replace(point, forms=forms))

    def _covariance(self, mean: ReducedForms) -> Floats:
        """[1, n, n]. Where the residuals have no degrees of freedom, the posterior mean."""
        if kept := wide.stored(mean.regression, self.run.arrays):
            return kept.covariance
        if (own := self.method.mean_covariance(self.run)) is not None:
            return own
        weights = self.method.row_weights(self.run)
        residuals = mean.residuals() / self.run.arrays["volatility"][: len(weights), None]
        residuals *= np.sqrt(weights / weights.mean())[:, None]
        return residuals.mT @ residuals / mean.regression.degrees_of_freedom

    def system(self, models: VarModels, inputs: FutureInputs) -> LinearSystem:
        fixed = self.run.arrays["future_fixed"][: inputs.steps].copy()
        fixed[:, fixed.shape[1] - inputs.exogenous.shape[1] :] = inputs.exogenous
        scales = self.run.arrays["volatility"][len(self.regression.fixed) :][: inputs.steps]
        return future_paths.ahead(models, fixed, scales[:, None])

    def drawn_scales(
        self,
        models: VarModels,
        system: LinearSystem,
        inputs: FutureInputs,
        rng: np.random.Generator,
    ) -> Floats:
        return _drawn_scales(models, system, inputs, rng)

    def warnings(self) -> Iterator[Notice]:
        yield from (warning for warning in self.run.summary.warnings if warning.code in REPEATED)
        yield from self.method.forecast_warnings()

    def most_origins(self, rows: int, wanted: int) -> tuple[int, str]:
        size, n = self.regression.regressors.shape[1], len(self.data.names)
        most = rows - size - n - 2
        if self.run.spec._allows_wide and wanted > most:  # so its first windows rest on the prior
            most = rows - self.regression.fixed.shape[1] - SPARE_ROWS
        usual = min(most, int(MOST_WORK / (BACKTEST_PATHS * n * size**2))), f"{size} regressors"
        return min(usual, self.method.most_origins(rows, size))

    def refit(self, vintage: Vintage) -> Forecaster:
        return WindowForecaster(self, vintage, None)


class WindowForecaster(LinearForecaster):
    """The reduced form alone, without the restrictions."""

    def __init__(self, whole: VarForecaster, vintage: Vintage, earlier: Fit | None) -> None:
        self.whole, self.data, self.estimator = whole, whole.data, POSTERIOR_MEAN
        lags, spec, record = whole.initial_rows, whole.run.spec, whole.data.stored
        periods = len(vintage.data) - lags
        # Up to the run's end, so that an event which still lies ahead keeps its column.
        longer = replace(vintage.sample, table=record.table.rows(slice(record.seen)))
        wanted = deterministic.within(spec.deterministic, longer, lags)[0]
        terms = deterministic.terms(wanted, longer.calendar, longer.dates, lags)
        columns = np.column_stack([np.empty((len(longer.dates) - lags, 0)), *terms.values()])
        fixed = np.hstack([columns[:periods], vintage.exogenous[lags:]])
        names = whole.run.arrays["regressors"].tolist()[: lags * len(spec.names)]
        names += [*terms, *self.data.exogenous]
        design = Design(vintage.sample, Regression(vintage.data, fixed, lags), names)
        if earlier is None:
            _require_fittable(spec, design)
        self.terms, self.fit = (
            columns[periods:],
            whole.method.refit(design, earlier, whole.run.seed),
        )

    def batches(
        self, base: FutureInputs, scenario: FutureInputs, paths: int, rng: np.random.Generator
    ) -> Iterator[Batch]:
        """A fixed regressor that is all zero in the window has no effect yet."""
        window, n = self.fit.design.regression, len(self.data.names)
        fixed = np.hstack([self.terms[: base.steps], base.exogenous]) * window.fixed.any(axis=0)
        scales = self.fit.scales(len(window.fixed) + base.steps)[len(window.fixed) :, None]
        centre, forms = self.fit.for_forecasts(rng, paths)
        system = future_paths.ahead(_recursive(centre, 1), fixed, scales)
        yield Batch(system, system, np.zeros((n, base.steps, 1)))
        system = future_paths.ahead(models := _recursive(forms, paths), fixed, scales)
        system = system.scaled(_drawn_scales(models, system, base, rng))
        yield Batch(system, system, self.fit.stream(rng).standard_normal((paths, base.steps, n)).T)

    def most_origins(self, rows: int, wanted: int) -> tuple[int, str]:
        return self.whole.most_origins(rows, wanted)

    def refit(self, vintage: Vintage) -> Forecaster:
        return WindowForecaster(self.whole, vintage, self.fit)


def _recursive(forms: ReducedForms, count: int) -> VarModels:
    index = np.arange(count) % len(forms)
    return VarModels(forms, index, np.linalg.cholesky(forms.covariance)[index])


def _drawn_scales(
    models: VarModels, system: LinearSystem, inputs: FutureInputs, rng: np.random.Generator
) -> Floats:
    if models.forms.scale_laws is None:
        return system.scales
    known = inputs.known.within(inputs.known.steps)
    return common_volatility.ahead(models, inputs.steps, rng, system, known.pinned, known.levels).T


def _require_fittable(spec: EngineSpec, shortest: Design) -> None:
    window, n = shortest.regression, len(spec.names)
    seen = np.flatnonzero(window.regressors.any(axis=0))
    if spec._allows_wide and window.degrees_of_freedom < n + 2:
        require_varying(window.targets, spec.names)
        seen = seen[seen >= n * window.lags]
    require_independent(window.regressors[:, seen], [shortest.regressors[k] for k in seen])
