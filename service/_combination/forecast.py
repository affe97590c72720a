"""A combination's forecast."""

import numpy as np

from core._combination import MEMBERS, normal_paths
from core.arrays import Floats
from core.parallel import Effort
from service._combination.estimation import recorded
from service._combination.market import Market
from service._combination.record import ForecastRecord
from service._combination.spec import CombinationSpec, DaySpan
from service._combination.stored import unit_of
from service._forecasting.replies import PathSummary
from service._modelling.run import Fitted
from service.data._conventions import MONTH
from service.data.calendar import CALENDARS
from service.data.table import Table
from service.errors import Invalid, position
from service.results.curves import Axis
from service.results.forecast import Forecast, ForecastQuery, NamedPath
from service.results.structure import pick

PATHS = 4_001
"""Odd, so that the middle one is the median."""
ESTIMATOR = "combination"


def forecast(run: Fitted[CombinationSpec], query: ForecastQuery) -> Forecast:
    arrays, count = run.arrays, _months(run, query)
    dates, origin = arrays["months"][:count].astype(str).tolist(), str(arrays["origin"])
    normal = normal_paths(arrays["correlation"], PATHS, Effort(run.seed).rng("forecast"))
    logs = arrays["log_median"][:, None] + arrays["log_deviation"][:, None] * np.pad(
        normal, [(0, 0), (1, 0)]
    )
    paths = arrays["known_part"][:, None] + arrays["unknown_share"][:, None] * np.exp(logs)
    last, last_day = arrays["benchmarks"][0, 0], str(arrays["benchmark_dates"][0])
    if query.units == "percent" and last <= 0:
        detail = (
            f"units: the last price is {last:g}, so a percent of it means nothing. Use original."
        )
        raise Invalid("level_near_zero", detail)

    def shown(values: Floats) -> Floats:
        return 100 * (values / last - 1) if query.units == "percent" else values

    def named(names: Floats, as_of: list[str], values: Floats) -> list[NamedPath]:
        rows = zip(names.tolist(), as_of, shown(values)[:, :count].tolist(), strict=True)
        return [NamedPath(name=name, as_of=date, values=x) for name, date, x in rows]

    summary = PathSummary(query, CALENDARS["monthly"], dates)
    series = summary.series("price", shown(paths[:count]))
    series.central, series.unit, series.history = (
        "point",
        unit_of(run),
        shown(arrays["history"]).tolist(),
    )
    if query.units == "percent":
        series.unit, series.percent_of = "%", f"the last price, of {last_day} ({last:g})"
    rivals = arrays["benchmarks"][:, int(dates[0] != origin[:7]) :]
    reply = Forecast(
        axis=Axis(name="date", values=dates),
        estimator=ESTIMATOR,
        series=[series],
        models=PATHS,
        history_dates=arrays["history_months"].astype(str).tolist(),
        explosive_share=None,
        origin=origin,
        benchmarks=named(arrays["benchmark_names"], arrays["benchmark_dates"].tolist(), rivals),
        members=named(arrays["member_names"], [origin] * len(MEMBERS), arrays["members"]),
        warnings=run.summary.warnings,
    )
    summary.attach(reply)
    return reply


def _months(run: Fitted[CombinationSpec], query: ForecastQuery) -> int:
    """How many are asked for, an open one included."""
    pick(query.variable, ["price"], "variable")
    position(query.estimator or ESTIMATOR, [ESTIMATOR], "estimator")
    if query.exogenous:
        raise Invalid("invalid_request", "exogenous: a combination has no such variables.")
    months = run.arrays["months"]
    is_open = int(months[0] == run.arrays["origin"].astype("M8[M]"))
    steps = query.steps
    if steps > len(months) - is_open:
        detail = (
            f"this run's history gives bands for {len(months) - is_open} months. Ask for fewer."
        )
        raise Invalid("limit_exceeded", f"steps: {detail}")
    return steps + is_open


def forecast_from(run: Fitted[CombinationSpec], table: Table) -> dict[str, tuple[float, bool]]:
    """By month, the median on other data and False; or the month's average and True."""
    record = recorded(Market.of(run.spec, table))
    months = record.market.months
    found = {
        str(x): (float(y), True) for x, y in zip(months, record.averages, strict=True) if y == y
    }
    medians = np.exp(record.logs[-1])
    medians[0] = record.open_average(record.anchors)[-1]
    ahead = {str(months[-1] + step * MONTH): (float(x), False) for step, x in enumerate(medians)}
    return ahead | found


def outcomes(spec: CombinationSpec, table: Table) -> dict[str, float]:
    """By month that is over, its average."""
    whole = spec.model_copy(update={"sample": DaySpan(start=spec.sample.start), "curve": None})
    record = ForecastRecord(Market.of(whole, table), left=0)
    return dict(
        zip(record.market.months.astype(str).tolist(), record.averages.tolist(), strict=True)
    )
