"""What kind `svar` tells the platform."""

from dataclasses import replace
from typing import Any

from core.var.hyperparameters import HYPERPRIORS
from service import example
from service._modelling.outline import Outline
from service._modelling.warm_up import WarmUp
from service.families._shared.autoregressions import is_small
from service.families.svar.spec import SvarSpec

DESCRIPTION = (
    "A structural vector autoregression explains each series by the past of them all, and splits "
    "what it could not foresee into shocks. Their names rest on the spec's assumptions."
)
STATISTICS = f"""
    lags log_likelihood largest_surprise draws rotations admissible_models stored_models
    acceptance_rate effective_draws effective_models explosive_share largest_root
    residual_sd.<variable> block_length first_stage_f first_stage_robust_f first_stage_r2
    first_stage_slope instrument_rows instrument_nonzero_rows regime_rows equal_covariances_p_value
    variance_ratio.* volatility_persistence volatility_step_sd tail_dof chains sweeps r_hat
    weighted_rows robust_plausibility robust_median_admissible log_marginal_likelihood
    exogenous_block_f exogenous_block_p_value filled_values
    rank_trace rank_trace_critical relations_p_value
    {" ".join(HYPERPRIORS)}
    """.split()
WARNINGS = """
    block_not_exogenous covers_misdated drift_prior narrow_late_bands outside_shock wide_bands
    bootstrap_of_a_set chains_disagree coarse_identified_set days_skipped endogenous_exogenous
    explosive_draws extreme_observation few_blocks fragile_long_run fragile_scale high_persistence
    implausible_restrictions interpolated long_gap low_effective_draws many_regressors
    mirrored_bands mirrored_shock most_lags_chosen narrow_joint_bands nearly_collinear
    no_lags_chosen not_converged parameter_on_bound ragged_edge short_sample sign_dropped
    sparse_instrument term_dropped tight_constant unbounded_set unrestricted_shock
    volatility_clustering weak_heteroskedasticity weak_instrument
    relations_held_fixed relations_rejected rough_errors weak_cointegration
    """.split()


def outline(spec: SvarSpec) -> Outline:
    if spec.identification.method == "equations":
        return replace(Outline.of(spec), equations=spec.identification.equations)
    return replace(Outline.of(spec), has_drift=bool(getattr(spec.inference, "drift", None)))


def is_quick(spec: SvarSpec) -> bool:
    return is_small(spec, [*spec.variables, *spec.exogenous])


_FEW = {"method": "bayes", "target_effective_draws": 20}
_RESAMPLED = {"method": "bootstrap", "draws": 20}
_PAIR = {"variables": example.SPEC["variables"][2:], "lags": 2, "horizon": 4}
_SIGNS = {
    "method": "restrictions",
    "shocks": ["supply", "demand"],
    "impact": {"industry": ["-", "+"], "price": ["+", "+"]},
}
_STORY = {"type": "narrative_contribution", "shock": "demand", "variable": "price"}
_INSTRUMENT = {"method": "instrument", "shock": "demand", "instrument": "diff(log(henry_hub))"}
_EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "industry = slope * price", "demand": "price = -industry"},
    "parameters": {"slope": {"family": "uniform", "min": 0, "max": 1}},
}


def _gas(inference: dict[str, Any], **identification: Any) -> dict[str, Any]:
    given = example.SPEC["identification"] | identification
    return example.LIVE_SPEC | {"horizon": 4, "identification": given, "inference": inference}


def _pair(identification: dict[str, Any], inference: dict[str, Any]) -> dict[str, Any]:
    return _PAIR | {"kind": "svar", "identification": identification, "inference": inference}


WARM_UPS = (
    WarmUp("results", _pair({"method": "long_run"}, {"method": "bayes"})),  # but no sampler
    WarmUp(
        "gas",
        _gas({"method": "bayes"}),  # many draws have kernels of their own
        example.ragged_gas,
        {"attribution": {"variable": "price", "basis": "news", "units": "original"}},
    ),
    WarmUp("bootstrap", _pair({"method": "recursive"}, _RESAMPLED | {"bias_correction": True})),
    WarmUp("instrument", _pair(_INSTRUMENT, _RESAMPLED)),
    WarmUp("drift", _pair(_SIGNS, _FEW | {"drift": {"sweeps": 40}})),
    WarmUp("slice", _pair(_SIGNS | {"sampler": "slice"}, _FEW)),
    WarmUp("zeros", _gas(_FEW, sampler="general", restrictions=[])),
    WarmUp("narrative", _pair(_SIGNS | {"restrictions": [_STORY | {"dates": ["2000-01"]}]}, _FEW)),
    WarmUp(
        "volatility",
        _gas(_FEW | {"volatility": {}}),
        example.ragged_gas,
        {"forecast": {"published": True}},
    ),
    WarmUp("equations", _pair(_EQUATIONS, _FEW)),
)
