"""The scenario form takes changes from the base case, after all that is published."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band
from service.errors import Invalid
from service.pages._forms import questions, scenario_form
from service.pages._sections.reader import Reader
from tests.support.desk import market, spec

FORM = {"ask": "scenarios", "variable": "price", "units": "original", "after": "published"}


@pytest.fixture(scope="module")
def fit():
    return Fit(spec(), market())


def answered(fit, **fields):
    query = scenario_form.placed(fit.fitted, questions.question(FORM | fields)[1])
    return fit.ask("scenarios", **query.model_dump(exclude_unset=True))


def test_a_supply_cut_comes_after_a_price_that_is_ahead_of_its_deflator(fit):
    (gap,) = answered(fit, target="shocks:supply", path="-2")["difference"]
    assert_allclose(np.array(band(gap))[:, :2], 0, atol=1e-9)
    assert gap["median"][2] > 0


@pytest.mark.parametrize("target", ["columns:hdd", "exogenous:cold"])
def test_weather_is_added_to_its_base_path(fit, target):
    (gap,) = answered(fit, target=target, path="10", units="model")["difference"]
    assert gap["point"][2] == pytest.approx(10 * fit.parameters["price.cold"]["estimate"])


def test_a_percent_is_of_the_base_path_which_the_answer_shows(fit):
    fields = {"target": "columns:hdd", "path": "10", "how": "percent", "units": "model"}
    found = answered(fit, **fields)
    base = found["assumed"]["hdd"]["2012-01"]
    effect = base / 10 * fit.parameters["price.cold"]["estimate"]
    assert found["difference"][0]["point"][2] == pytest.approx(effect)
    said = scenario_form.in_words(Reader(fit.fitted), questions.question(FORM | fields)[1])
    assert f"+10% in 2012-01 (from {base:.4g})" in said


def test_a_variable_departs_from_its_base_case(fit):
    (gap,) = answered(fit, target="conditions:price", path="0.5", how="plus")["difference"]
    assert_allclose(np.array(band(gap))[:, 2], 0.5)


def test_a_column_without_a_base_case_is_refused():
    with pytest.raises(Invalid, match="no base case"):
        answered(Fit(spec(outlook={"cpi": "last"}), market()), target="columns:hdd", path="10")


@pytest.mark.parametrize(
    "fields, said",
    [
        ({"path": "1 1 1 1", "steps": "2"}, "4 amounts, and Steps ahead is 2"),
        ({"path": "1", "steps": "240"}, "at most 238 can follow"),
    ],
)
def test_a_refusal_leaves_the_published_steps_out_of_its_counts(fit, fields, said):
    with pytest.raises(Invalid, match=said):
        answered(fit, target="shocks:supply", **fields)
