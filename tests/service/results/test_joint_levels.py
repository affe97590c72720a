"""A shown column that follows from several variables, against the VAR written in the columns."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, changed, series, stack
from benchmarks.support.shared import shared
from tests.support.desk import market, parts, refused

DATA = market(hidden=0).rename(columns={"q": "crude"})
DATA["pump"] = DATA.crude**0.6 * DATA.p + 100
SHOWN = {"variable": "pump", "units": "original"}


def model(crude, pump, **more):
    variables = [{"name": "crude", "formula": crude, "shown_as": "crude"}]
    variables.append({"name": "pump", "formula": pump, "shown_as": "pump"})
    spec = {"kind": "svar", "variables": variables, "lags": 2, "horizon": 6, "headline": "pump"}
    return (
        spec | {"inference": {"method": "ols"}, "outlook": {"crude": "last", "cpi": "last"}} | more
    )


def late(**rows):
    data = DATA.copy()
    for column, count in rows.items():
        data.loc[len(data) - count :, column] = np.nan
    return data


ROTATIONS = [
    ("log(crude)", "log(pump / crude)", "log(pump)"),
    ("log(crude / cpi)", "log(pump) - log(crude)", "log(pump / cpi)"),
    ("diff(log(crude))", "diff(log(pump / crude))", "diff(log(pump))"),
    ("diff(log(crude))", "diff(log(pump)) - diff(log(crude))", "diff(log(pump))"),
    ("crude", "pump - 2 * crude", "pump"),
]
EDGES = [{}, {"crude": 2, "cpi": 1}, {"pump": 1}]


@pytest.fixture(scope="module", params=[(r, e) for r in ROTATIONS for e in EDGES], ids=str)
def pair(request):
    (crude, ratio, plain), edge = request.param
    return [Fit(model(crude, pump), late(**edge)) for pump in (ratio, plain)]


@pytest.mark.parametrize(
    ("name", "query"),
    [
        ("irf", {}),
        ("irf", {"units": "percent", "flip": ["crude"]}),
        ("decomposition", {"start": "2005-01", "itemise": True}),
        ("counterfactual", {"shock": "crude", "start": "2010-01"}),
        ("forecast", {}),
        ("forecast", {"published": True, "steps": 1}),
        ("scenarios", {"published": True, "conditions": {"pump": [None, None, None, 190]}}),
        ("scenarios", {"published": True, "conditions": {"crude": [95]}}),
    ],
    ids=str,
)
def test_curves_are_those_of_the_rotated_var(pair, name, query):
    found, expected = (fit.ask(name, **SHOWN | query) for fit in pair)
    assert found["axis"] == expected["axis"]
    assert_allclose(stack(found), stack(expected), rtol=1e-6, atol=1e-6)
    if name in ("forecast", "scenarios"):
        bands = (band(series(x, "pump")) for x in (found, expected))
        assert_allclose(*bands, rtol=1e-6)


@pytest.mark.parametrize("basis", ["history", "news"])
def test_attributions_are_those_of_the_rotated_var(pair, basis):
    found, expected = (fit.ask("attribution", basis=basis, periods=5, **SHOWN) for fit in pair)
    assert (found["end"], found["change"]) == (expected["end"], pytest.approx(expected["change"]))
    assert parts(found) == pytest.approx(parts(expected), abs=1e-6)


def test_backtests_are_those_of_the_rotated_var(pair):
    found, expected = (fit.ask("backtest", steps=3, origins=8, **SHOWN) for fit in pair)
    for own, other in zip(found["scores"], expected["scores"], strict=True):
        assert_allclose(own["errors"], other["errors"], atol=1e-7)
    assert "exogenous_known" not in [warning["code"] for warning in found["warnings"]]


def test_the_variable_with_no_other_column_has_the_first_choice():
    spec = model("log(pump / crude)", "log(pump)")
    found = Fit(spec, DATA).ask("forecast", variable="crude", units="original")
    expected = Fit(model("log(crude)", "log(pump)"), DATA).ask(
        "forecast", variable="crude", units="original"
    )
    assert_allclose(stack(found), stack(expected))


@pytest.mark.parametrize("pump", ["pump - crude", "100 * diff(pump) / lag(crude)"])
def test_a_level_that_no_rotation_gives_follows_from_the_paths(pump):
    fit = Fit(model("log(crude)", pump, inference={"method": "bayes", "draws": 50}), late(crude=2))
    logs, own = stack(fit.ask("forecast", published=True, steps=5))
    crude = np.exp(logs)
    steps = own * np.append(DATA.crude[261], crude[:-1]) / 100
    by_hand = own + crude if pump == "pump - crude" else DATA.pump[261] + steps.cumsum()
    assert_allclose(stack(fit.ask("forecast", published=True, steps=5, **SHOWN))[0], by_hand)
    assert_allclose(by_hand[:2], DATA.pump[-2:])
    met = fit.ask("scenarios", published=True, conditions={"pump": [None] * 4 + [200]}, **SHOWN)
    assert_allclose(np.array(band(series(met, "pump"), 0.9))[:, 4], 200)
    whole = stack(fit.ask("decomposition", **SHOWN), "mean").sum(axis=0)
    assert_allclose(whole, DATA.pump[-len(whole) :])


def test_a_spread_passes_all_of_the_other_price_s_news_on():
    fit = Fit(model("log(crude)", "pump - crude"), DATA)
    asked = {"basis": "news", "periods": 9}
    crude = parts(fit.ask("attribution", variable="crude", units="original", **asked))
    spread = parts(fit.ask("attribution", variable="pump", **asked))
    assert parts(fit.ask("attribution", **SHOWN, **asked)) == pytest.approx(
        {source: crude[source] + spread[source] for source in crude}
    )


def test_columns_that_need_each_other_are_refused():
    fit = Fit(model("log(crude * pump)", "log(pump / crude)"), DATA)
    assert "each need the other's column" in refused(fit, "forecast", **SHOWN)
    assert np.isfinite(stack(fit.ask("forecast", published=True))).all()


def test_a_projection_and_a_fivar_solve_jointly_too():
    specs = [model("log(crude)", pump) for pump in ("log(pump / crude)", "log(pump)")]
    shock = {"method": "recursive", "shock": "crude"}
    projected = {
        "kind": "local_projection",
        "identification": shock,
        "inference": {"method": "hac"},
    }
    found, expected = (Fit(x | projected, DATA).ask("irf", **SHOWN) for x in specs)
    assert_allclose(stack(found), stack(expected))
    assert found["series"][0]["bands"] == []
    assert "bands_left_out" in [warning["code"] for warning in found["warnings"]]
    fit = Fit(changed(specs[0], kind="fivar", lags=1, inference={"method": "none"}), DATA)
    crude, ratio = stack(fit.ask("irf", shock="crude"))
    percent = stack(fit.ask("irf", shock="crude", variable="pump", units="percent"))[0]
    assert_allclose(percent, 100 * np.expm1(crude + ratio))


def test_the_pump_price_rises_with_crude_and_its_backtest_does_not_see_the_future():
    spec = {"kind": "svar", "lags": 3, "inference": {"method": "ols"}}
    pump = {"formula": "log(gasoline_price_all_grades / rac_imported)", "name": "pump"}
    spec["variables"] = [{"name": "oil", "formula": "log(rac_imported)"}, pump]
    pump["shown_as"], spec["outlook"] = "gasoline_price_all_grades", {"rac_imported": "last"}
    fit = Fit(spec, shared("data/gasoline.csv").read_bytes())
    response = fit.ask("irf", variable="pump", shock="oil", units="percent")
    assert stack(response)[0, 0] == pytest.approx(2.15, abs=0.005)
    score = fit.ask("backtest", steps=6, origins=120, **SHOWN)["scores"][-1]
    assert score["relative_rmse"] == pytest.approx(1.02, abs=0.005)
