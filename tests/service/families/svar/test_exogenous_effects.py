"""Exogenous variables as news, and as a rise in one of their columns."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, stack
from benchmarks.support.shared import shared
from tests.support.desk import market, parts, refused, spec

DATA, OLS = market(hidden=0), {"method": "ols"}
NEWS = {"variable": "price", "basis": "news", "start": "2008-07", "end": "2008-12"}


def fitted(formulas, data=DATA, **more):
    exogenous = [{"name": f"x{k}", "formula": formula} for k, formula in enumerate(formulas)]
    return Fit(spec(exogenous=exogenous, inference=OLS, **more), data)


def codes(reply):
    return [warning["code"] for warning in reply["warnings"]]


def test_a_formula_with_an_unforeseen_column_has_no_part_and_says_so():
    data = shared("data/gasoline.csv").read_bytes()
    price = {"name": "price", "formula": "log(gasoline_price_all_grades / cpi)"}
    usual = {"kind": "svar", "lags": 3, "inference": OLS}
    usual["variables"] = [price | {"shown_as": "gasoline_price_all_grades"}]
    usual["exogenous"] = [{"name": "crude", "formula": "log(rac_imported / cpi)"}]
    half, whole = (
        Fit(usual | {"outlook": dict.fromkeys(columns, "last")}, data).ask(
            "attribution", units="original", **NEWS
        )
        for columns in (["cpi"], ["cpi", "rac_imported"])
    )
    assert "crude" not in parts(half) and "Give rac_imported an" in half["warnings"][-1]["detail"]
    assert parts(whole)["crude"] < -1 and not codes(whole)


def test_a_column_that_is_known_far_ahead_needs_no_outlook():
    data = DATA.assign(norm=500 + 300 * np.cos(np.pi * np.arange(len(DATA)) / 6))
    data.loc[240:, ["q", "p", "hdd"]] = np.nan
    found = fitted(["hdd - norm"], data).ask("attribution", **NEWS)
    assert "x0" in parts(found) and not codes(found)


def test_a_number_in_the_outlook_is_no_expectation_of_earlier_dates():
    fits = [fitted(["hdd"], outlook={"hdd": rule, "cpi": "last"}) for rule in (100, 900, "last")]
    low, high, last = (fit.ask("attribution", **NEWS) for fit in fits)
    assert parts(low) == parts(high) == parts(last)
    assert (codes(low), codes(last)) == (["outlook_replaced"], [])
    low, high, last = (fit.ask("backtest", steps=2, origins=5) for fit in fits)
    assert low["scores"] == high["scores"] == last["scores"]
    assert low["assumed"]["hdd"] == "last" and "outlook_replaced" in codes(low)


def test_zero_is_always_expected_of_a_column_that_rests_there():
    data = DATA.assign(strike=1.0 * (DATA.index % 37 == 0))
    fit = fitted(["strike"], data, outlook={"strike": 0, "cpi": "last"})
    found = fit.ask(
        "attribution", variable="price", basis="news", start="2008-06", periods=3, end="2008-07"
    )
    assert parts(found)["x0"] == pytest.approx(fit.parameters["price.x0"]["estimate"])
    assert not codes(found)


def test_an_event_that_counts_as_expected_is_warned_of():
    fit = fitted(["hdd"], deterministic={"events": ["2008-09"]})
    assert "event_in_expected" in codes(fit.ask("attribution", **NEWS))
    assert "event_in_expected" not in codes(fit.ask("attribution", events=True, **NEWS))
    assert "event_in_expected" not in codes(fit.ask("attribution", **NEWS | {"start": "2008-09"}))


@pytest.mark.parametrize(
    ("formulas", "is_partial"),
    [
        (["hdd - 500"], False),
        (["hdd", "lag(hdd)"], False),
        (["anomaly(hdd, 2)", "lag(anomaly(hdd, 2), 2)"], False),
        (["diff(hdd, 3)"], True),
        (["lag(hdd, 2)", "hdd"], True),
        (["hdd / cpi", "lag(hdd) / cpi"], True),
        (["log(hdd)", "max(lag(hdd) - 100, 0)"], False),
    ],
    ids=str,
)
def test_the_response_to_a_column_is_what_raising_it_does_to_a_forecast(formulas, is_partial):
    fit = fitted(formulas, outlook={"hdd": "last", "cpi": "last"})
    first = DATA.date.iloc[-1][:4]
    raised = {"hdd": {"plus": 1, "end": f"{int(first) + 1}-01"}}
    gaps = fit.ask("scenarios", steps=7, columns=raised)["difference"]
    found = fit.ask("irf", shock="column:hdd")
    assert_allclose(stack(found), [gap["point"] for gap in gaps], atol=1e-12)
    assert ("partial_response" in codes(fit.ask("irf", shock="x0"))) == is_partial
    assert_allclose(stack(fit.ask("irf", shock="column:hdd", flip=["column:hdd"])), -stack(found))


def test_a_column_that_deflates_the_variable_moves_its_level_directly():
    fit = fitted(["log(cpi)"])
    real, nominal = (
        stack(fit.ask("irf", variable="price", shock="column:cpi", units=units))[0]
        for units in ("model", "percent")
    )
    deflator = np.where(np.arange(7), 1, 1 + 1 / DATA.cpi.iloc[-1])
    assert_allclose(nominal, 100 * (np.exp(real) * deflator - 1))


def test_only_an_outside_column_can_be_raised():
    fit = Fit(changed(spec(), inference=OLS), DATA)
    assert "Choose from: hdd" in refused(fit, "irf", shock="column:p")
