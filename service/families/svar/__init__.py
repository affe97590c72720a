"""Structural vector autoregressions."""

from service._var.estimators.choice import estimator_for
from service._var.evidence import marginal_likelihood
from service._var.forecaster import VarForecaster
from service._var.pipeline import check, estimate
from service.families._shared.autoregressions import with_percentile_bands
from service.families.family import Family
from service.families.svar._parts import platform
from service.families.svar.results import results
from service.families.svar.spec import SvarSpec

FAMILY: Family[SvarSpec] = Family(
    SvarSpec,
    check,
    estimate,
    results,
    structure=lambda run: estimator_for(run.spec).structure(run),
    forecaster=VarForecaster,
    outline=platform.outline,
    formula_fields=("formula", "variables", "exogenous", "instrument", "regime"),
    marginal_likelihood=marginal_likelihood,
    statistics=platform.STATISTICS,
    warnings=platform.WARNINGS,
    is_quick=platform.is_quick,
    with_percentile_bands=with_percentile_bands,
    warm_ups=platform.WARM_UPS,
    description=platform.DESCRIPTION,
)
