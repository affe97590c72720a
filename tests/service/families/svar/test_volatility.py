"""Common volatility and fat tails, from a spec to every result."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support.models import Fit, band, changed, dated, refusal, series
from benchmarks.support.shared import shared, shared_json
from service import example
from service.errors import ServiceError
from service.pages.report import Origin, report
from service.revisions.moves import moves
from service.runs import computing

SCALED = {"method": "bayes", "volatility": {"common": True, "fat_tails": True}, "draws": 300}
PAIR = {"kind": "svar", "variables": [{"name": "a"}, {"name": "b"}], "lags": 1, "horizon": 4}
PAIR |= {"inference": SCALED, "headline": "b"}
SIGNS = {"method": "restrictions", "shocks": ["s", "d"], "impact": {"a": ["-", "+"]}}


def simulated(sizes):
    """The impacts are [[1, 0], [0.5, 1]], times each period's size."""
    data = np.random.default_rng(0).normal(size=(len(sizes), 2)) @ [[1, 0.5], [0, 1]]
    data *= sizes[:, None]
    for t in range(1, len(data)):
        data[t] += 0.5 * data[t - 1]
    return dated(dict(zip("ab", data.T, strict=True)))


CRISIS = simulated(np.where(np.isin(np.arange(300), [200, 201, 202]), 15.0, 1.0))


@pytest.fixture(scope="module")
def fit():
    return Fit(PAIR, CRISIS)


def width(reply, variable):
    lower, upper = band(series(reply, variable))
    return upper - lower


def test_a_crisis_is_found_without_its_dates_and_leaves_the_impacts(fit):
    plain = Fit(PAIR | {"inference": {"method": "bayes", "draws": 300}}, CRISIS)
    impacts = [series(x.ask("irf"), "b", "b")["median"][0] for x in (plain, fit)]
    assert impacts[0] > 1.3
    assert impacts[1] == pytest.approx(1, abs=0.15)
    assert fit.parameters["a.a.lag1"]["estimate"] == pytest.approx(0.5, abs=0.12)
    found = fit.ask("volatility")
    sizes = np.array(series(found)["median"])
    assert set(np.argsort(sizes)[-3:]) == {199, 200, 201}
    assert found["axis"]["values"][199] == "2006-09"
    assert series(fit.ask("volatility", start="2006-09", end="2006-09"))["point"] == [sizes[199]]
    assert "set inference.volatility" in plain.warnings["extreme_observation"]
    assert "already count for less" in fit.warnings["extreme_observation"]
    assert "chains_disagree" not in fit.warnings
    with pytest.raises(ServiceError):
        plain.ask("volatility")


@pytest.mark.slow
def test_threads_change_nothing_and_effective_draws_allow_for_the_chains(fit):
    assert_array_equal(Fit(PAIR, CRISIS, threads=1).arrays["impact"], fit.arrays["impact"])
    assert 200 < fit.statistics["effective_draws"] < 300


@pytest.mark.slow
def test_forecasts_start_from_the_last_scale():
    rising = np.repeat([1.0, 4.0], [180, 20])
    wild, calm = (Fit(PAIR, simulated(x)).ask("forecast", steps=60) for x in (rising, rising[::-1]))
    assert width(wild, "a")[0] > 2 * width(calm, "a")[0]
    assert width(wild, "a")[-1] < width(wild, "a")[1]


@pytest.mark.slow
def test_a_wild_value_on_the_ragged_edge_widens_what_is_unpublished():
    widths = []
    for value in (0, 12):
        data = CRISIS.copy()
        data.loc[299, ["a", "b"]] = value, np.nan
        found = Fit(PAIR, data)
        forecast = found.ask("forecast", steps=2, published=True)
        assert series(forecast, "a")["median"][0] == pytest.approx(value)
        lower, upper = band(series(found.ask("shocks", end="2014-12"), None, "b"))
        widths.append([width(forecast, "b")[0], upper[-1] - lower[-1]])
    assert (np.divide(*widths[::-1]) > 2.5).all()


@pytest.mark.parametrize("common", [False, True])
def test_a_series_that_mostly_stands_still_fails_with_its_cause(common):
    rng = np.random.default_rng(0)
    rate = np.cumsum(rng.choice([-0.25, 0, 0.25], len(CRISIS), p=[0.05, 0.9, 0.05]))
    with pytest.raises(ServiceError, match="stands still"):
        Fit(changed(PAIR, inference__volatility__common=common), CRISIS.assign(a=rate))


def test_short_chains_warn():
    short = Fit(changed(PAIR, inference__rotation_budget=100_000), CRISIS)
    assert "rotation_budget" in short.warnings["chains_disagree"]
    for name in ("volatility", "forecast"):
        assert "chains_disagree" in [w["code"] for w in short.ask(name)["warnings"]]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"inference__pandemic": {}}, "pandemic"),
        ({"inference__robust": {}, "identification": SIGNS}, "robust"),
        ({"inference__prior": {"type": "normal_inverse_wishart"}}, "diffuse"),
        ({"inference__volatility": {"common": False, "fat_tails": False}}, "both off"),
        (
            {"identification": {"method": "heteroskedasticity", "shocks": ["s"], "regime": "a"}},
            "one covariance",
        ),
    ],
)
def test_what_cannot_be_combined_is_refused(changes, reason):
    assert reason in refusal(changed(PAIR, **changes), CRISIS)


@pytest.mark.parametrize(
    "changes",
    [
        {"identification": {"method": "long_run"}, "inference__volatility": {"common": False}},
        {"identification": {"method": "max_share", "shock": "s", "variable": "b", "horizon": 4}},
        {"identification": SIGNS | {"sampler": "general"}, "inference__draws": None},
        {"inference__prior": {"type": "minnesota", "initial_observation": 1, "own_lag": 0.5}},
        {"inference__volatility": {"fat_tails": False}},
    ],
)
def test_other_options_keep_each_model_with_its_scales(changes):
    found = Fit(changed(PAIR, inference__target_effective_draws=100, **changes), CRISIS)
    assert len(found.arrays["scale_laws"]) == len(found.arrays["covariance"])
    assert not {"chains_disagree", "low_effective_draws"} & set(found.warnings)
    assert 1.5 < width(found.ask("forecast", steps=1), "a")[0] < 3


@pytest.mark.slow
def test_every_result_answers_on_ragged_data():
    inference = SCALED | {"draws": 60, "prior": {"type": "minnesota"}}
    found = Fit(example.LIVE_SPEC | {"inference": inference}, example.ragged_gas())
    asked = {
        "attribution": {"variable": "price", "units": "original"},
        "counterfactual": {"shock": "supply"},
        "elasticity": {"response": "production", "per": "price"},
        "forecast": {"published": True},
        "scenarios": {"steps": 6, "shocks": {"supply": [None] * 5 + [2]}, "published": True},
        "backtest": {"origins": 3, "steps": 2},
    }
    replies = {
        name: found.ask(name, **asked.get(name, {}))
        for name in computing.result_names(found.fitted.spec)
        if name not in ("summary", "draws", "report")
    }
    assert replies["attribution"]["provisional"]
    assert series(replies["scenarios"], None, "supply")["median"][5] == pytest.approx(2)
    assert all(score["rmse"] > 0 for score in replies["backtest"]["scores"])
    assert found.ask("attribution", variable="price", basis="news")
    assert moves(found.fitted, found.fitted) is not None
    assert b"Calm and turbulent times" in report(found.fitted, Origin("Gas", {}))


def near(value, reference):
    assert value == pytest.approx(reference[1], abs=(reference[2] - reference[0]) / 5)


@pytest.mark.slow
@pytest.mark.parametrize("case", ["common_t", "common", "t", "common_t_with_variables_reversed"])
def test_the_gas_model_matches_the_reference(case):
    reference = shared_json("reference/volatility.json")
    spec = changed(shared_json("specs/gas.json"), sample__end="2022-04")
    parts = {"common": case != "t", "fat_tails": case != "common"}
    spec["inference"] = {"method": "bayes", "volatility": parts}
    if case != "common_t":
        spec |= {"variables": spec["variables"][:: -1 if "reversed" in case else 1]}
        del spec["identification"]
    found = Fit(spec, shared("data/us_gas.csv").read_bytes())
    expected = reference["posterior_to_2022_04"][case.removesuffix("_with_variables_reversed")]
    names = {"phi": "volatility_persistence", "sigma": "volatility_step_sd", "nu": "tail_dof"}
    for key in names.keys() & expected.keys():
        near(found.statistics[names[key]], expected[key])
    for date, sizes in expected["scale_relative_to_typical"].items():
        near(series(found.ask("volatility", start=date, end=date))["median"][0], sizes)
    deviations = np.median(np.sqrt(found.arrays["covariance"].diagonal(0, 1, 2)), axis=0)
    for name, sd in zip(found.arrays["variables"], deviations, strict=True):
        near(sd, expected["typical_residual_sd"][name])
    own = found.parameters["price.price.lag1"]
    near(own["estimate"], expected["price_on_own_first_lag"])
    assert_allclose(own["se"], np.ptp(expected["price_on_own_first_lag"]) / 2, rtol=0.15)
    assert found.statistics["effective_draws"] >= 2_000
    if case == "common_t":
        impacts = reference["impacts_in_percent_under_the_gas_restrictions"]["common_t_to_2022_04"]
        irf = found.ask("irf")
        for key in (key for key in impacts if "_on_" in key):
            shock, variable = key.split("_on_")
            near(100 * series(irf, variable, shock)["median"][0], impacts[key])
