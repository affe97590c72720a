"""The price forecast: its cost beside the gas job's, and its scores beside the EIA's."""

import itertools

import numpy as np
import pandas as pd

from benchmarks.measure import deployment, figure, first_answer, peak_memory, run, seconds
from benchmarks.support.daily_markets import WTI, real
from benchmarks.support.models import Fit, table
from benchmarks.support.shared import shared, shared_json

SPAN = {"start": "2010-01", "end": "2024-03"}
STEPS = (1, 3, 6, 12)


def costs(spec):
    with deployment() as deployed:
        api, seeds = deployed.start(), itertools.count()
        api.upload(shared("data/us_gas.csv").read_bytes(), "gas")
        gas_spec = shared_json("specs/gas.json")
        gas = seconds(lambda: api.json(f"{api.estimate('gas', gas_spec, next(seeds))}/irf"))
    with deployment() as deployed:  # a new one, whose processes hold nothing of the gas job
        api = deployed.start()
        api.upload(real("gas").to_csv(index=False), "daily")

        def estimate():
            return api.estimate("daily", spec, next(seeds))

        api.json(f"{estimate()}/forecast")  # so that all its processes are counted
        with peak_memory(deployed.server.pid) as peak:
            own = seconds(lambda: api.json(f"{estimate()}/forecast"))
            scored = first_answer(api, estimate, "backtest?start=2010-01&end=2024-03")
    figure("The gas job, seconds", gas)
    figure("  a combination with its bands, over that", own / gas, at_most=1)
    figure("  a backtest of 171 origins, over that", scored / gas, at_most=2)
    figure("  peak MB, server and compute processes", peak.megabytes, at_most=1000)


def scores(name, fit, most):
    found = fit.ask("backtest", **SPAN)["scores"]
    for step, bound in zip(STEPS, most, strict=True):
        score = found[step - 1]
        figure(
            f"{name}, step {step}: RMSE over the last price's",
            score["relative_rmse"],
            at_most=bound,
        )
        figure("  Diebold-Mariano p", score["diebold_mariano_p_value"])
        figure("  inside the 90% band", score["coverage"]["0.9"])
        figure("  inside the 68% band", score["coverage"]["0.68"])
        for rival in score["benchmarks"][1:]:
            ratio = score["relative_rmse"] / rival["relative_rmse"]
            if rival["forecasts"] == score["forecasts"]:
                figure(f"  {rival['name']} over the last price", ratio)


def beside_the_eia(fit):
    """An issue comes out early in its month, so its origin is the end of the month before."""
    issues = pd.read_csv(shared("data/desk/steo_forecasts.csv")).dropna(subset="henry_hub")
    issues["origin"] = (pd.PeriodIndex(issues.date, freq="M") - 1).astype(str)
    daily = real("gas")
    averages = daily.henry_hub.groupby(daily.date.str[:7]).mean()
    reply = fit.ask("backtest", **SPAN)
    for step in STEPS:
        score = reply["scores"][step - 1]
        given = issues[(issues.step == step) & issues.origin.isin(reply["origins"])]
        rows = [reply["origins"].index(origin) for origin in given.origin]
        theirs = averages[given.target].to_numpy() - given.henry_hub.to_numpy()
        own, walk = (np.take(score[name], rows) for name in ("errors", "random_walk_errors"))
        name = f"Step {step}, on the EIA's {len(rows)} issues: its RMSE over the last price's"
        figure(name, np.linalg.norm(theirs) / np.linalg.norm(walk))
        figure("  the combination's", np.linalg.norm(own) / np.linalg.norm(walk))


def main():
    spec = shared_json("specs/gas-combination.json")
    gas = Fit(spec, table(real("gas")))
    scores("Henry Hub", gas, [1.02, 1.00, 0.96, 0.90])
    beside_the_eia(gas)
    scores("WTI", Fit(WTI, table(real("wti"))), [1.02] * 4)
    costs(spec)


if __name__ == "__main__":
    run(main)
