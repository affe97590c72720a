"""Attribution and shocks past the sample, where only some variables are published."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.special import exprel

from benchmarks.support.models import Fit, band, changed, series, stack
from benchmarks.support.shared import shared, shared_json
from tests.support.desk import market, parts, refused, spec

DATA, WHOLE, OLS = market(), market(hidden=0), {"method": "ols"}


def test_the_gas_desks_questions_have_the_reference_answers():
    fit = Fit(shared_json("specs/gas-live.json"), shared("data/us_gas.csv").read_bytes())
    asked = {"variable": "price", "basis": "news", "units": "original"}
    found = fit.ask("attribution", **asked)
    assert (found["start"], found["end"], found["unit"]) == ("2022-03", "2022-06", "$/MMBtu")
    assert set(found["assumed"]) == {"hdd", "cdd", "cpi"}
    for window, expected in shared_json("reference/this-month.json")["windows"].items():
        found = fit.ask("attribution", start=window[:7], end=window[-7:], **asked)
        assert found["change"] == pytest.approx(expected["change"])
        assert found["provisional"] == expected["provisional"]
        assert list(parts(found)) == list(expected["parts"])
        for part in found["contributions"]:
            wanted, (inner, *_) = expected["parts"][part["source"]], part["value"]["bands"]
            assert part["value"]["mean"] == pytest.approx(wanted["mean"], abs=0.05)
            assert_allclose([inner["lower"], inner["upper"]], wanted["band_68"], atol=0.1)


def test_provisional_shocks_are_those_of_a_nowcast():
    """Which is computed apart, and tested against the normal law."""
    given = spec(inference={"method": "bayes", "draws": 3000, "pandemic": {"start": "2011-08"}})
    fit = Fit(given, DATA)
    dated = fit.ask("shocks", start="2011-11")
    nowcast = fit.ask("scenarios", steps=2, published=True, estimator="modal")
    size = fit.arrays["volatility"][len(fit.arrays["fixed"])]
    for shock in ("supply", "demand"):
        ours, theirs = series(dated, None, shock), series(nowcast, None, shock)
        assert_allclose(ours["point"], theirs["point"], atol=1e-9)
        assert_allclose(band(ours), band(theirs), atol=0.12 * size)


def test_news_is_the_outcome_less_the_forecast_made_at_the_start():
    fit = Fit(changed(spec(inference=OLS), sample__end="2011-06"), WHOLE)
    found = fit.ask("attribution", variable="price", basis="news", periods=6)
    assert not found["provisional"] and found["start"] == "2011-06"
    normal = [WHOLE.hdd[:258][month::12][-10:].mean() - 500 for month in range(6, 12)]
    paths = [["cold:" + ",".join(f"{x:.9f}" for x in normal)], []]
    then, knowing = (
        series(fit.ask("forecast", steps=6, exogenous=x), "price")["point"][-1] for x in paths
    )
    assert parts(found)["expected"] == pytest.approx(then - found["start_level"])
    assert parts(found)["cold"] == pytest.approx(knowing - then)
    shocks, irf = stack(fit.ask("shocks", start="2011-07")), stack(fit.ask("irf", variable="price"))
    assert_allclose(
        [parts(found)[x] for x in ("supply", "demand")], (shocks * irf[:, 5::-1]).sum(1)
    )


def test_a_question_that_was_always_possible_still_ends_with_the_sample():
    fit = Fit(spec(inference=OLS, headline=None, outlook={}, exogenous=[]), DATA)
    assert fit.ask("shocks")["axis"]["values"][-1] == "2011-10"
    assert fit.ask("shocks", end="2011-11")["provisional"]
    assert "not published" in refused(fit, "attribution", variable="output", end="2011-11")
    assert fit.ask("attribution", variable="output")["end"] == "2011-10"


def test_weather_without_an_outlook_stops_the_edge_and_says_so():
    fit = Fit(spec(inference=OLS, outlook={}), DATA)
    assert "cold has no value at 2011-11" in refused(fit, "shocks", end="2011-11")
    found = fit.ask("attribution", variable="price", basis="news")
    assert [w["code"] for w in found["warnings"] if w["code"] != "small_change"] == [
        "edge_unexplained",
        "no_outlook",
    ]


def test_a_long_memory_model_reaches_the_edge_too():
    given = {key: value for key, value in spec().items() if key != "exogenous"}
    fit = Fit(given | {"kind": "fivar", "lags": 1, "inference": {"method": "none"}}, DATA)
    found = fit.ask("decomposition", variable="price", units="original", start="2011-01")
    assert_allclose(stack(found).sum(axis=0), DATA.p[-12:])
    assert np.abs(stack(fit.ask("shocks", start="2011-11"))).max() < 4


@pytest.mark.slow
def test_provisional_bands_hold_the_final_parts_about_as_often_as_they_say():
    data, inside = pd.read_csv(shared("data/us_gas.csv")), []
    given = changed(
        shared_json("specs/gas-live.json"),
        inference={"method": "bayes", "target_effective_draws": 150},
    )
    levels = np.linspace(0.1, 0.99, 10)

    def mass_inside(early, final):
        """The final parts are uncertain too, so it is their draws that a band should hold."""
        ends = [[x[side] for x in final["value"]["bands"][:10]] for side in ("lower", "upper")]
        lower, upper = (early["value"]["bands"][0][side] for side in ("lower", "upper"))
        chances = np.append((1 - levels[::-1]) / 2, (1 + levels) / 2)
        mass = np.interp([lower, upper], ends[0][::-1] + ends[1], chances, 0, 1)
        return mass[1] - mass[0], lower <= final["value"]["mean"] <= upper

    for end in range(len(data) - 146, len(data) - 1, 3):
        ragged = data[:end].copy()
        ragged.loc[end - 2 :, "gas_production"] = np.nan
        asked = {"variable": "price", "basis": "news", "units": "original"}
        early = Fit(given, ragged).ask("attribution", **asked)
        final = Fit(given, data[:end]).ask("attribution", level=levels.tolist(), **asked)
        inside.append(
            [
                mass_inside(*x)
                for x in zip(*(r["contributions"][1:4] for r in (early, final)), strict=True)
            ]
        )
    print("Mass and means inside, for supply, activity and demand:", np.mean(inside, axis=0).T)
    assert_allclose(np.mean(inside, axis=0)[:, 0], 0.68, atol=0.1)


@pytest.mark.parametrize("formula", ["diff(log(p / cpi))", "100 * diff(p) / lag(p)", "diff(p, 2)"])
@pytest.mark.parametrize("outlook", [{}, {"p": "last"}])
def test_a_level_published_after_a_hole_comes_back(formula, outlook):
    data = WHOLE.copy()
    data.loc[259, "p"] = np.nan
    asked = spec(formula, sample={"end": "2011-06"})
    fit = Fit(changed(asked, outlook=asked["outlook"] | outlook), data)
    shown, levels = {"variable": "price", "units": "original"}, data.p[258:].to_numpy()
    ahead = series(fit.ask("forecast", published=True, steps=6, **shown), "price")
    lower, upper = band(ahead)
    assert_allclose(np.delete([lower, upper], 1, axis=1), [np.delete(levels, 1)] * 2)
    assert upper[1] - lower[1] > 0.05
    for field in ("point", "mean"):
        whole = stack(fit.ask("decomposition", **shown), field).sum(axis=0)[-6:]
        assert_allclose(np.delete(whole, 1), np.delete(levels, 1))
    for basis in ("history", "news"):
        move = fit.ask("attribution", start="2011-07", end="2011-10", basis=basis, **shown)
        assert sum(parts(move).values()) == pytest.approx(levels[3] - levels[0])
        assert np.isfinite(list(parts(move).values())).all() and move["provisional"]


def test_an_outlook_for_a_variables_own_column_is_not_taken_for_data():
    plain = spec(inference=OLS)
    fit = Fit(changed(plain, outlook__q=500), DATA)
    assert "not published for 2011-12" in refused(
        fit, "attribution", variable="output", end="2011-12"
    )
    asked = {"variable": "output", "units": "original"}
    assert_allclose(stack(fit.ask("irf", **asked)), stack(Fit(plain, DATA).ask("irf", **asked)))


def test_explosive_draws_do_not_blow_up_a_decomposition_in_dollars():
    fit = Fit(shared_json("specs/gas-live.json"), shared("data/us_gas.csv").read_bytes())
    assert fit.statistics["explosive_share"] > 0
    asked = {"variable": "price", "start": "2015-01"}
    logs, dollars = (fit.ask("decomposition", units=x, **asked) for x in ("model", "original"))
    level = stack(dollars, "mean").sum(axis=0)
    slope = level[0] * exprel(np.log(level[1:] / level[0]))
    assert_allclose(stack(dollars, "mean")[:4, 1:], stack(logs, "mean")[:4, 1:] * slope, rtol=1e-5)


def test_too_early_a_date_is_told_the_same_span_as_too_late_a_one():
    fit = Fit(spec(), DATA)
    early, late = (
        refused(fit, "attribution", variable="price", end=x) for x in ("1950-01", "2099-01")
    )
    assert early.partition("is not among")[2] == late.partition("is not among")[2] != ""
