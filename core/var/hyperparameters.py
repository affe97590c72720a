"""A prior's tightness and a pandemic's volatility, chosen at their posterior mode.

The marginal likelihood and hyperpriors are those of Giannone, Lenza and Primiceri (2015), and of
Lenza and Primiceri (2022).
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from core.arrays import Floats
from core.optimisation import is_stationary
from core.var.posterior import Posterior, Prior, posterior
from core.var.regression import Regression

Values = Mapping[str, float]


@dataclass(frozen=True)
class Hyperprior:
    start: float
    lower: float
    upper: float
    log_density: Callable[[float], float]


def _gamma(mode: float, sd: float, most: float) -> Hyperprior:
    scale = (np.sqrt(mode**2 + 4 * sd**2) - mode) / 2
    return Hyperprior(mode, 1e-4, most, lambda x: (mode * np.log(x) - x) / scale)


SCALES = ["pandemic_scale_0", "pandemic_scale_1", "pandemic_scale_2"]
HYPERPRIORS = {
    "tightness": _gamma(0.2, 0.4, 5),
    "sum_of_coefficients": _gamma(1, 1, 50),
    "initial_observation": _gamma(1, 1, 50),
    **dict.fromkeys(SCALES, Hyperprior(3, 1, 500, lambda x: -2 * np.log(x))),  # Pareto(1, 1)
    # A beta law with mode 0.8 and standard deviation 0.2.
    "pandemic_decay": Hyperprior(0.8, 0.005, 0.995, lambda x: 0.509 * np.log(x**4 * (1 - x))),
}


def volatility(values: Values, start: int, rows: int) -> Floats:
    """[rows]: one before `start`, then a free scale for three rows, then decaying back to one.

    A scale that the sample does not reach repeats the one before.
    """
    path, level = np.ones(max(rows, start + 3)), 1.0
    for t, name in enumerate(SCALES, start):
        path[t] = level = values.get(name, level)
    path[start + 2 :] = 1 + (level - 1) * values.get("pandemic_decay", 0) ** np.arange(
        len(path) - start - 2
    )
    return path[:rows]


@dataclass(frozen=True)
class Evidence:
    regression: Regression
    prior: Callable[[Values], Prior]
    calm: int
    """The rows before the pandemic; all of them, if there is none."""

    @cached_property
    def _rows(self) -> tuple[Floats, Floats]:
        rows = np.hstack([self.regression.regressors, self.regression.targets])
        return _triangle(rows[: self.calm]), rows[self.calm :]

    def log_likelihood(self, values: Values, proper: bool) -> float:
        """Marginal. Unless the prior is `proper`, it lacks a constant."""
        prior, (periods, n) = self.prior(values), self.regression.targets.shape
        scale, (calm, wild) = volatility(values, self.calm, periods)[self.calm :], self._rows

        before = prior.rows()
        rows = np.vstack([before, calm, wild / scale[:, None]])
        constant = _log_mass(before, n, prior.weight) if proper else 0
        return _log_mass(rows, n, prior.weight + periods) - constant - n * np.log(scale).sum()

    def _posterior(self, values: Values) -> Posterior:
        scales = volatility(values, self.calm, len(self.regression.fixed))
        return posterior(self.regression, self.prior(values), scales)

    def mode(self, free: list[str], given: Values, proper: bool) -> tuple[dict[str, float], bool]:
        """All values, and whether the search converged."""
        laws = [HYPERPRIORS[name] for name in free]

        def values(logs: Floats) -> dict[str, float]:
            return {**given, **dict(zip(free, np.exp(logs).tolist(), strict=True))}

        def loss(logs: Floats) -> float:
            belief = sum(law.log_density(x) for law, x in zip(laws, np.exp(logs), strict=True))
            return -self.log_likelihood(values(logs), proper) - belief

        best = scipy.optimize.minimize(
            loss,
            start := np.log([law.start for law in laws]),
            method="L-BFGS-B",
            bounds=(bounds := np.log([(law.lower, law.upper) for law in laws])),
            options={"eps": np.full(len(start), 1e-6), "ftol": 1e-11, "maxiter": 100},
        )
        return values(best.x), is_stationary(best, *bounds.T)


def _log_mass(rows: Floats, n: int, dof: float) -> float:
    """Of the normal-inverse-Wishart kernel of `rows`, whose last n columns are the targets."""
    logs = np.log(np.abs(_triangle(rows).diagonal()))
    constant = scipy.special.multigammaln(dof / 2, n) - n * dof / 2 * np.log(np.pi)
    return constant - n * logs[:-n].sum() - dof * logs[-n:].sum()


def _triangle(rows: Floats) -> Floats:
    return np.asarray(np.linalg.qr(rows, "r"))
