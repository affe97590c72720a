"""Instruments, local projections and robust bands, on a simulated VAR of three variables.

Unless a design says otherwise it has 300 rows, and a figure is the mean over horizons 0 to 6 of the
responses of the two variables that the shock is not scaled on.
"""

from functools import cache, partial

import numpy as np

from benchmarks.coverage.table import Row
from benchmarks.support import external
from benchmarks.support.external import BAYES, OBSERVED, PANDEMIC, PROJECTION
from benchmarks.support.instrumented import IMPACT, SPEC, simulated
from benchmarks.support.models import Fit, changed, series, table
from benchmarks.support.simulated import LAGS, slow_responses

LEVEL = 0.9
NAMES = {"pointwise": "pointwise", "anderson_rubin": "Anderson-Rubin", "robust": "robust"}
BOTH = ["pointwise", "anderson_rubin"]
SIGNS = changed(
    SPEC,
    identification={
        "method": "restrictions",
        "shocks": ["news"],
        "impact": {"a": ["+"], "b": ["+"], "c": ["-"]},
    },
    inference={
        "method": "bayes",
        "draws": 25,
        "rotations": 50,
        "robust": {"draws": 100, "admissible": 200},
    },
)


@cache
def sample(data, seed):
    return table(data(seed))


def strong(seed):
    return simulated(300, 1.0, seed)


def short(seed):
    return simulated(120, 1.0, seed)


def weak(seed):
    return simulated(300, 0.08, seed)


def measure(name, design, spec, data, kinds, samples, warning="", first=0, cumulative=False):
    """A row for each kind of band, over the horizons from `first`."""
    truth = slow_responses(LAGS, IMPACT, spec["horizon"] + 1)[..., 0]
    truth = truth.cumsum(axis=0) if cumulative else truth
    hits, warned = {kind: [] for kind in kinds}, []
    for seed in range(samples):
        fit = Fit(spec, sample(data, seed), seed, threads=1)
        curves = fit.ask("irf", variable=["b", "c"], level=LEVEL, cumulative=cumulative)
        warned.append(warning in fit.warnings)
        for kind in kinds:
            held = [
                external.holds(series(curves, variable, "news"), truth[:, i], kind, LEVEL)
                for i, variable in ((1, "b"), (2, "c"))
            ]
            hits[kind].append(np.mean(np.array(held)[:, first:]))
    for kind, found in hits.items():
        band = f"{name}, {NAMES[kind]}"
        yield Row(band, design, LEVEL, found, warning, np.mean(warned), at_least=kind == "robust")


def instruments(samples):
    name = "Instrument with `bayes`"
    yield from measure(name, "Strong", BAYES, strong, ["pointwise"], samples)
    yield from measure(name, "Weak", BAYES, weak, ["pointwise"], samples // 2, "weak_instrument")
    design = "`pandemic`: shocks 20 times as large"
    yield from measure(name, design, PANDEMIC, external.with_pandemic, BOTH, samples)
    data = partial(external.with_pandemic, scaled_instrument=True)
    design = "The same, and so is the instrument"
    yield from measure(name, design, PANDEMIC, data, BOTH, samples, "sparse_instrument")
    name, spec, sets = "Instrument", changed(SPEC, inference={"method": "ols"}), BOTH[1:]
    yield from measure(name, "Strong", spec, strong, sets, samples)
    yield from measure(name, "Weak", spec, weak, sets, samples, "weak_instrument")
    for count in (3, 30):
        data, design = partial(external.on_dates, count), f"{count} event dates"
        yield from measure(name, design, spec, data, sets, samples // 2, "sparse_instrument")


def projections(samples):
    for method in ("hac", "lag_augmented"):
        name = f"Projection, `{method}`"
        observed, by_z = (changed(x, inference__method=method) for x in (OBSERVED, PROJECTION))
        yield from measure(name, "Observed shock", observed, strong, BOTH[:1], samples)
        design = "Observed shock, cumulative"
        more = 5 * samples  # sums at neighbouring horizons miss together, so each says less
        yield from measure(name, design, observed, strong, BOTH[:1], more, cumulative=True)
        yield from measure(name, "Strong instrument", by_z, strong, BOTH, samples)
        yield from measure(name, "Weak instrument", by_z, weak, BOTH, samples, "weak_instrument")
        long = changed(observed, horizon=24)
        yield from measure(name, "Horizons 0 to 24", long, strong, BOTH[:1], samples // 2)
        design, warning = "120 rows, horizons 18 to 24", "wide_hac_window" * (method == "hac")
        yield from measure(name, design, long, short, BOTH[:1], samples // 2, warning, first=18)
    for count in (1, 5, 30):
        data, design = partial(external.on_dates, count), f"Observed shock, event dates: {count}"
        yield from measure(
            "Projection, `hac`", design, OBSERVED, data, BOTH[:1], samples // 2, "sparse_instrument"
        )


def rows(samples):
    yield from instruments(samples or 200)
    yield from projections(samples or 200)
    yield from measure("Signs", "Three signs on impact", SIGNS, strong, ["robust"], samples or 50)
