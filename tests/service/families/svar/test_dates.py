"""A period may be named by any shorter one inside it, in every question."""

import pytest

from benchmarks.support.models import Fit, dated
from tests.support.desk import market, refused, spec


@pytest.fixture(scope="module")
def fit():
    return Fit(spec(), market())


@pytest.mark.parametrize("day", ["2012-01-01", "2012-01-31"])
@pytest.mark.parametrize(
    "field, name",
    [("conditions", "price"), ("shocks", "supply"), ("exogenous", "cold"), ("columns", "hdd")],
)
def test_a_day_names_its_month_in_a_scenario(fit, field, name, day):
    found, wanted = (
        fit.ask("scenarios", steps=3, **{field: {name: {date: 0.5}}}) for date in (day, "2012-01")
    )
    assert found == wanted


def test_a_month_names_its_quarter():
    data = dated(market(hidden=0).drop(columns="date")[:80], freq="Q")
    found, wanted = (
        Fit(spec(), data).ask("scenarios", steps=3, conditions={"price": {date: 1}})
        for date in ("2010-05", "2010-Q2")
    )
    assert found == wanted


@pytest.mark.parametrize(
    "path, cause",
    [
        ({"2012-01": 1, "2012-01-15": 2}, "conditions.price: 2012-01 and 2012-01-15 are the same"),
        ({"2012": 1}, "does not name one month"),
        ({"2012-02-30": 1}, "invalid_date"),
        ({"2013-01-01": 1}, "date_out_of_range: conditions.price: 2013-01-01 is not among"),
    ],
)
def test_a_date_that_names_no_single_step_is_refused(fit, path, cause):
    assert cause in refused(fit, "scenarios", steps=3, conditions={"price": path})


@pytest.mark.parametrize(
    "name, month, more",
    [
        ("forecast", "2012-01", {}),
        ("shocks", "2005-03", {}),
        ("decomposition", "2005-03", {}),
        ("counterfactual", "2005-03", {"shock": "supply"}),
    ],
)
def test_a_day_names_its_month_in_a_histogram(fit, name, month, more):
    found, wanted = (fit.ask(name, histogram=[at], **more) for at in (f"{month}-15", month))
    assert found == wanted and found["series"][0]["histograms"][0]["at"] == month
    assert "unknown_place" in refused(fit, name, histogram=["12"], **more)
