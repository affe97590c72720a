"""A drifting VAR in two variables: responses at a date, their change, and the volatilities."""

import numpy as np

from benchmarks.coverage._held import by_bands, tally
from benchmarks.support import drifting
from benchmarks.support.models import Fit

DESIGNS = {"slopes drift as the prior says": 0.0015, "slopes drift ten times as fast": 0.015}
EARLY, LATE, SAMPLES = 60, 140, 40


def outcome(slope_step, seed):
    data, slopes, factors = drifting.simulated(seed, slope_step=slope_step)
    fit = Fit(drifting.spec(), data, seed, 1)
    then, now = (drifting.responses(slopes[t], factors[t], 7) for t in (EARLY, LATE))
    change = {key: now[key] - then[key] for key in now}
    sizes = np.linalg.norm(factors[41:], axis=2)
    by_name = {(name, None): sizes[:, i] for i, name in enumerate(drifting.NAMES)}
    at, against = data.date[LATE], data.date[EARLY]
    return fit.warnings, {
        "`drift` responses `at` a date": by_bands(fit, "irf", now, at=at),
        "`drift` responses `against` another": by_bands(fit, "irf", change, at=at, against=against),
        "`drift` `volatility`": by_bands(fit, "volatility", by_name),
    }


def rows(samples):
    for design, step in DESIGNS.items():
        outcomes = (outcome(step, seed) for seed in range(samples or SAMPLES))
        yield from tally(f"160 rows, 2,000 sweeps, {design}", outcomes, "drift_prior")
