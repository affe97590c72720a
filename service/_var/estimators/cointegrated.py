"""Cointegration, under each method of inference."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var._cointegration import CointegratedRegression
from core.var.models import ReducedForms
from core.var.posterior import Posterior
from core.var.sampling import Plan
from service._modelling.design import Design
from service._modelling.run import Fitted, Results, through
from service._var import cointegration, stored
from service._var.estimators.bootstrap import BootstrapEstimator, BootstrapFit
from service._var.estimators.conjugate import ConjugateEstimator, ConjugateFit
from service._var.estimators.ols import OlsEstimator, OlsFit
from service._var.options.inference import Bayes, Bootstrap
from service._var.protocols import Drawn, Estimator, Fit, Identified
from service._var.spec import EngineSpec
from service.results._replies import Relations, gap
from service.schema import Notice


class Described(Fit):
    """Adds the relations to what the next class in line draws."""

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        drawn = super().identified(identified, plan, effort)  # type: ignore[safe-super]
        return cointegration.described(self.spec, self.design, drawn)


class CointegratedOlsFit(Described, OlsFit):
    pass


class CointegratedBootstrapFit(Described, BootstrapFit):
    pass


class GivenRelationsFit(Described, ConjugateFit):
    """The flat prior's posterior, with the relations as they were stated or estimated."""

    def __init__(self, spec: EngineSpec, design: Design) -> None:
        model = design.regression
        assert isinstance(model, CointegratedRegression)
        super().__init__(spec, design, len(model.fixed), False)
        fit, is_full = model.fit, getattr(self.inference.prior, "dof", None) == "T"
        dof = len(model.fixed) - (0 if is_full else model.terms)
        scale = fit.residuals.T @ fit.residuals
        self.posterior = Posterior(model, fit.coefficients, fit.root, scale, dof)

    def density(self, scheme: Scheme, forms: ReducedForms) -> Floats | None:
        """The schemes' Jacobians are for free lags, so there is no modal model."""
        return None


METHODS: dict[str, tuple[type[Estimator], type[Fit]]] = {
    "bayes": (ConjugateEstimator, GivenRelationsFit),
    "bootstrap": (BootstrapEstimator, CointegratedBootstrapFit),
    "ols": (OlsEstimator, CointegratedOlsFit),
}


class CointegratedEstimator(Estimator):
    """Hands the method a regression of reduced rank."""

    def __init__(self, spec: EngineSpec) -> None:
        super().__init__(spec)
        method, self.fitting = METHODS[spec.inference.method]
        self.method = method(spec)
        self.has_posterior = self.method.has_posterior

    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return self.fitting(self.spec, self._restricted(design))

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        """Each window estimates its own relations, and its draws hold them fixed."""
        flat = self.spec.model_copy(update={"inference": Bayes(method="bayes")})
        return GivenRelationsFit(
            self.spec if self.has_posterior else flat, self._restricted(design)
        )

    def _restricted(self, design: Design) -> Design:
        return replace(design, regression=stored.restricted(self.spec, design.regression))

    def forecast_warnings(self) -> Iterator[Notice]:
        return self.method.forecast_warnings()

    def results(self) -> Results[Any]:
        return self.method.results() | through(_relations, gap=gap)


def _relations(run: Fitted[EngineSpec]) -> Relations:
    model, spec = stored.regression(run), run.spec
    assert isinstance(model, CointegratedRegression)
    names = run.arrays["regressors"].tolist()[len(model.differencing) :]
    kinds = "constant", "trend", "broken_trend", "season"
    is_usual = np.array([name.partition(".")[0] in kinds for name in names], dtype=bool)
    return Relations(
        stored.structure(run),
        model,
        is_usual,
        are_drawn=model.stated is None and isinstance(spec.inference, Bootstrap),
        headline=spec.headline,
    )
