"""Least squares, and the admissible set of that one estimate."""

from collections.abc import Iterator

from core.parallel import Effort
from core.var.sampling import Plan, admissible_set
from service._modelling.design import Design
from service._var import capabilities
from service._var.band_warnings import few_draws
from service._var.estimators.conjugate import ConjugateEstimator
from service._var.options.inference import Bayes
from service._var.protocols import Drawn, Estimator, Fit, Identified
from service.schema import Notice


class OlsFit(Fit):
    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        scheme, fit = identified.scheme, self.design.regression.fit
        found = admissible_set(self.design._centre, scheme, plan, effort.between(0, 0.85))
        if scheme.point_identified:
            return Drawn(found, fit.coefficients, fit.standard_errors, point=found.models)
        warnings = list(few_draws(found, plan, is_open_ended=not plan.rotations))
        ranks = self.ranked(found, effort)
        return Drawn(found, fit.coefficients, fit.standard_errors, ranks, warnings=warnings)


class LeastSquaresEstimator(Estimator):
    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        """The flat prior's posterior is centred on least squares, and is quick to draw."""
        flat = self.spec.model_copy(update={"inference": Bayes(method="bayes")})
        return ConjugateEstimator(flat).refit(design, earlier, seed)


class OlsEstimator(LeastSquaresEstimator):
    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return OlsFit(self.spec, design)

    def forecast_warnings(self) -> Iterator[Notice]:
        better = "bayes" if capabilities.allows(self.spec, "bayes") else "bootstrap"
        detail = f"Inference is ols, so the bands leave out parameter uncertainty. Use {better}."
        yield Notice(code="no_parameter_uncertainty", detail=detail)
