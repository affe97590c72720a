"""Unit roots and cointegration, by statsmodels, which is large and so imported on first use."""

import warnings

import numpy as np

from core.arrays import Floats
from core.diagnostics.outcome import Outcome
from core.var.regression import lagged

CASES = {"none": "n", "constant": "c", "trend": "ct"}
MOST_COINTEGRATED = 12
"""Johansen's critical values are tabulated for so many variables."""


def adf(x: Floats, case: str) -> Outcome:
    from statsmodels.tsa.stattools import adfuller

    found = adfuller(x, _adf_lags(x, case), CASES[case], autolag=None)
    return Outcome(found[0], found[1], found[2], critical_values=dict(found[4]))


def _adf_lags(x: Floats, case: str) -> int:
    """What statsmodels' AIC search picks, from one factorisation in place of a fit for each."""
    terms = list(CASES).index(case)
    most = min(len(x) // 2 - terms - 2, int(np.ceil(12 * (len(x) / 100) ** 0.25)))
    steps = np.diff(x)[:, None]
    rows = len(steps) - most
    trend = np.vander(np.arange(rows) / rows, terms)
    columns = np.hstack([trend, x[most:-1, None], lagged(steps, most), steps[most:]])
    left = np.cumsum(np.linalg.qr(columns).R[::-1, -1] ** 2)[::-1][terms + 1 :]
    return int(np.argmin(rows * np.log(np.maximum(left, 1e-300)) + 2 * np.arange(len(left))))


def kpss(x: Floats, case: str) -> Outcome:
    from statsmodels.tsa import stattools

    with warnings.catch_warnings(action="ignore"):  # that the p-value is clipped; see `edge`
        found = stattools.kpss(x, CASES[case], nlags="auto")
    edge = {0.01: "The p-value is at most 0.01.", 0.1: "The p-value is at least 0.1."}
    return Outcome(found[0], found[1], found[2], None, dict(found[3]), edge.get(found[1]))


def johansen(data: Floats, lags: int, case: str) -> dict[str, list[Outcome]]:
    """By statistic, the tests of at most 0, 1, ... relations in a VAR with `lags` in levels."""
    from statsmodels.tsa.vector_ar.vecm import coint_johansen

    fit = coint_johansen(data / data.std(axis=0), list(CASES).index(case) - 1, lags - 1)
    return {
        name: [
            Outcome(float(value), lags=lags, critical_values={"10%": a, "5%": b, "1%": c})
            for value, (a, b, c) in zip(np.real(values), critical.tolist(), strict=True)
        ]
        for name, values, critical in (
            ("trace", fit.lr1, fit.cvt),
            ("max_eigenvalue", fit.lr2, fit.cvm),
        )
    }
