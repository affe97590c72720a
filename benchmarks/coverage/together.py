"""Bands under `volatility` beside other options, and with zeros beside an instrument."""

import numpy as np

from benchmarks.coverage.table import Row
from benchmarks.support.models import Fit, band, changed, dated
from benchmarks.support.simulated import IMPACT, recursion, slow_responses
from benchmarks.support.var_designs import INSTRUMENT, SCALE, SIGNS, SPEC, Design

LEVEL, STEPS, PERIODS, SAMPLES = 0.9, 13, 200, 100
STEADY = {"method": "bayes", "draws": 200}
SCALED = STEADY | {"volatility": {}, "rotation_budget": 800_000}
EQUATIONS = {
    "method": "equations",
    "equations": {"first": "a = 0", "second": "b = ba * a", "third": "c = ca * a + cb * b"},
    "parameters": {x: {"family": "normal", "location": 0, "scale": 2} for x in ("ba", "ca", "cb")},
    "scale": SCALE,
}
BESIDE = {
    "method": "restrictions",
    "shocks": ["first", "second", "third"],
    "instrumented": {"shock": "first", "instrument": "z"},
    "impact": {"b": ["*", "+", "0"], "c": ["*", "*", "+"]},
}


def simulated(rng, impact, is_scaled):
    """The data and the shocks. The scales have a geometric mean of one."""
    h = np.zeros(PERIODS)
    for t in range(1, PERIODS):
        h[t] = 0.9 * h[t - 1] + 0.25 * rng.standard_normal()
    h -= np.log(rng.chisquare(10, PERIODS))
    shocks = rng.standard_normal((PERIODS, 3)) * np.exp(is_scaled * (h - h.mean()) / 2)[:, None]
    y = recursion(Design().slopes, np.zeros((2, 3)), shocks @ impact.T)[-PERIODS:]
    z = shocks[:, 0] + rng.standard_normal(PERIODS)
    return dated({**dict(zip("abc", y.T, strict=True)), "z": z}), shocks


def _case(name, rng):
    """The identification, the true impacts, and the data."""
    impact = IMPACT
    while name in ("narrative", "slice"):
        impact = IMPACT @ np.linalg.qr(rng.standard_normal((3, 3))).Q * rng.choice([-1, 1])
        if (np.sign(impact[:, 0]) == [1, 1, -1]).all():
            break
    data, shocks = simulated(rng, impact, name != "zeros")
    sign = "+" if shocks[120, 0] > 0 else "-"
    told = {"type": "narrative_sign", "shock": "first", "dates": ["2000-01"], "sign": sign}
    given = {"equations": EQUATIONS, "instrument": INSTRUMENT, "zeros": BESIDE}
    given["slice"] = SIGNS | {"sampler": "slice"}
    return given.get(name, SIGNS | {"restrictions": [told]}), impact, data


def row(name, label, samples):
    hits, warned, shock = [], [], "second" if name == "zeros" else "first"
    inference = STEADY if name == "zeros" else SCALED
    if name == "equations":
        inference = inference | {"prior": {"type": "structural", "own_lag": 0}}
    if name == "narrative":
        inference = inference | {"rotations": 30}
    for seed in range(samples or SAMPLES):
        given, impact, data = _case(name, np.random.default_rng(seed))
        fit = Fit(changed(SPEC, identification=given, inference=inference), data, seed, threads=1)
        truth = slow_responses(Design().slopes, impact, STEPS)[:, :, int(name == "zeros")].T
        found = fit.ask("irf", level=LEVEL, shock=shock)["series"]
        lower, upper = np.stack([band(one, LEVEL) for one in found], axis=1)
        hits.append(((lower <= truth) & (truth <= upper))[upper - lower > 1e-12].mean())
        warned.append("wide_bands" in fit.warnings)
    warning = "wide_bands" if any(warned) else ""
    method = "flat prior" if name == "zeros" else "`volatility`"
    return Row(f"SVAR, {method}, pointwise", label, LEVEL, hits, warning, np.mean(warned))


CASES = {
    "equations": "Equations, common scale, 200 rows",
    "instrument": "Instrument, common scale, 200 rows",
    "narrative": "Signs and a narrative sign, common scale, 200 rows",
    "slice": "Signs by the slice sampler, common scale, 200 rows",
    "zeros": "A zero beside an instrument, 200 rows",
}


def rows(samples):
    for name, label in CASES.items():
        yield row(name, label, samples)
