"""Field-level estimates: regressions with fixed effects, the investment lag and descriptions."""

from service.families.family import Family
from service.families.panel._parts.report import findings
from service.families.panel._parts.results import results
from service.families.panel.estimation import check, estimate
from service.families.panel.spec import PanelSpec

FAMILY = Family(
    PanelSpec,
    check,
    estimate,
    results,
    formula_fields="""
        formula regressors endogenous instruments outcome age effects by drop_closing production
        investment price
        """.split(),
    statistics="""
        log_likelihood entities periods absorbed_parameters clusters hac_lags first_stage_f
        first_stage_f.* anderson_rubin_lower anderson_rubin_upper completed_lags censored_lags
        rows_* entities_* *.lags *.ar* log_likelihood.* completed_lags.* censored_lags.*
        """.split(),
    warnings="""
        age_unknown common_variation concentrated_evidence entities_left_out few_clusters
        interpolated missing_observations most_lags_chosen no_first_stage_f no_standard_error
        parameter_on_bound persistent_errors short_sample weak_instrument
        """.split(),
    description=(
        "One equation, duration or description, estimated on the rows that the spec chooses."
    ),
    findings=findings,
)
