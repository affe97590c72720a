"""Daily prices with weekly stocks and futures: the real ones, and a simulated market."""

from functools import cache

import numpy as np
import pandas as pd

from benchmarks.support.shared import shared

FILES = {
    "gas": ("henry_hub_daily", "gas_storage_weekly", "gas_futures_daily"),
    "wti": ("wti_daily", "crude_stocks_weekly", "wti_futures_daily"),
}
WTI = {
    "kind": "combination",
    "price": {"formula": "wti", "unit": "$/barrel"},
    "stocks": {"formula": "crude_stocks"},
    "curve": {"columns": ["c1", "c2", "c3", "c4"], "contract": "wti"},
}
SPEC = {
    "kind": "combination",
    "price": {"formula": "spot", "label": "Gas price", "unit": "$"},
    "stocks": {"formula": "stored"},
    "curve": {"columns": ["c1", "c2"], "contract": "henry_hub"},
}


@cache
def real(market):
    parts = [pd.read_csv(shared(f"data/desk/{x}.csv"), index_col="date") for x in FILES[market]]
    return pd.concat(parts, axis=1).sort_index().reset_index()


def simulated(seed=0, years=12, end="2021-06-16", root=0.997):
    """The log price is an AR(1) by trading day. Stocks have a season, and tell nothing of it."""
    rng, days = np.random.default_rng(seed), pd.bdate_range(end=end, periods=261 * years)
    logs = np.zeros(len(days))
    for t, shock in enumerate(rng.normal(0, 0.02, len(days))):
        logs[t] = root * logs[t - 1] + shock
    season = np.sin(2 * np.pi * days.day_of_year / 365) + rng.normal(0, 0.02, len(days)).cumsum()
    return pd.DataFrame(
        {
            "date": days.strftime("%Y-%m-%d"),
            "spot": 4 * np.exp(logs),
            "stored": np.where(days.day_of_week == 4, 2000 * np.exp(season / 5), np.nan),
            "c1": 4.1 * np.exp(0.95 * logs),
            "c2": 4.2 * np.exp(0.9 * logs),
        }
    )
