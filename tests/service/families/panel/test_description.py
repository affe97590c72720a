import json
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from statsmodels.duration.survfunc import SurvfuncRight

from benchmarks.support.fields import ARRIVAL, LAG, simulated_fields
from benchmarks.support.models import Fit, changed, refusal, series, table
from service.results.catalogue import RESULTS
from service.runs import computing
from service.runs.rendering import rendered

SPEC = json.loads((Path(__file__).parents[4] / "examples/panel-description.json").read_text())


def fields():
    frame, rng = simulated_fields(400), np.random.default_rng(1)
    number = frame.field.str[1:].astype(int)
    price = np.exp(rng.normal(0, 0.3, 50).cumsum())[frame.year - 1970]
    spent = price * rng.lognormal(size=len(frame))
    more = {"firm": 100 + number % 25, "fracking": (number % 8 == 1) * 1}
    return frame.assign(price=price, investment=spent, **more)


FRAME = fields()
DATA = table(FRAME, entity="field")


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, DATA)


def test_the_groups_averages_are_those_of_pandas(fit):
    names = np.select([FRAME.opec == 1, FRAME.fracking == 1], ["opec", "fracking"], "other")
    frame = FRAME.assign(group=np.where(names == "other", "non_opec_conventional", names))
    totals = frame.pivot_table("production", "year", "group", "sum", fill_value=0)
    totals = totals[totals.sum(axis=1) > 0]
    counts = frame.assign(on=frame.production > 0).pivot_table("on", "year", "group", "sum")
    found = fit.ask("description")["groups"]
    assert len(found) == 6
    for row in found:
        span, name = totals.loc[int(row["start"]) : int(row["end"])], row["group"]
        assert row["dates"] == len(span)
        assert row["production"] == approx(span[name].mean())
        assert row["market_share"] == approx((span[name] / span.sum(axis=1)).mean())
        assert row["operating"] == approx(counts.loc[span.index, name].fillna(0).mean())


@pytest.mark.parametrize("by, start", [("firm", 1970), ("field", 1990)])
def test_the_firms_correlations_are_those_of_pandas(by, start):
    spec = changed(SPEC, model__firms__by=by, model__lags=None, model__periods=[{}])
    found = Fit(changed(spec, sample__start=str(start)), DATA).ask("description")["firms"]
    sizes = FRAME[FRAME.year == 2015].groupby(by).production.sum().nlargest(20)
    assert [row["firm"] for row in found] == [str(name) for name in sizes.index]
    spent = FRAME[FRAME.year >= start].pivot_table("investment", "year", by, "sum")
    growth, price = np.log(spent).diff(), np.log(FRAME.groupby("year").price.first()).diff()
    assert [row["correlation"] for row in found] == approx(
        [growth[name].corr(price) for name in sizes.index]
    )
    assert [row["changes"] for row in found] == growth[sizes.index].count().tolist()


def test_a_groups_lags_are_those_of_the_investment_lag_on_it(fit):
    alone = Fit(LAG | {"where": [{"formula": "opec", "equals": 1}]}, DATA)
    assert fit.parameters["arrival_rate.opec"] == alone.parameters["arrival_rate"]
    own = series(alone.ask("lag_distribution"), "all", "observed")["point"]
    assert series(fit.ask("lag_distribution"), "opec", "observed")["point"][: len(own)] == own


def test_the_distribution_allows_for_unfinished_fields():
    fit = Fit(changed(LAG, sample__end="1990"), DATA)
    found = fit.ask("lag_distribution")
    expected = SurvfuncRight(fit.arrays["lags"], fit.arrays["completed"])
    left = 1 - np.cumsum(series(found, "all", "observed")["point"])
    assert left[expected.surv_times.astype(int) - 1] == approx(expected.surv_prob)
    rate = fit.parameters["arrival_rate"]["estimate"]
    assert series(found, "all", "geometric")["point"][:2] == approx([rate, rate * (1 - rate)])

    paper = Fit(changed(LAG, model__unfinished="leave_out"), DATA)
    lags = paper.arrays["lags"]
    observed = series(paper.ask("lag_distribution"), "all", "observed")["point"]
    assert observed == approx(np.bincount(lags)[1:] / len(lags))


@pytest.mark.parametrize("blank_from", [1970, 1980])
def test_blank_production_before_the_first_counts_as_waiting(blank_from):
    spec, blank = changed(LAG, sample__end="1990"), (FRAME.production == 0)
    frame = FRAME.assign(production=FRAME.production.mask(blank & (FRAME.year >= blank_from)))
    found, whole = Fit(spec, table(frame, entity="field")), Fit(spec, DATA)
    assert found.parameters == whole.parameters and found.statistics["censored_lags"] > 50
    rate = found.parameters["arrival_rate"]
    assert abs(rate["estimate"] - ARRIVAL) < 3 * rate["se"]
    assert "missing_observations" in found.warnings


def test_a_date_whose_production_is_unpublished_adds_no_waiting():
    frame = FRAME.assign(production=FRAME.production.mask(FRAME.year > 1990))
    found = Fit(LAG, table(frame, entity="field"))
    assert found.parameters == Fit(changed(LAG, sample__end="1990"), DATA).parameters


def test_the_tables_come_as_csv_and_the_lags_as_a_chart(fit):
    def reply(name, format):
        asked = RESULTS[name].query(format=format)
        return rendered(computing.query(fit.fitted, name, asked), name, asked, lambda: fit.fitted)

    assert len(reply("description", "csv").splitlines()) == 1 + 6 + 20
    assert b"years from first investment" in reply("lag_distribution", "svg")


@pytest.mark.parametrize(
    "change, cause",
    [
        ({"model__production": "production - 1"}, "Give levels"),
        ({"model__firms__price": "reserves"}, "must share"),
        ({"model__firms__ranked_at": "2030"}, "ranked_at"),
        ({"model__periods": [{"start": "2000", "end": "1990"}]}, "periods.0"),
        ({"model__investment": None}, "give investment"),
        ({"where": [{"formula": "opec", "equals": 0}]}, "no row is in opec"),
        ({"sample__start": "1990", "model__periods": [{}]}, "In the group opec"),
    ],
)
def test_refusals(change, cause):
    assert cause in refusal(changed(SPEC, **change), DATA)
