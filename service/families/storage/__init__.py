"""The competitive storage model."""

from dataclasses import replace

from core.storage.model import PARAMETERS, SHOCKS, STATES
from service._modelling.outline import Outline
from service._modelling.warm_up import WarmUp
from service.families.family import Family
from service.families.storage.estimation import check, estimate
from service.families.storage.results import results
from service.families.storage.spec import StorageSeries, StorageSpec

_LABELS = {
    "spot": "Spot price",
    "futures": "Futures price",
    "expected_price_change": "Expected price change",
    "inventory": "Inventory",
    "relative_supply": "Relative supply",
}
_TINY = {
    "kind": "storage",
    "series": {
        "spot": "henry_hub / cpi",
        "stocks": "gas_rigs",
        "production": "gas_production / 1000",
    },
    "fixed": {"beta": 0.997, "gamma": 0.25, "phi": 1.42, "theta_prime": 0.05, "delta": 0.003},
    "sample": {"start": "2015-01"},
    "seasonal": False,
    "starts": 1,
    "horizon": 4,
    "inference": {"method": "hessian", "draws": 10},
}

FAMILY = Family(
    StorageSpec,
    check,
    estimate,
    results,
    outline=lambda spec: replace(
        Outline.of(spec), headline=spec.headline or "spot", default_labels=_LABELS
    ),
    formula_fields=tuple(StorageSeries.model_fields),
    statistics=(
        *"""
        lags log_likelihood largest_surprise starts_at_maximum draws steady_state_stocks
        steady_state_growth stable_root unstable_root price_error_sensitivity
        hessian_se.price_error_variance
        """.split(),
        *(f"hessian_se.{x}" for x in PARAMETERS),
        *(f"log_likelihood_without_{x}" for x in SHOCKS),
        *(f"{rule}_rule.{x}" for rule in ("inventory", "price") for x in STATES),
    ),
    warnings="""
        days_skipped extreme_observation fragile_shares interpolated large_shocks
        missing_observations not_converged not_identified parameter_on_bound ragged_edge
        rough_errors shock_order short_sample single_start unusual_stocks
        """.split(),
    warm_ups=(WarmUp("storage", _TINY),),
    description=(
        "In the competitive storage model, traders hold stocks against the price they expect. Its "
        "shocks move supply relative to demand: for long, briefly, as news of what is to come, or "
        "in its rate of growth."
    ),
)
