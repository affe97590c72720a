"""A VAR whose missing values are drawn with its parameters."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from core._mcmc import MOST_NUMBERS, CellSampler, Gaps, IncompleteVar
from core.parallel import Effort
from core.var.models import ReducedForms
from core.var.sampling import Plan
from service._modelling.design import Design
from service._modelling.gaps import read_gaps
from service._modelling.run import Results, through
from service._var import band_warnings, stored
from service._var.estimators import chains
from service._var.estimators.conjugate import ConjugateEstimator, ConjugateFit
from service._var.options.inference import MinnesotaPrior
from service._var.protocols import Drawn, Fit, Identified
from service.errors import Invalid
from service.results._replies import filled
from service.schema import Notice

ADVICE = (
    "Long gaps mix slowly. Use a minnesota prior or fewer lags, move sample.start later, or raise "
    "rotation_budget, which also limits the sweeps."
)


class MissingFit(ConjugateFit):
    """Its design holds a rough completion, which sets the prior; and after sampling, a draw."""

    @cached_property
    def gaps(self) -> Gaps:
        return read_gaps(self.spec.variables, self.design.sample)

    @cached_property
    def model(self) -> IncompleteVar:
        regression = self.design.regression
        for i in np.unique(self.gaps.cells % len(self.spec.names)).tolist():
            self._require_informed(i)
        assert self.prior.prior
        cells = CellSampler(self.gaps, regression.fixed, regression.lags)
        return IncompleteVar(regression, self.prior.prior, cells)

    def accept(self, identified: Identified) -> None:
        count = len(self.model.cells.gaps.cells)
        if (self.inference.draws or 0) * count > MOST_NUMBERS:
            detail = f"the memory limit allows {MOST_NUMBERS // count:,} with {count:,} gaps."
            raise Invalid("limit_exceeded", f"inference.draws: {detail} Use fewer.")
        self.warnings = [*self.warnings, *self._misdated()]

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        found, mixed = self.model.sample(identified.scheme, plan, effort.between(0, 0.85))
        states, kept = mixed.pooled, found.models.forms.filled
        mean = self.model.forms(states.mean(axis=0, keepdims=True))
        errors = self.model.forms(states.std(axis=0, keepdims=True)).coefficients[0]
        last = self.model.forms(states[-1:]).paths()[0]
        self.design = replace(self.design, regression=replace(mean.regression, data=last))
        assert kept and mean.filled
        deviations = np.sqrt(np.diag(mean.covariance[0])).tolist()
        statistics = {
            **{k: x for k, x in self.prior.statistics.items() if k != "log_marginal_likelihood"},
            **chains.statistics(mixed),
            **{f"residual_sd.{x}": sd for x, sd in zip(self.spec.names, deviations, strict=True)},
            "largest_root": mean.largest_root(),
            "log_likelihood": None,
            "filled_values": len(kept.cells),
        }
        warnings = [
            *band_warnings.few_draws(found, plan, is_chained=True, otherwise="use fewer lags"),
            *band_warnings.posterior_persistence(self.design),
            *self._many_regressors(),
            *self.clustering(),
            *chains.find_warnings(mixed, ADVICE),
        ]
        masses = np.bincount(found.models.form, found.weights)
        arrays: dict[str, Any] = {
            "filled_cells": kept.cells,
            "filled_values": kept.values,
            "filled_mean": masses @ kept.values / masses.sum(),
        }
        ranks = self.ranked(found, effort)
        return Drawn(
            found, mean.coefficients[0], errors, ranks, None, {}, statistics, warnings, arrays
        )

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        return self.model.for_forecasts(rng)

    def _require_informed(self, variable: int) -> None:
        """Otherwise the posterior is improper, and the chains wander without end."""
        regression, name = self.design.regression, self.spec.names[variable]
        weights = self.gaps.readings(variable)[0]
        weights = weights[~weights[:, : regression.lags].any(axis=1), regression.lags :]
        needed = len(self.design.regressors) + len(self.spec.names)
        if len(weights) < needed and not isinstance(self.inference.prior, MinnesotaPrior):
            raise Invalid(
                "too_few_observations",
                f"'{name}' has {len(weights)} published values after the initial lags, and its "
                f"equation needs {needed}. Use a minnesota prior or fewer lags.",
            )
        used = np.flatnonzero(regression.fixed.any(axis=0))
        fixed = regression.fixed[:, used] / np.linalg.norm(regression.fixed[:, used], axis=0)
        sizes = np.zeros(len(used))
        sizes[: len(weights)] = np.abs(np.diag(np.linalg.qr(weights @ fixed).R))
        for k in used[sizes < 1e-9][:1]:
            term = self.design.regressors[k - regression.fixed.shape[1]]
            raise Invalid(
                "missing_values",
                f"The published values of '{name}' cannot tell the effect of {term} from the other "
                "terms'. Leave that term out, adjust the series for seasons beforehand, or move "
                "sample.start.",
            )

    def _misdated(self) -> Iterator[Notice]:
        """Agencies date a quarter by its first month, and `covers` by its last."""
        sample = self.design.sample
        for variable in self.spec.variables if sample.calendar.frequency == "monthly" else []:
            if not variable.covers or (periods := variable.covers.periods) not in (3, 6, 12):
                continue
            dates = sample.dates[~np.isnan(sample.values([variable], holes=True)[:, 0])]
            if not (dates.astype("M8[M]").astype(int) % periods).any():
                detail = (
                    f"'{variable.name}' has values in January and every {periods} months on, and "
                    "each is taken to cover the months that end there. If it begins there, write "
                    f"its column as lag(x, {periods - 1})."
                )
                yield Notice(code="covers_misdated", detail=detail)


class MissingEstimator(ConjugateEstimator):
    fitting = MissingFit

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        """The run's own completion has seen the window's future, so the window makes its own."""
        data = read_gaps(self.spec.variables, design.sample).rough(Effort(0).rng("rough"))
        design = replace(design, regression=replace(design.regression, data=data))
        return super().refit(design, earlier, seed)

    def results(self) -> Results[Any]:
        return through(stored.structure, filled=filled)
