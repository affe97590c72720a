"""Simulated markets whose supply and demand equations are known."""

import numpy as np

from benchmarks.support.models import dated, table
from core._equations.sampler import Target
from service._var.pipeline import prepare
from service.errors import parse
from service.runs.submission import RunRequest

TRUTH = {"alpha": 0.4, "beta": -0.8, "income": 0.6}
SIZES = np.array([1.0, 0.7, 1.5])
"""Of the shocks to supply, activity and demand."""


def student(location, scale, **bounds):
    return {"family": "student_t", "location": location, "scale": scale, "dof": 3} | bounds


SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in ("quantity", "industry", "price")],
    "lags": 1,
    "horizon": 4,
    "identification": {
        "method": "equations",
        "equations": {
            "supply": "quantity = alpha * price",
            "activity": "industry = 0",
            "demand": "quantity = beta * price + income * industry",
        },
        "parameters": {
            "alpha": student(0.1, 0.5, min=0),
            "beta": student(-0.3, 0.5, max=0),
            "income": student(0, 1),
        },
    },
    "inference": {
        "method": "bayes",
        "target_effective_draws": 200,
        "prior": {"type": "structural", "own_lag": 0},
    },
}


def matrix(alpha, beta, income):
    return np.array([[1, 0, -alpha], [0, 1, 0], [1, -income, -beta]])


def market(rows, seed=0):
    """Activity shifts demand alone, so the data identify all three parameters."""
    rng, impact = np.random.default_rng(seed), np.linalg.inv(matrix(**TRUTH)) * SIZES
    values = rng.standard_normal((rows, 3)) @ impact.T
    for t in range(1, rows):
        values[t] += 0.5 * values[t - 1]
    return dated(dict(zip(("quantity", "industry", "price"), values.T, strict=True)), "1800-01")


def stated(spec, data):
    """The parsed equations, and the regression."""
    prepared = prepare(parse(RunRequest, {"spec": spec}).spec, table(data))
    return prepared.fit.stated, prepared.fit.design.regression


def log_densities(system, evidence, values):
    """Of the own priors in the parameters themselves, and of the rest, by the compiled kernel."""
    values = np.array(values, dtype=float)
    own, rest = Target(system, evidence).densities(system.places(values)).T
    for law, x in zip(system.laws, values.T, strict=True):
        own -= sum(np.log(np.abs(x - end)) for end in (law.lower, law.upper) if np.isfinite(end))
    return own, rest


def gaps(draws, wanted):
    """From the 16, 50 and 84% quantiles, as shares of the reference's tolerance."""
    found = np.quantile(draws, [0.16, 0.5, 0.84], axis=0)
    return np.abs(found - wanted).T / np.multiply.outer((wanted[2] - wanted[0]), [0.2, 0.1, 0.2])
