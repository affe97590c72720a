"""Forecasts and backtests where options meet, and where the future could leak in."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.tsa.seasonal import STL

from benchmarks.support.models import Fit, band, changed, dated, series, stack
from service.errors import ServiceError
from tests.support.desk import in_format_1

OLS = {"kind": "svar", "lags": 1, "inference": {"method": "ols"}}
RNG = np.random.default_rng(14)
X, NOISE = RNG.standard_normal((2, 300))


def named(**formulas):
    return [{"name": name, "formula": formula} for name, formula in formulas.items()]


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


def driven(forcing, rho=0.5):
    y = np.zeros(len(forcing))
    for t in range(1, len(y)):
        y[t] = rho * y[t - 1] + forcing[t]
    return y


def added(fit, given, base):
    on, off = (stack(fit.ask("forecast", steps=3, exogenous=[x])) for x in (given, base))
    return (on - off)[0]


@pytest.mark.parametrize(
    "now, before, column",
    [
        ("x", "lag(x)", X),
        ("log(x)", "log(lag(x))", np.exp(X)),
        ("x - lag(x)", "diff(lag(x))", X.cumsum()),
        ("x / q", "lag(x / q)", 2 * X),
        ("demean(x)", "lag(x)", X + 7),
    ],
)
def test_a_path_reaches_every_formula_that_reads_its_column(now, before, column):
    y = driven(X + 2 * np.roll(X, 1) + 1e-6 * NOISE)
    spec = OLS | {"variables": named(y="y"), "exogenous": named(now=now, before=before)}
    fit = Fit(spec, dated({"y": y, "x": column, "q": 2.0}))
    assert_allclose(added(fit, "now:10", "now:0"), [10, 35, 47.5], rtol=1e-5)


def test_a_path_may_name_the_column_and_a_formulas_own_path_stands():
    y = driven(X + 2 * np.roll(X, 1) + 1e-6 * NOISE)
    spec = OLS | {"variables": named(y="y"), "exogenous": named(now="x", before="lag(x)")}
    fit = Fit(spec, dated({"y": y, "x": X}))
    assert_allclose(added(fit, "x:10", "x:0"), [10, 35, 47.5], rtol=1e-5)
    on, off = (
        stack(fit.ask("forecast", steps=3, exogenous=[f"now:{x}", "before:0"])) for x in (10, 0)
    )
    assert_allclose((on - off)[0], [10, 15, 17.5], rtol=1e-5)
    assert_allclose(added(in_format_1(fit), "now:10", "now:0"), [10, 35, 47.5], rtol=1e-5)


def test_a_path_that_leaves_its_columns_open_says_so():
    spec = OLS | {"variables": named(y="y"), "exogenous": named(both="x * q", before="lag(x)")}
    fit = Fit(changed(spec, sample__end="2010-01"), dated({"y": NOISE, "x": X, "q": X[::-1]}))
    assert "exogenous_unlinked" in codes(fit.ask("forecast", exogenous=["both:1"]))
    assert "exogenous_unlinked" not in codes(fit.ask("forecast", exogenous=["x:1"]))


@pytest.mark.parametrize("stored", [lambda fit: fit, in_format_1])
def test_an_error_correction_term_warns_and_never_sees_the_future(stored):
    oil = X.cumsum()
    data = dated({"oil": oil, "gas": oil + driven(NOISE)})
    spec = OLS | {
        "variables": named(gas="diff(gas)", oil="diff(oil)"),
        "exogenous": named(gap="lag(gas - oil)"),
        "sample": {"end": "2010-01"},
    }
    fit = stored(Fit(spec, data))
    assert "levels" in fit.warnings["endogenous_exogenous"]
    assert "endogenous_exogenous" in codes(fit.ask("forecast", steps=1))
    with pytest.raises(ServiceError, match="gap has no value at 2010-03.*levels"):
        fit.ask("forecast", steps=2)
    scored = fit.ask("backtest", steps=4)
    assert {score["step"] for score in scored["scores"]} == {1}
    assert codes(scored)[0] == "endogenous_exogenous"


def test_a_deflator_is_not_one_of_the_variables_own_columns():
    spec = OLS | {"variables": named(p="log(p / cpi)"), "exogenous": named(x="diff(log(cpi))")}
    assert not Fit(spec, dated({"p": np.exp(X), "cpi": np.exp(NOISE)})).warnings


@pytest.mark.parametrize("prior", ["flat", "minnesota"])
def test_the_point_forecast_is_the_path_that_the_backtest_scores(prior):
    data = dated({"a": driven(X, 0.9), "b": driven(NOISE + X)})
    inference = {"method": "bayes", "draws": 30, "prior": {"type": prior}}
    spec = OLS | {"variables": named(a="a", b="b"), "lags": 3, "inference": inference}
    fits = [Fit(spec, data[:-1], seed=seed) for seed in (1, 2)]
    first, second = (fit.ask("forecast", steps=6) for fit in fits)
    assert_allclose(stack(first), stack(second))
    errors = [s["mean_error"] for s in Fit(spec, data).ask("backtest", origins=1)["scores"]]
    assert_allclose(data[["a", "b"]].iloc[-1] - stack(first)[:, 0], errors)
    bent = [stack(fit.ask("scenarios", conditions={"a": [3]}))[:2] for fit in fits]
    assert_allclose(*bent)
    assert fits[0].ask("forecast", estimator="modal")["estimator"] == "modal"


@pytest.mark.parametrize("stored", [lambda fit: fit, in_format_1])
@pytest.mark.parametrize(
    "formula", ["diff(log(p))", "100 * (log(p) - lag(log(p)))", "diff(log(p), 12)", "log(p)"]
)
def test_nothing_beats_a_random_walk_however_it_is_entered(formula, stored):
    logs = 0.05 * X.cumsum()
    fit = stored(Fit(OLS | {"variables": named(v=formula)}, dated({"p": np.exp(logs)})))
    score = fit.ask("backtest", steps=1, origins=100)["scores"][0]
    size = 100 if formula.startswith("100") else 1
    assert score["random_walk_rmse"] == pytest.approx(
        size * np.sqrt(np.mean(np.diff(logs)[-100:] ** 2))
    )
    assert score["relative_rmse"] > 0.97


def test_a_column_of_growth_rates_is_held_against_its_mean():
    scored = Fit(OLS | {"variables": named(g="g")}, dated({"g": X})).ask("backtest", steps=1)
    assert codes(scored) == ["easy_benchmark"]
    errors = [X[t] - X[1:t].mean() for t in range(241, 300)]
    assert scored["scores"][0]["mean_rmse"] == pytest.approx(np.sqrt(np.mean(np.square(errors))))


@pytest.mark.parametrize("formula", ["deseason(p)", "demean(p)"])
def test_each_window_fits_its_own_mean_and_seasonal(formula):
    p = (driven(X, 0.8) + 3 * np.sin(np.pi * np.arange(300) / 6))[:90]
    spec = OLS | {"variables": named(v=formula), "deterministic": {"constant": False}}
    errors = []
    for end in range(86, 90):
        taken = np.full(end, p[:end].mean())
        if formula.startswith("deseason"):
            taken = STL(p[:end], period=12, seasonal=7).fit().seasonal
        v = p[:end] - taken
        errors.append(p[end] - taken[-12] - v[-1] * (v[1:] @ v[:-1]) / (v[:-1] @ v[:-1]))
    fit = Fit(spec, dated({"p": p}))
    assert fit.ask("backtest", origins=4)["scores"][0]["mean_error"] == pytest.approx(
        np.mean(errors)
    )
    assert "future_leaks" in codes(in_format_1(fit).ask("backtest", origins=4))


def test_seasons_and_trends_go_on_from_the_samples_end():
    t = np.arange(100)
    exact = 0.3 * t + 0.5 * np.maximum(t - 40, 0) + 5 * (t % 12 == 2) - 4 * (t % 12 == 7)
    terms = {"trend": True, "seasonal": True, "broken_trends": ["1993-06"]}
    spec = OLS | {"variables": named(y="y"), "deterministic": terms}
    y = driven(exact + 1e-5 * NOISE[:100])
    assert_allclose(
        stack(Fit(spec, dated({"y": y[:85]})).ask("forecast", steps=15))[0], y[85:], rtol=1e-5
    )


def test_a_forecast_draws_models_by_their_weights():
    spec = OLS | {"variables": named(y="y"), "inference": {"method": "bayes", "draws": 40}}
    fit = Fit(spec, dated({"y": driven(X)}))
    fit.arrays["coefficients"][:20, 1] += 100
    fit.arrays["weight"][:20] = 1 / 49
    lower, upper = band(series(fit.ask("forecast", steps=1, level=0.9), "y"), 0.9)
    assert upper - lower < 6
    assert band(series(fit.ask("forecast", steps=1, level=0.98), "y"), 0.98)[1] > 90


def test_the_pandemics_scale_widens_forecasts_and_the_backtests_bands():
    size = np.append(np.ones(280), np.full(20, 30))
    inference = {"method": "bayes", "draws": 300, "pandemic": {"start": "2013-05"}}
    spec = OLS | {"variables": named(a="a", b="b"), "inference": inference}
    fit = Fit(spec, dated({"a": driven(size * X), "b": driven(size * NOISE)}))
    found = fit.statistics
    scale = 1 + (found["pandemic_scale_2"] - 1) * found["pandemic_decay"] ** 18
    lower, upper = band(series(fit.ask("forecast", steps=1), "a"))
    assert scale > 10 and (upper - lower)[0] / 2 == pytest.approx(scale * X[:280].std(), rel=0.15)
    scores = fit.ask("backtest", steps=1, origins=16)["scores"]
    assert np.mean([score["coverage"]["0.9"] for score in scores]) > 0.6


def fading_pandemic(rows):
    """A spec, and two unrelated series whose shocks grow 200 times in row 280, and then halve."""
    size = np.append(np.ones(280), 1 + 199 * 0.5 ** np.maximum(np.arange(20) - 2, 0))
    signs = np.resize([[1, 1], [-1, 1], [1, -1], [-1, -1]], (300, 2))
    shocks = np.where(size[:, None] > 1, signs, np.column_stack([X / X.std(), NOISE / NOISE.std()]))
    inference = {"method": "bayes", "draws": 2000, "pandemic": {"start": "2013-05"}}
    spec = OLS | {"variables": named(a="a", b="b"), "inference": inference}
    return spec, dated(dict(zip("ab", (size[:, None] * shocks).T, strict=True)))[:rows].copy()


def test_an_unpublished_shock_has_the_pandemics_scale_of_its_date():
    spec, data = fading_pandemic(286)
    data.loc[285, "b"] = np.nan
    fit = Fit(spec, data)
    scale = 1 + (fit.statistics["pandemic_scale_2"] - 1) * fit.statistics["pandemic_decay"] ** 3
    lower, upper = band(series(fit.ask("shocks", start="2013-10"), None, "b"))
    assert scale > 10 and (upper - lower)[0] / 2 == pytest.approx(scale, rel=0.1)


def test_a_backtest_gives_a_date_the_scale_that_a_run_on_the_date_before_would():
    """The outcome is set at the centre, where a normal's CRPS is 0.2337 standard deviations."""
    spec, data = fading_pandemic(286)
    ahead = series(Fit(spec, data[:285]).ask("forecast", steps=1), "a")
    lower, upper = band(ahead)
    data.loc[285, "a"] = ahead["median"][0]
    score = Fit(spec, data).ask("backtest", variable="a", steps=1, origins=1)["scores"][0]
    assert score["crps"] == pytest.approx(0.2337 * (upper - lower)[0] / 2, rel=0.2)
