"""A combination's forecasts from the ends of past months, against outcomes and rivals."""

from collections.abc import Iterator

import numpy as np

from core._combination import normal_grid
from core.arrays import Floats, Ints
from service._combination.record import ForecastRecord
from service._combination.spec import MOST_STEPS, CombinationSpec
from service._combination.stored import market_of, unit_of
from service._forecasting import scoring
from service._forecasting.origins import chosen_origins
from service._modelling.run import Fitted
from service.data._conventions import of_changes
from service.data.calendar import CALENDARS
from service.errors import Invalid
from service.results.forecast import _MOST_ORIGINS, Backtest, BacktestQuery, Score
from service.results.structure import pick
from service.schema import Notice

QUANTILES = 999
"""Of each forecast, from which its CRPS and its bands' coverage are read."""


def backtest(run: Fitted[CombinationSpec], query: BacktestQuery) -> Backtest:
    pick(query.variable, ["price"], "variable")
    steps = query.steps
    if steps > MOST_STEPS:
        raise Invalid(
            "limit_exceeded", f"steps: a combination forecasts up to {MOST_STEPS} months."
        )
    record = ForecastRecord(market_of(run), left=0)
    rows, months = _origins(record, query), record.market.months
    per = np.abs(record.last_prices[rows]) / 100 if query.units == "percent" else np.ones(len(rows))
    rivals = _rivals(record, rows, steps)
    columns = scoring.benchmark_columns(query, list(record.market.table.columns))
    unit = "%" if query.units == "percent" else of_changes(unit_of(run))
    scores: list[Score] = []
    for step in range(1, steps + 1):
        actual, logs = record.outcomes[rows, step], record.logs[rows, step]
        drawn = np.exp(logs[:, None] + record.deviations[rows, step, None] * normal_grid(QUANTILES))
        column = scoring.of_step(columns, step)
        outcomes = scoring.Outcomes.of(
            actual,
            np.exp(logs),
            drawn,
            walk=record.last_prices[rows],
            mean=_mean_so_far(record.averages)[rows],
            benchmark=_quoted(record, rows, column),
            per=per,
        )
        if np.isfinite(outcomes.own).any():
            errors = {name: (actual - x[:, step - 1]) / per for name, x in rivals.items()}
            scores.append(outcomes.score("price", step, unit, query.level, column, errors))
    origins = months[rows].astype(str).tolist()
    reply = Backtest(
        first_origin=origins[0],
        scores=scores,
        origins=origins,
        warnings=list(_warnings(record, rows, scores)),
    )
    return scoring.checked(reply, query)


def _origins(record: ForecastRecord, query: BacktestQuery) -> Ints:
    """The months at whose end there was a forecast with bands, and a next month to hold it to."""
    scored = np.flatnonzero(np.isfinite(record.deviations[:, 1] + record.errors[:, 1]))
    if not len(scored):
        detail = "No past forecast has both its bands and its outcome yet. Upload a longer history."
        raise Invalid("too_few_observations", detail)
    # By default, from the first whose later steps had bands too.
    banded = np.flatnonzero(np.isfinite(record.deviations[:, record.market.spec.steps]))
    usual = int(np.clip(scored[-1] + 1 - banded.min(initial=scored[-1]), 1, _MOST_ORIGINS))
    rows = np.arange(scored[0], scored[-1] + 1)
    days = record.market.months[rows].astype("M8[D]")
    chosen = chosen_origins(CALENDARS["monthly"], days, query, usual)
    if chosen.start < 0:
        detail = f"origins: only {chosen.stop} months have a forecast with bands. Use fewer."
        raise Invalid("limit_exceeded", detail)
    return rows[chosen]


def _rivals(record: ForecastRecord, rows: Ints, steps: int) -> dict[str, Floats]:
    """By name, their forecasts [origins, steps]."""
    found = {"last_price": record.last_prices, "monthly_average": record.averages}
    found = {name: np.tile(values[rows, None], steps) for name, values in found.items()}
    if futures := record.market.futures:
        found["curve"] = np.array([futures.as_forecast(day, steps) for day in record.days[rows]])
    return found


def _quoted(record: ForecastRecord, rows: Ints, column: str | None) -> Floats:
    """[origins]: a column on each origin's day."""
    table = record.market.table
    if column is None:
        return np.full(len(rows), np.nan)
    return table.columns[column][np.searchsorted(table.dates, record.days[rows])]


def _mean_so_far(values: Floats) -> Floats:
    return np.nancumsum(values) / np.maximum(np.cumsum(~np.isnan(values)), 1)


def _warnings(record: ForecastRecord, rows: Ints, scores: list[Score]) -> Iterator[Notice]:
    first, market = scores[0], record.market
    quoted = {rival.name: rival.forecasts for rival in first.benchmarks or []}.get("curve", 0)
    if market.spec.curve and quoted < first.forecasts:
        detail = (
            f"The curve has fresh quotes at {quoted} of the {first.forecasts} origins, and is "
            "compared with the forecast on those alone."
        )
        yield Notice(code="stale_curve", detail=detail)
