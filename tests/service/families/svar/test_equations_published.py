"""Baumeister and Hamilton's oil model (2019) and labour market (2015)."""

import json

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from benchmarks.support.equations import gaps, log_densities, stated, student
from benchmarks.support.models import Fit, band, changed, series
from benchmarks.support.shared import ROOT, shared, shared_json
from core._equations.conditional import Conditional
from core._equations.sampler import no_evidence
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression, lagged
from service._var import stored


@pytest.fixture(scope="module")
def reference():
    return shared_json("reference/elasticity-priors.json")


@pytest.fixture(scope="module")
def oil():
    return shared_json("specs/oil-elasticities.json"), shared("data/oil_bh2019.csv").read_bytes()


@pytest.fixture(scope="module")
def fit(oil):
    return Fit(*oil)


def points(reference, spec):
    names = spec["identification"]["parameters"]
    return np.array([[point[name] for name in names] for point in reference["exact"]["points"]])


def test_the_oil_posterior_is_exact_at_four_points(oil, reference):
    (model, regression), exact = stated(*oil), reference["exact"]
    given, values = model.conditional(regression), points(reference, oil[0])
    own, rest = log_densities(model.system, given.evidence, values)
    wanted = exact["log_posterior_minus_that_of_second_point"]["spliced_recomputed"]
    assert_allclose(own + rest - (own + rest)[1], wanted, atol=1e-3)
    likelihood = rest - log_densities(model.system, no_evidence(4), values)[1]
    wanted = exact["log_likelihood_minus_that_of_second_point_recomputed"]["spliced"]
    assert_allclose(likelihood - likelihood[1], wanted, atol=1e-5)
    assert_allclose(given.evidence.scales.T @ given.evidence.scales, exact["S"], atol=1e-6)
    wanted = exact["at_second_point"]["tau_star_spliced_recomputed"]
    assert_allclose(given.rates(model.system.matrices(values)[1])[1], wanted, atol=1e-5)


def test_on_the_authors_two_prices_it_equals_their_program(oil, reference):
    (model, spliced), exact = stated(*oil), reference["exact"]["at_second_point"]
    frame, later = pd.read_csv(shared("data/oil_bh2019.csv")), spliced.data.copy()
    later[:, 2] = 100 * np.diff(np.log(frame.real_rac))[: len(later)]
    both = Regression(spliced.data, spliced.fixed, 12)
    both.regressors[192:, :48] = lagged(later, 12)[192:]
    given = Conditional.of(both, model.weights, model.prior)
    as_stated, matrices = model.system.matrices(points(reference, oil[0])[1:2])
    assert_allclose(given.rates(matrices)[0], exact["tau_star"], atol=1e-5)
    assert_allclose(
        given.lag_means(matrices)[0, :, :4], exact["mean_lag_1_coefficients"], atol=1e-5
    )
    forms = ReducedForms(both, given.mean(matrices)[None], np.eye(4)[None])
    models = VarModels(forms, np.arange(1), np.linalg.inv(as_stated) * [1, 1, 1, 0.6])
    found = np.array([models.responses(v, 18)[:, :, 0].T for v in range(4)]).cumsum(axis=1)
    for horizon, wanted in exact["cumulative_irf_at_mean_coefficients"].items():
        assert_allclose(found[:, int(horizon)], wanted, atol=1e-5)


def require_bands(draws, names, wanted):
    assert gaps(draws, np.transpose([wanted[name] for name in names])).max() < 1


@pytest.mark.slow
def test_the_oil_elasticities_before_and_after_the_data(oil, fit, reference):
    names = list(oil[0]["identification"]["parameters"])
    for name in ("supply_elasticity", "demand_elasticity"):
        assert abs(fit.parameters[name]["estimate"] - reference["published"][name]) < 0.02
    after, before = reference["posterior"]["spliced"], reference["prior_alone"]
    require_bands(fit.arrays["parameter_posterior"], names, after["parameters"])
    require_bands(fit.arrays["parameter_prior"], names, before["parameters"])
    assert fit.statistics["effective_draws"] >= 2000 and fit.statistics["r_hat"] <= 1.02
    assert fit.statistics["weighted_rows"] == 599 and "chains_disagree" not in fit.warnings


@pytest.mark.slow
def test_the_oil_responses_and_episodes(oil, fit, reference):
    wanted = reference["posterior"]["spliced"]
    effects = wanted["activity_after_12_months_per_10_percent_price_rise"]
    scales = [{"shock": shock, "variable": "price", "size": 10} for shock in effects]
    scaled = Fit(changed(oil[0], identification__scale=scales), oil[1])
    curves = scaled.ask("irf", variable="activity", cumulative=True)
    for shock, (low, _, high) in effects.items():
        found = np.array(band(series(curves, "activity", shock)))[:, 12]
        assert_allclose(found, [low, high], atol=0.2 * (high - low))
    draws = next(iter(stored.structure(fit.fitted).inferences.values())).draws
    shocks, responses = draws.shocks()[0].T, draws.responses(2, 100)[0].T
    dates = fit.arrays["dates"][12:].astype("M8[M]")
    for span, parts in wanted["supply_part_of_price_change"].items():
        first, last = np.searchsorted(dates, np.array(span.split(".."), dtype="M8[M]"))
        total = sum(
            (responses * shocks[:, t : t - 100 : -1]).sum(axis=1) for t in range(first, last + 1)
        )
        assert gaps(total, np.array(parts["supply"])).max() < 1, span


@pytest.mark.slow
def test_capping_supply_makes_demand_elastic(oil, reference):
    spec = changed(oil[0], identification__parameters__supply_elasticity__max=0.0258)
    wanted = reference["posterior"]["variations_on_original"]["supply_elasticity_below_0_0258"]
    names = spec["identification"]["parameters"]
    require_bands(Fit(spec, oil[1]).arrays["parameter_posterior"], names, wanted["parameters"])


def test_the_example_is_the_same_model(oil, reference):
    example = json.loads((ROOT / "examples/oil-elasticities.json").read_text())
    values, found = points(reference, oil[0]), []
    for spec, order in ((oil[0], range(8)), (example, [0, 3, 2, 1, 6, 5, 4, 7])):
        model, regression = stated(spec, oil[1])
        evidence = model.conditional(regression).evidence
        found.append(sum(log_densities(model.system, evidence, values[:, order])))
    assert_allclose(*found, rtol=1e-10)


def labour(variance):
    lasting = {"equation": "supply", "variable": "wage", "variance": variance}
    return {
        "kind": "svar",
        "variables": [{"name": x, "formula": f"{x}_growth"} for x in ("wage", "employment")],
        "lags": 8,
        "horizon": 2,
        "identification": {
            "method": "equations",
            "equations": {
                "demand": "employment = beta * wage",
                "supply": "employment = alpha * wage",
            },
            "parameters": {"alpha": student(0.6, 0.6, min=0), "beta": student(-0.6, 0.6, max=0)},
        },
        "inference": {
            "method": "bayes",
            "target_effective_draws": 8000,
            "prior": {"type": "structural", "tightness": 0.2, "long_run": [lasting]},
        },
    }


def test_the_labour_likelihood_is_exact(reference):
    model, regression = stated(labour(0.1), shared("data/us_labour_bh2015.csv").read_bytes())
    evidence, wanted = model.conditional(regression).evidence, reference["labour"]
    found = log_densities(model.system, evidence, wanted["points_alpha_beta"])[1]
    wanted = wanted["log_likelihood_minus_that_of_first_point_V_0.1"]
    assert len(regression.fixed) == 178
    assert_allclose(found - found[0], wanted, atol=1e-5)


def by_quadrature(data, variance):
    """[3, 2]: quantiles of alpha and beta, from a regression for each value on a grid."""
    targets, lags = data[8:], np.column_stack([lagged(data, 8), np.ones(len(data) - 8)])
    own = [lags[:, [*range(j, 16, 2), 16]] for j in range(2)]
    errors = np.array(
        [y - x @ np.linalg.lstsq(x, y)[0] for x, y in zip(own, targets.T, strict=True)]
    )
    s, grid = errors @ errors.T / len(targets), np.geomspace(1e-4, 200, 900)
    root = np.diag([*np.outer(range(1, 9), np.diag(s) ** 0.5).ravel() / 0.2, 1 / 20])

    def log_part(slopes, weight):
        a = np.array([-slopes, np.ones_like(slopes)])
        x = np.vstack([lags, root, weight * np.array([1, 0] * 8 + [0])])
        y = np.vstack([targets @ a, root[:, :2] @ a, -weight * slopes])
        tau, squares = 2 * (a * (s @ a)).sum(axis=0), np.linalg.lstsq(x, y)[1]
        prior = stats.t.logpdf(grid, 3, 0.6, 0.6) + np.log(grid)
        return prior + 2 * np.log(tau) - (2 + len(targets) / 2) * np.log(tau + squares / 2)

    logs = np.add.outer(log_part(grid, variance**-0.5), log_part(-grid, 0))
    logs += len(targets) * np.log(np.add.outer(grid, grid))
    mass = np.exp(logs - logs.max())
    alpha, beta = (
        np.interp([0.16, 0.5, 0.84], (m.cumsum() - m / 2) / m.sum(), grid)
        for m in (mass.sum(axis=1), mass.sum(axis=0))
    )
    return np.transpose([alpha, -beta[::-1]])


@pytest.mark.slow
@pytest.mark.parametrize("variance", ["1", "0.1", "0.01", "0.001"])
def test_the_labour_chain_agrees_with_quadrature(reference, variance):
    fit = Fit(labour(float(variance)), shared("data/us_labour_bh2015.csv").read_bytes())
    wanted = np.transpose(list(reference["labour"]["posterior_by_V"][variance].values()))[1:4]
    exact = by_quadrature(fit.arrays["data"], float(variance))
    assert_allclose(exact, wanted, rtol=0.02)
    assert gaps(fit.arrays["parameter_posterior"], wanted).max() < 1
    assert gaps(fit.arrays["parameter_posterior"], exact).max() < 1
