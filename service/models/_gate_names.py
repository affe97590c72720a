"""What a gate may name. Tests hold the statistics against real summaries."""

# ruff: noqa: SIM905

from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase

from core.storage.model import PARAMETERS, SHOCKS, STATES
from core.var.hyperparameters import HYPERPRIORS
from core.world_oil.statistics import MATCHED, OTHERS, TARGETED, UNTARGETED
from service.errors import Invalid, choices
from service.families.registry import Spec
from service.models._run_warnings import KINDS
from service.runs._verdicts import Gates
from service.schema import Notice

_RELEASED = """
    benchmark_matched easy_benchmark estimate_again exogenous_known exogenous_unlinked future_leaks
    holidays_unknown ignores_published implausible_scenario no_outlook no_parameter_uncertainty
    published_left_out solved_only states_pooled
    """.split()
"""No finished run carries these, but a release accepted gates on them."""

_SHARED = "lags log_likelihood largest_surprise"
_ECONOMY = [
    *TARGETED,
    *UNTARGETED,
    *(f"variance_share.{x}.*" for x in MATCHED | OTHERS),
    *("opec_share", "investment_over_revenue", "cycle_cost_pct", "steady_state.*"),
    "supply_elasticity.*",
]
STATISTICS = {
    "svar": f"""
        {_SHARED} draws rotations admissible_models stored_models acceptance_rate effective_draws
        effective_models explosive_share largest_root residual_sd.<variable> block_length
        first_stage_f first_stage_robust_f first_stage_r2 first_stage_slope instrument_rows
        instrument_nonzero_rows regime_rows equal_covariances_p_value variance_ratio.*
        volatility_persistence volatility_step_sd tail_dof
        chains sweeps r_hat weighted_rows
        robust_plausibility robust_median_admissible log_marginal_likelihood {" ".join(HYPERPRIORS)}
        """.split(),
    "fivar": f"""
        {_SHARED} taper_variance_factor draws rival_modes bic.* test*.statistic test*.p_value.*
        rival_log_likelihood rival_d.<variable>
        """.split(),
    "local_projection": f"""
        {_SHARED} rows_at_impact rows_at_last_horizon first_stage_robust_f
        first_stage_robust_f.* state_rows.* difference_p_value.<variable>
        """.split(),
    "storage": [
        *f"{_SHARED} starts_at_maximum draws steady_state_stocks steady_state_growth".split(),
        *("stable_root", "unstable_root", "price_error_sensitivity"),
        "hessian_se.price_error_variance",
        *(f"hessian_se.{x}" for x in PARAMETERS),
        *(f"log_likelihood_without_{x}" for x in SHOCKS),
        *(f"{rule}_rule.{x}" for rule in ("inventory", "price") for x in STATES),
    ],
    "panel": """
        log_likelihood entities periods absorbed_parameters clusters hac_lags first_stage_f
        first_stage_f.* anderson_rubin_lower anderson_rubin_upper completed_lags censored_lags
        rows_* entities_* *.lags *.ar* log_likelihood.* completed_lags.* censored_lags.*
        """.split(),
    "world_oil": [
        *(
            "objective",
            "starts",
            "fit_degrees_of_freedom",
            "fit_p_value",
            "transition_distance_left",
        ),
        *(prefix + x for prefix in ("", "with_fracking.") for x in _ECONOMY),
        *(prefix + x for prefix in ("data.", "data_se.") for x in TARGETED),
        "fracking_*_pct",
    ],
}
"""By kind. A `*` stands for a part that the spec or the data decide."""


def statistics(spec: Spec) -> Iterator[str]:
    for name in STATISTICS[spec.kind]:
        if "<variable>" in name:
            yield from (name.replace("<variable>", x) for x in getattr(spec, "names", []))
        else:
            yield name


def check(gates: Gates, spec: Spec) -> None:
    """On saving only, since a model that was stored with such a gate must still open."""
    known = list(statistics(spec))
    for name, bounds in gates.statistics.items():
        if not any(fnmatchcase(name, pattern) for pattern in known):
            detail = f"no such {spec.kind} run has a statistic '{name}'. {choices(name, known)}"
            raise Invalid("unknown_statistic", f"gates.statistics: {detail}")
        if bounds.min is not None and bounds.max is not None and bounds.min > bounds.max:
            detail = f"min ({bounds.min:g}) is above max ({bounds.max:g}). Swap them, or drop one."
            raise Invalid("invalid_request", f"gates.statistics.{name}: {detail}")
    for code in gates.warnings:
        if code not in KINDS and code not in _RELEASED:
            known = _run_warnings(spec.kind)
            detail = f"no run has a warning '{code}', and gates see no result's warnings."
            raise Invalid("unknown_warning", f"gates.warnings: {detail} {choices(code, known)}")


def idle_gates(codes: Iterable[str], kind: str) -> list[Notice]:
    """A warning for each code in `gates.warnings` that no run of this kind can carry."""
    found = []
    for code in dict.fromkeys(codes):
        if code not in _run_warnings(kind):
            detail = (
                f"gates.warnings: no finished {kind} run carries '{code}', so this gate never "
                "holds one. Remove it. If a result has that warning, read it from the result."
            )
            found.append(Notice(code="gate_never_fires", detail=detail))
    return found


def _run_warnings(kind: str) -> list[str]:
    return [code for code, kinds in KINDS.items() if kind in kinds.split()]
