"""The world oil equilibrium model."""

from dataclasses import replace

from core.world_oil.statistics import MATCHED, OTHERS, TARGETED, UNTARGETED
from service._modelling.outline import Outline
from service._modelling.warm_up import WarmUp
from service.families.family import Family
from service.families.world_oil._parts import report
from service.families.world_oil.estimation import check, estimate
from service.families.world_oil.results import results
from service.families.world_oil.spec import OilSeries, WorldOilSpec

_ECONOMY = [
    *TARGETED,
    *UNTARGETED,
    *(f"variance_share.{x}.*" for x in MATCHED | OTHERS),
    *("opec_share", "investment_over_revenue", "cycle_cost_pct", "steady_state.*"),
    "supply_elasticity.*",
]
_TINY = {"kind": "world_oil", "market": "competitive", "horizon": 4}

FAMILY = Family(
    WorldOilSpec,
    check,
    estimate,
    results,
    outline=lambda spec: replace(Outline.of(spec), frequency="annual"),
    formula_fields=tuple(OilSeries.model_fields),
    statistics=(
        *"objective starts fit_degrees_of_freedom fit_p_value transition_distance_left".split(),
        *(prefix + x for prefix in ("", "with_fracking.") for x in _ECONOMY),
        *(prefix + x for prefix in ("data.", "data_se.") for x in TARGETED),
        "fracking_*_pct",
    ),
    warnings="""
        days_skipped interpolated linear_costs not_converged not_identified parameter_on_bound
        poor_fit ragged_edge rough_errors short_transition single_start
        """.split(),
    warm_ups=(WarmUp("world_oil", _TINY, data=None),),
    description=(
        "An annual equilibrium model of the world oil market. Its figures describe the model's "
        "economy, and no particular date."
    ),
    findings=report.findings,
    remarks=report.remarks,
)
