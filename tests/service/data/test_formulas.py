import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.support.models import dated, table
from service.data.formulas import Evaluation
from service.data.sample import Span, Variable, select
from service.errors import Invalid

FRAME = dated({"a": np.arange(1.0, 41), "b": np.cos(np.arange(40))})
FRAME.loc[[0, 39], "b"] = np.nan
TABLE = table(FRAME)
a, b = FRAME.a, FRAME.b


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-a^2 + 2^3^2 / 4 / 2 - 1 - 1", -(a**2) + 62),
        ("100 * diff(log(a), 12)", 100 * np.log(a).diff(12)),
        ("sqrt(exp(b)) * lag(a, 3)", np.sqrt(np.exp(b)) * a.shift(3)),
        ("cumsum(demean(b))", (b - b.mean()).cumsum()),
        ("splice(b, a)", b.fillna(a)),
        ("anomaly(b, 2)", b - (b.shift(12) + b.shift(24)) / 2),
    ],
)
def test_formulas_agree_with_pandas(formula, expected):
    np.testing.assert_allclose(Evaluation("x", formula, TABLE).values, expected, atol=1e-12)


@pytest.mark.parametrize(
    ("formula", "named"),
    [
        ("a ** 2", "character 4"),
        ("__import__('os')", "character 12"),
        ("ln(a)", "log"),
        ("lag(a, -1)", "whole number"),
        ("splice(a)", "splice(a, b)"),
        ("(" * 400 + "a" + ")" * 400, "nested"),
        pytest.param("(" * 19 + "a" + ("+a" * 18 + ")") * 19, "nested", id="sums within sums"),
        ("a \ud800", r"'\ud800' at character 3"),
    ],
)
def test_a_bad_formula_is_explained(formula, named):
    with pytest.raises(Invalid) as caught:
        Evaluation("x", formula, TABLE)
    assert named in str(caught.value)


PIECES = [*"ab+-*/^(),0 3.e", "log(", "lag(", "diff(", "splice(", "cumsum(", "anomaly(", "1e308"]


@given(st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_any_text_is_computed_or_refused(formula):
    try:
        assert Evaluation("x", formula, TABLE).values.shape == (40,)
    except Invalid as error:
        assert error.problem.code in ("invalid_formula", "unknown_column")


def test_formulas_see_rows_before_the_sample_and_none_after():
    variables = [Variable(name="x", formula="demean(a)"), Variable(name="y", formula="lag(a, 2)")]
    values = select(TABLE, variables, Span(start="1990-03", end="1990-05")).values(variables)
    assert values.tolist() == [[0, 1], [1, 2], [2, 3]]


def test_a_ragged_edge_is_trimmed_and_a_hole_refused():
    variables = [Variable(name="a"), Variable(name="b")]
    sample = select(TABLE, variables, Span())
    assert len(sample.dates) == 38 and sample.warnings[0].code == "ragged_edge"
    holed = table(pd.concat([FRAME[:5], FRAME[5:6].assign(b=np.nan), FRAME[6:]]))
    with pytest.raises(Invalid, match="'b'.*1990-06"):
        select(holed, variables, Span()).values(variables)
