"""Forecasts of a daily price's monthly averages, by a combination of simple models."""

from service._combination.backtest import backtest
from service._combination.estimation import check, estimate
from service._combination.forecast import forecast, forecast_from, outcomes
from service._combination.spec import CombinationSpec
from service._modelling.outline import Outline
from service.families.family import Family


def _outline(spec: CombinationSpec) -> Outline:
    return Outline(
        title=spec.title,
        source=spec.source,
        headline="price",
        variables=[spec.price.variable],
        frequency="monthly",
        forecast_steps=spec.steps,
    )


FAMILY = Family(
    CombinationSpec,
    check,
    estimate,
    lambda spec: {"forecast": forecast, "backtest": backtest},
    forecast_from=forecast_from,
    outcomes=outcomes,
    outline=_outline,
    formula_fields=("formula", "columns"),
    statistics=(
        *("last_price", "starting_price", "stock_gap", "daily_volatility", "months"),
        *("trading_days_left", "price_age_days", "stocks_age_days", "curve_age_days"),
    ),
    warnings=(
        *("stale_price", "stale_stocks", "stale_curve"),
        *("spike_capped", "price_not_positive", "months_left_out"),
    ),
    description=(
        "The forecast is the average, in logs, of four simple ones that start from the last daily "
        "price: no change, a slow return to the long-run mean, a return to the last two years' "
        "level that allows for stocks, and a small vector autoregression. Its bands come from its "
        "own past errors, scaled to today's volatility. It does not claim to beat the market."
    ),
)
