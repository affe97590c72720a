"""A VAR that is stated as equations, whose errors share a scale estimated for every period."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

import numpy as np

from core._equations import ScaledEquations
from core._mcmc import common_volatility
from core.parallel import Effort
from core.var.models import ReducedForms
from core.var.sampling import Plan
from service._modelling.design import Design
from service._modelling.run import Fitted, Results, through
from service._var.estimators import chains, equations, volatility
from service._var.options.inference import Bayes
from service._var.protocols import Drawn, Fit, Identified
from service._var.spec import EngineSpec
from service.results._replies import volatility as volatility_by_date
from service.schema import Notice


def _model(spec: EngineSpec, stated: equations.EquationsPrior, design: Design) -> ScaledEquations:
    parts = cast(Bayes, spec.inference).volatility
    assert parts
    steady = stated.conditional(design.regression)
    return ScaledEquations(stated.system, steady, parts.common, parts.fat_tails)


class ScaledEquationsFit(equations.EquationsFit):
    def drawn(self, plan: Plan, effort: Effort) -> Drawn:
        model = _model(self.spec, self.stated, self.design)
        wanted = max(plan.draws, 100) if plan.draws else plan.target
        most = min(max(equations.STORED * wanted, 1_000), plan.most_draws)
        mixed = model.sample(wanted, plan.budget, most, effort.between(0, 0.7))
        if plan.draws:
            mixed = mixed.thinned(plan.draws, model.watched)
        states, rng = mixed.pooled[: plan.draws], effort.rng("scale summaries")
        values, models, mean = model.models(states)
        found = equations.Posterior(values, models, mean, mixed.effective_draws)
        drawn = equations.described(self.spec, self.stated, self.design, found, plan, effort)
        some = states[rng.permutation(len(states))[: volatility.STORED_PATHS]]
        paths = common_volatility.paths(some, len(self.design.regression.fixed))
        told = volatility.law_statistics(mixed, model.common, model.fat_tails)
        return replace(
            drawn,
            statistics=drawn.statistics | told,
            warnings=[*chains.find_warnings(mixed, equations.ADVICE), *drawn.warnings],
            arrays={**drawn.arrays, **volatility.arrays(some, paths, models.forms, rng)},
        )

    def clustering(self) -> Iterator[Notice]:
        parts = cast(Bayes, self.spec.inference).volatility
        return iter(()) if parts and parts.common else super().clustering()


class ScaledWindowFit(Fit):
    """A backtest's window has a short chain of its own."""

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        return ScaledEquationsFit(self.spec, self.design).identified(identified, plan, effort)

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        sample, window = self.design.sample, self.design.regression
        dates = sample.dates[window.lags :]
        stated = equations.state(self.spec, window, sample.calendar, dates, rolling=True)
        return _model(self.spec, stated, self.design).for_forecasts(rng)


class ScaledEquationsEstimator(equations.EquationsEstimator):
    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return ScaledEquationsFit(self.spec, design)

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        return ScaledWindowFit(self.spec, design)

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return "inference.volatility"

    def extreme_rows(self) -> tuple[str, str]:
        return volatility.EXTREME_ROWS

    def results(self) -> Results[Any]:
        return {**super().results(), **through(volatility.scales, volatility=volatility_by_date)}
