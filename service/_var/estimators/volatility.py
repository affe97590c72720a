"""An SVAR whose shocks share a scale that is estimated for every period."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var import _scales
from core.var._scale_kernels import DOF, LAW, PERSISTENCE, STEP_VARIANCE
from core.var.sampling import Plan
from service._var.estimators import chains
from service._var.estimators.priors import Belief
from service._var.options.inference import Bayes, FlatPrior
from service.data.calendar import CALENDARS
from service.errors import Invalid
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec, _against_volatility
from service.results._volatility import Scales
from service.results.forecast import MOST_STEPS
from service.results.structure import History

STORED_PATHS, MOMENT_DRAWS = 2_000, 500
ADVICE = (
    "Raise rotation_budget, which also limits the sweeps; use fewer lags or a tighter prior; or "
    "switch off one part of inference.volatility."
)


@dataclass(frozen=True)
class Scaled:
    drawn: chains.Drawn
    moments: tuple[Floats, Floats]
    """The coefficients' posterior means and standard deviations [K, n]."""
    arrays: dict[str, Floats]


def wanted(spec: SvarSpec) -> bool:
    return isinstance(spec.inference, Bayes) and spec.inference.volatility is not None


def advice(spec: SvarSpec) -> tuple[str, str]:
    """For a warning of extreme values: what to do, and what they do to the estimate."""
    events = "list their dates under deterministic.events"
    if wanted(spec):
        return "see the result volatility", "such rows of the sample already count for less"
    sway = "a few such rows can sway the estimate"
    if spec.identification.method == "equations":
        return f"{events}, or give them a low weight in inference.weights", sway
    if _against_volatility(spec.identification, spec.inference):
        return f"{events}, or set inference.pandemic", sway
    return f"set inference.volatility (bayes), {events}, or set inference.pandemic", sway


def model(inference: Bayes, belief: Belief) -> _scales.ScaledVar:
    """The flat prior is diffuse on every regressor, and Minnesota's on all but the lags."""
    assert inference.volatility
    assert belief.posterior
    assert belief.prior
    regression, is_flat = belief.posterior.regression, isinstance(inference.prior, FlatPrior)
    diffuse = (regression.regressors if is_flat else regression.fixed).any(axis=0).sum()
    periods, n = regression.targets.shape
    dof = (0 if is_flat else belief.prior.weight) + periods - diffuse
    if dof < n + 2:
        raise Invalid(
            "too_few_observations",
            f"inference.volatility: {dof:g} degrees of freedom are left, and the posterior needs "
            f"{n + 2}. Use fewer lags, a longer sample, or a minnesota prior.",
        )
    parts = inference.volatility
    return _scales.ScaledVar(regression, belief.prior, dof, parts.common, parts.fat_tails)


def draw(scaled: _scales.ScaledVar, scheme: Scheme, plan: Plan, effort: Effort) -> Scaled:
    found, mixed = scaled.sample(scheme, plan, effort)
    pooled, rng = mixed.pooled, effort.rng("scale summaries")
    states = pooled[rng.permutation(len(pooled))[:STORED_PATHS]]
    forms, means = scaled.given(states[:MOMENT_DRAWS], rng)
    law, told = np.median(pooled[:, :LAW], axis=0).tolist(), chains.statistics(mixed)
    if scaled.common:
        told["volatility_persistence"] = law[PERSISTENCE]
        told["volatility_step_sd"] = law[STEP_VARIANCE] ** 0.5
    if scaled.fat_tails:
        told["tail_dof"] = law[DOF]
    paths, later = scaled.paths(states), _scales.simulated(states[:, :LAW], MOST_STEPS, rng)
    assert found.models.forms.scale_laws is not None
    return Scaled(
        chains.Drawn(found, told, list(chains.doubts(mixed, ADVICE))),
        (means.mean(axis=0), forms.coefficients.std(axis=0, ddof=1)),
        {
            "volatility": np.median(np.hstack([paths, later]), axis=0),
            "scale_paths": paths.astype(np.float32),
            "scale_laws": found.models.forms.scale_laws,
        },
    )


def scales(run: Fitted[SvarSpec]) -> Scales:
    paths, calendar = run.arrays["scale_paths"], CALENDARS[str(run.arrays["frequency"])]
    doubts = [w for w in run.summary.warnings if w.code == "chains_disagree"]
    return Scales(History(calendar, run.arrays["dates"][-paths.shape[1] :], []), paths, doubts)
