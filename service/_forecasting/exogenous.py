"""The exogenous variables' values past the sample: the dataset's, or those that a caller gives."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain, with_path
from service._levels.record import Record
from service._modelling import feedback
from service._modelling.run_data import RunData
from service.data._algebra import formula_trees
from service.data.formula_syntax import Node, parse_formula
from service.errors import Invalid
from service.schema import Notice


def trees(spec: Any) -> dict[str, Node]:
    return {x.name: parse_formula(x.formula) for x in spec._exogenous}


def statable(spec: Any) -> dict[str, Node]:
    """What a caller may give a path for: an exogenous variable, or a column that one reads."""
    named = trees(spec)
    read = [x for tree in named.values() for x in formula_trees.columns(tree) if x not in named]
    return named | {x: x for x in read if x not in spec._roles.own}


def following(
    spec: Any, record: Record, paths: Mapping[str, Floats], steps: int
) -> tuple[Record, Floats]:
    """The record with the `paths` [steps] laid in, and the exogenous variables [steps, x] in it.

    A variable's own path always stands. Where it has none, it follows the columns that it reads.
    """
    named, known = statable(spec), feedback.known_steps(spec)
    moved = {x for name in paths for x in formula_trees.columns(named[name])}
    followers = [
        tree
        for name, tree in trees(spec).items()
        if name not in paths and moved.intersection(formula_trees.columns(tree))
    ]
    record = record.forgetting(followers)
    # The path for the newest date of a column goes last, and so wins over those for its lags.
    for name in sorted(paths, key=lambda name: -(formula_trees.least_lag(named[name], moved) or 0)):
        record = with_path(record, named[name], paths[name])
    values = np.empty((steps, len(spec._exogenous)))
    for column, (name, tree) in zip(values.T, trees(spec).items(), strict=True):
        column[:] = record.values(tree)[record.seen :][:steps]
        column[known.get(name, steps) :] = np.nan
        if name in paths:
            column[:] = np.where(np.isnan(paths[name]), column, paths[name])
    return record, values


def require_known(data: RunData, values: Floats, dates: list[str]) -> None:
    for step, x in np.argwhere(np.isnan(values))[:1]:
        name = list(data.exogenous)[x]
        detail = f"The exogenous variable {name} has no value at {dates[step]}. "
        if name in feedback.known_steps(data.spec):
            detail += "It is made of the variables' own columns, whose later values a forecast "
            raise Invalid("missing_exogenous", f"{detail}must not see. {feedback.REMEDY}")
        detail += "Give its columns an `outlook` in the spec, or its path in `exogenous` "
        detail += f"(in a query, exogenous={name}:0 holds it at 0), "
        again = "" if data.run.has_columns else "estimate the run again, "
        raise Invalid("missing_exogenous", f"{detail}{again}or use fewer steps.")


def unlinked(spec: Any, record: Record, paths: Mapping[str, Floats]) -> Iterator[Notice]:
    """Where a path leaves its columns undetermined, another formula of them cannot follow it."""
    named = statable(spec)
    for name in paths:
        reached = Chain.of(record, named[name]).reached
        read = set(formula_trees.columns(reached))
        for other, tree in trees(spec).items() if len(read) > 1 else ():
            shared = read.intersection(formula_trees.columns(tree))
            if shared and other not in paths and reached not in formula_trees.nodes(tree):
                detail = (
                    f"The path of {name} does not say what {', '.join(sorted(shared))} will be, so "
                    f"{other} keeps the dataset's values. Give paths for the columns instead."
                )
                yield Notice(code="exogenous_unlinked", detail=detail)
