"""Coverage of the intervals that kind `panel` implies: the estimate ± 1.645 standard errors."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.signal import lfilter
from scipy.special import ndtri

from benchmarks.coverage.table import Row
from benchmarks.support.models import table
from core.parallel import Effort
from service.families.panel import FAMILY, PanelSpec

LEVEL, SLOPE, ARRIVAL, SAMPLES = 0.9, 1.0, 0.08, 1000
BY_ENTITY = {"method": "cluster", "by": ["entity"]}
BOTH_WAYS = {"method": "cluster", "by": ["entity", "date"]}
HAC, ROBUST = {"method": "hac"}, {"method": "robust"}
NAMES = {"cluster": "clustered", "hac": "`hac`", "robust": "`robust`"}


@dataclass(frozen=True)
class Design:
    """y = x + an entity's effect + an error whose variance grows with the regressor's source."""

    entities: int
    periods: int
    errors: dict
    root: float = 0.5
    """Of the AR(1) in the regressor and in the error."""
    shared: float = 0.0
    """The weight in both of a series that all entities share."""
    strength: float | None = None
    """The first-stage slope of an instrument, if x is endogenous."""
    moving: int | None = None
    """In the entities beyond so many, the regressor hardly moves."""
    warning: str = ""

    def columns(self, rng):
        def series():
            noise = rng.normal(size=(self.entities + 1, self.periods + 50))
            paths = lfilter([np.sqrt(1 - self.root**2)], [1, -self.root], noise)[:, 50:]
            return paths[1:] + self.shared * paths[0]

        z, effect = series(), rng.normal(size=(self.entities, 1))
        error = series() * np.sqrt(0.75 + 0.25 * z**2)
        z[self.moving or self.entities :] *= 0.01
        x = effect + (z if self.strength is None else self.strength * z + error + 0.5 * series())
        return {"y": SLOPE * x + effect + error, "x": x, "z": z}

    def model(self):
        terms = {"regressors": [{"name": "x"}]}
        if self.strength is not None:
            terms = {"endogenous": [{"name": "x"}], "instruments": [{"name": "z"}]}
        return {"method": "regression", "outcome": "y", "inference": self.errors, **terms}

    def __str__(self):
        size = f"{self.entities} entities, " * (self.entities > 1) + f"{self.periods} periods"
        parts = [size, f"root {self.root:g}", "shared shocks" * bool(self.shared)]
        parts += [f"{self.moving} entities move" * bool(self.moving)]
        parts += [f"first stage {self.strength}" * bool(self.strength)]
        return ", ".join(filter(None, parts))

    @property
    def band(self):
        errors = "clustered both ways" if self.errors == BOTH_WAYS else NAMES[self.errors["method"]]
        return f"`panel` {'IV' if self.strength else 'least squares'}, {errors}"


DESIGNS = [
    Design(100, 10, BY_ENTITY),
    Design(40, 10, BY_ENTITY),
    Design(8, 10, BY_ENTITY, warning="few_clusters"),
    Design(100, 10, BY_ENTITY, moving=4, warning="concentrated_evidence"),
    Design(100, 10, ROBUST, root=0),
    Design(50, 60, BOTH_WAYS, root=0, shared=0.7),
    Design(50, 10, BOTH_WAYS, root=0, shared=0.7, warning="few_clusters"),
    Design(20, 300, HAC, root=0.3, shared=0.7),
    Design(20, 40, HAC, root=0.3, shared=0.7, warning="short_sample"),
    Design(1, 300, HAC, root=0.3),
    Design(1, 100, HAC, root=0.3, warning="short_sample"),
    Design(1, 200, HAC, root=0.9, warning="persistent_errors"),
    Design(100, 10, BY_ENTITY, strength=0.5),
    Design(100, 10, ROBUST, root=0, strength=0.5),
    Design(50, 60, BOTH_WAYS, root=0, shared=0.7, strength=1.0),
    Design(1, 300, HAC, root=0.3, strength=1.0),
    Design(100, 10, BY_ENTITY, strength=0.03, warning="weak_instrument"),
]


def summaries(model, shape, simulate, samples):
    """Of the service's estimates, on `samples` draws of columns [entities, periods]."""
    entity, period = np.indices(shape).reshape(2, -1)
    frame = pd.DataFrame({"entity": entity, "date": [f"{1700 + t}-01-01" for t in period], "y": 0})
    blank = table(frame, entity="entity") if shape[0] > 1 else table(frame[["date", "y"]])
    spec = PanelSpec(kind="panel", model=model)
    for rng in np.random.default_rng(shape).spawn(samples):
        columns = {name: 1.0 * x.ravel() for name, x in simulate(rng).items()}
        yield FAMILY.estimate(spec, replace(blank, columns=columns), Effort(seed=0)).summary


def wald(band, design, found, name, truth, warning):
    width = ndtri((1 + LEVEL) / 2)
    estimates = [summary.parameters[name] for summary in found]
    hits = [abs(p.estimate - truth) <= width * (p.se or 0) for p in estimates]
    warned = np.mean([any(w.code == warning for w in summary.warnings) for summary in found])
    return Row(band, design, LEVEL, hits, warning, warned)


def anderson_rubin(design, found):
    """A set without bounds is reported as null, which excludes nothing."""
    bounds = [[s.statistics[f"anderson_rubin_{x}"] for x in ("lower", "upper")] for s in found]
    hits = [not (lower > SLOPE or upper < SLOPE) for lower, upper in np.array(bounds, dtype=float)]
    return Row("`panel` Anderson-Rubin, clustered", str(design), 0.95, hits)


def investment_lags(entities, samples, warning=""):
    def simulate(rng):
        first = rng.integers(1, 10, (entities, 1))
        starts = first + rng.geometric(ARRIVAL, (entities, 1))
        return {"capex": np.arange(30) >= first, "output": np.arange(30) >= starts}

    model = {"method": "investment_lag", "investment": "capex", "production": "output"}
    found = list(summaries(model, (entities, 30), simulate, samples))
    design = f"{entities} entities, 30 periods, censored"
    for name, truth in (("arrival_rate", ARRIVAL), ("mean_lag", 1 / ARRIVAL)):
        yield wald(f"`panel` `{name}`", design, found, name, truth, warning)


def rows(samples=None):
    samples = samples or SAMPLES
    for design in DESIGNS:
        shape = design.entities, design.periods
        found = list(summaries(design.model(), shape, design.columns, samples))
        yield wald(design.band, str(design), found, "x", SLOPE, design.warning)
        if design.strength and design.errors == BY_ENTITY:
            yield anderson_rubin(design, found)
    yield from investment_lags(100, samples)
    yield from investment_lags(12, samples, "short_sample")
