"""Simulated VARs with an instrument and a regime, for measuring what bands hold."""

from dataclasses import dataclass

import numpy as np

from benchmarks.support.simulated import IMPACT, LAGS, slow_responses
from core.var.kernels import propagate
from service.data.calendar import CALENDARS
from service.data.table import Table

BURN_IN = 100
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in "abc"],
    "lags": 2,
    "horizon": 12,
    "identification": {"method": "recursive", "shocks": ["first"]},
    "inference": {"method": "bootstrap", "draws": 400},
}
SCALE = {"shock": "first", "variable": "a", "size": 1}
INSTRUMENT = {"method": "instrument", "shock": "first", "instrument": "z", "scale": SCALE}
REGIMES = {"method": "heteroskedasticity", "shocks": ["first"], "regime": "loud", "scale": SCALE}
SIGNS = {
    "method": "restrictions",
    "shocks": ["first"],
    "impact": {"a": ["+"], "b": ["+"], "c": ["-"]},
}


@dataclass(frozen=True)
class Design:
    """The first shock raises `a` by 1 on impact, so scaling it there changes nothing."""

    periods: int = 300
    root: float = 0.73
    clustered: bool = False
    """Each shock is GARCH(1, 1), with 0.15 on its last square and 0.8 on its last variance."""
    loud: float = 1.0
    """The first shock's standard deviation in every third row."""

    @property
    def slopes(self):
        companion = np.vstack([np.hstack(LAGS), np.eye(3, 6)])
        stretch = self.root / np.abs(np.linalg.eigvals(companion)).max()
        return LAGS * stretch ** np.array([1, 2])[:, None, None]

    def responses(self, steps, impact=IMPACT):
        """[variables, steps], to the first shock."""
        return slow_responses(self.slopes, impact, steps)[:, :, 0].T

    def data(self, seed):
        rng = np.random.default_rng(seed)
        shocks, variance = rng.standard_normal((BURN_IN + self.periods, 3)), np.ones(3)
        for row in shocks if self.clustered else []:
            row *= np.sqrt(variance)
            variance = 0.05 + 0.15 * row**2 + 0.8 * variance
        loud = np.arange(len(shocks)) % 3 == 0
        shocks[loud, 0] *= self.loud
        coefficients = np.hstack(self.slopes).T[None]
        y = propagate(coefficients, np.zeros((2, 3)), (shocks @ IMPACT.T)[None])[0, 2:]
        z = shocks[:, 0] + rng.standard_normal(len(shocks))
        columns = {**dict(zip("abc", y.T, strict=True)), "z": z, "loud": 1.0 * loud}
        dates = (np.datetime64("1990-01") + np.arange(self.periods)).astype("M8[D]")
        columns = {name: values[BURN_IN:] for name, values in columns.items()}
        return Table(CALENDARS["monthly"], dates, columns, {name: name for name in columns})
