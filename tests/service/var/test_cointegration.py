"""Cointegration, against statsmodels, plain regressions and simulated truth."""

import json
import subprocess
import sys
from functools import cache

import numpy as np
import pytest
from statsmodels.api import OLS, add_constant
from statsmodels.tsa.vector_ar.vecm import VECM, coint_johansen

from benchmarks.support import cointegrated as design
from benchmarks.support.cointegrated import NAMES, SPEC, STATED
from benchmarks.support.models import Fit, band, refusal, series, stack
from benchmarks.support.shared import ROOT, shared
from core.var._cointegration import CointegratedBootstrap, CointegratedRegression
from core.var.resampling import wild
from service.errors import ServiceError

DATA = design.simulated(300, 0)
LEVELS = DATA[list(NAMES)].to_numpy()
OLS_ONLY, BAYES, BOOTSTRAP = (
    {"method": "ols"},
    *({"method": x, "draws": 60} for x in ("bayes", "bootstrap")),
)
CLOSE = {"rtol": 1e-8, "atol": 1e-10}


def fitted(inference=OLS_ONLY, data=DATA, **changes):
    return Fit(SPEC | {"inference": inference} | changes, data)


@cache
def bootstrapped():
    return fitted(BOOTSTRAP)


def oracle(levels=LEVELS, lags=2, rank=1, deterministic="co", **more):
    return VECM(
        levels, k_ar_diff=lags - 1, coint_rank=rank, deterministic=deterministic, **more
    ).fit()


def listed(fit, pattern, rank=1, field="estimate"):
    cells = [[fit.parameters[pattern.format(x, j + 1)][field] for j in range(rank)] for x in NAMES]
    return np.array(cells, dtype=float)


def responses(fit):
    """[steps, variables, shocks]"""
    return stack(fit.ask("irf")).reshape(3, 3, -1).transpose(2, 0, 1)


def lasting(fit):
    """[models, variables, shocks]: the responses far ahead, by the plain recursion."""
    slopes = fit.arrays["coefficients"][fit.arrays["form"], :6].mT
    companion = np.concatenate([slopes, np.tile(np.eye(3, 6), (len(slopes), 1, 1))], axis=1)
    return np.linalg.matrix_power(companion, 2000)[:, :3, :3] @ fit.arrays["impact"]


@pytest.mark.parametrize(
    ("lags", "rank", "terms", "fields"),
    [
        (2, 1, "co", {}),
        (4, 2, "co", {"exogenous": [{"name": "z"}]}),
        (3, 1, "colo", {"deterministic": {"trend": True}}),
        (2, 2, "n", {"deterministic": {"constant": False}}),
        (1, 1, "co", {}),
    ],
)
def test_it_matches_statsmodels(lags, rank, terms, fields):
    fit = fitted(lags=lags, cointegration={"rank": rank}, **fields)
    more = {"exog": DATA[["z"]].to_numpy()} if "exogenous" in fields else {}
    expected = oracle(LEVELS, lags, rank, terms, **more)
    for pattern, values, errors in (
        ("relation{1}.{0}", expected.beta, expected.stderr_beta),
        ("{0}.adjustment{1}", expected.alpha, expected.stderr_alpha),
    ):
        np.testing.assert_allclose(listed(fit, pattern, rank), values, **CLOSE)
        np.testing.assert_allclose(np.nan_to_num(listed(fit, pattern, rank, "se")), errors, **CLOSE)
    np.testing.assert_allclose(responses(fit), expected.orth_ma_rep(24), **CLOSE)
    assert fit.statistics["log_likelihood"] == pytest.approx(expected.llf, rel=1e-10)
    if not more:
        forecast = stack(fit.ask("forecast", steps=6)).T
        np.testing.assert_allclose(forecast, expected.predict(6), **CLOSE)


def test_the_rank_is_tested_as_by_statsmodels():
    fit, expected = fitted(), coint_johansen(LEVELS, 0, 1)
    assert fit.statistics["rank_trace"] == pytest.approx(expected.lr1[0], rel=1e-8)
    assert fit.statistics["rank_trace_critical"] == expected.cvt[0, 1]
    assert "weak_cointegration" not in fit.warnings
    assert "weak_cointegration" in fitted(data=design.simulated(300, 0, speed=0)).warnings


def test_a_stated_relation_leaves_a_plain_regression():
    fit, changes = fitted(cointegration=STATED), np.diff(LEVELS, axis=0)
    gaps = LEVELS @ design.RELATION[:, 0]
    plain = OLS(changes[1:], add_constant(np.column_stack([gaps[1:-1], changes[:-1]]))).fit()
    np.testing.assert_allclose(listed(fit, "{0}.adjustment{1}")[:, 0], plain.params[1], **CLOSE)
    np.testing.assert_allclose(stack(fit.ask("gap"))[0], gaps[2:] - gaps[2:].mean(), **CLOSE)
    assert fit.statistics["relations_p_value"] > 0.01
    assert "relations_rejected" in fitted(cointegration={"relations": [{"a": 1, "b": 1}]}).warnings


@pytest.mark.parametrize(("lags", "rank"), [(1, 1), (3, 2)])
def test_a_replication_is_a_whole_refit(lags, rank):
    ones = np.ones((300 - lags, 1))
    paths = np.stack([design.simulated(300, k)[list(NAMES)].to_numpy() for k in (1, 2)])
    for stated in (None, oracle(rank=rank).beta):
        model = CointegratedRegression(LEVELS, ones, lags, rank, stated)
        found = CointegratedBootstrap(model, model.fit, wild)._estimates(paths)
        for path, coefficients, residuals in zip(paths, *found[:2], strict=True):
            expected = CointegratedRegression(path, ones, lags, rank, stated).fit
            np.testing.assert_allclose(coefficients, expected.coefficients, atol=1e-8)
            np.testing.assert_allclose(residuals, expected.residuals, atol=1e-8)


def test_known_parameters_are_recovered():
    fit = fitted(data=design.simulated(5000, 1), identification={"method": "long_run"})
    np.testing.assert_allclose(listed(fit, "relation{1}.{0}"), design.RELATION, atol=0.01)
    np.testing.assert_allclose(listed(fit, "{0}.adjustment{1}"), design.ADJUSTMENT, atol=0.025)
    np.testing.assert_allclose(responses(fit), design.permanent_first(), atol=0.12)


@pytest.mark.parametrize("rank", [1, 2])
@pytest.mark.parametrize("inference", [BAYES, BOOTSTRAP])
def test_long_run_gives_permanent_shocks_and_then_transitory_ones(inference, rank):
    data = DATA.assign(b=DATA.b if rank == 1 else DATA.c + DATA.z)
    fit = fitted(
        inference, data, identification={"method": "long_run"}, cointegration={"rank": rank}
    )
    late, impact = lasting(fit), fit.arrays["impact"]
    assert np.abs(late[..., -rank:]).max() < 1e-7
    assert np.abs(late[:, 0, 1] if rank == 1 else impact[:, 1, 2]).max() < 1e-7
    assert (late[:, 0, 0] > 0).all() and (impact[:, 2, 2] > 0).all()
    np.testing.assert_allclose(impact @ impact.mT, fit.arrays["covariance"], **CLOSE)


def test_restrictions_on_the_long_run_are_on_the_limit():
    far = {"horizons": ["long_run"]}
    restrictions = [far | {"type": "zero", "shock": "brief", "variable": x} for x in "ab"]
    restrictions.append(far | {"type": "sign", "shock": "trend", "variable": "c", "sign": "-"})
    given = {"method": "restrictions", "shocks": ["brief", "trend"], "restrictions": restrictions}
    fit = fitted(BAYES | {"rotations": 4}, identification=given)
    late = lasting(fit)
    assert np.abs(late[..., 0]).max() < 1e-7 and (late[:, 2, 1] < 0).all()
    assert "fragile_long_run" not in fit.warnings


def test_the_unit_roots_count_as_neither_persistent_nor_explosive():
    fit = bootstrapped()
    roots = np.abs(np.linalg.eigvals(np.vstack([np.hstack(oracle().var_rep), np.eye(3, 6)])))
    assert fit.statistics["largest_root"] == pytest.approx(np.sort(roots)[-3], rel=1e-8)
    assert fit.statistics["explosive_share"] == 0
    assert "high_persistence" not in fit.warnings
    assert "high_persistence" in fitted(BOOTSTRAP, design.simulated(300, 0, speed=0.1)).warnings


def test_only_the_bootstrap_doubts_the_relation_and_a_posterior_says_so():
    gaps = LEVELS[2:] @ oracle().beta[:, 0] / oracle().beta[2, 0]
    found = series(bootstrapped().ask("gap", variable="c"), "c", "relation1")
    np.testing.assert_allclose(found["point"], gaps - gaps.mean(), **CLOSE)
    assert (np.subtract(*band(found)) < 0).all()
    fit = fitted(BAYES)
    assert not fit.ask("gap")["series"][0]["bands"] and "relations_held_fixed" in fit.warnings
    assert "rough_errors" in fit.warnings
    stated = fitted(BAYES, cointegration=STATED)
    assert not {"relations_held_fixed", "rough_errors"} & set(stated.warnings)


def test_a_backtest_estimates_the_relation_in_each_window():
    scores = bootstrapped().ask("backtest", steps=1, origins=3)["scores"]
    errors = [LEVELS[t] - oracle(LEVELS[:t]).predict(1)[0] for t in (297, 298, 299)]
    expected = np.sqrt(np.mean(np.square(errors), axis=0))
    np.testing.assert_allclose([x["rmse"] for x in scores], expected, **CLOSE)


ON_THE_RELATION = {"type": "zero", "shock": "s", "horizons": ["long_run"]}
ON_THE_RELATION |= {"variable": STATED["relations"][0]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cointegration": {"rank": 3}}, "below the number of variables"),
        ({"cointegration": STATED | {"rank": 2}}, "State all of them"),
        ({"cointegration": {"relations": [{"d": 1}]}}, "d is no variable"),
        ({"cointegration": {"relations": [{"a": 0}]}}, "all zeros"),
        ({"cointegration": {"relations": [{"a": 1, "b": 2}, {"a": 2, "b": 4}]}}, "the others"),
        ({"inference": BOOTSTRAP | {"bias_correction": True}}, "undo their unit roots"),
        ({"inference": BAYES | {"prior": {"type": "minnesota"}}}, "type to flat"),
        ({"exogenous_block": ["a"]}, "cannot be combined"),
        (
            {
                "cointegration": {"relations": [{"a": 1, "b": -1}]},
                "identification": {"method": "long_run"},
            },
            "a relation holds without c",
        ),
        (
            {
                "cointegration": STATED,
                "identification": {
                    "method": "restrictions",
                    "shocks": ["s"],
                    "restrictions": [ON_THE_RELATION],
                },
            },
            "which no shock moves",
        ),
    ],
)
def test_what_has_no_meaning_is_refused(changes, words):
    assert words in refusal(SPEC | changes, DATA)


def test_a_gap_is_not_given_in_a_variable_that_it_lacks():
    with pytest.raises(ServiceError, match="c is in no relation"):
        fitted(cointegration={"relations": [{"a": 1, "b": -1}]}).ask("gap", variable="c")


@pytest.mark.slow
def test_the_example_finds_gas_far_above_oil_in_2022_and_reports_the_gap(tmp_path):
    file = shared("data/as-published/pink_monthly_2026.xlsx")
    command = [sys.executable, "-m", "cli", "run", "examples/gas-oil.json", file, "--out", tmp_path]
    command += ["--read", "sheet=Monthly Prices", "--ask", "gap"]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    gap = json.loads((tmp_path / "gap.json").read_text())
    assert gap["axis"]["values"][np.argmax(series(gap, "gas", "relation1")["point"])] == "2022-08"
    report = (tmp_path / "report.html").read_text()
    assert "above the level that the relation implies" in report
    assert 'alt="Gap from the long-run relation' in report
