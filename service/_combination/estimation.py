"""Checking and estimating a combination."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from core._combination import FEWEST_ERRORS, FEWEST_MONTHS, MEMBERS, correlation
from core.parallel import Effort
from service._combination.futures import FRESH_DAYS
from service._combination.market import Market
from service._combination.record import MEDIAN_DAYS, ForecastRecord
from service._combination.spec import CombinationSpec
from service._levels.record import Record
from service._modelling.readable import MOST_CELLS
from service._modelling.run import Estimate
from service.data._algebra import formula_trees
from service.data._conventions import DAY, MONTH
from service.data._quality import missing_values
from service.data.calendar import Days
from service.data.formula_syntax import parse_formula
from service.data.table import Table
from service.errors import Invalid
from service.results.forecast import HISTORY
from service.results.summary import SampleUsed, Summary
from service.schema import Notice

STALE_DAYS = 2
"""A quote is stale once so many trading days have passed without one."""


def check(spec: CombinationSpec, table: Table | None) -> list[Notice]:
    return list(_warnings(recorded(Market.of(spec, table))))


def recorded(market: Market) -> ForecastRecord:
    """Up to the origin, whose own forecast must have bands."""
    record, steps = ForecastRecord(market, market.days_left), market.spec.steps
    needed = FEWEST_MONTHS + FEWEST_ERRORS + steps + 2
    if len(market.months) > 2 and np.isnan(record.starts[-1]):
        detail = f"neither the last price nor the median of the last {MEDIAN_DAYS} is positive"
        raise Invalid(
            "undefined_value",
            f"price: {detail}, and the models work in logs. Add a constant to its formula.",
        )
    if (
        len(market.months) <= 2
        or np.isnan(record.deviations[-1, int(not record.left) : steps + 1]).any()
    ):
        raise Invalid(
            "too_few_observations",
            f"price: its bands come from its own past errors, so {steps} steps need about {needed} "
            f"months in which the price moves and is positive: {FEWEST_MONTHS} to fit the "
            f"first forecast, and {FEWEST_ERRORS} forecasts whose outcomes are known. From "
            f"{market.price.days[0]} to {market.origin} there are {len(market.months)} in all. "
            "Upload a longer history, or lower `steps`.",
        )
    return record


def estimate(spec: CombinationSpec, table: Table | None, effort: Effort) -> Estimate:
    market = Market.of(spec, table)
    record, days = recorded(market), market.price.days
    summary = Summary(
        kind=spec.kind,
        sample=SampleUsed(
            start=str(days[0]),
            end=str(market.origin),
            observations=len(days),
            first_fitted=str(days[0]),
            frequency="daily",
        ),
        parameters={},
        statistics=_statistics(record),
        warnings=list(_warnings(record)),
    )
    return Estimate(
        summary, {**_forecast_arrays(record), **_rival_arrays(record), **_columns(market)}
    )


def _forecast_arrays(record: ForecastRecord) -> dict[str, ArrayLike]:
    """Of the origin's month, if it is open, and of as many after it as have bands."""
    market, first = record.market, int(not record.left)
    steps = slice(first, 1 + int(np.cumprod(~np.isnan(record.deviations[-1, 1:])).sum()))
    with np.errstate(all="ignore"):
        scaled = (record.errors / record.volatility[:, None])[:, steps]
    # The open month's average is a known part, and a share of the price of its remaining days.
    known = record.open_average(np.zeros(len(market.months)))[-1]
    is_open = np.arange(record.logs.shape[1])[steps] == 0
    closed = slice(-HISTORY - 1 + first, None if first else -1)
    members = np.exp(record.members[:, -1])
    return {
        "variables": ["price"],
        "origin": market.origin,
        "months": market.months[-1] + np.arange(steps.start, steps.stop) * MONTH,
        "log_median": record.logs[-1, steps],
        "log_deviation": record.deviations[-1, steps],
        "correlation": correlation(scaled),
        "known_part": np.where(is_open, known, 0),
        "unknown_share": np.where(is_open, record.unknown_share, 1),
        "member_names": MEMBERS,
        "members": np.pad(members, [(0, 0), (1, 0)], constant_values=np.nan)[:, steps],
        "history_months": market.months[closed],
        "history": record.averages[closed],
    }


def _rival_arrays(record: ForecastRecord) -> dict[str, ArrayLike]:
    """By rival, its date and its values on the origin's month and the 24 after it."""
    market = record.market
    months = market.months[-1] + np.arange(record.logs.shape[1]) * MONTH
    closed = np.flatnonzero(~np.isnan(record.averages))[-1]
    found = {
        "last_price": (market.price.days[-1], market.price.values[-1]),
        "monthly_average": (market.months[closed], record.averages[closed]),
    }
    if market.futures:
        found["curve"] = market.futures.days[-1], market.futures.by_delivery(-1, months)
    return {
        "benchmark_names": list(found),
        "benchmark_dates": [str(date) for date, _ in found.values()],
        "benchmarks": [np.broadcast_to(values, months.shape) for _, values in found.values()],
    }


def _columns(market: Market) -> dict[str, ArrayLike]:
    table, spec = market.table, market.spec
    formulas = [x.formula for x in (spec.price, spec.stocks) if x]
    read = [x for formula in formulas for x in formula_trees.columns(parse_formula(formula))]
    read += spec.curve.columns if spec.curve else []
    kept = table.columns if len(table) * len(table.columns) <= MOST_CELLS else read
    return Record.of(table, len(table), kept, ahead=0).arrays()


def _statistics(record: ForecastRecord) -> dict[str, int | float | None]:
    market = record.market

    def age(days: np.ndarray | None) -> int | None:
        return (
            None if days is None or not len(days) else int((market.origin - days[-1]).astype(int))
        )

    return {
        "last_price": float(market.price.values[-1]),
        "starting_price": float(record.starts[-1]),
        "stock_gap": float(record.origins.gap[-1]) if record.has_stocks[-1] else None,
        "daily_volatility": float(record.volatility[-1]),
        "months": len(market.months),
        "trading_days_left": record.left,
        "price_age_days": age(market.price.days),
        "stocks_age_days": age(market.stocks.days if market.stocks else None),
        "curve_age_days": age(market.futures.days if market.futures else None),
    }


def _warnings(record: ForecastRecord) -> Iterator[Notice]:
    yield from _about_the_price(record)
    yield from _about_stocks(record)
    yield from _about_the_curve(record)


def _about_the_price(record: ForecastRecord) -> Iterator[Notice]:
    market, start = record.market, record.starts[-1]
    day, last = market.price.days[-1], market.price.values[-1]
    today = max(market.origin, market.newest or market.origin)
    missed = np.busday_count(day + DAY, today + DAY, busdaycal=market.calendar)
    if missed >= STALE_DAYS:
        later = "the origin" if today == market.origin else "the newest stocks or futures"
        detail = (
            f"The last price is of {day}, {missed} trading days before {later}, {today}. "
            "Next month's forecast is little better than its starting price, so add today's quote."
        )
        yield Notice(code="stale_price", detail=detail)
    if last <= 0:
        detail = (
            f"The last price, {last:g} on {day}, has no log, so the forecast starts from the "
            f"median of the last {MEDIAN_DAYS} trading days, {start:.4g}."
        )
        yield Notice(code="price_not_positive", detail=detail)
    elif start < last:
        detail = (
            f"The last price, {last:g} on {day}, is taken for a spike. The forecast starts from "
            f"{start:.4g}, which is {market.spec.spike_cap:g} times the median of the last "
            f"{MEDIAN_DAYS} trading days. If the jump will last, set spike_cap to null."
        )
        yield Notice(code="spike_capped", detail=detail)
    unused = market.months[:-1][np.isnan(record.origins.averages[:-1])]
    if len(unused):
        named = ", ".join(map(str, unused[: missing_values.MOST_NAMED]))
        detail = (
            f"{len(unused)} months have no quote, or an average that is not positive, and are left "
            f"out of the estimates. The first: {named}."
        )
        yield Notice(code="months_left_out", detail=detail)


def _about_stocks(record: ForecastRecord) -> Iterator[Notice]:
    market, given = record.market, record.market.spec.stocks
    if not given or market.stocks is None:
        return
    days = market.stocks.days
    newest = (
        f"The newest published stocks are of {days[-1]}" if len(days) else "No stocks are published"
    )
    if not record.has_stocks[-1]:
        detail = (
            f"{newest}. The forecast does without them: it needs a value of the last three months, "
            "and four years of history, to tell the gap from the season's mean."
        )
        yield Notice(code="stale_stocks", detail=detail)
    elif _is_overdue(days + given.published_after_days * DAY, market.origin):
        detail = f"{newest}, so later ones are missing by the origin, {market.origin}. Add them."
        yield Notice(code="stale_stocks", detail=detail)


def _is_overdue(published: Days, origin: np.datetime64) -> bool:
    """Whether two of the usual gaps between publications have passed since the last."""
    usual = np.median(np.diff(published[-9:]).astype(int))
    return bool((origin - published[-1]).astype(int) > max(2 * usual, FRESH_DAYS))


def _about_the_curve(record: ForecastRecord) -> Iterator[Notice]:
    market = record.market
    if not market.spec.curve:
        return
    if not market.futures:
        front = market.spec.curve.columns[0]
        detail = f"{front} has no quote up to {market.origin}, so there is no curve."
        yield Notice(code="stale_curve", detail=detail)
        return
    day = market.futures.days[-1]
    if np.busday_count(day + DAY, market.origin + DAY, busdaycal=market.calendar) >= STALE_DAYS:
        unused = (
            " It plays no part in the forecast." if market.origin - day > FRESH_DAYS * DAY else ""
        )
        detail = f"The newest futures curve is of {day}, and the origin is {market.origin}.{unused}"
        yield Notice(code="stale_curve", detail=f"{detail} Add today's quotes, or remove `curve`.")
