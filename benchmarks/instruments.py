"""The oil news job's speed."""

import itertools
import json
from pathlib import Path

import pandas as pd
from statsmodels.tsa.api import VAR

from benchmarks.measure import deployment, figure, first_answer, job, run, seconds
from benchmarks.support.shared import shared, shared_json


def speed():
    spec, path = shared_json("specs/oil-news.json"), shared("data/oil_news.csv")
    fitted = VAR(pd.read_csv(path).iloc[:, 1:7].to_numpy()).fit(12)
    theirs = 30 / seconds(lambda: fitted.irf_resim(repl=30, steps=48), 3)
    figure("statsmodels irf_resim, replications a second", theirs)
    ours = 10_000 / job(spec, path.read_bytes(), 1000)
    figure("  replications a second over statsmodels'", ours / theirs, at_least=150)


def decomposition():
    spec = json.loads((Path(__file__).parents[1] / "examples/oil-news.json").read_text())
    with deployment() as deployed:
        api, seeds, paths = deployed.start(), itertools.count(), []
        name = api.upload(shared("data/oil_news.csv").read_bytes())

        def estimate():
            paths.append(api.estimate(name, spec, next(seeds)))
            api.json(f"{paths[-1]}/irf")

        whole = seconds(estimate, 3)
        first = first_answer(api, paths.pop, "decomposition")
    figure("The example's first decomposition, time over the job's", first / whole, at_most=1)


def main():
    speed()
    decomposition()


if __name__ == "__main__":
    run(main)
