import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import Fit, dated, refusal, series, table
from service.data.formulas import Evaluation
from tests.support import desk


def values(formula, frame, **options):
    return Evaluation("x", formula, table(frame, **options)).values.tolist()


@pytest.mark.parametrize(
    ("freq", "start", "days", "dates"),
    [
        ("M", "2023-12", [31, 31, 29], [2023 + 11 / 12, 2024, 2024 + 1 / 12]),
        ("Q", "2023Q4", [92, 91, 91], [2023.75, 2024, 2024.25]),
        ("Y", "2023", [365, 366, 365], [2023, 2024, 2025]),
        ("W", "2023-12-25", [7, 7, 7], [2023 + 358 / 365, 2024, 2024 + 7 / 366]),
        ("D", "2023-12-31", [1, 1, 1], [2023 + 364 / 365, 2024, 2024 + 1 / 366]),
    ],
)
def test_every_frequency(freq, start, days, dates):
    frame = dated({"a": [1.0, 2, 3]}, start, freq)
    assert values("days()", frame) == days
    assert values("date()", frame) == pytest.approx(dates, abs=1e-9)
    assert values("year() > 2023", frame) == [0, 1, 1]


def test_a_column_of_the_same_name_keeps_its_meaning():
    frame = dated({"days": [20.0, 21, 22]})
    assert values("days() - days", frame) == [11, 7, 9]


def test_a_panel_has_each_rows_own_date():
    frame = pd.DataFrame({"field": list("aabb"), "date": [2019, 2020, 2020, 2021], "x": 1.0})
    assert values("days()", frame, entity="field") == [365, 366, 366, 365]
    found = values("lag(year())", frame, entity="field")
    np.testing.assert_array_equal(found, [np.nan, 2019, np.nan, 2020])


@pytest.mark.parametrize(
    ("formula", "advice"), [("p / days(1)", "days()"), ("p / days", "days()"), ("log()", "log(x)")]
)
def test_a_slip_is_explained(formula, advice):
    assert advice in refusal(desk.spec(formula), desk.market())


def test_a_dummy_of_the_date_needs_no_column_and_no_outlook():
    data = desk.market()
    uploaded = dated({"late": 1.0 * (np.arange(desk.ROWS + 24) >= 192)}).merge(data, how="left")

    def fit(formula, data):
        spec = desk.spec()
        return Fit(
            spec | {"exogenous": [*spec["exogenous"], {"name": "d", "formula": formula}]}, data
        )

    made, given = fit("year() > 2005", data), fit("late", uploaded)
    assert made.ask("forecast", steps=12)["series"] == given.ask("forecast", steps=12)["series"]
    assert made.ask("irf", shock="d")["series"] == given.ask("irf", shock="d")["series"]
    assert made.ask("backtest", origins=3)["scores"] == given.ask("backtest", origins=3)["scores"]
    why = made.ask("attribution", variable="price", basis="news")
    assert "no_outlook" not in [x["code"] for x in why["warnings"]]


def test_a_daily_rate_is_solved_back_into_the_months_total():
    data, spec = desk.market(hidden=0), desk.spec()
    data["q"] *= pd.to_datetime(data.date).dt.days_in_month * 1000
    spec["variables"][0] = {"name": "output", "formula": "q / days() / 1000", "shown_as": "q"}
    fit = Fit(spec, data)

    def point(result, units, shock=None, **query):
        reply = fit.ask(result, variable="output", units=units, **query)
        return np.array(series(reply, "output", shock)["point"])

    totals = point("forecast", "original", steps=4) / point("forecast", "model", steps=4)
    assert totals == pytest.approx([31_000, 29_000, 31_000, 30_000])
    responses = point("irf", "original", "supply") / point("irf", "model", "supply")
    assert responses == pytest.approx(31_000)
    window = {"start": "2011-01", "end": "2011-02"}
    why = fit.ask("attribution", variable="output", units="original", **window)
    assert sum(desk.parts(why).values()) == pytest.approx(why["change"])
    assert desk.parts(why)["days()"] == pytest.approx(-3 * data.q[252] / 31, rel=0.05)
