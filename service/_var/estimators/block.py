"""An exogenous block, under each method of inference."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

import numpy as np

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.var._block import BlockPosterior
from core.var.models import ReducedForms
from service._modelling.design import Design
from service._modelling.run import Fitted, Results
from service._var.estimators.bootstrap import BootstrapEstimator
from service._var.estimators.conjugate import ConjugateEstimator, ConjugateFit
from service._var.estimators.ols import OlsEstimator
from service._var.options.inference import Bayes
from service._var.protocols import Estimator, Fit
from service._var.spec import EngineSpec
from service._var.stored import restricted
from service.schema import Notice


class BlockPosteriorFit(ConjugateFit):
    def __init__(self, *given: Any) -> None:
        super().__init__(*given)
        free = cast(BlockPosterior, self.posterior).free  # by which extreme values are found
        self.design = replace(self.design, _posterior=free)

    def density(self, scheme: Scheme, forms: ReducedForms) -> Floats | None:
        """The schemes' Jacobians are for free lags, so there is no modal model."""
        return None


class BlockPosteriorEstimator(ConjugateEstimator):
    fitting = BlockPosteriorFit


class LeastSquaresWindowFit(BlockPosteriorFit):
    """The two regressions' degrees of freedom differ, which matters to a conditional forecast."""

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        centre, forms = super().for_forecasts(rng, count)
        covariance = cast(BlockPosterior, self.posterior).unbiased_covariance()
        return replace(centre, covariance=covariance[None]), forms


class LeastSquaresWindows(ConjugateEstimator):
    fitting = LeastSquaresWindowFit


METHODS: dict[str, type[Estimator]] = {
    "bayes": BlockPosteriorEstimator,
    "bootstrap": BootstrapEstimator,
    "ols": OlsEstimator,
}


class BlockEstimator(Estimator):
    """Hands the method a regression that knows of the restriction."""

    def __init__(self, spec: EngineSpec) -> None:
        super().__init__(spec)
        self.method = METHODS[spec.inference.method](spec)
        self.has_posterior = self.method.has_posterior

    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return self.method.fit(self._restricted(design), tuned)

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        flat = self.spec.model_copy(update={"inference": Bayes(method="bayes")})
        method = self.method if self.has_posterior else LeastSquaresWindows(flat)
        return method.refit(self._restricted(design), earlier, seed)

    def _restricted(self, design: Design) -> Design:
        return replace(design, regression=restricted(self.spec, design.regression))

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return self.method.weighted_by(run)

    def forecast_warnings(self) -> Iterator[Notice]:
        return self.method.forecast_warnings()

    def results(self) -> Results[Any]:
        return self.method.results()
