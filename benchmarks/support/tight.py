"""Simulated sign-restricted models, from easy to very tight."""

import numpy as np

from benchmarks.support.models import dated


def signed(n, shocks, signs, rows=400, lags=1, seed=20):
    """A spec that states some true signs of each shock, its data, and the true impacts."""
    rng = np.random.default_rng(seed)
    impact = rng.standard_normal((n, n)) + np.eye(n)
    errors = rng.standard_normal((rows, n)) @ impact.T
    return _stated(errors, impact, [rng.permutation(n)[:signs] for _ in range(shocks)], lags)


def factored(n, shocks, signs, noise, rows=400, seed=20):
    """The same for common shocks over each series' own `noise`, signed where they are largest."""
    rng = np.random.default_rng(seed)
    impact = rng.standard_normal((n, shocks))
    errors = rng.standard_normal((rows, shocks)) @ impact.T + noise * rng.standard_normal((rows, n))
    return _stated(errors, impact, np.argsort(-np.abs(impact.T))[:, :signs], 1)


def _stated(data, impact, signed_rows, lags):
    names, shocks = [f"v{i}" for i in range(len(impact))], len(signed_rows)
    for t in range(1, len(data)):
        data[t] += 0.5 * data[t - 1]
    cells = np.full((len(names), shocks), "*")
    for j, chosen in enumerate(signed_rows):
        cells[chosen, j] = np.where(impact[chosen, j] > 0, "+", "-")
    identification = {
        "method": "restrictions",
        "shocks": [f"s{j}" for j in range(shocks)],
        "impact": dict(zip(names, cells.tolist(), strict=True)),
    }
    variables = [{"name": name} for name in names]
    spec = {"kind": "svar", "variables": variables, "lags": lags, "identification": identification}
    return spec, dated(dict(zip(names, data.T, strict=True))), impact[:, :shocks]
