"""The normal-inverse-Wishart posterior, drawn independently or by the slice sampler's chains."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, cast

import numpy as np

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.models import ReducedForms
from core.var.posterior import Posterior
from core.var.sampling import Plan
from service._modelling.design import Design
from service._modelling.run import Fitted, Results
from service._var import band_warnings
from service._var.estimators import chains, robust
from service._var.estimators.priors import calm_rows, chosen_prior
from service._var.options.inference import Bayes, ConjugatePrior, FlatPrior
from service._var.protocols import Drawn, Estimator, Fit, Identified
from service._var.set_responses import in_any_units
from service._var.spec import EngineSpec
from service.schema import Notice

RECHOSEN = 12
"""In a backtest, hyperparameters are chosen anew at every so many origins, and as a pandemic
begins."""
MANY_REGRESSORS = 1 / 7
"""Of the rows. Beyond it, T degrees of freedom cost a 90% band about three points."""


class ConjugateFit(Fit):
    windows = 0
    """How many of a backtest's came before its own."""

    def __init__(
        self, spec: EngineSpec, design: Design, calm: int, choose: bool | Mapping[str, float]
    ) -> None:
        """`choose` says whether to tune the hyperparameters, or gives those to hold."""
        self.inference, regression = cast(Bayes, spec.inference), design.regression
        self.prior = chosen_prior(
            self.inference, regression, spec.names, design.regressors, calm, choose
        )
        self.posterior = cast(Posterior, self.prior.posterior)
        super().__init__(spec, replace(design, _posterior=self.posterior))
        self.warnings, self.calm = self.prior.warnings, calm

    def scales(self, rows: int) -> Floats:
        return self.prior.volatility(rows)

    def accept(self, identified: Identified) -> None:
        robust.check(self.spec, identified.scheme)
        chains.check(self.spec, identified.scheme)

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        scheme, posterior, sampling = identified.scheme, self.posterior, effort.between(0, 0.85)
        share = 0.2 if self.inference.robust else 1
        drawn = chains.draw(self.spec, posterior, scheme, plan, sampling.between(0, share))
        found, forms = drawn.sample, drawn.sample.models.forms
        bounds = robust.bounds(self.spec, posterior, scheme, found, sampling.between(share, 1))
        density = self.density(scheme, forms)
        warnings = [
            *band_warnings.few_draws(found, plan, is_chained=bool(drawn.statistics)),
            *band_warnings.posterior_persistence(self.design),
            *self._many_regressors(),
            *self.clustering(),
        ]
        return Drawn(
            found,
            posterior.mean,
            posterior.standard_deviations,
            self.ranked(found, effort, density),
            statistics={**self.prior.statistics, **bounds.statistics, **drawn.statistics},
            warnings=[*warnings, *bounds.warnings, *drawn.warnings],
            arrays=bounds.arrays,
        )

    def density(self, scheme: Scheme, forms: ReducedForms) -> Floats | None:
        """[D]: the log density of the responses, if it is known."""
        jacobian = scheme.log_jacobian(forms)
        return None if jacobian is None else self.posterior.log_density(forms) + jacobian

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        posterior = self.posterior
        mean = ReducedForms(posterior.regression, posterior.mean[None], posterior.scale[None])
        return mean, posterior.draw(rng, count)

    def clustering(self) -> Iterator[Notice]:
        residuals = self.design._centre.residuals()[0]
        return band_warnings.clustering(self.spec, residuals / self.scales(len(residuals))[:, None])

    def _many_regressors(self) -> Iterator[Notice]:
        prior, (periods, regressors) = self.inference.prior, self.design.regression.regressors.shape
        is_flat = (isinstance(prior, FlatPrior) and prior.dof == "T") or (
            isinstance(prior, ConjugatePrior) and not prior.precision and not prior.scale
        )
        if is_flat and regressors > MANY_REGRESSORS * periods:
            detail = (
                f"The flat prior counts all {periods} rows as degrees of freedom, though "
                f"{regressors} go on the regressors, so shocks and bands are about "
                f"{1 - (1 - regressors / periods) ** 0.5:.0%} too small. Set inference.prior to "
                '{"type": "flat", "dof": "T-K"}.'
            )
            yield Notice(code="many_regressors", detail=detail)


class ConjugateEstimator(Estimator):
    has_posterior = True
    fitting: type[ConjugateFit] = ConjugateFit

    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return self.fitting(
            self.spec, design, calm_rows(cast(Bayes, self.spec.inference), design), tuned
        )

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        calm, periods = self._calm_rows(design), len(design.regression.fixed)
        choose: bool | Mapping[str, float] = True
        windows = 0
        if isinstance(earlier, ConjugateFit):
            windows, before = (
                earlier.windows + 1,
                len(earlier.design.regression.fixed) - earlier.calm,
            )
            if windows % RECHOSEN and min(periods - calm, 3) == min(before, 3):
                choose = earlier.prior.statistics
        fit = self.fitting(self.spec, design, calm, choose)
        fit.windows = windows
        return fit

    def _calm_rows(self, window: Design) -> int:
        """All, if the pandemic lies ahead, or if a rolling window has moved past it."""
        (periods, fixed), sample = window.regression.fixed.shape, window.sample
        if not (pandemic := cast(Bayes, self.spec.inference).pandemic):
            return periods
        start = sample.calendar.parse(pandemic.start, "inference.pandemic.start")
        calm = int(np.searchsorted(sample.dates[-periods:], start))
        return periods if sample.rolling and calm < fixed + 10 else calm

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return "inference.pandemic" if run.arrays["calm_rows"] < len(run.arrays["fixed"]) else None

    def results(self) -> Results[Any]:
        return {"irf": in_any_units(robust.irf)} if robust.wanted(self.spec) else {}
