"""A draw of the missing values against statsmodels' simulation smoother; and on real data, the
error of `filled` against that of straight lines."""

import os
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import figure, peak_memory, race, run
from benchmarks.support import gaps
from benchmarks.support.models import Fit, band, series

SHARED = Path(os.environ.get("SHOCKWELL_TEST_SHARED", Path(__file__).parents[2] / "shared"))
LOGS = ["hicp_energy", "hicp", "ip_manufacturing", "share_prices", "brent_usd"]


def speed():
    sampler, parameters, smoother = gaps.problem(6, 12, 400, holes=0.02)
    rival, rng = smoother.simulation_smoother(simulation_output=1), np.random.default_rng(0)
    count = len(sampler.gaps.cells)
    with peak_memory() as peak:
        own, theirs = race(
            lambda: sampler.draw(*parameters, rng.standard_normal(count)), rival.simulate
        )
    figure(f"6 variables, 12 lags, 400 rows: a draw of {count} values, ms", 1000 * own)
    figure("  statsmodels' simulation smoother, ratio", theirs / own, at_least=10)
    figure("  peak MB", peak.megabytes, at_most=1500)


def hidden(data, column):
    """Only the last month of each quarter is kept."""
    truth, is_hidden = 100 * np.log(data[column].to_numpy()), np.arange(len(data)) % 3 != 2
    spec = {
        "kind": "svar",
        "variables": [{"name": x, "formula": f"100 * log({x})"} for x in LOGS],
        "lags": 3,
        "sample": {"missing": "estimate"},
        "inference": {"method": "bayes", "draws": 200, "prior": {"type": "minnesota"}},
    }
    fit = Fit(spec, data.assign(**{column: data[column].mask(is_hidden)}), threads=1)
    found = series(fit.ask("filled", variable=column), column)
    lines = pd.Series(truth).mask(is_hidden).interpolate(limit_area="inside").to_numpy()
    rows = is_hidden & ~np.isnan(lines)
    for name, values in (("filled", np.array(found["mean"])), ("straight lines", lines)):
        error = np.sqrt(np.mean((values - truth)[rows] ** 2))
        figure(f"{column}, {rows.sum()} months hidden: RMSE of {name}, %", error)
    for level in (0.68, 0.9):
        lower, upper = band(found, level)
        figure(f"  held by {level:.0%} bands", np.mean(((lower <= truth) & (truth <= upper))[rows]))
    figure("  R-hat", fit.statistics["r_hat"])


def main():
    speed()
    if not (path := SHARED / "data" / "carbon.csv").exists():
        print("Set SHOCKWELL_TEST_SHARED to a folder with data/carbon.csv for the real data.")
        return
    with peak_memory() as peak:
        for column in ("hicp_energy", "ip_manufacturing", "brent_usd"):
            hidden(pd.read_csv(path), column)
    figure("Peak MB of those runs", peak.megabytes, at_most=1500)


if __name__ == "__main__":
    run(main)
