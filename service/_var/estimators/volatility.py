"""A VAR whose shocks share a scale that is estimated for every period."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, cast

import numpy as np

from core._mcmc import (
    DOF,
    LAW,
    PERSISTENCE,
    STEP_VARIANCE,
    chain_runner,
    common_volatility,
    scaled_slices,
)
from core.arrays import Floats
from core.identification.rotations import BlockRotations
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.models import ReducedForms
from core.var.sampling import Plan
from service._modelling.run import Fitted, Results, through
from service._var import band_warnings, capabilities
from service._var.estimators import chains
from service._var.estimators.conjugate import ConjugateEstimator, ConjugateFit
from service._var.estimators.priors import ChosenPrior
from service._var.options.inference import Bayes, FlatPrior
from service._var.protocols import Drawn, Identified, Statistics
from service._var.spec import EngineSpec
from service.data.calendar import CALENDARS
from service.errors import Invalid
from service.results._replies import Scales, volatility
from service.results.forecast import MOST_STEPS
from service.results.structure import History
from service.schema import Notice

STORED_PATHS, MOMENT_DRAWS = 2_000, 500
EXTREME_ROWS = "see the result volatility", "such rows of the sample already count for less"
ADVICE = (
    "Raise rotation_budget, which also limits the sweeps; use fewer lags or a tighter prior; or "
    "switch off one part of inference.volatility."
)


class VolatilityFit(ConjugateFit):
    @cached_property
    def scaled(self) -> common_volatility.ScaledVar:
        return model(self.inference, self.prior)

    def accept(self, identified: Identified) -> None:
        _ = self.scaled  # which refuses too short a sample
        chains.check(self.spec, identified.scheme)

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        method = sliced if "slice" in capabilities.chosen(self.spec) else draw
        drawn = method(self.scaled, identified.scheme, plan, effort.between(0, 0.85))
        warnings = [
            *band_warnings.few_draws(drawn.sample, plan),
            *band_warnings.posterior_persistence(self.design),
            *(() if self.scaled.common else self.clustering()),
            *_wide_bands(self.spec),
        ]
        return replace(
            drawn,
            ranks=self.ranked(drawn.sample, effort),
            statistics={**self.prior.statistics, **drawn.statistics},
            warnings=warnings + drawn.warnings,
        )

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        return self.scaled.for_forecasts(rng)


class VolatilityEstimator(ConjugateEstimator):
    fitting = VolatilityFit

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return "inference.volatility"

    def extreme_rows(self) -> tuple[str, str]:
        return EXTREME_ROWS

    def results(self) -> Results[Any]:
        return through(scales, volatility=volatility)


def _wide_bands(spec: EngineSpec) -> Iterator[Notice]:
    if capabilities.chosen(spec) & {"narrative", "slice"}:
        detail = (
            "With inference.volatility and these restrictions, 90% bands for responses held the "
            "truth about 95% of the time in simulations. Read them as somewhat cautious."
        )
        yield Notice(code="wide_bands", detail=detail)


def model(inference: Bayes, chosen: ChosenPrior) -> common_volatility.ScaledVar:
    """The flat prior is diffuse on every regressor, and Minnesota's on all but the lags."""
    assert inference.volatility
    assert chosen.posterior
    assert chosen.prior
    regression, is_flat = chosen.posterior.regression, isinstance(inference.prior, FlatPrior)
    diffuse = (regression.regressors if is_flat else regression.fixed).any(axis=0).sum()
    periods, n = regression.targets.shape
    dof = (0 if is_flat else chosen.prior.weight) + periods - diffuse
    if dof < n + 2:
        raise Invalid(
            "too_few_observations",
            f"inference.volatility: {dof:g} degrees of freedom are left, and the posterior needs "
            f"{n + 2}. Use fewer lags, a longer sample, or a minnesota prior.",
        )
    parts = inference.volatility
    return common_volatility.ScaledVar(regression, chosen.prior, dof, parts.common, parts.fat_tails)


def draw(scaled: common_volatility.ScaledVar, scheme: Scheme, plan: Plan, effort: Effort) -> Drawn:
    found, mixed = scaled.sample(scheme, plan, effort)
    pooled, rng = mixed.pooled, effort.rng("scale summaries")
    states = pooled[rng.permutation(len(pooled))[:STORED_PATHS]]
    forms, means = scaled.given(states[:MOMENT_DRAWS], rng)
    return Drawn(
        found,
        means.mean(axis=0),
        forms.coefficients.std(axis=0, ddof=1),
        statistics=law_statistics(mixed, scaled.common, scaled.fat_tails),
        warnings=list(chains.find_warnings(mixed, ADVICE)),
        arrays=arrays(states, scaled.paths(states), found.models.forms, rng),
    )


def sliced(
    scaled: common_volatility.ScaledVar, scheme: Scheme, plan: Plan, effort: Effort
) -> Drawn:
    slicer = scaled_slices.ScaledSlicer(scaled, cast(BlockRotations, scheme))
    found, mixed, strain = slicer.sample(plan, effort)
    pooled, rng, forms = mixed.pooled, effort.rng("scale summaries"), found.models.forms
    states = pooled[rng.permutation(len(pooled))[:STORED_PATHS]]
    told = chains.reported(found, mixed, strain)
    return Drawn(
        found,
        forms.coefficients.mean(axis=0),
        forms.coefficients.std(axis=0),
        statistics=law_statistics(mixed, scaled.common, scaled.fat_tails) | told.statistics,
        warnings=told.warnings,
        arrays=arrays(states, scaled.paths(states), forms, rng),
    )


def law_statistics(mixed: chain_runner.Mixed, common: bool, fat_tails: bool) -> Statistics:
    law, told = np.median(mixed.states[..., :LAW], axis=(0, 1)).tolist(), chains.statistics(mixed)
    if common:
        told["volatility_persistence"] = law[PERSISTENCE]
        told["volatility_step_sd"] = law[STEP_VARIANCE] ** 0.5
    if fat_tails:
        told["tail_dof"] = law[DOF]
    return told


def arrays(
    states: Floats, paths: Floats, stored: ReducedForms, rng: np.random.Generator
) -> dict[str, Floats]:
    """What a run keeps of some of the chains' states, whose scales are `paths`."""
    later = common_volatility.simulated(states[:, :LAW], MOST_STEPS, rng)
    assert stored.scale_laws is not None
    return {
        "volatility": np.median(np.hstack([paths, later]), axis=0),
        "scale_paths": paths.astype(np.float32),
        "scale_laws": stored.scale_laws,
    }


def scales(run: Fitted[EngineSpec]) -> Scales:
    paths, calendar = run.arrays["scale_paths"], CALENDARS[str(run.arrays["frequency"])]
    warned = [w for w in run.summary.warnings if w.code == "chains_disagree"]
    return Scales(History(calendar, run.arrays["dates"][-paths.shape[1] :], []), paths, warned)
