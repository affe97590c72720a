"""Drifting coefficients: the sampler against a banded one, and results against sums by hand."""

import json
from functools import cache

import numpy as np
import pandas as pd
import pytest

from benchmarks.support import drifting
from benchmarks.support.models import Fit, band, changed, refusal, series, stack, table
from benchmarks.support.shared import ROOT, shared, shared_json
from core._drift import kernels
from core._drift.sampler import DriftingVar
from core.var.regression import Regression
from service._var.drifting.stored import DriftingRun
from service.errors import ServiceError, parse
from service.runs.submission import RunRequest

DATA = drifting.simulated(0, rows=90)[0].assign(cold=np.random.default_rng(1).normal(size=90))
EXOGENOUS = [{"name": "cold", "formula": "cold"}]
SPEC = drifting.spec(sweeps=80, draws=40, k_q=0.1, exogenous=EXOGENOUS, outlook={"cold": 0})
SIGNS = {
    "method": "restrictions",
    "shocks": ["supply", "demand"],
    "impact": {"output": ["-", "+"], "price": ["+", "+"]},
}
EARLY, LATE = "1994-01", "1996-06"


@cache
def fitted(signs=False):
    return Fit(SPEC | {"identification": SIGNS} if signs else SPEC, DATA)


def row_of(date):
    return list(DATA.date).index(f"{date}-01") - 41


def primiceri():
    data = pd.read_csv(shared("data/us_macro_primiceri.csv")).iloc[:, 1:].to_numpy()
    return DriftingVar(Regression(data, np.ones((len(data) - 2, 1)), 2), 40, 7)


def by_equation(values):
    """In the reference's order, which has the constant first."""
    return np.roll(values.reshape(7, 3), 1, axis=0).T.ravel()


def test_the_training_estimates_and_a_mean_path_are_the_references():
    exact, chain = shared_json("reference/time-varying.json")["exact"], primiceri().chain(None)
    (slopes, links, logs), known = chain.walks, exact["training"]
    close = {"atol": exact["tolerance"], "rtol": 0}
    np.testing.assert_allclose(by_equation(slopes.mean), known["b"], **close)
    np.testing.assert_allclose(links.mean, sum(known["a"], []), **close)
    np.testing.assert_allclose(logs.mean, known["h"], **close)
    np.testing.assert_allclose((links.first.T @ links.first)[1:, 1:] / 4, known["V_a"][1], **close)
    white = np.linalg.inv(np.linalg.cholesky(chain.state()[1][0]))
    loadings, seen = np.array([np.kron(x, white) for x in chain.x]), chain.y @ white.T
    kernels.draw_path(np.random.default_rng(0), slopes, loadings, seen, np.ones(seen.shape), 0.0)
    for row, date in ((0, "1963Q3"), (-1, "2001Q3")):
        expected = exact["conditional_mean_of_b"][date]
        np.testing.assert_allclose(by_equation(slopes.path[row]), expected, **close)


def test_a_path_and_its_steps_have_their_exact_laws():
    rng, data = np.random.default_rng(0), DATA[drifting.NAMES].to_numpy()[:17]
    walk = DriftingVar(Regression(data, np.empty((16, 0)), 1), 10, 2, k_q=0.5).walks()[0]
    loadings, seen = rng.normal(size=(6, 2, 4)), rng.normal(size=(6, 2))
    given = (loadings.mT @ loadings, (seen[:, None] @ loadings)[:, 0], walk.mean)
    given += (walk.first.T @ walk.first, walk.step.T @ walk.step)
    mean = drifting.banded_path(*given, np.zeros(24)).ravel()
    root = np.array([drifting.banded_path(*given, e).ravel() - mean for e in np.eye(24)])
    paths, steps = [], []
    for _ in range(10_000):
        kernels.draw_path(rng, walk, loadings, seen, np.ones((6, 2)), 1.0)
        paths.append(walk.path.ravel() - mean)
    white = np.array(paths) @ np.linalg.inv(root)
    np.testing.assert_allclose(white.T @ white / len(white), np.eye(24), atol=0.06)
    for _ in range(10_000):
        kernels.draw_steps(rng, walk)
        steps.append(walk.step.T @ walk.step)
    moves = np.diff(walk.path, axis=0)
    expected = (walk.scale + moves.T @ moves) / (10 + 5 - 4 - 1)
    np.testing.assert_allclose(np.mean(steps, axis=0), expected, atol=0.02 * expected.max())


def test_responses_at_a_date_and_their_change_are_those_of_the_paths():
    kept, wanted = fitted().arrays, {}
    for date in (EARLY, LATE):
        slopes = kept["drift_coefficients"][:, row_of(date), :2].mT
        factor = np.linalg.cholesky(kept["drift_covariance"][:, row_of(date)])
        wanted[date] = np.array([np.linalg.matrix_power(slopes, h) @ factor for h in range(7)])
    found = series(fitted().ask("irf", at=EARLY), "price", "output")
    np.testing.assert_allclose(found["median"], np.median(wanted[EARLY][..., 1, 0], axis=1))
    change = (wanted[LATE] - wanted[EARLY])[..., 1, 0]
    found = series(fitted().ask("irf", at=LATE, against=EARLY), "price", "output")
    edges = np.quantile(change, [0.16, 0.84], axis=1, method="hazen")
    np.testing.assert_allclose(band(found), edges)
    np.testing.assert_allclose(found["probability_positive"], (change > 0).mean(axis=1))
    shares = stack(fitted().ask("fevd", against=EARLY, variable="price"), "mean")
    assert shares.min() < 0 and np.abs(shares.sum(axis=0)).max() < 1e-12


def test_one_rotation_meets_the_signs_at_both_dates():
    fit, rows = fitted(signs=True), [row_of(EARLY), row_of(LATE)]
    rotated = DriftingRun(fit.fitted).admissible(rows).rotated
    for row in rows:
        factor = np.linalg.cholesky(fit.arrays["drift_covariance"][rotated.draw, row])
        assert (np.sign(factor @ rotated.turns) == [[-1, 1], [1, 1]]).all()
    forth, back = fit.ask("irf", at=LATE, against=EARLY), fit.ask("irf", at=EARLY, against=LATE)
    np.testing.assert_allclose(stack(forth, "mean"), -stack(back, "mean"))
    assert "common_rotation" in [w["code"] for w in forth["warnings"]]


@pytest.mark.parametrize("signs", [False, True])
def test_a_decomposition_adds_up_to_the_data(signs):
    found = fitted(signs).ask("decomposition", variable="price", itemise=True)
    for figure in ("point", "mean"):
        np.testing.assert_allclose(stack(found, figure).sum(axis=0), DATA.price[41:], atol=1e-9)


def test_news_leaves_what_each_dates_coefficients_foresaw():
    paths, start = fitted().arrays["drift_coefficients"], row_of(EARLY)
    level = first = DATA[drifting.NAMES].to_numpy()[41 + start]
    for row in range(start + 1, row_of(LATE) + 1):
        level = (level[..., None, :] @ paths[:, row, :2])[:, 0] + paths[:, row, 2]
    found = fitted().ask("attribution", variable="price", start=EARLY, end=LATE, basis="news")
    parts = {x["source"]: x["value"]["mean"] for x in found["contributions"]}
    assert parts["expected"] == pytest.approx(level[:, 1].mean() - first[1], abs=1e-8)
    assert not np.ptp(paths[:, :, 3], axis=1).any() and np.ptp(paths[:, :, :3], axis=1).all()


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"lags": 10}, "between 42 and 70"),
        ({"inference__drift__training": 85}, "between 8 and 79"),
        ({"inference__draws": 50_000}, "memory limit allows"),
    ],
)
def test_a_size_that_does_not_fit_is_told_what_would(changes, said):
    assert said in refusal(changed(SPEC, **changes), DATA)


def test_what_has_no_meaning_is_refused():
    with pytest.raises(ServiceError, match="inference.drift cannot be combined with"):
        parse(RunRequest, {"spec": SPEC | {"identification": {"method": "long_run"}}})
    with pytest.raises(ServiceError, match="run from 1993-06"):
        fitted().ask("irf", at="1991-01")
    with pytest.raises(ServiceError, match="sets inference.drift"):
        Fit(SPEC | {"inference": {"method": "ols"}}, DATA).ask("irf", against=EARLY)


@pytest.mark.slow
def test_a_break_in_a_slope_and_in_a_volatility_is_found():
    rng, values = np.random.default_rng(0), np.zeros((300, 2))
    for t in range(1, 300):
        slope, size = (0.0, 1) if t < 170 else (0.7, 3)
        values[t] = values[t - 1] * [slope, 0.3] + rng.normal(size=2) * [1, size]
    data = drifting.dated(dict(zip(drifting.NAMES, values.T, strict=True)))
    fit = Fit(drifting.spec(k_q=0.2), data)
    change = fit.ask("irf", at=data.date[260], against=data.date[80], level=0.9)
    for name, horizon, truth in (("output", 1, 0.7), ("price", 0, 2)):
        found = series(change, name, name)
        assert band(found, 0.9)[0][horizon] > 0
        assert found["median"][horizon] == pytest.approx(truth, rel=0.4)


@pytest.mark.slow
def test_oil_demand_became_less_elastic():
    spec = json.loads((ROOT / "examples/oil-drift.json").read_text())
    spec = changed(spec, inference__drift__sweeps=1_200, inference__draws=200)
    file = shared("data/oil_bh2019.csv").read_bytes()
    fit = Fit(spec, table(file, aggregate="mean", frequency="quarterly"))
    asked = {"response": "production", "per": "price", "shock": "supply"}
    change = fit.ask("elasticity", at="2005-Q1", against="1980-Q1", **asked)["series"][0]
    assert band(change, 0.68)[0][0] > 0  # the method note vouches only for the direction
    news = fit.ask("attribution", variable="price", basis="news", start="2008-Q2", end="2008-Q4")
    assert sum(x["value"]["mean"] for x in news["contributions"]) == pytest.approx(news["change"])
