"""A small simulated market with a price, a deflator, weather and a ragged edge."""

import numpy as np
import pytest

from benchmarks.support.models import dated
from service.errors import ServiceError

ROWS = 264
"""1990-01 to 2011-12."""


def market(seed=15, hidden=2):
    rng, t = np.random.default_rng(seed), np.arange(ROWS)
    hdd = 500 + 300 * np.cos(np.pi * t / 6) + 40 * rng.standard_normal(ROWS)
    pushes = rng.standard_normal((ROWS, 2)) @ np.array([[0.02, -0.05], [0, 0.06]])
    pushes[:, 1] += 0.001 * (hdd - 500)
    logs = np.zeros((ROWS, 2))
    for row in t[1:]:
        logs[row] = logs[row - 1] @ np.array([[0.7, -0.3], [0.02, 0.8]]) + pushes[row]
    cpi = np.exp(np.cumsum(0.003 + 0.002 * rng.standard_normal(ROWS)))
    data = dated({"q": 90 * np.exp(logs[:, 0]), "p": 4 * cpi * np.exp(logs[:, 1]), "cpi": cpi})
    data["hdd"] = hdd
    if hidden:
        data.loc[ROWS - hidden :, ["q", "hdd"]] = np.nan
        data.loc[ROWS - 1, "cpi"] = np.nan
    return data


def spec(formula="log(p / cpi)", **more):
    price = {"name": "price", "formula": formula, "shown_as": "p", "unit": "$", "label": "Price"}
    return {
        "kind": "svar",
        "headline": "price",
        "variables": [{"name": "output", "formula": "log(q)"}, price],
        "exogenous": [{"name": "cold", "formula": "hdd - 500", "label": "Cold weather"}],
        "outlook": {"hdd": "normal", "cpi": "last"},
        "lags": 2,
        "horizon": 6,
        "identification": {"method": "recursive", "shocks": ["supply", "demand"]},
        "inference": {"method": "bayes", "draws": 200},
    } | more


def parts(attribution, field="mean"):
    return {part["source"]: part["value"][field] for part in attribution["contributions"]}


def refused(fit, name, **query):
    with pytest.raises(ServiceError) as caught:
        fit.ask(name, **query)
    assert caught.value.problem.status == 422
    return f"{caught.value.problem.code}: {caught.value.problem.detail}"


def in_format_1(fit):
    """Without the dataset's columns, as runs were stored at first."""
    for name in [name for name in fit.arrays if name.startswith("column")]:
        del fit.arrays[name]
    return fit
