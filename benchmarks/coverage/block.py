"""An exogenous block's bands for responses: two outside and two home variables, on 300 rows."""

from benchmarks.coverage._held import by_bands, tally
from benchmarks.support.models import Fit, table
from benchmarks.support.small_economy import NAMES, SPEC, responses, simulated

SAMPLES = 200
TRUE = responses()
RECURSIVE = {(x, y): TRUE[:, i, j] for i, x in enumerate(NAMES) for j, y in enumerate(NAMES)}
BAYES, BOOTSTRAP = ({"method": x, "draws": 300} for x in ("bayes", "bootstrap"))
CORRECTED = BOOTSTRAP | {"bias_correction": True}
CASES = [
    ("flat prior", BAYES, None),
    ("Minnesota prior", BAYES | {"prior": {"type": "minnesota", "own_lag": 0}}, None),
    ("residual bootstrap", BOOTSTRAP, None),
    ("residual bootstrap, `bias_correction`", CORRECTED, None),
    ("block bootstrap", BOOTSTRAP, "a"),
    ("flat prior", BAYES, "c"),
]


def held(name, inference, instrumented, seed):
    spec = SPEC | {"inference": inference}
    if instrumented:
        spec["identification"] = {
            "method": "instrument",
            "shock": instrumented,
            "variable": instrumented,
            "instrument": f"z_{instrumented}",
        }
    fit = Fit(spec, table(simulated(300, seed)), seed, threads=1)
    return fit.warnings, {f"SVAR, {name}, pointwise": by_bands(fit, "irf", RECURSIVE)}


def rows(samples):
    shocks = {None: "recursive", "a": "outside instrument", "c": "home instrument"}
    for case in CASES:
        outcomes = [held(*case, seed) for seed in range(samples or SAMPLES)]
        warning = "narrow_late_bands" if "narrow_late_bands" in outcomes[0][0] else ""
        yield from tally(f"Exogenous block, {shocks[case[2]]}", outcomes, warning)
