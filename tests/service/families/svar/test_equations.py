"""Structural equations with priors, on simulated markets."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from benchmarks.support.equations import (
    SIZES,
    SPEC,
    TRUTH,
    gaps,
    log_densities,
    market,
    matrix,
    stated,
    student,
)
from benchmarks.support.models import Fit, changed, dated, refusal, series, stack
from core._equations.sampler import no_evidence
from service.errors import ServiceError, parse
from service.runs import computing
from service.runs.submission import RunRequest

DATA = market(240)
LOADING = {"equation": "demand", "on": "supply", "coefficient": "0.3"}


def stating(**changes):
    return changed(SPEC, **{f"identification__{path}": x for path, x in changes.items()})


def test_known_parameters_are_recovered():
    fit = Fit(SPEC, market(3000))
    for k, (name, truth) in enumerate(TRUTH.items()):
        found = fit.parameters[name]
        assert found["estimate"] == np.median(fit.arrays["parameter_posterior"][:, k])
        assert abs(found["estimate"] - truth) < 3 * found["se"] < 0.6
    impact = fit.arrays["impact"]
    gap = impact.mean(axis=0) - np.linalg.inv(matrix(**TRUTH)) * SIZES
    assert (np.abs(gap) <= 3.5 * impact.std(axis=0) + 1e-12).all()
    assert_allclose(impact @ impact.mT, fit.arrays["covariance"])
    lag = fit.parameters["price.price.lag1"]
    assert abs(lag["estimate"] - 0.5) < 3 * lag["se"] < 0.07


def test_a_fixed_triangle_with_loose_lags_is_least_squares():
    equations = {"one": "quantity = 0", "two": "industry = 0", "three": "price = k * quantity"}
    spec = stating(equations=equations, parameters={"k": {"family": "fixed", "value": 0.2}})
    spec = changed(spec, inference__prior__tightness=1e6, inference__draws=4000)
    fit, plain = (
        Fit(spec, DATA),
        Fit(
            changed(SPEC, identification={"method": "recursive"}, inference={"method": "ols"}), DATA
        ),
    )
    assert (fit.parameters["k"]["estimate"], fit.parameters["k"]["se"]) == (0.2, None)
    assert (fit.arrays["parameter_prior"] == 0.2).all()
    for name, wanted in plain.parameters.items():
        assert_allclose(fit.parameters[name]["estimate"], wanted["estimate"], atol=1e-8)
        if not name.startswith("price."):
            assert_allclose(fit.parameters[name]["se"], wanted["se"], rtol=0.06)


def test_rows_of_no_weight_do_not_count():
    spec = changed(SPEC, inference__prior__scales_until="1809-12")
    weighed = changed(spec, inference__weights=[{"start": "1815-01", "weight": 0}])
    found = []
    for one in (weighed, changed(spec, sample__end="1814-12")):
        model, regression = stated(one, DATA)
        evidence = model.conditional(regression).evidence
        found.append(log_densities(model.system, evidence, [[0.4, -0.8, 0.6], [1, -2, 0]])[1])
    assert_allclose(*found)


@pytest.mark.parametrize("seed", range(5))
def test_random_equations_mean_what_they_say(seed):
    rng, n = np.random.default_rng(seed), 2 + seed
    p, q = rng.uniform(0.2, 2, 2)
    forms = {"p * {}": p, "{} / q": 1 / q, "-(p - 2 * q) * {}": 2 * q - p, "{} * p ^ 2": p**2}
    forms |= {"exp(-q) * {}": np.exp(-q), "log(p) * ({} / sqrt(q))": np.log(p) / q**0.5}
    wanted, equations = 9 * np.eye(n), {}
    for i in range(n):
        sides = [[f"9 * v{i}"], ["0 * p * q * v0"]]
        for form in rng.choice(list(forms), 2 * n):
            side, j = rng.integers(2), rng.integers(n)
            sides[side].append(form.format(f"v{j}"))
            wanted[i, j] += (1 - 2 * side) * forms[form]
        equations[f"s{i}"] = " = ".join(" + ".join(side) for side in sides)
    normal = {"family": "normal", "location": 0, "scale": 1}
    beliefs = [{"on": "impact", "shock": "s1", "variable": "v0", "prior": normal}]
    beliefs.append({"on": "determinant", "prior": student(5, 2)})
    parameters = dict.fromkeys("pq", student(1, 1, min=0))
    spec = stating(equations=equations, parameters=parameters, beliefs=beliefs)
    spec["variables"] = [{"name": f"v{i}"} for i in range(n)]
    system = stated(spec, dated({f"v{i}": rng.normal(size=60) for i in range(n)}))[0].system
    assert_allclose(system.matrices(np.array([[p, q]]))[0][0], wanted, atol=1e-12)
    believed = stats.norm.logpdf(np.linalg.inv(wanted)[0, 1]) - stats.norm.logpdf(0)
    believed += stats.t.logpdf(np.linalg.det(wanted), 3, 5, 2) - stats.t.logpdf(5, 3, 5, 2)
    assert_allclose(log_densities(system, no_evidence(n), [[p, q]])[1], believed)


@pytest.mark.parametrize("is_chained", [False, True])
def test_the_simulated_prior_is_the_stated_one(is_chained):
    parameters = {
        "alpha": {"family": "beta", "mean": 0.3, "sd": 0.2, "max": 0.6},
        "unit": {"family": "fixed", "value": 1},
        "beta": {"family": "normal", "location": 0.5, "scale": 1, "max": 0},
        "income": {"family": "uniform", "min": -1, "max": 3},
    }
    idle = {"on": "determinant", "prior": {"family": "uniform", "min": -1e6, "max": 1e6}}
    spec = stating(parameters=parameters, beliefs=[idle] * is_chained)
    spec = changed(spec, identification__equations__activity="unit * industry = 0")
    prior, shares = Fit(spec, DATA).arrays["parameter_prior"], np.array([0.16, 0.5, 0.84])
    beta = stats.beta(1.275, 2.975)
    wanted = [beta.ppf(shares * beta.cdf(0.6)), stats.truncnorm(-np.inf, -0.5, 0.5).ppf(shares)]
    assert gaps(prior[:, [0, 2, 3]], np.transpose([*wanted, 4 * shares - 1])).max() < 0.6
    assert (prior[:, 1] == 1).all()


def test_a_seed_fixes_the_draws_on_any_number_of_threads():
    spec = changed(SPEC, inference__draws=50)
    one, two = (Fit(spec, DATA, threads=threads).arrays for threads in (1, 2))
    assert one["parameter_posterior"].shape == (50, 3)
    assert_array_equal(one["coefficients"], two["coefficients"])


def test_an_unconverged_chain_warns():
    spec = changed(SPEC, inference__rotation_budget=1, inference__target_effective_draws=2000)
    fit = Fit(spec, DATA)
    assert {"chains_disagree", "low_effective_draws"} <= fit.warnings.keys()
    assert {warning["code"] for warning in fit.ask("priors")["warnings"]} == {"chains_disagree"}


@pytest.mark.slow
def test_two_modes_walled_apart_get_their_shares():
    """The equations can trade places, and the prior favours one way round."""
    normal = {"family": "normal", "location": 0, "scale": 1}
    spec = stating(
        equations={"one": "quantity = a * price", "two": "quantity = b * price"},
        parameters={"a": normal | {"location": 0.4}, "b": normal},
    )
    spec = changed(spec, variables=SPEC["variables"][::2], inference__target_effective_draws=2000)
    model, regression = stated(spec, DATA)
    grid = np.reshape(np.meshgrid(*np.linspace([-6, -6.001], [6, 6], 700).T), (2, -1)).T
    logs = sum(log_densities(model.system, model.conditional(regression).evidence, grid))
    wanted = np.average(grid[:, 0] > grid[:, 1], weights=np.exp(logs - logs.max()))
    a, b = Fit(spec, DATA).arrays["parameter_posterior"].T
    assert 0.55 < wanted < 0.9 and abs((a > b).mean() - wanted) < 0.04


def test_responses_move_one_error_and_shares_use_uncorrelated_shocks():
    fit = Fit(stating(error_loadings=[LOADING]), DATA)
    best = fit.arrays["rank_median_target"].argmin()
    equations = matrix(*fit.arrays["parameter_posterior"][best])
    curves = fit.ask("irf", shock="supply")
    errors = equations @ [
        series(curves, v["name"], "supply")["point"][0] for v in SPEC["variables"]
    ]
    assert errors[0] > 0 and np.allclose(errors[1:], 0)
    assert_allclose(
        equations @ fit.arrays["impact"][best, :, 0], errors[0] * np.array([1, 0, 0.3]), atol=1e-12
    )
    assert_allclose(stack(fit.ask("fevd", variable="price")).sum(axis=0), 1)


@pytest.mark.slow
def test_every_result_with_seasons_an_exogenous_term_and_a_ragged_edge():
    data = DATA.assign(cold=np.random.default_rng(1).normal(size=len(DATA)))
    data["price"] += 2 * data.cold + 3 * (np.arange(len(data)) % 12 == 6)
    data.loc[len(data) - 2 :, ["quantity", "industry"]] = np.nan
    spec = stating(error_loadings=[LOADING]) | {"exogenous": [{"name": "cold"}]}
    spec = changed(spec, deterministic={"seasonal": True, "events": ["1819-06"]})
    fit = Fit(changed(spec, inference__weights=[{"end": "1803-01", "weight": 0.5}]), data)
    assert (
        abs(fit.parameters["price.cold"]["estimate"] - 2) < 3 * fit.parameters["price.cold"]["se"]
    )
    asked = {
        "attribution": {"variable": "price"},
        "counterfactual": {"shock": "supply"},
        "elasticity": {"response": "quantity", "per": "price", "shock": "demand"},
        "forecast": {"steps": 2},
        "scenarios": {"steps": 2, "shocks": {"supply": [1]}},
        "backtest": {"steps": 2, "origins": 40},
    }
    names = set(computing.result_names(fit.fitted.spec)) - {"draws", "report", "summary"}
    replies = {name: fit.ask(name, **asked.get(name, {})) for name in names}
    assert {"irf", "fevd", "decomposition", "shocks", *asked} <= replies.keys()
    alpha = fit.arrays["parameter_posterior"][fit.arrays["rank_median_target"].argmin(), 0]
    assert_allclose(stack(replies["elasticity"])[0, 0], alpha)
    assert np.isfinite(stack(replies["forecast"])).all()
    assert "1819-12" in str(replies["attribution"])


@pytest.mark.slow
def test_the_backtest_is_that_of_the_true_model_and_sees_no_later_row():
    data = market(400)
    plain = changed(SPEC, identification={"method": "recursive"}, inference={"method": "bayes"})
    found, wanted = (Fit(x, data).ask("backtest", steps=1)["scores"] for x in (SPEC, plain))
    assert_allclose([x["rmse"] for x in found], [x["rmse"] for x in wanted], rtol=0.02)
    other = data.copy()
    other.loc[399, "price"] += 30
    asked = {"steps": 1, "origins": 5, "variable": "industry"}
    same = [Fit(SPEC, x).ask("backtest", **asked)["scores"][0]["rmse"] for x in (data, other)]
    assert same[0] == same[1]


@pytest.mark.slow
def test_twelve_variables():
    rng, n = np.random.default_rng(0), 12
    values = rng.normal(size=(400, n))
    for i in range(1, n):
        values[:, i] += 0.5 * values[:, i - 1]
    equations = {"s0": "v0 = 0"} | {f"s{i}": f"v{i} = k{i} * v{i - 1}" for i in range(1, n)}
    spec = stating(equations=equations, parameters={f"k{i}": student(0, 1) for i in range(1, n)})
    spec["variables"] = [{"name": f"v{i}"} for i in range(n)]
    fit = Fit(spec, dated({f"v{i}": values[:, i] for i in range(n)}))
    draws = fit.arrays["parameter_posterior"]
    assert (np.abs(draws.mean(axis=0) - 0.5) < 3.5 * draws.std(axis=0)).all()
    assert draws.std(axis=0).max() < 0.06 and "chains_disagree" not in fit.warnings


def supply(text):
    return stating(equations__supply=text)


def inferring(**changes):
    return changed(SPEC, **{f"inference__{path}": x for path, x in changes.items()})


NEGATIVE = {"family": "uniform", "min": -9, "max": 0}
REFUSED = [
    (stating(parameters__spare=student(0, 1)), "no equation uses spare"),
    (stating(parameters__price=student(0, 1)), "'price' is also a variable"),
    (supply("quantity = alpha * price * industry"), "product of the variables price and industry"),
    (supply("quantity = alpha / price"), "not linear in the variable price"),
    (supply("log(quantity) = alpha * price"), "not linear in the variable quantity"),
    (supply("quantity = alpha * lag(price)"), "'lag' cannot be used"),
    (supply("quantity = alpha * price + 3"), "the term 3 has no variable"),
    (supply("quantity = alpha * prize"), "Did you mean 'price'"),
    (supply("quantity - alpha * price"), "exactly one '='"),
    (supply("quantity = alpha * price.real"), "'.' at character 25"),
    (supply("alpha * industry = 0"), "singular whatever its parameters, since activity follows"),
    (supply("alpha * price = price * alpha"), "the terms of supply cancel"),
    (supply("quantity = alpha * sqrt(income) * price"), "supply: a coefficient has no finite"),
    (stating(parameters__alpha=student(0, 1, min=2, max=1)), "alpha: this student_t prior has no"),
    (stating(parameters__alpha=student(0, 1, min=9) | {"dof": 1e5}), "no mass between its bounds"),
    (stating(parameters__alpha={"family": "beta", "a": 2, "b": 2, "min": 1}), "no mass"),
    (stating(beliefs=[{"on": "determinant", "prior": NEGATIVE}]), "beliefs.0: the parameters'"),
    (stating(error_loadings=[LOADING, LOADING | {"equation": "supply", "on": "demand"}]), "circle"),
    (stating(scale={"shock": "supply", "variable": "industry", "size": 1}), "zero impact"),
    (inferring(weights=[{"end": "1700-01", "weight": 0.5}]), "weights.0 covers 0"),
    (inferring(weights=[{"weight": 0.5}, {"end": "1801-01", "weight": 1}]), "overlaps"),
    (inferring(weights=[{"weight": 0}]), "leave only 0 rows"),
    (inferring(prior__scales_until="1800-03"), "scales_until covers 2"),
    (
        inferring(prior__mean=[{"equation": "supply", "variable": "price", "lag": 2, "value": 1}]),
        "no lag 2",
    ),
]


@pytest.mark.parametrize(("spec", "reason"), REFUSED, ids=[reason for _, reason in REFUSED])
def test_a_faulty_model_is_refused_by_name(spec, reason):
    assert reason in refusal(spec, DATA)


MISMATCHED = [
    (inferring(pandemic={}), "Set inference.weights in place"),
    (inferring(robust={}), "draw no rotations"),
    (inferring(prior={"type": "minnesota"}), "type to structural"),
    (changed(SPEC, inference={"method": "bootstrap"}), "only the priors identify"),
    (changed(SPEC, identification={"method": "recursive"}), "it is a prior on equations"),
    (changed(SPEC, variables=SPEC["variables"][:2]), "has 3 for 2 variables"),
]


@pytest.mark.parametrize(("spec", "reason"), MISMATCHED)
def test_what_does_not_combine_says_why(spec, reason):
    with pytest.raises(ServiceError, match=reason):
        parse(RunRequest, {"spec": spec})


def test_the_default_prior_is_structural_and_stays_with_its_own_spec():
    bare = {name: x for name, x in SPEC.items() if name != "inference"}
    for spec, wanted in (
        (bare, "structural"),
        (bare | {"identification": {"method": "recursive"}}, "flat"),
    ):
        assert parse(RunRequest, {"spec": spec}).spec.inference.prior.type == wanted
