"""An SVAR's bands for responses and forecasts: three variables, two lags and horizons 0 to 12."""

from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import ndtr

from benchmarks.coverage.table import Row
from benchmarks.support.models import Fit, band, changed
from benchmarks.support.simulated import IMPACT, recursion, slow_responses
from benchmarks.support.var_designs import INSTRUMENT, REGIMES, SCALE, SIGNS, SPEC, Design

LEVEL, STEPS, SAMPLES, FEWER = 0.9, 13, 300, 100
REGULAR, CLUSTERED = Design(), Design(clustered=True)
PERSISTENT, SHORT = Design(root=0.97), Design(periods=100)
BAYES = {"method": "bayes", "draws": 400}
MINNESOTA = BAYES | {"prior": {"type": "minnesota", "own_lag": 0}}


@dataclass(frozen=True)
class Case:
    band: str
    label: str
    design: Design = REGULAR
    changes: dict = field(default_factory=dict)
    warning: str = ""
    samples: int = SAMPLES

    def fits(self, samples):
        spec = changed(SPEC, **self.changes)
        for seed in range(samples or self.samples):
            data = self.design.data(seed)
            yield data, Fit(spec, data, seed, threads=1)

    def row(self, kind, hits, warned, at_least=False):
        name = f"SVAR, {self.band}, {kind}"
        return Row(name, self.label, LEVEL, hits, self.warning, np.mean(warned), at_least)


def bootstrap(band, label, design=REGULAR, identification=None, warning="", **inference):
    changes = {f"inference__{name}": value for name, value in inference.items()}
    changes |= {"identification": identification} if identification else {}
    is_brief = warning or inference.get("bias_correction")
    return Case(band, label, design, changes, warning, FEWER if is_brief else SAMPLES)


def closely(case):
    """With three times the samples, for a band that lies near the edge of the tolerance."""
    return replace(case, samples=3 * case.samples)


def clustered(band, label, identification=None, **inference):
    label = f"{label}, volatility clustering"
    return bootstrap(band, label, CLUSTERED, identification, "volatility_clustering", **inference)


def persistent(band, inference, root):
    changes = {"inference": inference}
    return Case(band, f"Root {root}", Design(root=root), changes, "high_persistence", 2 * FEWER)


RESPONSES = [
    Case("flat prior", "Recursive", changes={"inference": BAYES}),
    Case("Minnesota prior", "Recursive", changes={"inference": MINNESOTA}, samples=150),
    Case(
        "flat prior",
        "Signs, true rotation drawn from the prior",
        changes={"inference": BAYES | {"draws": 200, "rotations": 30}, "identification": SIGNS},
    ),
    bootstrap("residual bootstrap", "Recursive"),
    bootstrap("wild bootstrap", "Recursive", scheme="wild"),
    bootstrap("block bootstrap", "Recursive", warning="narrow_joint_bands", scheme="moving_block"),
    bootstrap("block bootstrap", "Instrument", REGULAR, INSTRUMENT),
    bootstrap("block bootstrap", "Heteroskedasticity", Design(loud=3), REGIMES),
    bootstrap(
        "block bootstrap, `percentile`",
        "Instrument",
        REGULAR,
        INSTRUMENT,
        "narrow_joint_bands",
        interval="percentile",
    ),
    bootstrap(
        "block bootstrap, `hall`",
        "Instrument",
        REGULAR,
        INSTRUMENT,
        "mirrored_bands",
        interval="hall",
    ),
    bootstrap(
        "block bootstrap, `jentsch_lunsford`",
        "Instrument",
        REGULAR,
        INSTRUMENT,
        "few_blocks",
        block_length="jentsch_lunsford",
    ),
    Case(
        "flat prior",
        "Volatility clustering",
        CLUSTERED,
        {"inference": BAYES},
        "volatility_clustering",
        FEWER,
    ),
    clustered("residual bootstrap", "Recursive"),
    clustered("wild bootstrap", "Recursive", scheme="wild"),
    clustered("block bootstrap", "Recursive", scheme="moving_block"),
    clustered(
        "wild bootstrap",
        "Recursive with `scale`",
        SPEC["identification"] | {"scale": SCALE},
        scheme="wild",
    ),
    clustered("block bootstrap", "Instrument", INSTRUMENT),
    persistent("flat prior", BAYES, 0.9),
    persistent("flat prior", BAYES, 0.97),
    persistent("flat prior", BAYES, 0.995),
    persistent("Minnesota prior", BAYES | {"prior": {"type": "minnesota"}}, 0.97),
    bootstrap("residual bootstrap", "Root 0.97", PERSISTENT, warning="high_persistence"),
    bootstrap(
        "residual bootstrap, `bias_correction`", "Root 0.97", PERSISTENT, bias_correction=True
    ),
    bootstrap("residual bootstrap", "100 rows", SHORT, warning="high_persistence"),
    closely(
        bootstrap("residual bootstrap, `bias_correction`", "100 rows", SHORT, bias_correction=True)
    ),
]


def forecast(band, lags, inference, warning=""):
    changes = {"lags": lags, "horizon": 1, "inference": inference | {"draws": 200}}
    return Case(band, f"{lags} lags", REGULAR, changes, warning, 40)


FORECASTS = [
    forecast("flat prior", 2, BAYES),
    forecast("residual bootstrap", 2, SPEC["inference"]),
    forecast("flat prior", 12, BAYES),
    forecast("flat prior", 24, BAYES, "many_regressors"),
    forecast("flat prior with `T-K`", 24, BAYES | {"prior": {"type": "flat", "dof": "T-K"}}),
    forecast("residual bootstrap", 24, SPEC["inference"]),
]


def rotated(rng):
    """An impact whose first column is uniform among those with the stated signs."""
    while True:
        impact = IMPACT @ np.linalg.qr(rng.standard_normal((3, 3))).Q * rng.choice([-1, 1])
        if (np.sign(impact[:, 0]) == [1, 1, -1]).all():
            return impact


def responses(case, samples):
    """Points that the model fixes are left out. A joint band must hold one response whole."""
    pointwise, joint, warned, rng = [], [], [], np.random.default_rng(0)
    for _, fit in case.fits(samples):
        impact = rotated(rng) if case.changes.get("identification") == SIGNS else IMPACT
        truth = case.design.responses(STEPS, impact)
        found = fit.ask("irf", level=LEVEL)["series"]
        lower, upper = np.stack([band(one, LEVEL) for one in found], axis=1)
        free = upper - lower > 1e-12
        pointwise.append(((lower <= truth) & (truth <= upper))[free].mean())
        lower, upper = np.stack([band(one, LEVEL, "joint") for one in found], axis=1)
        joint.append(((lower <= truth) & (truth <= upper) | ~free).all(axis=1).mean())
        warned.append(case.warning in fit.warnings)
    yield case.row("pointwise", pointwise, warned)
    # A posterior's joint band is an envelope, which holds more paths than those that it encloses.
    yield case.row("joint", joint, warned, at_least=fit.fitted.spec.inference.method == "bayes")


def forecasts(case, samples):
    """The chance that each band holds the future, which is normal given the true parameters."""
    slopes, steps, hits, warned = case.design.slopes, STEPS - 1, [], []
    sd = np.sqrt(np.square(slow_responses(slopes, IMPACT, steps)).sum(axis=2).cumsum(axis=0)).T
    for data, fit in case.fits(samples):
        mean = recursion(
            slopes, np.transpose([data.columns[x][-2:] for x in "abc"]), np.zeros((steps, 3))
        ).T
        found = fit.ask("forecast", steps=steps, level=LEVEL)["series"]
        lower, upper = np.stack([band(one, LEVEL) for one in found], axis=1)
        hits.append(np.mean(ndtr((upper - mean) / sd) - ndtr((lower - mean) / sd)))
        warned.append(case.warning in fit.warnings)
    yield case.row("forecast", hits, warned)


def rows(samples):
    for case in RESPONSES:
        yield from responses(case, samples)
    for case in FORECASTS:
        yield from forecasts(case, samples)
