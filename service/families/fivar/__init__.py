"""Structural fractionally integrated VARs."""

from service import example
from service._modelling.warm_up import WarmUp
from service.families._shared.autoregressions import is_small, with_percentile_bands
from service.families.family import Family
from service.families.fivar._parts.forecaster import FivarForecaster
from service.families.fivar.estimation import check, estimate
from service.families.fivar.results import results, structure
from service.families.fivar.spec import FivarSpec

_TINY = {
    "kind": "fivar",
    "variables": example.SPEC["variables"][2:],
    "lags": 1,
    "horizon": 4,
    "inference": {"method": "bootstrap", "draws": 20},
}

FAMILY = Family(
    FivarSpec,
    check,
    estimate,
    results,
    structure=structure,
    forecaster=FivarForecaster,
    statistics="""
        lags log_likelihood largest_surprise taper_variance_factor draws rival_modes bic.*
        test*.statistic test*.p_value.* rival_log_likelihood rival_d.<variable>
        """.split(),
    warnings="""
        days_skipped extreme_observation higher_mode interpolated narrow_joint_bands
        nearly_collinear not_converged parameter_on_bound ragged_edge rough_errors seasons_left
        short_sample unconverged_draws
        """.split(),
    is_quick=lambda spec: is_small(spec, spec.variables),
    with_percentile_bands=with_percentile_bands,
    warm_ups=(WarmUp("fivar", _TINY),),
    description=(
        "A fractionally integrated vector autoregression explains each series by the past of them "
        "all, lets shocks fade very slowly, and names them by the spec's assumptions."
    ),
)
