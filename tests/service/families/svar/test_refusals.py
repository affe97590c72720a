import io

import pandas as pd
import pytest

from benchmarks.support.models import GAS, QUICK, changed, refusal


def with_price(formula):
    return [*QUICK["variables"][:3], {"name": "price", "formula": formula}]


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"variables": with_price("3 * log(gas_rigs)")}, ["price", "rigs"]),
        ({"variables": with_price("cpi / cpi")}, ["price is constant"]),
        ({"exogenous": [{"name": "one", "formula": "2"}]}, ["one", "constant"]),
        ({"deterministic__events": ["2030-02"]}, ["2030-02", "1995-03"]),
        ({"deterministic__broken_trends": ["2030-01"]}, ["2030-01"]),
        ({"sample": {"start": "2000-01", "end": "2001-06"}}, ["18 rows", "21 parameters"]),
        ({"sample__start": "1991-01"}, ["heating", "1991-03"]),
        (
            {"identification__scale": {"shock": "supply", "variable": "rigs", "size": 1}},
            ["supply has zero impact on rigs"],
        ),
        ({"identification__impact__price": ["+"]}, ["impact.price", "4 shocks"]),
        ({"identification__impact__prize": ["+"] * 4}, ["'price'"]),
        ({"identification__shocks": ["a", "a", "b", "c"]}, ["'a' is used twice"]),
        ({"inference__prior": {"type": "normal_inverse_wishart", "scale": -1}}, ["scale"]),
    ],
)
def test_a_refusal_names_its_cause(changes, named):
    detail = refusal(changed(QUICK, **changes), GAS)
    assert all(words in detail for words in named), detail


def test_the_log_of_a_negative_price_names_variable_and_date():
    frame = pd.read_csv(io.BytesIO(GAS))
    frame.loc[frame.date == "2020-04", "henry_hub"] = -37.63
    detail = refusal(QUICK, frame)
    assert "'price'" in detail and "2020-04" in detail
