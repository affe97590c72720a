"""Outlooks, scenarios against a base case, and the backtest's scores."""

import io

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from statsmodels.regression.linear_model import OLS

from benchmarks.support.models import Fit, band, series, stack
from core._forecasting.scores import crps, diebold_mariano
from service.errors import parse
from service.results.forecast import ForecastQuery
from service.results.formats import render
from service.runs import computing
from tests.support.desk import market, refused, spec

DATA = market()


@pytest.fixture(scope="module")
def fit():
    return Fit(spec(), DATA)


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


def test_a_forecast_lists_what_it_assumed_and_what_it_ignored(fit):
    found = fit.ask("forecast", steps=3, units="original")
    assert codes(found) == ["ignores_published"]
    assert found["assumed"]["cpi"] == dict.fromkeys(
        ["2011-12", "2012-01"], pytest.approx(DATA.cpi.iloc[-2])
    )
    assert found["assumed"]["hdd"]["2012-01"] == pytest.approx(DATA.hdd[::12][-10:].mean())
    assert not fit.ask("forecast", published=True)["warnings"]


def test_the_estimate_never_sees_the_outlook(fit):
    assert Fit(spec(outlook={"hdd": 0, "cpi": 1, "q": "last"}), DATA).parameters == fit.parameters


def test_an_outlook_never_passes_for_a_published_variable():
    found = Fit(spec(outlook={"hdd": 0, "cpi": 1, "q": "last"}), DATA).ask(
        "forecast", published=True
    )
    assert (np.diff(band(series(found, "output")), axis=0) > 0.01).all()


def test_chances_are_shares_of_the_paths(fit):
    asked = parse(
        ForecastQuery,
        {"above": [DATA.p[-24:].median(), DATA.p.iloc[-3]], "units": "original", "format": "npz"},
    )
    reply = computing.query(fit.fitted, "forecast", asked)
    stored = np.load(io.BytesIO(render(reply, "npz")))
    assert stored["variables"].tolist() == ["output", "price"] and stored["dates"][0] == "2011-11"
    for chance in reply.series[1].probabilities:
        assert_allclose(chance.values, (stored["paths"][..., 1] > chance.above).mean(axis=0))
    assert_allclose(reply.series[1].mean, stored["paths"][..., 1].mean(axis=0))
    assert 0.05 < reply.series[1].probabilities[1].values[-1] < 0.95


def test_a_colder_winter_moves_only_its_own_months_and_later_ones(fit):
    colder = {"hdd": {"times": 1.1, "start": "2012-02", "end": "2012-03"}}
    found = fit.ask("scenarios", columns=colder, published=True, steps=6)
    difference = found["difference"][1]
    assert_allclose(np.array(band(difference))[:, :3], 0, atol=1e-12)
    cold = fit.parameters["price.cold"]
    extra = 0.1 * found["assumed"]["hdd"]["2012-02"]
    assert difference["point"][3] == pytest.approx(extra * cold["estimate"])
    assert np.diff(band(difference), axis=0)[0, 3] == pytest.approx(2 * extra * cold["se"], rel=0.3)
    plain = fit.ask("forecast", published=True, steps=6)
    assert_allclose([x["median"] for x in found["base"]], stack(plain, "median"))
    assert not found["warnings"]


def test_a_deflators_scenario_moves_dollars_and_not_the_real_price(fit):
    asked = {"columns": {"cpi": {"times": 1.05, "start": "2012-01"}}, "steps": 3}
    assert fit.ask("scenarios", units="percent", **asked)["difference"][1]["mean"] == pytest.approx(
        [0, 0, 5]
    )
    assert fit.ask("scenarios", **asked)["difference"][1]["mean"] == [0, 0, 0]


def test_more_output_from_supply_shocks_follows_their_response():
    fit = Fit(spec(inference={"method": "ols"}), DATA)
    asked = {"relative": True, "published": True, "driven_by": ["supply"], "steps": 5}
    found = fit.ask("scenarios", conditions={"output": {"2012-01": 2}}, units="percent", **asked)
    irf = stack(fit.ask("irf", shock="supply"))[:, :3]
    expected = np.pad(100 * np.expm1(irf * np.log(1.02) / irf[0, 0]), [(0, 0), (2, 0)])
    for one, path in zip(found["difference"], expected, strict=True):
        assert_allclose(band(one), [path, path], atol=1e-8)
    assert found["plausibility"]["distance"] == pytest.approx(np.log(1.02) / irf[0, 0])


@pytest.mark.parametrize(
    "columns, cause",
    [
        ({"hhd": {"times": 2}}, "Did you mean 'hdd'"),
        ({"q": {"times": 2}}, "`conditions`"),
        ({"hdd": {"times": 2, "start": "2015-01"}}, "not among the steps"),
        ({"hdd": {"times": 2, "start": "2012-01", "end": "2011-12"}}, "is before"),
        ({"hdd": {"factor": 2}}, "factor"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(fit, columns, cause):
    assert cause in refused(fit, "scenarios", columns=columns)


def test_the_backtest_foresees_the_weather_by_its_outlook(fit):
    asked = {"variable": "price", "units": "original", "steps": 1, "origins": 1}
    honest, knowing = (fit.ask("backtest", foresight=x, **asked) for x in (False, True))
    earlier = Fit(spec(), DATA[:-3]).ask("forecast", steps=1, units="original")
    assert honest["scores"][0]["errors"] == pytest.approx([DATA.p.iloc[-3] - stack(earlier)[1, 0]])
    assert (codes(honest), codes(knowing)[:1]) == ([], ["exogenous_known"])
    assert knowing["scores"][0]["errors"] != honest["scores"][0]["errors"]


def test_a_benchmark_column_is_scored_as_a_forecast():
    data = DATA.assign(futures=DATA.p.shift(-1) + 0.01)
    fit = Fit(spec(), data)
    found = fit.ask("backtest", benchmark="futures", units="original", steps=1)["scores"]
    assert "benchmark" not in found[0]
    assert_allclose(found[1]["benchmark"]["errors"], -0.01)
    assert found[1]["benchmark"]["diebold_mariano"] > 3
    logs = fit.ask("backtest", benchmark="futures", steps=1, foresight=True)["scores"][1]
    assert logs["benchmark"]["errors"][-1] == pytest.approx(np.log(data.p[261] / data.futures[260]))
    assert "no column 'future'" in refused(fit, "backtest", benchmark="future")


def test_the_crps_is_a_normal_laws():
    z = np.array([0.0, 1.5, -3.0])
    exact = z * (2 * stats.norm.cdf(z) - 1) + 2 * stats.norm.pdf(z) - 1 / np.sqrt(np.pi)
    drawn = np.tile(stats.norm.ppf((np.arange(2000) + 0.5) / 2000), (3, 1))
    assert_allclose(crps(drawn, z), exact, atol=1e-3)


@pytest.mark.parametrize("step", [2, 5])
def test_diebold_mariano_at_later_steps_is_a_corrected_regression_on_a_constant(step):
    noise = np.random.default_rng(step).standard_normal((2, 40))
    own, rival = sum(noise[:, k : 30 + k] for k in range(step))
    window = {"maxlags": step - 1, "kernel": "uniform", "use_correction": False}
    fit = OLS(own**2 - rival**2, np.ones(30)).fit(cov_type="HAC", cov_kwds=window)
    statistic = fit.tvalues[0] * np.sqrt((30 - step) * (31 - step)) / 30
    assert_allclose(
        diebold_mariano(own, rival, step), [statistic, 2 * stats.t.sf(abs(statistic), 29)]
    )


def test_diebold_mariano_is_a_t_test_at_one_step_and_keeps_its_size_at_more():
    rng = np.random.default_rng(0)
    own, rival = rng.standard_normal((2, 40))
    assert_allclose(diebold_mariano(own, rival, 1), stats.ttest_rel(own**2, rival**2)[:2])
    noise = rng.standard_normal((1000, 2, 83))
    overlapping = sum(noise[..., k : 80 + k] for k in range(4))
    rejected = np.mean([diebold_mariano(*pair, 4)[1] < 0.1 for pair in overlapping])
    assert rejected == pytest.approx(0.1, abs=0.03)


@pytest.mark.parametrize("formula", ["diff(p)", "diff(log(p / cpi))", "100 * (p / lag(p) - 1)"])
@pytest.mark.parametrize("relative", [False, True])
def test_levels_published_after_a_condition_stay_as_published(formula, relative):
    data = market(hidden=0)
    fit = Fit(spec(formula, sample={"end": "2011-08"}), data)
    expected = data.p.to_numpy()[-4:] + np.array([0, 0.5, 0, 0])
    conditions = {"price": {"2011-10": 0.5 if relative else expected[1]}}
    asked = {"published": True, "units": "original", "relative": relative, "steps": 5}
    found = np.array(band(series(fit.ask("scenarios", conditions=conditions, **asked), "price")))
    assert_allclose(found[:, :4], [expected, expected], rtol=1e-7)
    assert found[1, 4] - found[0, 4] > 0.01
