"""`volatility` beside equations, instruments and narratives, and zeros beside an instrument."""

import numpy as np
import pytest

from benchmarks.support import slow_scales
from benchmarks.support.models import Fit, changed, dated, refusal
from benchmarks.support.var_designs import SPEC, Design
from core._equations import Conditional, LagPrior, ScaledEquations
from core._equations import conditional as module
from core.identification.exact import Exact
from core.identification.narrative import Contribution, Narrated
from core.var.models import ReducedForms
from core.var.regression import Regression

LEVELS = [0.16, 0.5, 0.84]
TAILS = {"method": "bayes", "volatility": {"common": False}, "target_effective_draws": 2000}
PAIR = {"kind": "svar", "variables": [{"name": "q"}, {"name": "p"}], "lags": 1, "horizon": 2}
EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "q = up * p", "demand": "q = down * p"},
    "parameters": {
        "up": {"family": "normal", "location": 1, "scale": 0.3},
        "down": {"family": "normal", "location": -1, "scale": 0.3},
    },
}


def simulated():
    """Row 40 is wild, and mostly the first shock's doing."""
    rng = np.random.default_rng(0)
    shocks = rng.standard_normal((61, 2)) / np.sqrt(rng.chisquare(4, (61, 1)) / 4)
    shocks[40] = 12, 5
    y = shocks @ np.array([[0.5, -0.5], [0.5, 0.5]])
    for t in range(1, len(y)):
        y[t] += 0.4 * y[t - 1]
    return y, shocks[:, 0] + rng.standard_normal(len(y))


Y, Z = simulated()
DATA = dated({"q": Y[:, 0], "p": Y[:, 1], "z": Z})


def assert_alike(found, wanted, weights=None, wanted_weights=None):
    """Each quantile is within a tenth of the 68% band, or about four standard errors."""
    a, b = (
        np.quantile(x, LEVELS, axis=0, weights=w, method="inverted_cdf")
        for x, w in ((found, weights), (wanted, wanted_weights))
    )
    assert (np.abs(a - b) < 0.1 * (b[2] - b[0])).all(), (a, b)


def test_scales_correct_the_cross_products_as_weighing_the_rows_would(monkeypatch):
    regression = Regression(Y, np.ones((59, 1)), 2)
    mean = np.zeros((2, 5))
    mean[0, 1] = 0.3
    prior = LagPrior(2, 0.5, 2, 100, np.ones(2), mean, [(1, 0, 0.1)], 59)
    steady, logs = Conditional.of(regression, np.ones(59), prior), np.sin(np.arange(59.0)) * 3
    monkeypatch.setattr(module, "_scales", lambda *_: steady.evidence.scales)
    wanted = Conditional.of(regression, np.exp(-logs), prior)
    found = ScaledEquations(None, steady, True, True).given(logs)
    np.testing.assert_allclose(found.means, wanted.means, atol=1e-9)
    np.testing.assert_allclose(found.spreads, wanted.spreads, atol=1e-9)
    np.testing.assert_allclose(found.evidence.roots, wanted.evidence.roots, atol=1e-6)


@pytest.mark.slow
def test_equations_match_metropolis_on_all_parameters():
    inference = TAILS | {"prior": {"type": "structural", "own_lag": 0, "constant": 1e4}}
    fit = Fit(PAIR | {"identification": EQUATIONS, "inference": inference}, DATA, threads=1)
    found = np.column_stack([fit.arrays["parameter_posterior"], fit.arrays["scale_laws"][:, 2]])
    wanted = slow_scales.market(Y, np.random.default_rng(1), 2000, 700)
    found[:, 2], wanted[:, 2] = np.log(found[:, 2]), np.log(wanted[:, 2])
    assert_alike(found, wanted)
    assert np.argmax(fit.arrays["volatility"][:60]) == 39


@pytest.fixture(scope="module")
def slow():
    return slow_scales.reduced_forms(Y, np.random.default_rng(2), 4000)


@pytest.mark.slow
def test_an_instrument_meets_each_draws_own_scales(slow):
    errors, covariance, scales = slow
    steady, z = errors / scales[..., None], Z[1:] - Z[1:].mean()
    products = (steady - steady.mean(axis=1, keepdims=True)) * z[:, None]
    noise = np.random.default_rng(3).standard_normal((*scales.shape, 1))
    moments = (products + noise * (products - products.mean(axis=1, keepdims=True))).sum(axis=1)
    length = np.einsum("mi,mij,mj->m", moments, np.linalg.inv(covariance), moments) ** 0.5
    wanted = moments * (np.sign(moments[:, 0]) / length)[:, None]
    given = {"method": "instrument", "shock": "s", "instrument": "z"}
    fit = Fit(PAIR | {"identification": given, "inference": TAILS}, DATA)
    assert_alike(fit.arrays["impact"][:, :, 0], wanted)


@pytest.mark.slow
def test_a_narrative_is_weighed_by_histories_with_each_draws_own_scales():
    """The weights are compared model by model, as a posterior's quantiles hardly feel them."""
    regression, rng = Regression(Y, np.ones((60, 1)), 1), np.random.default_rng(4)
    impact, slopes = np.array([[0.5, 0.5], [-0.5, 0.5]]), np.array([[0, 0], [0, 0], [0, 0.0]])
    slopes[:2] = [[1, 0], [-0.8, 0]]
    paths = np.ones((2, 60))
    paths[0, 39], paths[1, 40] = 10, 10
    forms = ReducedForms(
        regression, np.array([slopes] * 2), np.array([impact @ impact.T] * 2), scale_paths=paths
    )
    claim = Contribution("", 0, 0, range(39, 41), "most_important")
    scheme = Narrated(Exact(lambda *_: np.array([impact] * 2)), [], [claim], [], np.ones(60))
    weights = np.mean([scheme.identify(forms, rng, 1, 1).weights for _ in range(20)], axis=0)
    effects = np.array([(slopes[:2].T @ impact)[0], impact[0]])
    sizes = np.sqrt(np.square(paths[:, 39:41]) @ np.square(effects))
    chances = 2 / np.pi * np.arctan(sizes[:, 0] / sizes[:, 1])
    np.testing.assert_allclose(1 / weights, chances, atol=0.015)


@pytest.mark.slow
def test_a_narrative_matches_accept_reject(slow):
    errors, covariance, _ = (np.repeat(x[:, 39] if x.shape[1] > 2 else x, 20, 0) for x in slow)
    rng = np.random.default_rng(5)
    turns = np.linalg.qr(rng.standard_normal(covariance.shape)).Q
    impact = np.linalg.cholesky(covariance) @ turns
    impact *= np.sign(impact[:, :1])
    parts = np.abs(impact[:, 1] * np.linalg.solve(impact, errors[..., None])[..., 0])
    kept = impact[(impact[:, 1, 0] < 0) & (parts[:, 0] > parts[:, 1])]
    chances = 2 / np.pi * np.arctan(np.abs(kept[:, 1, 0] / kept[:, 1, 1]))
    told = {"type": "narrative_contribution", "shock": "s", "variable": "p", "dates": ["1993-05"]}
    given = {"method": "restrictions", "shocks": ["s"], "impact": {"q": ["+"], "p": ["-"]}}
    given["restrictions"] = [told]
    found = Fit(PAIR | {"identification": given, "inference": TAILS}, DATA).arrays
    assert_alike(found["impact"][:, :, 0], kept[:, :, 0], found["weight"], 1 / chances)


@pytest.mark.slow
def test_the_slice_sampler_matches_accept_reject_under_a_bound_on_size(slow):
    _, covariance, scales = (np.repeat(x, 30, axis=0) for x in slow)
    directions = np.random.default_rng(6).standard_normal((len(scales), 2, 1))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    impact = (np.linalg.cholesky(covariance) @ directions)[..., 0]
    is_kept = (impact[:, 0] > 0.85) & (impact[:, 1] < 0)
    assert is_kept.mean() < 0.1
    given = {"method": "restrictions", "shocks": ["s"], "impact": {"q": ["+"], "p": ["-"]}}
    given["restrictions"] = [{"type": "bound", "shock": "s", "variable": "q", "min": 0.85}]
    spec = PAIR | {"identification": given | {"sampler": "slice"}}
    fit = Fit(spec | {"inference": TAILS | {"target_effective_draws": 1000}}, DATA)
    assert_alike(fit.arrays["impact"][:, :, 0], impact[is_kept])
    assert_alike(fit.arrays["covariance"].reshape(-1, 4), covariance[is_kept].reshape(-1, 4))
    assert np.argmax(fit.arrays["volatility"][:60]) == 39


def test_weights_and_volatility_are_refused_together():
    inference = TAILS | {"weights": [{"end": "1991-01", "weight": 0.5}]}
    said = refusal(PAIR | {"identification": EQUATIONS, "inference": inference}, DATA)
    assert "how much a row counts" in said


BESIDE = {
    "method": "restrictions",
    "shocks": ["first", "second", "third"],
    "instrumented": {"shock": "first", "instrument": "z"},
    "impact": {"b": ["*", "+", "0"], "c": ["*", "*", "+"]},
}


def test_zeros_beside_an_instrument_match_a_search_over_all_angles():
    data = Design().data(0)
    fit = Fit(changed(SPEC, identification=BESIDE, inference={"method": "ols"}), data)
    alone = {"method": "instrument", "shock": "first", "instrument": "z"}
    start = Fit(changed(SPEC, identification=alone, inference={"method": "ols"}), data)
    start, angles = start.arrays["impact"][0], np.linspace(0, 2 * np.pi, 200_001)
    columns = start[:, 1:] @ np.array([np.cos(angles), np.sin(angles)])
    third = columns[:, np.argmin(np.where(columns[2] > 0, np.abs(columns[1]), np.inf))]
    found = fit.arrays["impact"][0]
    np.testing.assert_allclose(found[:, 0], start[:, 0], atol=1e-12)
    np.testing.assert_allclose(found[:, 2], third, atol=1e-4)
    np.testing.assert_allclose(found @ found.T, start @ start.T, atol=1e-12)
    assert found[1, 2] == 0 and found[1, 1] > 0


@pytest.mark.parametrize(
    "impact", [{"b": ["0", "*", "*"]}, {"b": ["*", "0", "*"], "c": ["*", "*", "0"]}]
)
def test_other_zeros_beside_an_instrument_are_refused(impact):
    given = changed(SPEC, identification=BESIDE | {"impact": impact})
    assert "beside an instrumented shock" in refusal(given, Design().data(0))
