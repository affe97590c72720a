"""Exogenous variables that are made of the model's own columns, and so are not exogenous."""

from collections.abc import Iterator
from typing import Any

from service.data._algebra import formula_trees
from service.data.formula_syntax import parse_formula
from service.schema import Notice

REMEDY = (
    "Enter the variables in levels and remove it: a VAR in levels holds the same error correction."
)


def known_steps(spec: Any) -> dict[str, int]:
    """For each such exogenous variable, the steps past a sample's end that the sample fixes."""
    own = spec._roles.own
    lags = {x.name: formula_trees.least_lag(parse_formula(x.formula), own) for x in spec._exogenous}
    return {name: lag for name, lag in lags.items() if lag is not None}


def find_warnings(spec: Any) -> Iterator[Notice]:
    for name in known_steps(spec):
        detail = (
            f"The exogenous variable {name} is made of the variables' own columns, but the model "
            "holds it still when they move. Responses, shares and decompositions lose that "
            f"feedback, and can be far off. {REMEDY}"
        )
        yield Notice(code="endogenous_exogenous", detail=detail)
