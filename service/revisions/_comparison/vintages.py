"""An earlier run's models with a later run's data put under them, a column at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from core.arrays import Floats
from service._levels.record import Record
from service.data._algebra import formula_trees
from service.data.formula_syntax import Node, parse_formula
from service.errors import Invalid
from service.families.family import Fitted


@dataclass(frozen=True)
class Update:
    kind: Literal["revised", "new"]
    column: str
    values: int
    run: Fitted[Any]
    """With this update and all before it."""


def updates(old: Fitted[Any], new: Fitted[Any]) -> Iterator[Update]:
    """Revisions go first, so that a rebased series' new values never meet its old base.

    The earlier sample's dates stay. Values past them come in as a ragged edge, and a value inside
    them that the later run lacks is kept.
    """
    record, later, run = Record.stored(old.arrays), Record.stored(new.arrays), old
    earlier, (exogenous, variables) = record.table.columns, _formulas(old)
    read = dict.fromkeys(
        x for formula in (*exogenous, *variables) for x in formula_trees.columns(formula)
    )
    in_sample = np.arange(len(record.table)) < record.seen
    kinds: tuple[Literal["revised", "new"], ...] = "revised", "new"
    for kind in kinds:
        for name in read:
            was, now = earlier[name], _on(record, later, name)
            differs = (was != now) & ~(np.isnan(now) & (in_sample | np.isnan(was)))
            rows = differs & (np.isnan(was) == (kind == "new"))
            if rows.any():
                column = np.where(rows, now, record.table.columns[name])
                table = replace(record.table, columns=record.table.columns | {name: column})
                record = Record(table, record.seen)
                run = _under(old, record)
            yield Update(kind, name, int(rows.sum()), run)


def _formulas(run: Fitted[Any]) -> tuple[list[Node], list[Node]]:
    """Of the exogenous variables, and of the others."""
    return (
        [parse_formula(x.formula) for x in run.spec._exogenous],
        [parse_formula(x.formula) for x in run.spec.variables],
    )


def _on(record: Record, other: Record, name: str) -> Floats:
    """[rows]: a column of `other` on the dates of `record`."""
    found = np.full(len(record.table), np.nan)
    _, here, there = np.intersect1d(record.table.dates, other.table.dates, return_indices=True)
    found[here] = other.table.columns[name][there]
    return found


def _under(run: Fitted[Any], record: Record) -> Fitted[Any]:
    if len(run.arrays.get("filled_cells", [])):
        detail = "The earlier run's missing values were drawn given its own data, and fit no other."
        raise Invalid("missing_values", detail)
    arrays = {**run.arrays, **{key: np.asarray(x) for key, x in record.arrays().items()}}
    for key, formulas in zip(("fixed", "data"), _formulas(run), strict=True):
        if formulas:
            values = arrays[key] = arrays[key].copy()
            columns = [record.values(x)[: record.seen][-len(values) :] for x in formulas]
            values[:, -len(formulas) :] = np.transpose(columns)
            if np.isnan(values).any():
                detail = "A formula cannot be computed from a mix of the two runs' columns."
                raise Invalid("missing_values", detail)
    return replace(run, arrays=arrays)
