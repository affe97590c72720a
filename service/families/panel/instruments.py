"""An instrument's values on each row."""

import numpy as np

from core.arrays import Floats
from core.panel.forecast import cycle_forecast
from core.var.selection import usual_most
from service.errors import Invalid
from service.families.panel.rows import Rows
from service.families.panel.spec import PanelInstrument


def instrument_values(given: PanelInstrument, rows: Rows) -> tuple[Floats, dict[str, int | float]]:
    """[N], NaN where missing, and the statistics of its autoregression if it is a forecast."""
    if given.forecast is None:
        return rows.values(given.name, given.formula), {}
    series = _by_period(given, rows)
    known = np.flatnonzero(~np.isnan(series))
    span, calendar = slice(known[0], known[-1] + 1), rows.table.calendar
    if len(holes := np.flatnonzero(np.isnan(series[span]))):
        date = calendar.label(calendar.shift(rows.table.dates.min(), known[0] + holes[0]))
        detail = (
            f"'{given.name}' has no value at {date}, and its forecast needs all. Fill the data."
        )
        raise Invalid("missing_values", detail)
    most = given.max_lags or usual_most(len(known), 1, 2, calendar.per_year)
    forecast = cycle_forecast(series[span], given.forecast, most, given.name)
    lags = len(forecast.coefficients)
    if isinstance(given.forecast, str) and lags == most:
        detail = f"{given.forecast} chose {most} lags for {given.name}, the most that it tried."
        rows.warn("most_lags_chosen", f"{detail} Raise max_lags.")
    series[span] = forecast.values
    slopes = {f"{given.name}.ar{k}": float(x) for k, x in enumerate(forecast.coefficients, 1)}
    return series[rows.periods], {f"{given.name}.lags": lags, **slopes}


def _by_period(given: PanelInstrument, rows: Rows) -> Floats:
    """[T]: the value that all entities share, from every row and not only those kept."""
    x = rows.values(given.name, given.formula, np.ones_like(rows.kept))
    present = ~np.isnan(x)
    if not present.any():
        raise Invalid("missing_values", f"'{given.name}' has no value. Check its formula.")
    series = np.full(rows.periods.max() + 1, np.nan)
    series[rows.periods[present]] = x[present]
    if (differs := np.abs(x - series[rows.periods]) > 1e-9 * np.abs(x[present]).max()).any():
        row = int(differs.argmax())
        raise Invalid(
            "invalid_instrument",
            f"'{given.name}' is {x[row]:.10g} at {rows.table.place(row)} and "
            f"{series[rows.periods[row]]:.10g} for another entity. A forecast needs a series that "
            "all entities share: correct the data, or leave out `forecast`.",
        )
    return series
