"""What the exogenous variables do: as news after a date, and as a rise that lasts one period."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Flags, Floats
from service._forecasting.exogenous import trees
from service._levels import column_outlook as column_outlook
from service._levels.chain import with_path
from service._levels.record import AHEAD, Record
from service._var.spec import EngineSpec
from service.data._algebra import formula_trees
from service.errors import Invalid, position
from service.results._inputs import COLUMN, Impulse
from service.schema import Notice


def departures(
    spec: EngineSpec, record: Record, rows: range, newest: int
) -> tuple[dict[str, Floats], list[Notice]]:
    """By exogenous variable, how far [rows] it came out from its outlook before those rows.

    A variable that reads a column with no outlook has no expected path to depart from, unless that
    column is known well past the `newest` row of the variables, as a calendar or a norm is.
    """
    outlook, found, lacking = spec._roles.outlook, dict[str, Floats](), {}
    then = record.assuming(outlook, since=rows.start)
    for name, tree in trees(spec).items():
        read = formula_trees.columns(tree)
        if not read:  # a formula of the date holds no news
            continue
        unforeseen = [x for x in read if x not in outlook and not _runs_ahead(record, x, newest)]
        if unforeseen or not outlook.keys() & read:
            lacking[name] = unforeseen or read
            continue
        found[name] = (record.values(tree) - then.values(tree))[rows]
        if np.isnan(found[name]).any():
            detail = f"start: the outlook of {name} has too little to go by. Start later."
            raise Invalid("missing_values", detail)
    read = [x for name in found for x in formula_trees.columns(trees(spec)[name])]
    used = {x: outlook[x] for x in read if x in outlook and not record.assumed[x][rows].all()}
    return found, [
        *foreseen(lacking),
        *column_outlook.find_warnings(used, record.table, rows.start),
    ]


def _runs_ahead(record: Record, column: str, newest: int) -> bool:
    later = record.table.columns[column][newest + 1 :][: record.table.calendar._long_spell]
    return len(later) > 1 and not np.isnan(later).any()


def foreseen(lacking: dict[str, list[str]]) -> Iterator[Notice]:
    if lacking:
        columns = dict.fromkeys(x for names in lacking.values() for x in names)
        detail = (
            f"Without an outlook, what {', '.join(lacking)} did counts as foreseen, and is in "
            f"`expected`. Give {', '.join(columns)} an `outlook` in the spec."
        )
        yield Notice(code="no_outlook", detail=detail)


def column_impulse(spec: EngineSpec, record: Record, name: str, steps: int) -> Impulse:
    """Of the exogenous variables alone, on a market that would otherwise stand still."""
    column = name.removeprefix(COLUMN)
    read = dict.fromkeys(x for tree in trees(spec).values() for x in formula_trees.columns(tree))
    outside = [x for x in read if x not in spec._roles.own]
    position(column, outside, "column", f"shock={name} (of those that exogenous variables read)")
    path = _column_rise(spec, _still(spec, record, steps), column, steps)
    if not np.isfinite(path).all():
        detail = (
            f"an exogenous formula has no value once {column} rises by 1 from its newest value."
        )
        raise Invalid("undefined_value", f"shock={name}: {detail}")
    return Impulse(path, {column: 1.0})


def variable_impulse(spec: EngineSpec, record: Record | None, name: str, steps: int) -> Impulse:
    """Other formulas follow as far as the variable settles its columns, as lag(x) follows x.
    A run without a `record` of its columns has no such followers."""
    formulas = trees(spec)
    path: Floats = np.zeros((steps, len(formulas)))
    own, read = list(formulas).index(name), formula_trees.columns(formulas[name])
    path[0, own] = 1
    if record is None:
        return Impulse(path)
    held = _still(spec, record, steps)
    if sum(bool(set(read) & set(formula_trees.columns(tree))) for tree in formulas.values()) > 1:
        usual = held.values(formulas[name])[held.seen :][:steps]
        moved = with_path(held, formulas[name], usual + (np.arange(len(usual)) == 0))
        path = _gaps(spec, moved, held, steps)
    outside = [x for x in read if x not in spec._roles.own]
    rises = [_column_rise(spec, held, column, steps) for column in outside]
    if not rises or any(np.array_equal(_is_moved(x), _is_moved(path)) for x in rises):
        return Impulse(path)
    detail = (
        f"This is the response to {name} alone rising for one period. A one-period rise in "
        f"{outside[0]} moves it at other dates too, or moves other exogenous variables. For all of "
        f"that, ask for shock={COLUMN}{outside[0]}."
    )
    return Impulse(path, warnings=[Notice(code="partial_response", detail=detail)])


def _still(spec: EngineSpec, record: Record, steps: int) -> Record:
    """With the columns at their last values in the sample, for so many steps after it."""
    newest = record.newest(list(trees(spec).values()), record.seen - 1)
    columns = record.table.columns
    longer = Record.of(
        record.table.rows(slice(record.seen)), record.seen, columns, max(steps, AHEAD)
    )
    return longer.assuming(newest)


def _column_rise(spec: EngineSpec, held: Record, column: str, steps: int) -> Floats:
    first = held.values(column)[held.seen : held.seen + 1]
    return _gaps(spec, held.replacing(column, first + 1), held, steps)


def _gaps(spec: EngineSpec, moved: Record, held: Record, steps: int) -> Floats:
    """[steps, exogenous]"""
    gaps = [moved.values(tree) - held.values(tree) for tree in trees(spec).values()]
    return np.transpose(gaps)[held.seen :][:steps]


def _is_moved(path: Floats) -> Flags:
    return np.abs(path) > 1e-9 * np.abs(path).max(axis=0)
