"""A simulated VAR with values hidden, and statsmodels' Kalman smoother for one."""

import numpy as np

from benchmarks.support.models import dated

SLOPES, IMPACT = np.array([[0.6, 0.1], [0.2, 0.6]]), np.array([[1.0, 0.0], [0.6, 0.8]])
SPEC = {
    "kind": "svar",
    "variables": [{"name": "a"}, {"name": "b"}],
    "lags": 1,
    "horizon": 4,
    "sample": {"missing": "estimate"},
    "inference": {"method": "bayes", "draws": 100, "rotation_budget": 4_000_000},
}
COVERS = {"periods": 3, "as": "mean"}
QUARTERLY = SPEC | {"variables": [{"name": "a"}, {"name": "b", "covers": COVERS}]}


def simulated(seed, rows=240):
    values = np.random.default_rng(seed).standard_normal((rows + 50, 2)) @ IMPACT.T
    for t in range(1, len(values)):
        values[t] += SLOPES @ values[t - 1]
    return dated({"a": values[50:, 0], "b": values[50:, 1]})


def by_quarter(series):
    """Each quarter's mean, in its last month."""
    return series.rolling(3).mean().where(np.arange(len(series)) % 3 == 2)


def with_holes(series, seed):
    """It starts two years late, and then lacks one value in five."""
    is_kept = np.random.default_rng([seed, 1]).random(len(series)) > 0.2
    return series.where(is_kept & (np.arange(len(series)) >= 24))


def state_space(published, design, coefficients, covariance, start, variances):
    """The state is the lags, newest first, and begins as the initial ones. Its constant is last."""
    from statsmodels.tsa.statespace.simulation_smoother import SimulationSmoother

    size, n = len(start), len(covariance)
    model = SimulationSmoother(published.shape[1], size, n)
    model.bind(np.ascontiguousarray(published))
    transition = np.eye(size, k=-n)
    transition[:n] = coefficients[:size].T
    model["design"], model["transition"] = design, transition
    model["selection"], model["state_cov"] = np.eye(size, n), covariance
    model["state_intercept"] = np.append(coefficients[size], np.zeros(size - n))
    model.initialize_known(start, np.diag(variances))
    return model


def problem(n, lags, rows, holes, seed=0):
    """The last variable is a quarterly mean. Gives the sampler, parameters and smoother."""
    from core._mcmc.missing_cells import START_SPREAD, CellSampler, Gaps

    rng = np.random.default_rng(seed)
    known = rng.standard_normal((rows, n))
    ends = np.arange(lags + 2, rows, 3)
    totals = known[ends, -1].copy()
    known[rng.random(known.shape) < holes], known[:, -1] = np.nan, np.nan
    weights = np.zeros((len(ends), rows, n))
    for k, end in enumerate(ends):
        weights[k, end - 2 : end + 1, -1] = 1 / 3
    gaps = Gaps(known, weights[:, np.isnan(known)], totals)
    root = np.eye(n) + 0.3 * rng.standard_normal((n, n))
    parameters = rng.normal(0, 0.5 / np.sqrt(n * lags), (n * lags + 1, n)), root @ root.T
    published, design = known.copy(), np.eye(n, n * lags)
    published[ends, -1], design[-1, n - 1 : 3 * n : n] = totals, 1 / 3
    published[lags - 1] = np.nan  # the start holds that row
    lines, spreads = gaps.lines
    variances = np.isnan(known[:lags]) * (START_SPREAD * spreads) ** 2
    start = lines[:lags][::-1].ravel(), variances[::-1].ravel()
    smoother = state_space(published[lags - 1 :], design, *parameters, *start)
    return CellSampler(gaps, np.ones((rows - lags, 1)), lags), parameters, smoother
