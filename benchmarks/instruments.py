"""The oil news job's speed, and how often 90% bands cover the truth."""

import itertools

import numpy as np
import pandas as pd
from statsmodels.tsa.api import VAR

from benchmarks.measure import figure, job, run, seconds
from tests.support.instrumented import SPEC, TRUTH, simulated
from tests.support.models import Fit, band, changed, series
from tests.support.shared import shared, shared_json

SAMPLES = 300


def speed():
    spec, path = shared_json("specs/oil-news.json"), shared("data/oil_news.csv")
    fitted = VAR(pd.read_csv(path).iloc[:, 1:7].to_numpy()).fit(12)
    theirs = 30 / seconds(lambda: fitted.irf_resim(repl=30, steps=48), 3)
    figure("statsmodels irf_resim, replications a second", theirs)
    ours = 10_000 / job(spec, path.read_bytes(), 1000)
    figure("  replications a second over statsmodels'", ours / theirs, at_least=50)


def coverage(strength):
    specs = {
        kind: changed(SPEC, inference__interval=kind, inference__draws=500)
        for kind in ("percentile", "hall", "median_centred")
    }
    specs["bayes"] = changed(SPEC, inference={"method": "bayes", "draws": 500})
    specs["projection"] = changed(SPEC, kind="local_projection", inference={"method": "hac"})
    covered, f, truth = {}, [], TRUTH[:, 2, 0]
    for seed, (name, spec) in itertools.product(range(SAMPLES), specs.items()):
        fit = Fit(spec, simulated(300, strength, seed), seed)
        one = series(fit.ask("irf", variable="c", level=0.9), "c", "news")
        f.append(fit.statistics["first_stage_robust_f"])
        for found in one["bands"]:
            lower, upper = band(one, 0.9, found["kind"])
            gap = np.array([found.get(f"gap_{s}") or [None] for s in ("lower", "upper")], float)
            missed = (truth < lower) | (truth > upper) | (gap[0] < truth) & (truth < gap[1])
            score = not missed.any() if found["kind"] == "joint" else 1 - missed.mean()
            covered.setdefault(f"{name}, {found['kind']}", []).append(score)
    figure(f"Median robust F in {SAMPLES} simulated samples of 300", np.median(f))
    for name, scores in covered.items():
        figure(f"  coverage, %: {name}", 100 * np.mean(scores))


def main():
    speed()
    coverage(1.0)
    coverage(0.08)


if __name__ == "__main__":
    run(main)
