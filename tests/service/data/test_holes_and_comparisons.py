import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support.models import Fit, changed, dated, refusal, table
from core.transforms import interpolate
from service._forecasting.vintages import Vintages
from service._levels.record import Record
from service._modelling.run_data import RunData
from service.data.formula_syntax import parse_formula
from service.data.formulas import Evaluation
from service.errors import Invalid

NAN = np.nan
SPEC = {
    "kind": "svar",
    "variables": [
        {"name": "q", "formula": "log(interpolate(production))", "shown_as": "production"},
        {"name": "p", "formula": "log(henry_hub / interpolate(cpi))", "shown_as": "henry_hub"},
    ],
    "outlook": {"cpi": "last"},
    "lags": 2,
    "horizon": 4,
    "identification": {"method": "recursive"},
    "inference": {"method": "bayes", "draws": 50},
}


def market(**holes):
    walks = 0.03 * np.random.default_rng(0).normal(size=(2, 100)).cumsum(axis=1)
    columns = {"production": 90 * np.exp(walks[0]), "henry_hub": 3 * np.exp(walks[1])}
    columns["cpi"] = 100 + np.arange(100.0)
    for name, rows in holes.items():
        columns[name][rows] = NAN
    return dated(columns)


def test_interpolation_agrees_with_pandas_on_short_holes_and_leaves_the_rest():
    rng = np.random.default_rng(1)
    for most in (1, 2, 3):
        x = pd.Series(np.where(rng.random(200) < 0.5, NAN, rng.normal(size=200)))
        length = x.isna().groupby(x.notna().cumsum()).transform("sum")
        expected = x.interpolate(limit_area="inside").mask(x.isna() & (length > most))
        assert_allclose(interpolate(x.to_numpy(), most), expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("abs(x)", [2, NAN, 0, 3]),
        ("min(x, 1)", [-2, NAN, 0, 1]),
        ("max(x, 1)", [1, NAN, 1, 3]),
        ("x + 1 > 2 * 0.5", [0, NAN, 0, 1]),
        ("-(x < 0) + max(x > 0, 0)", [-1, NAN, 0, 1]),
        ("log(x) > 0", [np.inf, NAN, np.inf, 1]),
        ("interpolate(x)", [-2, -1, 0, 3]),
        ("interpolate(sqrt(x))", [np.inf, np.inf, 0, 3**0.5]),
    ],
)
def test_values(formula, expected):
    data = table(dated({"x": [-2, NAN, 0, 3], "y": 1}))
    assert_array_equal(Evaluation("v", formula, data).values, expected)


@pytest.mark.parametrize("formula", ["0 < x < 1", "min(x)", "interpolate(x, 0)", "x >"])
def test_bad_formulas_are_refused(formula):
    with pytest.raises(Invalid, match="The formula of 'v'"):
        Evaluation("v", formula, table(dated({"x": [1, 2, 3]})))


def test_a_line_never_joins_two_entities():
    csv = b"f,year,q\nA,2000,1\nA,2001,\nA,2003,4\nA,2004,\nB,2000,\nB,2001,9\n"
    found = Evaluation("v", "interpolate(q)", table(csv, entity="f")).values
    assert_array_equal(found, [1, 2, 4, NAN, NAN, 9])


@pytest.mark.parametrize("hole", [50, 95, 96, 97])
def test_a_hole_in_a_straight_deflator_changes_no_dollar(hole):
    """Production ends at row 96, so the hole is inside the sample, at its end, or past it."""
    late = {"production": [97, 98, 99]}
    fit = Fit(SPEC, market(cpi=[hole], **late))
    end = fit.summary["sample"]["end"]
    assert end == ("1997-12" if hole == 96 else "1998-01")
    whole = Fit(changed(SPEC, sample__end=end), market(**late))
    assert market().date[hole][:7] in fit.warnings["interpolated"]
    assert "interpolated" not in whole.warnings
    query = {"variable": "p", "units": "original", "end": "1998-02", "periods": 2}
    found, expected = (x.ask("attribution", **query) for x in (fit, whole))
    assert found["change"] == pytest.approx(np.diff(market().henry_hub[[95, 97]])[0])
    found.pop("assumed", None), expected.pop("assumed", None)
    assert found == expected


@pytest.mark.parametrize(
    "formula", ["log(interpolate(production))", "interpolate(log(production))"]
)
def test_an_interpolated_own_column_can_be_shown(formula):
    spec = changed(SPEC)
    spec["variables"][0]["formula"] = formula
    fit = Fit(spec, market(production=[97]))
    found = fit.ask("attribution", variable="q", units="original")
    assert found["end_level"] == pytest.approx(market().production[99])
    assert fit.fitted.spec._roles.own == {"production", "henry_hub"}


def test_a_backtest_does_not_see_the_far_side_of_a_hole():
    data = market(production=[90], cpi=[90])
    other = data.copy()
    other.loc[91, ["production", "cpi"]] *= 2
    one, two = (Vintages(RunData(Fit(SPEC, x).fitted), 2, 2, False).at(91) for x in (data, other))
    assert len(one.data) == 91
    assert_array_equal(one.data, two.data)
    assert_array_equal(one.walk, two.walk)


def test_a_callers_value_goes_before_the_line():
    record = Record.of(table(market(cpi=[97])), 97, ["cpi"]).assuming({"cpi": "last"})
    stated = record.replacing("cpi", np.array([5.0]))
    assert stated.values(parse_formula("interpolate(cpi)"))[97] == 5


def test_refusals_say_what_to_do():
    assert "at most `most`" in refusal(SPEC, market(cpi=[50, 51, 52]))
    assert "inside the sample" in refusal(changed(SPEC, sample__end="1997-12"), market(cpi=[95]))
    spec = changed(SPEC)
    spec["variables"][1]["formula"] = "log(henry_hub / cpi)"
    assert "interpolate()" in refusal(spec, market(cpi=[50]))
    for formula in ("abs(henry_hub)", "max(henry_hub, 1)", "min(henry_hub, 9)", "henry_hub > 3"):
        spec["variables"][1]["formula"] = formula
        assert "cannot be solved" in refusal(spec, market())
