"""The storage model's likelihood against statsmodels' filter, and its starts on all cores."""

import os

import numpy as np

from benchmarks.measure import figure, job, race, run
from benchmarks.support.models import Fit
from benchmarks.support.shared import shared, shared_json
from benchmarks.support.storable import MARKET, VALUES, in_statsmodels, observations
from core.storage import kernels


def main():
    data, points = observations(334, 0), np.tile(VALUES, (50, 1))
    model, columns = in_statsmodels(MARKET.state_space(VALUES), data), data[..., None].copy()

    def ours():
        return kernels.likelihoods(points, MARKET.stocks, MARKET.growth, 1e-5, columns)

    figure("Difference in log likelihood", abs(ours()[0] - model.loglike()), at_most=1e-4)
    slow, fast = race(lambda: [model.loglike() for _ in points], ours)
    figure("statsmodels' filter, ms", 1000 * slow / len(points))
    figure("Shockwell, solving included, ms", 1000 * fast / len(points))
    figure("  ratio", slow / fast, at_least=3)
    spec, data = shared_json("specs/oil-storage.json"), shared("data/oil_storage.csv").read_bytes()
    search, cores = spec | {"inference": {"method": "none"}}, os.cpu_count()
    one, every = race(*(lambda n=n: Fit(search, data, threads=n) for n in (1, cores)), rounds=3)
    figure(f"12 starts: speed on {cores} cores over one", one / every, at_least=0.7 * cores)
    job(spec, data, 1000)


if __name__ == "__main__":
    run(main)
