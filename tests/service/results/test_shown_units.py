"""Every result in the shown unit and in percent, whatever the formula."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, changed, refusal, series, stack
from tests.support.desk import in_format_1, market, parts, refused, spec

DATA = market()
P, CPI = DATA.p.to_numpy(), DATA.cpi.ffill().to_numpy()
OLS = {"method": "ols"}
FORMULAS = [
    "log(p / cpi)",
    "100 * log(p) - 100 * log(cpi)",
    "p / cpi",
    "p",
    "100 * diff(log(p / cpi))",
    "diff(log(p)) - diff(log(cpi))",
    "log(p / lag(p))",
    "100 * (p / lag(p) - 1)",
    "100 * diff(p) / lag(p)",
    "diff(log(p), 12)",
    "demean(deseason(log(p / cpi)))",
    "anomaly(sqrt(p), 2)",
    "cpi / p",
    "log(splice(p, cpi))",
]


@pytest.fixture(scope="module", params=FORMULAS)
def fit(request):
    events = {"events": ["2011-08"]}
    return Fit(
        spec(request.param, inference={"method": "bayes", "draws": 20}, deterministic=events), DATA
    )


@pytest.mark.parametrize("basis", ["history", "news"])
def test_an_attributions_parts_add_up_to_the_published_change(fit, basis):
    asked = {"variable": "price", "basis": basis, "periods": 6, "itemise": True, "events": True}
    found = fit.ask("attribution", units="original", **asked)
    assert (found["start"], found["end"], found["unit"]) == ("2011-06", "2011-12", "$")
    assert_allclose([found["start_level"], found["end_level"]], P[[-7, -1]])
    for field in ("point", "mean"):
        assert sum(parts(found, field).values()) == pytest.approx(P[-1] - P[-7])
    assert found["provisional"] and abs(parts(found)["event.2011-08"]) > 0
    percent = fit.ask("attribution", units="percent", **asked)
    assert parts(percent) == pytest.approx(
        {x: 100 * v / P[-7] for x, v in parts(found).items()}, abs=1e-9
    )


@pytest.mark.parametrize("itemise", [False, True])
def test_a_decomposition_adds_up_to_the_level(fit, itemise):
    asked = {"variable": "price", "start": "2010-01", "itemise": itemise, "events": True}
    found = fit.ask("decomposition", units="original", **asked)
    assert found["provisional_from"] == "2011-11" and found["assumed"]["hdd"]
    for field in ("point", "mean"):
        assert_allclose(stack(found, field).sum(axis=0), P[-24:])
    percent = stack(fit.ask("decomposition", units="percent", **asked), "mean")
    assert_allclose(percent.sum(axis=0), 100 * (P[-24:] / P[-24] - 1), atol=1e-7)


def test_counterfactuals_and_forecasts_pass_through_the_published_levels(fit):
    found = fit.ask(
        "counterfactual", variable="price", shock="demand", start="2011-06", units="original"
    )
    assert_allclose(series(found, "price", "observed")["mean"][-100:], P[-100:])
    assert_allclose(series(found, "price", "counterfactual")["mean"][-100:-7], P[-100:-7])
    ahead = series(fit.ask("forecast", steps=3, published=True, units="original"), "price")
    assert_allclose(np.array(band(ahead))[:, :2], [P[-2:]] * 2)
    assert_allclose(ahead["history"], P[-26:-2])


def test_a_level_can_be_conditioned_on(fit):
    asked = {"steps": 4, "published": True, "variable": "price", "units": "original"}
    found = fit.ask("scenarios", conditions={"price": {"2012-01": 9}}, **asked)
    assert_allclose(np.array(band(series(found, "price")))[:, :3], [[*P[-2:], 9]] * 2)
    asked |= {"units": "percent", "relative": True}
    found = fit.ask("scenarios", conditions={"price": {"2012-01": 2}}, **asked)
    assert_allclose(np.array(band(found["difference"][0]))[:, :3], [[0, 0, 2]] * 2, atol=1e-6)


def test_the_backtests_random_walk_is_the_levels(fit):
    (score,) = fit.ask("backtest", variable="price", units="original", steps=1, origins=5)["scores"]
    assert_allclose(score["random_walk_errors"], np.diff(P[-8:-2]))
    assert score["rmse"] < 4 * score["random_walk_rmse"]


def test_parts_in_dollars_are_parts_in_logs_times_the_logarithmic_mean():
    fit = Fit(spec(inference=OLS), DATA)
    asked = {"variable": "price", "start": "2008-01", "end": "2010-05"}
    logs, dollars = (parts(fit.ask("attribution", units=x, **asked)) for x in ("model", "original"))
    (p0, p1), (c0, c1) = P[[216, 244]], CPI[[216, 244]]
    expected = {**logs, "cpi": np.log(c1 / c0)}
    assert dollars == pytest.approx(
        {x: v * (p1 - p0) / np.log(p1 / p0) for x, v in expected.items()}
    )


def test_a_difference_is_explained_by_its_summed_parts():
    fit = Fit(spec("100 * diff(log(p))", inference=OLS), DATA)
    asked = {"variable": "price", "start": "2008-01", "end": "2010-05"}
    found = parts(fit.ask("attribution", units="original", **asked))
    summed = stack(fit.ask("decomposition", **asked))[:, 1:].sum(axis=1) / 100
    assert_allclose(list(found.values()), summed * (P[244] - P[216]) / np.log(P[244] / P[216]))
    assert fit.ask("attribution", **asked)["warnings"][-1]["code"] == "not_a_level"
    late = fit.ask("scenarios", units="original", steps=5, conditions={"price": {"2012-02": 9}})
    assert_allclose(np.array(band(series(late, "price")))[:, 3], 9)


@pytest.mark.parametrize("formula, size", [("log(p / cpi)", 1), ("100 * diff(log(p))", 100)])
@pytest.mark.parametrize("kind", ["svar", "local_projection"])
def test_responses_move_the_newest_level(formula, size, kind):
    instrument = {"method": "instrument", "shock": "s", "instrument": "diff(log(q))"}
    given = spec(
        formula,
        kind=kind,
        identification=instrument | {"scale": {"variable": "output", "size": 0.1}},
    )
    del given["inference"]
    fit = Fit(given | ({"inference": OLS} if kind == "svar" else {}), DATA)
    logs = series(fit.ask("irf", cumulative=size == 100), "price", "s")
    dollars, percent = (
        series(fit.ask("irf", units=x), "price", "s") for x in ("original", "percent")
    )
    assert_allclose(dollars["point"], P[-1] * np.expm1(np.array(logs["point"]) / size))
    sets = [np.array(band(x, kind="anderson_rubin")) for x in (percent, logs)]
    assert_allclose(sets[0], 100 * np.expm1(sets[1] / size))
    assert (dollars["unit"], percent["unit"], percent["label"]) == ("$", "%", "Price")


def test_the_response_to_an_exogenous_variable_is_a_scenarios_difference():
    exogenous = [{"name": "cold", "formula": "hdd - 500"}, {"name": "was", "formula": "lag(hdd)"}]
    fit = Fit(spec(inference=OLS, exogenous=exogenous), DATA)
    moved = fit.ask("scenarios", steps=7, columns={"hdd": {"plus": 1, "end": "2011-11"}})
    assert_allclose(stack(fit.ask("irf", shock="cold")), [x["point"] for x in moved["difference"]])


@pytest.mark.parametrize(
    "changes, cause",
    [
        (spec("log(p) + p"), "cannot be solved for 'p'"),
        (spec("(p - 5) ^ 2"), "cannot be solved for 'p'"),
        (spec("lag(p)"), "cannot be solved for 'p'"),
        (spec("log(cpi)"), "does not read 'p'"),
        ({"outlook": {"hhd": "normal"}}, "outlook: there is no column 'hhd'"),
        ({"outlook": {"hdd": "usual"}}, "outlook.hdd"),
        ({"headline": "prize"}, "Did you mean 'price'"),
        ({"shock_labels": {"suply": "Supply"}}, "Did you mean 'supply'"),
        ({"title": "two\nlines"}, "title"),
    ],
)
def test_a_spec_that_cannot_be_read_out_is_refused(changes, cause):
    assert cause in refusal(spec() | changes, DATA)


def test_a_percent_of_nearly_nothing_and_an_unknown_deflator_are_refused():
    fit = Fit(spec("p", inference=OLS), DATA.assign(p=P - P[-4] + 1e-4))
    assert "level_near_zero" in refused(fit, "attribution", variable="price", units="percent")
    fit = Fit(changed(spec(inference=OLS), outlook={"hdd": "normal"}), DATA)
    assert "cpi has no value" in refused(fit, "forecast", units="original")
    found = fit.ask("attribution", variable="price", units="original")
    assert found["end"] == "2011-11" and found["warnings"][0]["code"] == "edge_unexplained"


def test_a_run_in_format_1_answers_as_before_and_else_says_to_estimate_again():
    given = spec(inference=OLS, headline=None, outlook={})
    given["variables"][1] = {"name": "price", "formula": "diff(log(p))"}
    asked = {"variable": "price", "start": "2008-01", "end": "2010-05"}
    ahead = {"units": "original", "exogenous": ["cold:0"]}
    new, old = Fit(given, DATA), in_format_1(Fit(given, DATA))
    assert parts(old.ask("attribution", **asked)) == pytest.approx(
        parts(new.ask("attribution", **asked))
    )
    assert_allclose(*(stack(fit.ask("forecast", **ahead), "median") for fit in (old, new)))
    assert old.ask("decomposition")["axis"] == new.ask("decomposition")["axis"]
    for name, query in [
        ("attribution", {"variable": "price"}),
        ("attribution", asked | {"units": "original"}),
        ("decomposition", {"end": "2011-12"}),
        ("irf", {"units": "percent"}),
        ("scenarios", {"columns": {"hdd": [1]}}),
        ("backtest", {"units": "original"}),
    ]:
        assert "estimate" in refused(old, name, **query).lower()


def test_a_run_stored_with_a_fault_since_mended_says_so():
    instrument = {"method": "instrument", "shock": "s", "instrument": "diff(log(q))"}
    fit = Fit(spec(identification=instrument, headline=None, outlook={}), DATA)
    assert not fit.ask("irf")["warnings"]
    assert in_format_1(fit).ask("irf")["warnings"][0]["code"] == "estimate_again"
