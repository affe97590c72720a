"""Long memory: three simulated series with one lag, and single series over the range of d."""

import numpy as np

from benchmarks.coverage._held import by_bands, by_errors, tally
from benchmarks.support.long_memory import IMPACT, SPEC, D, F, integration, noise, simulated
from benchmarks.support.models import Fit, dated

NAMES, STEPS = "abc", SPEC["horizon"] + 1
FAR_APART = np.array([-0.3, 1.3, 0.0])
RANGE = (-0.4, 0, 0.4, 0.8, 1.1, 1.4)
SLOPES = {f"{NAMES[i]}.{NAMES[j]}.lag1": slope for (i, j), slope in np.ndenumerate(F)}
SHORT = np.array([np.linalg.matrix_power(F, h) @ IMPACT for h in range(STEPS)])


def responses(d):
    return {
        (NAMES[i], NAMES[j]): np.convolve(SHORT[:, i, j], integration(d[i], STEPS))[:STEPS]
        for i, j in np.ndindex(3, 3)
    }


def estimated(periods, seed, d, **changes):
    data = dated(dict(zip(NAMES, simulated(periods, seed, d)[0].T, strict=True)), "1800-01")
    return Fit(SPEC | changes, data, seed, threads=1)


def errors(periods, seed, d):
    fit, orders = estimated(periods, seed, d), {f"d.{x}": d[i] for i, x in enumerate(NAMES)}
    return fit.warnings, {
        "`fivar` standard errors of d": by_errors(fit, orders),
        "`fivar` standard errors of slopes": by_errors(fit, SLOPES),
    }


def bands(periods, seed, d, scheme):
    inference = {"method": "bootstrap", "scheme": scheme, "draws": 100}
    fit = estimated(periods, seed, d, inference=inference)
    return fit.warnings, {
        f"`fivar` `{scheme}` bootstrap, {kind}": by_bands(fit, "irf", responses(d), kind)
        for kind in ("pointwise", "joint")
    }


def alone(seed, d, taper):
    spec = SPEC | {"variables": [{"name": "a"}], "lags": 0, "taper": taper}
    fit = Fit(spec, dated({"a": noise(500, seed, d)}), seed, threads=1)
    return fit.warnings, {"`fivar` standard errors of d": by_errors(fit, {"d.a": d})}


def together(design, periods, d, warning, samples):
    yield from tally(design, (errors(periods, s, d) for s in range(samples or 200)), warning)
    for scheme in ("frequency_domain", "residual"):
        outcomes = (bands(periods, seed, d, scheme) for seed in range(samples or 50))
        yield from tally(design, outcomes, warning or "narrow_joint_bands")


def singly(count):
    for taper in ("none", "split_bell"):
        for k, d in enumerate(RANGE):
            design = f"d = {d:g}, no lags, 500 rows, taper `{taper}`".replace("-", "−")
            yield from tally(design, (alone(k * count + s, d, taper) for s in range(count)))


def rows(samples):
    yield from together("3 variables, 1 lag, 1,500 rows", 1500, D, "", samples)
    yield from together("3 variables, 1 lag, 300 rows", 300, D, "rough_errors", samples)
    yield from together("d of −0.3, 1.3 and 0, 1 lag, 1,500 rows", 1500, FAR_APART, "", samples)
    yield from singly(samples or 1000)
