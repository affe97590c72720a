"""A model with an exogenous block, against the same model without."""

import resource

from benchmarks.measure import figure, race, run
from benchmarks.support.models import Fit, table
from benchmarks.support.small_economy import SPEC, simulated

RECURSIVE = {"method": "recursive"}
SIGNS = {
    "method": "restrictions",
    "shocks": ["supply", "demand", "home"],
    "impact": {"a": ["+", "+", "*"], "b": ["-", "+", "*"], "c": ["*", "*", "+"]},
}
INSTRUMENT = {"method": "instrument", "shock": "world", "instrument": "z_a"}
MINNESOTA = {"method": "bayes", "prior": {"type": "minnesota"}}
BOOTSTRAP = {"method": "bootstrap", "draws": 2000}
JOBS = {
    "Least squares": (RECURSIVE, {"method": "ols"}),
    "Minnesota prior": (RECURSIVE, MINNESOTA),
    "Signs": (SIGNS, {"method": "bayes"}),
    "Bootstrap": (RECURSIVE, BOOTSTRAP),
    "Instrument": (INSTRUMENT, BOOTSTRAP),
}


def main():
    data = table(simulated(400, 0))
    for name, (identification, inference) in JOBS.items():
        spec = SPEC | {"lags": 12, "horizon": 36}
        spec |= {"identification": identification, "inference": inference}
        specs = spec | {"exogenous_block": []}, spec
        plain, block = race(*(lambda x=x: Fit(x, data).ask("irf") for x in specs), rounds=5)
        figure(f"{name}, 4 simulated series, 12 lags: estimate and irf, seconds", plain)
        figure("  with a block of two, as a ratio", block / plain, at_most=1.5)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    figure("Peak memory, GB", peak, at_most=1.5)


if __name__ == "__main__":
    run(main)
