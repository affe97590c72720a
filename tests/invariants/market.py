"""A small simulated market, with every column that the options read."""

from functools import cache

import numpy as np
import pandas as pd

from tests.invariants.options import FAR_AHEAD

AHEAD = len(FAR_AHEAD)
OWN_COLUMNS = {"q", "p", "p_new", "p_old", "stock", "surprise"}
"""Those that a model may be of. The others lie outside every model."""
ENDED = {"p_old", "oil_old"}
"""Those that stop early, for a splice to go on from."""
SPARSE = {"surprise", "outages"}
"""Those that are blank where nothing happened."""


def simulated(calendar, seed):
    """Indexed by dates as replies write them, with `AHEAD` rows past the calendar's own."""
    rng, rows = np.random.default_rng(seed), calendar.rows + AHEAD
    t = np.arange(rows)
    regime = 1.0 * (t % 3 == 0)
    shocks = rng.standard_normal((rows, 3))
    shocks[:, 1] *= 1 + regime
    shocks[calendar.rows - 20, 1] = 3  # the date of the narrative restriction
    shocks[calendar.rows - 4 : calendar.rows - 1] *= 2.5  # the pandemic
    season = np.cos(2 * np.pi * t / max(calendar.seasons, 1))
    hdd = 500 + 100 * season * (calendar.seasons > 1) + 40 * rng.standard_normal(rows)
    pushes = shocks @ np.array([[0.02, -0.02, 0.01], [0.01, 0.03, -0.01], [0, 0.01, 0.02]])
    pushes[:, 1] += 0.0002 * (hdd - 500)
    logs = np.zeros((rows, 3))
    for row in t[1:]:
        logs[row] = logs[row - 1] @ [[0.7, -0.2, 0.1], [0.05, 0.7, 0], [0, -0.1, 0.6]] + pushes[row]

    def wandering(start, drift, size):
        return start * np.exp(np.cumsum(drift + size * rng.standard_normal(rows)))

    def sparse():
        return np.where(rng.random(rows) < 0.6, rng.standard_normal(rows), np.nan)

    cpi = wandering(1, 0.003, 0.003)
    oil = wandering(50, 0, 0.04)
    p = 40 * cpi * np.exp(logs[:, 1])
    columns = {
        "q": 90 * np.exp(logs[:, 0]),
        "p": p,
        "p_new": np.where(t >= 40, p, np.nan),
        "p_old": np.where(t < 50, 1.01 * p, np.nan),
        "stock": 300 * np.exp(logs[:, 2]),
        "surprise": sparse(),
        "outages": sparse(),
        "imports": wandering(10, 0, 0.02),
        "cpi": cpi,
        "oil": oil,
        "oil_old": np.where(t < 50, oil, np.nan),
        "hdd": hdd,
        "futures": p * np.exp(0.01 * rng.standard_normal(rows)),
        "proxy": shocks[:, 1] + 0.5 * rng.standard_normal(rows),
        "regime": regime,
    }
    return pd.DataFrame(columns, index=_dates(calendar, rows))


def with_edges(data, edges):
    """Past the last whole row, each column has values only where its edge says so."""
    is_published = np.ones(data.shape, dtype=bool)
    for k, column in enumerate(data):
        is_published[-AHEAD:, k] = [x == "x" for x in edges.get(column, "").ljust(AHEAD)]
    return data.where(is_published)


def as_file(data):
    """Up to the last row that has a value."""
    return data.loc[: data.last_valid_index()].rename_axis("date").reset_index()


@cache
def _dates(calendar, rows):
    if calendar.period == "D":
        holidays = [15, 33, 34]
        return pd.bdate_range("2019-01-07", periods=rows + 3).delete(holidays).strftime("%Y-%m-%d")
    periods = pd.period_range("1901-01", periods=rows, freq=calendar.period)
    formats = {"W-FRI": "%Y-%m-%d", "M": "%Y-%m", "Q": "%Y-Q%q", "Y": "%Y"}
    return periods.strftime(formats[calendar.period])
