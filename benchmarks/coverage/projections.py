"""Projections by state and by sign, recursive ones, multipliers and joint bands."""

from collections import defaultdict
from functools import cache

import numpy as np

from benchmarks.coverage.table import Row
from benchmarks.support import states
from benchmarks.support.external import holds
from benchmarks.support.models import Fit, changed, table

LEVEL = 0.9
DIFFERENCE = [
    ("difference, pointwise", "pointwise", {"state": "difference"}),
    ("difference, joint", "joint", {"state": "difference"}),
]
WHOLE = [
    ("pointwise", "pointwise", {}),
    ("joint", "joint", {}),
    ("multiplier, pointwise", "pointwise", {"multiplier": True}),
]


@cache
def sample(seed, gap, by_sign):
    return table(states.simulated(seed, gap=gap, by_sign=by_sign))


def measure(design, spec, bands, samples, gap=1.0, warning=""):
    hits, warned = defaultdict(list), []
    for seed in range(samples):
        fit = Fit(spec, sample(seed, gap, bool(spec.get("by_sign"))), threads=1)
        for name, kind, query in bands:
            reply = fit.ask("irf", variable="c", level=LEVEL, **query)
            (one,), codes = reply["series"], [w["code"] for w in reply["warnings"]]
            warned.append(warning in [*fit.warnings, *codes])
            truth = states.truth(query.get("state"), gap, "multiplier" in query)
            held = holds(one, truth, kind, LEVEL)
            hits[name].append(held.all() if kind == "joint" else held.mean())
    for name, found in hits.items():
        band = f"Projection, `{spec['inference']['method']}`, {name}"
        yield Row(band, design, LEVEL, found, warning, np.mean(warned))


def rows(samples):
    few, many, given = samples or 200, samples or 1000, states.IDENTIFIED
    for method in ("hac", "lag_augmented"):
        spec = changed(states.BY_STATE, inference__method=method)
        plain = changed(spec, state=None, identification=given["recursive"])
        yield from measure("Recursive", plain, WHOLE, few, 0.0, "narrow_joint_bands")
        yield from measure("By state", spec, DIFFERENCE, many)
        yield from measure("By sign", changed(spec, state=None, by_sign=True), DIFFERENCE, many)
    by_z = changed(spec, identification=given["instrument"])
    yield from measure("By state, instrument", by_z, DIFFERENCE, many)
    design = "All rows, where the states differ"
    yield from measure(design, spec, WHOLE[:1], few, warning="states_pooled")
