"""Questions that could cost more than their job: reports, workbooks and a long decomposition."""

import itertools

import numpy as np
import pandas as pd

from benchmarks.measure import deployment, figure, first_answer, run, seconds
from service import _snapshot

DAYS = 30 * 261


def daily_var():
    """A spec, and 30 years of four simulated prices."""
    rng, names = np.random.default_rng(0), ["oil", "coal", "power", "gas"]
    logs = rng.normal(0, 0.015, (DAYS, 4)) @ np.triu(np.full((4, 4), 0.6))
    for day in range(1, DAYS):
        logs[day] += 0.995 * logs[day - 1]
    dates = pd.bdate_range("1996-01-01", periods=DAYS).strftime("%Y-%m-%d")
    frame = pd.DataFrame({"date": dates, **dict(zip(names, 50 * np.exp(logs).T, strict=True))})
    spec = {
        "kind": "svar",
        "headline": "gas",
        "variables": [
            {"name": x, "formula": f"log({x})", "shown_as": x, "unit": "$/MWh"} for x in names
        ],
        "lags": 5,
        "identification": {"method": "recursive"},
    }
    return spec, frame


def costs(api, title, spec, data, targets):
    name, seeds = api.upload(data), itertools.count()

    def job():
        path = api.estimate(name, spec, next(seeds))
        api.json(f"{path}/irf")
        return path

    figure(f"{title}: its job, seconds", whole := seconds(job, 3))
    for query, most in targets.items():
        figure(f"  its first {query}, over that", first_answer(api, job, query) / whole, None, most)


def main():
    with deployment() as deployed:
        api = deployed.start()
        balance = _snapshot.spec(_snapshot.BALANCE), _snapshot.content(_snapshot.MONTHLY)
        costs(api, "The gas balance", *balance, {"report": 2})
        spec, frame = daily_var()
        targets = {"report": 3, "workbook": 3, "decomposition": None}
        costs(api, "A daily VAR", spec, frame.to_csv(index=False).encode(), targets)


if __name__ == "__main__":
    run(main)
