"""Local projections."""

from service.families._shared.autoregressions import is_small
from service.families.family import Family
from service.families.local_projection._parts import report
from service.families.local_projection._parts.outline import outline
from service.families.local_projection.estimation import check, estimate, irf
from service.families.local_projection.spec import LocalProjectionSpec

FAMILY = Family(
    LocalProjectionSpec,
    check,
    estimate,
    lambda spec: {"irf": irf},
    outline=outline,
    formula_fields="formula variables exogenous controls instrument series state".split(),
    statistics="""
        lags log_likelihood largest_surprise rows_at_impact rows_at_last_horizon
        first_stage_robust_f first_stage_robust_f.* state_rows.* difference_p_value.<variable>
        """.split(),
    warnings="""
        days_skipped extreme_observation interpolated long_gap missing_observations most_lags_chosen
        nearly_collinear no_lags_chosen ragged_edge short_sample sparse_instrument term_dropped
        weak_instrument wide_hac_window
        """.split(),
    is_quick=lambda spec: is_small(spec, [*spec.variables, *spec.controls, *spec.exogenous]),
    description=(
        "Local projections regress each later value on the shock, one horizon at a time. They give "
        "responses, but neither a history nor a forecast."
    ),
    details=report.details,
    study_details=report.study_details,
)
