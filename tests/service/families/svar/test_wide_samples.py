"""A Minnesota prior with more regressors than rows, on simulated data."""

import numpy as np
import pytest
from scipy import optimize, stats
from scipy.special import multigammaln

from benchmarks.support.models import Fit, changed, dated, refusal, series
from service.results.catalogue import RESULTS
from service.runs import computing

NAMES, LAGS = ["a", "b", "c"], 12
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in NAMES],
    "lags": LAGS,
    "horizon": 4,
    "identification": {"method": "recursive", "shocks": ["x", "y", "z"]},
    "inference": {"method": "bayes", "draws": 100, "prior": {"type": "minnesota"}},
}


def walks(rows=40, seed=0):
    return np.random.default_rng(seed).standard_normal((rows, 3)).cumsum(axis=0)


def frame(values):
    return dated(dict(zip(NAMES, values.T, strict=True)))


def textbook(values, tightness, without=()):
    """The posterior from cross-products, and the log marginal likelihood."""
    y = values[LAGS:]
    z = np.hstack([*(values[LAGS - k : -k] for k in range(1, LAGS + 1)), np.ones((len(y), 1))])
    psi = [np.linalg.lstsq(z[:, [i, -1]], y[:, i])[1][0] / (len(y) - 2) for i in range(3)]
    precision = np.diag([*np.kron(np.arange(1, LAGS + 1) ** 2, psi) / tightness**2, 1e-10])
    prior, whole = np.eye(z.shape[1], 3), (z, y)
    z, y = (np.delete(x, list(without), axis=0) for x in whole)
    both, dof = precision + z.T @ z, 5 + len(y)
    mean = np.linalg.solve(both, precision @ prior + z.T @ y)
    left, gap = y - z @ mean, mean - prior
    scale = np.diag(psi) + left.T @ left + gap.T @ precision @ gap
    evidence = (
        multigammaln(dof / 2, 3)
        - multigammaln(5 / 2, 3)
        - 1.5 * len(y) * np.log(np.pi)
        + 1.5 * (np.linalg.slogdet(precision)[1] - np.linalg.slogdet(both)[1])
        + 2.5 * np.log(psi).sum()
        - dof / 2 * np.linalg.slogdet(scale)[1]
    )
    return mean, np.linalg.inv(both), scale / (dof - 4), evidence, whole


def moments(run, field):
    names = run.arrays["regressors"]
    return np.array([[run.parameters[f"{x}.{k}"][field] for x in NAMES] for k in names])


@pytest.mark.parametrize("rows", [20, 40, 49, 51])
def test_the_posterior_is_the_textbook_one(rows):
    values = walks(rows, seed=rows)
    run = Fit(changed(SPEC, inference__prior__tightness=0.3), frame(values))
    mean, spread, sigma, evidence, (z, y) = textbook(values, 0.3)
    np.testing.assert_allclose(moments(run, "estimate"), mean, atol=1e-8)
    np.testing.assert_allclose(
        moments(run, "se") ** 2, np.outer(spread.diagonal(), sigma.diagonal())
    )
    assert run.statistics["log_marginal_likelihood"] == pytest.approx(evidence)
    assert run.statistics["residual_sd.b"] == pytest.approx(sigma[1, 1] ** 0.5)
    companion = np.vstack([mean[:-1].T, np.eye(33, 36)])
    assert run.statistics["largest_root"] == pytest.approx(abs(np.linalg.eigvals(companion)).max())
    assert run.statistics["log_likelihood"] is None
    assert "no log_likelihood" in run.warnings["short_sample"]
    errors = run.ask("residuals")
    assert errors["estimator"] == "posterior_mean"
    np.testing.assert_allclose(series(errors, "c")["point"], (y - z @ mean)[:, 2], atol=1e-7)
    surprises, span = [], max(len(y) // 4, 1)
    for t in range(len(y)):
        mean, spread, sigma, *_ = textbook(values, 0.3, without=range(t, min(t + span, len(y))))
        surprises.append(
            (y[t] - z[t] @ mean) / np.sqrt((1 + z[t] @ spread @ z[t]) * sigma.diagonal())
        )
    seldom = stats.t.isf(0.005 / y.size, len(y) + 1 - span)
    largest = np.abs(surprises).max() / max(seldom / 6, 1)
    assert run.statistics["largest_surprise"] == pytest.approx(largest)


def test_auto_is_the_mode_of_the_textbook_evidence():
    values, scale = walks(), (np.sqrt(0.2**2 + 4 * 0.4**2) - 0.2) / 2
    best = optimize.minimize_scalar(
        lambda x: -textbook(values, x)[3] - stats.gamma.logpdf(x, 1 + 0.2 / scale, scale=scale),
        bounds=(1e-3, 5),
    )
    assert Fit(SPEC, frame(values)).statistics["tightness"] == pytest.approx(best.x, rel=1e-3)


@pytest.mark.parametrize("row", [25, 39])
def test_a_wrong_value_is_the_largest_surprise(row):
    values = walks()
    values[row, 1] += 40
    data = frame(values)
    if row == 39:
        data.loc[row, "a"] = np.nan
    run = Fit(SPEC, data)
    assert [run.summary["surprises"][0][x] for x in ("variable", "date")] == [
        "b",
        data.date[row][:7],
    ]
    assert "extreme_observation" in run.warnings


def test_restrictions_and_options_reach_every_result():
    identification = {
        "method": "restrictions",
        "shocks": ["x", "y"],
        "impact": {"a": ["+", "+"], "b": ["-", "+"]},
        "restrictions": [
            {"type": "zero", "shock": "x", "variable": "c", "horizons": [1]},
            {"type": "narrative_sign", "shock": "y", "dates": ["1992-03"], "sign": "+"},
        ],
    }
    spec = changed(
        SPEC,
        identification=identification,
        deterministic={"events": ["1992-01"], "trend": True},
        inference__prior__sum_of_coefficients="auto",
        inference__rotations=50,
        inference__pandemic={"start": "1992-09"},
    )
    run = Fit(spec, frame(walks()))
    questions = {
        "attribution": {"variable": "a"},
        "elasticity": {"shock": "x", "response": "a", "per": "b"},
        "counterfactual": {"shock": "x"},
        "scenarios": {"conditions": {"a": [0]}},
        "backtest": {"origins": 2},
    }
    names = set(computing.result_names(run.fitted.spec)) & set(RESULTS) - {"summary"}
    replies = {name: run.ask(name, **questions.get(name, {})) for name in names}
    assert series(replies["irf"], "c", "x")["median"][1] == pytest.approx(0, abs=1e-9)
    assert series(replies["irf"], "b", "x")["median"][0] < 0
    tests = replies["diagnostics"]
    assert {x["name"] for x in tests["tests"]} == {"adf", "kpss", "companion_root", "bai_perron"}
    *skipped, last = tests["warnings"]
    assert all("too few for least squares" in x["detail"] for x in skipped)
    assert last["code"] == "unweighted_tests"
    absorbed = changed(spec, deterministic={"events": ["1992-03"]})
    assert "a dummy absorbs" in refusal(absorbed, frame(walks()))


def test_a_backtest_forecasts_from_each_window_s_posterior():
    values = walks()
    run = Fit(changed(SPEC, inference__prior__tightness=0.3), frame(values))
    (score,) = run.ask("backtest", origins=3, steps=1, variable="a")["scores"]
    z, y = textbook(values, 0.3)[4]
    errors = [(y[t] - z[t] @ textbook(values[:t], 0.3)[0])[0] for t in (-3, -2, -1)]
    assert score["rmse"] == pytest.approx(np.sqrt(np.mean(np.square(errors))))


def test_what_has_no_posterior_or_needs_least_squares_is_refused():
    data = frame(walks())
    for inference in ({"method": "bayes"}, {"method": "ols"}):
        assert '"minnesota"' in refusal(changed(SPEC, inference=inference), data)
    assert "shrinks only the lags" in refusal(SPEC, data[:15])
    assert "max_lags" in refusal(changed(SPEC, lags="aic", max_lags=12), data)
    instrument = {"method": "instrument", "shock": "x", "instrument": "diff(c)"}
    assert "least-squares" in refusal(changed(SPEC, identification=instrument), data)
    assert "exact linear function" in refusal(SPEC, data.assign(c=data.a + data.b))
    assert "exact linear function" in refusal(SPEC, data.assign(c=np.arange(40.0))[:18])
