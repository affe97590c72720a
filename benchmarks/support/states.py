"""A simulated market whose response depends on a state, or on the shock's sign."""

import numpy as np

from benchmarks.support.models import changed, dated

HORIZON, ROOT = 6, 0.6
BY_STATE = {
    "kind": "local_projection",
    "variables": [{"name": name} for name in "abc"],
    "lags": 1,
    "horizon": HORIZON,
    "identification": {"method": "observed", "shock": "news"},
    "state": "stocks > 0",
    "multiplier": "b",
}
BY_SIGN = changed(BY_STATE, state=None, by_sign=True)
IDENTIFIED = {
    "observed": BY_STATE["identification"],
    "instrument": {"method": "instrument", "shock": "news", "instrument": "z", "variable": "b"},
    "recursive": {"method": "recursive", "shock": "news", "variable": "b"},
}


def simulated(seed, rows=400, gap=1.0, by_sign=False):
    """`news` moves b by 1, and c by 0.5, or by `gap` more in state 1. It reaches a a month late."""
    news, e, u, v, noise = np.random.default_rng(seed).standard_normal((5, rows))
    a, b, c, stocks = np.zeros((4, rows))
    for t in range(1, rows):
        is_one = news[t] > 0 if by_sign else stocks[t - 1] > 0
        stocks[t] = 0.8 * stocks[t - 1] + v[t]
        a[t] = 0.3 * a[t - 1] + 0.2 * b[t - 1] + e[t]
        b[t] = 0.8 * b[t - 1] + news[t] + 0.5 * e[t]
        c[t] = ROOT * c[t - 1] + (0.5 + gap * is_one) * news[t] + 0.5 * e[t] + u[t]
    columns = {"a": a, "b": b, "c": c, "stocks": stocks, "news": news, "z": news + 0.7 * noise}
    return dated(columns, start="1800-01")


def truth(state, gap=1.0, multiplier=False):
    """Of c, by horizon."""
    steps = np.arange(HORIZON + 1)
    response = {"0": 0.5, "1": 0.5 + gap, "difference": gap, None: 0.5 + gap / 2}[
        state
    ] * ROOT**steps
    return response.cumsum() / (0.8**steps).cumsum() if multiplier else response
