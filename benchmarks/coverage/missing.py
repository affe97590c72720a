"""Two simulated series of 240 months, of which one has holes or is a quarterly mean."""

import numpy as np

from benchmarks.coverage._held import by_bands, tally
from benchmarks.support import gaps
from benchmarks.support.models import Fit

INFERENCE = {"method": "bayes"}
PATHS = np.array([np.linalg.matrix_power(gaps.SLOPES, h) @ gaps.IMPACT for h in range(5)])
RESPONSES = {("ab"[i], "ab"[j]): PATHS[:, i, j] for i, j in np.ndindex(2, 2)}


def outcome(seed, is_quarterly):
    truth = gaps.simulated(seed)
    shown = gaps.by_quarter(truth.b) if is_quarterly else gaps.with_holes(truth.b, seed)
    spec = (gaps.QUARTERLY if is_quarterly else gaps.SPEC) | {"inference": INFERENCE}
    fit = Fit(spec, truth.assign(b=shown), seed, threads=1)
    return fit.warnings, {
        "SVAR, missing values, pointwise": by_bands(fit, "irf", RESPONSES),
        "SVAR, `filled`": by_bands(fit, "filled", {("b", None): truth.b.to_numpy()}),
    }


def rows(samples):
    holes = (outcome(seed, False) for seed in range(samples or 150))
    yield from tally("A late start and holes", holes)
    quarters = (outcome(seed, True) for seed in range(samples or 60))
    yield from tally("A quarterly mean", quarters, "low_effective_draws")
