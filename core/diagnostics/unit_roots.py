"""Unit roots and cointegration. Johansen's tables are statsmodels', imported on first use."""

import numpy as np

from core._linalg.spans import basis, net
from core.arrays import Floats
from core.diagnostics._statistics import mackinnon
from core.diagnostics.outcome import Outcome
from core.regression.covariance import long_run_covariance
from core.var.regression import lagged

CASES = {"none": "n", "constant": "c", "trend": "ct"}
MOST_COINTEGRATED = 12
"""Johansen's critical values are tabulated for so many variables."""
_KPSS_LEVELS = {"10%": 0.1, "5%": 0.05, "2.5%": 0.025, "1%": 0.01}
_KPSS_CRITICAL = {"constant": [0.347, 0.463, 0.574, 0.739], "trend": [0.119, 0.146, 0.176, 0.216]}
"""Table 1 of Kwiatkowski, Phillips, Schmidt and Shin (1992)."""
_EXACT = 1e-13
"""A series that keeps less than this share of its length is explained exactly."""


def adf(x: Floats, case: str, lags: int | None = None) -> Outcome:
    """The t statistic of the lagged level. By default AIC picks the lagged differences."""
    lags, steps = _adf_lags(x, case) if lags is None else lags, np.diff(x)[:, None]
    rows = len(steps) - lags
    others = np.hstack([_terms(rows, case), lagged(steps, lags)])
    (level, step), rank = _varying(np.column_stack([x[lags:-1], steps[lags:]]), others)
    slope = level @ step / (level @ level)
    variance = np.square(step - slope * level).sum() / (rows - rank - 1)
    statistic = float(slope * np.sqrt(level @ level / variance))
    critical = mackinnon.critical_values(case, rows)
    return Outcome(statistic, mackinnon.p_value(statistic, case), lags, critical_values=critical)


def _adf_lags(x: Floats, case: str) -> int:
    """What statsmodels' AIC search picks, from one factorisation in place of a fit for each."""
    terms = list(CASES).index(case)
    most = min(len(x) // 2 - terms - 2, int(np.ceil(12 * (len(x) / 100) ** 0.25)))
    steps = np.diff(x)[:, None]
    rows = len(steps) - most
    columns = np.hstack([_terms(rows, case), x[most:-1, None], lagged(steps, most), steps[most:]])
    left = np.cumsum(np.linalg.qr(columns).R[::-1, -1] ** 2)[::-1][terms + 1 :]
    return int(np.argmin(rows * np.log(np.maximum(left, 1e-300)) + 2 * np.arange(len(left))))


def kpss(x: Floats, case: str) -> Outcome:
    """With the bandwidth of Hobijn, Franses and Ooms (1998)."""
    if case not in _KPSS_CRITICAL:
        raise ValueError("KPSS needs a constant or a trend")
    rows, critical = len(x), _KPSS_CRITICAL[case]
    (left,), _ = _varying(x[:, None], _terms(rows, case))
    near = np.arange(1, int(rows ** (2 / 9)) + 1)
    products = np.array([2 * left[k:] @ left[:-k] for k in near])
    reach = near @ products / (left @ left + products.sum())
    lags = min(int(1.1447 * (reach**2 * rows) ** (1 / 3)), rows - 1)
    variance = long_run_covariance(left[:, None], lags)[0, 0]
    statistic = float(np.square(left.cumsum()).sum() / rows**2 / variance)
    p_value = float(np.interp(statistic, critical, list(_KPSS_LEVELS.values())))
    edge = {0.01: "The p-value is at most 0.01.", 0.1: "The p-value is at least 0.1."}
    by_level = dict(zip(_KPSS_LEVELS, critical, strict=True))
    return Outcome(statistic, p_value, lags, None, by_level, edge.get(p_value))


def johansen(data: Floats, lags: int, case: str) -> dict[str, list[Outcome]]:
    """By statistic, the tests of at most 0, 1, ... relations in a VAR with `lags` in levels.

    They come from the canonical correlations of the changes with the lagged levels, given the
    lagged changes and an unrestricted constant. A trend is taken out of the levels beforehand.
    """
    from statsmodels.tsa.coint_tables import c_sja, c_sjt

    levels = net(data, _terms(len(data), case))[0]
    steps, (rows, n) = np.diff(levels, axis=0), levels[lags:].shape
    given = np.hstack([np.ones((rows, int(case != "none"))), lagged(steps, lags - 1)])
    changes, before = (basis(net(x, given)[0]) for x in (steps[lags - 1 :], levels[lags - 1 : -1]))
    correlations = np.linalg.svd(changes.T @ before, compute_uv=False)
    if len(correlations) < n or correlations[0] > 1 - _EXACT:
        raise ValueError("the variables or their changes are exactly related")
    each, order = -rows * np.log1p(-(correlations**2)), list(CASES).index(case) - 1

    def outcome(statistic: float, critical: Floats) -> Outcome:
        by_level = dict(zip(("10%", "5%", "1%"), critical.tolist(), strict=True))
        return Outcome(float(statistic), lags=lags, critical_values=by_level)

    return {
        "trace": [outcome(each[r:].sum(), c_sjt(n - r, order)) for r in range(n)],
        "max_eigenvalue": [outcome(each[r], c_sja(n - r, order)) for r in range(n)],
    }


def _terms(rows: int, case: str) -> Floats:
    """[rows, 0 to 2]: the deterministic terms."""
    return np.vander(np.arange(rows) / rows, list(CASES).index(case))


def _varying(series: Floats, columns: Floats) -> tuple[Floats, int]:
    """[n, T]: what `columns` [T, K] leave of `series` [T, n], and their rank."""
    left, rank = net(series, columns)
    if (np.linalg.norm(left, axis=0) <= _EXACT * np.linalg.norm(series, axis=0)).any():
        raise ValueError("a series is constant, or follows an exact rule")
    return left.T, rank
