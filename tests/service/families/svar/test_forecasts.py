import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from statsmodels.tsa.api import VAR

from benchmarks.support.models import Fit, band, changed, dated, series, stack
from benchmarks.support.simulated import recursion, simulate, slopes_of, slow_responses
from service.errors import ServiceError

WHOLE = simulate(210)
DATA = dated({**dict(zip("abc", WHOLE.targets.T, strict=True)), "x": WHOLE.fixed[:, 1]})
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in "abc"],
    "exogenous": [{"name": "x"}],
    "sample": {"end": "2006-08"},
    "lags": 2,
    "inference": {"method": "ols"},
}


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, DATA)


def law(fit, steps):
    """The future as mean + loadings @ shocks, each stacked by date."""
    coefficients, impact = fit.arrays["coefficients"][0], fit.arrays["impact"][0]
    slopes, forcing = slopes_of(coefficients, 2), WHOLE.fixed[200 : 200 + steps] @ coefficients[6:]
    theta = slow_responses(slopes, impact, steps)
    loadings = np.block([[theta[t - s] * (s <= t) for s in range(steps)] for t in range(steps)])
    return recursion(slopes, WHOLE.targets[198:200], forcing).ravel(), loadings


def assert_normal(curves, mean, variance):
    paths = [s for s in curves["series"] if s["variable"]]
    assert_allclose(np.transpose([s["point"] for s in paths]).ravel(), mean, atol=1e-9)
    widths = np.transpose([np.diff(band(s), axis=0)[0] for s in paths]).ravel()
    assert_allclose(
        widths, 2 * stats.norm.ppf(0.84) * np.sqrt(variance.clip(0)), rtol=0.07, atol=1e-6
    )


def refused(fit, name, **query):
    with pytest.raises(ServiceError) as caught:
        fit.ask(name, **query)
    assert caught.value.problem.status == 422
    return caught.value.problem.detail


def test_a_forecast_is_the_recursion_by_hand(fit):
    found, (mean, loadings) = fit.ask("forecast", steps=5), law(fit, 5)
    assert found["axis"]["values"][0] == "2006-09" and found["explosive_share"] == 0
    assert_normal(found, mean, np.square(loadings).sum(axis=1))
    assert found["warnings"][0]["code"] == "no_parameter_uncertainty"


def test_the_callers_exogenous_path_agrees_with_statsmodels(fit):
    theirs = VAR(WHOLE.targets[:200], exog=WHOLE.fixed[:200, 1:]).fit(2)
    expected = theirs.forecast(WHOLE.targets[198:200], 3, exog_future=[[1], [-2], [0.5]])
    assert_allclose(stack(fit.ask("forecast", steps=3, exogenous=["x:1,-2,0.5"])).T, expected)
    assert "x has no value at 2007-07" in refused(fit, "forecast", steps=11)
    assert len(fit.ask("forecast", steps=24, exogenous=["x:0"])["axis"]["values"]) == 24


def test_a_posterior_forecast_is_student_t():
    short = changed(SPEC, sample__start="2005-01", inference={"method": "bayes", "draws": 4000})
    fit = Fit(short, DATA)
    z, y = WHOLE.regressors[182:200], WHOLE.targets[182:200, 0]
    slopes, (square,), *_ = np.linalg.lstsq(z, y)
    x = WHOLE.regressors[200]
    scale = np.sqrt(square / 16 * (1 + x @ np.linalg.solve(z.T @ z, x)))
    found = band(series(fit.ask("forecast", steps=1), "a"), 0.9)
    assert_allclose(
        np.ravel(found), stats.t(16, x @ slopes, scale).interval(0.9), atol=0.15 * scale
    )


def test_a_condition_on_month_4_moves_months_1_to_3(fit):
    (mean, loadings), at = law(fit, 5), 3 * 3 + 1
    found = fit.ask("scenarios", steps=5, conditions={"b": {"2006-12": mean[at] + 2}})
    covariance = loadings @ loadings.T
    gain = covariance[at] / covariance[at, at]
    assert_normal(found, mean + 2 * gain, covariance.diagonal() - gain * covariance[at])
    assert abs(gain[1]) > 0.01
    z = 2 / np.sqrt(covariance[at, at])
    assert found["plausibility"]["distance"] == pytest.approx(z)
    assert found["plausibility"]["p_value"] == pytest.approx(2 * stats.norm.sf(z))


def test_only_the_named_shocks_drive_a_scenario(fit):
    (mean, loadings), path = law(fit, 2), [3.0, 4.0]
    found = fit.ask("scenarios", steps=2, conditions={"c": path}, driven_by=["a"])
    undo = loadings[:, ::3] @ np.linalg.inv(loadings[2::3, ::3])
    left = loadings - undo @ loadings[2::3]
    assert_normal(found, mean + undo @ (path - mean[2::3]), np.square(left).sum(axis=1))
    assert series(found, None, "b")["point"] == [0, 0]
    assert "implausible_scenario" in [w["code"] for w in found["warnings"]]
    assert "cannot bring a" in refused(
        fit, "scenarios", steps=1, conditions={"a": [1]}, driven_by=["c"]
    )
    both = {"b": [1], "c": [1]}
    assert "cannot bring c" in refused(fit, "scenarios", steps=1, conditions=both, driven_by=["a"])
    assert "states nothing" in refused(fit, "scenarios", steps=1)


def test_a_given_shock_adds_its_response():
    scale = {"method": "recursive", "scale": {"shock": "b", "variable": "b", "size": -10}}
    fit = Fit(SPEC | {"identification": scale}, DATA)
    moved = stack(fit.ask("scenarios", steps=4, shocks={"b": [1]}))[:3]
    expected = stack(fit.ask("irf", shock="b"))[:, :4]
    assert_allclose(moved - stack(fit.ask("forecast", steps=4)), expected, atol=1e-9)


def test_a_ragged_edge_gives_a_nowcast():
    data = DATA.assign(c=DATA.c.where(DATA.index < 208))
    fit = Fit(SPEC | {"sample": {}}, data)
    found = fit.ask("scenarios", steps=2, published=True)
    assert_allclose(stack(found)[:2].T, WHOLE.targets[208:, :2])
    wide, narrow = (
        np.diff(band(series(x, "c")), axis=0) for x in (fit.ask("forecast", steps=2), found)
    )
    assert (narrow < wide).all()


@pytest.mark.parametrize(
    "formula, unit",
    [
        ("100 * diff(log(p), 2) - 1", "p"),
        ("log(p / q)", "p / q"),
        ("demean(3 - (p - lag(p, 1)) / (2 * 2))", "p"),
        ("cumsum(q)", "q"),
    ],
)
def test_original_units_undo_the_formula(formula, unit):
    data = DATA.assign(p=np.exp(DATA.a / 5), q=np.exp(DATA.b / 5))
    spec = SPEC | {"variables": [{"name": "v", "formula": formula}], "exogenous": []}
    fit = Fit(spec, data)
    found = fit.ask("scenarios", steps=5, units="original", published=True)["series"][0]
    assert found["unit"] == unit
    assert_allclose(found["point"], data.eval(unit)[200:205])


def test_the_backtest_is_a_loop_of_refits():
    fit = Fit(changed(SPEC, deterministic__events=["2006-05"]), DATA)
    plain = Fit(SPEC, DATA).ask("backtest", steps=2, origins=80)
    y, x, errors = WHOLE.targets, WHOLE.fixed[:, 1:], []
    for end in range(120, 199):
        ahead = VAR(y[:end], exog=x[:end]).fit(2).forecast(y[end - 2 : end], 2, x[end : end + 2])
        errors.append([y[end + 1, 0] - ahead[1, 0], y[end + 1, 0] - y[end - 1, 0]])
    score = plain["scores"][1]
    assert_allclose([score["rmse"], score["random_walk_rmse"]], np.sqrt(np.square(errors).mean(0)))
    assert score["forecasts"] == 79 and plain["first_origin"] == "1999-12"
    assert np.mean([s["coverage"]["0.9"] for s in plain["scores"]]) == pytest.approx(0.9, abs=0.05)
    assert fit.ask("backtest", steps=2, origins=80)["scores"][1]["rmse"] == pytest.approx(
        score["rmse"], rel=0.02
    )
    assert "allow" in refused(fit, "backtest", origins=200)


def test_a_backtest_never_sees_later_data():
    prior = {"type": "minnesota", "sum_of_coefficients": "auto", "initial_observation": 2}
    spec = SPEC | {
        "inference": {
            "method": "bayes",
            "draws": 20,
            "prior": prior,
            "pandemic": {"start": "2006-06"},
        }
    }
    errors = []
    for shift in (0, 50):
        data = DATA.assign(a=DATA.a + shift * (DATA.index == 199))
        errors.append(
            Fit(spec, data).ask("backtest", steps=1, origins=5)["scores"][0]["mean_error"]
        )
    assert errors[1] - errors[0] == pytest.approx(50 / 5)


def test_shocks_that_must_explode_are_flagged_or_refused(fit):
    def held(steps):
        path = series(fit.ask("forecast", steps=steps, exogenous=["x:0"]), "c")["point"]
        return {
            "steps": steps,
            "conditions": {"c": path},
            "driven_by": ["a"],
            "exogenous": {"x": 0},
        }

    assert "usual size" in fit.ask("scenarios", **held(30))["warnings"][-1]["detail"]
    drawn = Fit(SPEC | {"inference": {"method": "bayes", "draws": 200}}, DATA)
    assert "explode" in refused(drawn, "scenarios", **held(120))


def test_a_nowcast_holds_a_mean_at_the_samples():
    variables = [{"name": "a"}, {"name": "b", "formula": "demean(b)"}]
    found = Fit(SPEC | {"variables": variables}, DATA).ask("scenarios", steps=2, published=True)
    assert_allclose(series(found, "b")["point"], DATA.b[200:202] - DATA.b[:200].mean())


def test_a_prior_does_not_mind_the_level_of_an_exogenous_variable():
    prior = {"type": "minnesota", "initial_observation": "auto"}
    spec = SPEC | {"inference": {"method": "bayes", "draws": 10, "prior": prior}}
    effects = [Fit(spec, DATA.assign(x=DATA.x + c)).parameters["c.x"]["estimate"] for c in (0, 280)]
    assert effects[0] == pytest.approx(effects[1], rel=1e-3)


def test_a_rolling_window_may_move_past_the_pandemic():
    inference = {"method": "bayes", "draws": 10, "pandemic": {"start": "1995-01"}}
    fit = Fit(SPEC | {"sample": {"window": 100}, "inference": inference}, DATA)
    assert "term_dropped" in fit.warnings and fit.ask("backtest", steps=1)["scores"]


def test_conditions_are_in_the_units_asked_for():
    variables = [{"name": "a", "formula": "100 * log(p)"}, {"name": "b"}]
    fit = Fit(SPEC | {"variables": variables}, DATA.assign(p=np.exp(DATA.a / 5)))
    asked = {"steps": 2, "units": "original"}
    assert stack(fit.ask("scenarios", conditions={"a": [None, 2]}, **asked))[0, 1] == pytest.approx(
        2
    )
    assert "values of p" in refused(fit, "scenarios", conditions={"a": [-1]}, **asked)
