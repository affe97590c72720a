"""`python -m tests.replication.drift` holds Primiceri's model to the tolerances of the reference,
which is the R package bvarsv. Its 15,000 sweeps are too many for the suites."""

import numpy as np

from benchmarks.measure import figure, run
from benchmarks.support.models import Fit, series
from benchmarks.support.shared import shared, shared_json


def main():
    known = shared_json("reference/time-varying.json")
    peer, variables = known["peer"], [{"name": x, "formula": x} for x in known["variables"]]
    inference = {"method": "bayes", "drift": {"sweeps": 15_000}}
    spec = {"kind": "svar", "variables": variables, "lags": 2, "horizon": 20}
    data = shared("data/us_macro_primiceri.csv").read_bytes()
    fit = Fit(spec | {"inference": inference}, data)
    for one in fit.ask("volatility")["series"]:
        gaps = np.abs(np.array(one["mean"]) / peer["residual_sd"][one["variable"]]["mean"] - 1)
        figure(f"Residual s.d. of {one['variable']}: mean relative gap", gaps.mean(), at_most=0.04)
        figure("  largest", gaps.max(), at_most=0.12)
    # The reference gives the shock one size at all dates.
    size = np.linalg.cholesky(fit.arrays["drift_covariance"])[..., -1, -1].mean()
    scale = {"shock": "bill_rate", "variable": "bill_rate", "size": size}
    identification = {"method": "recursive", "scale": scale}
    fit = Fit(spec | {"inference": inference, "identification": identification}, data)
    for name, by_date in peer["irf"].items():
        for date, theirs in by_date.items():
            ours = series(fit.ask("irf", at=date.replace("Q", "-Q")), name, "bill_rate")["median"]
            gap = np.abs(np.array(ours) - theirs).max()
            figure(f"Response of {name} at {date}: largest gap", gap, at_most=0.02)


if __name__ == "__main__":
    run(main)
