"""A dataset's columns as a run saw them, and its formulas carried on past the sample."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Flags, Floats
from service._levels import column_outlook as column_outlook
from service.arrays import Arrays
from service.data._algebra import formula_trees
from service.data._quality import missing_values
from service.data.calendar import CALENDARS
from service.data.formula_syntax import Call, Node
from service.data.formulas import Evaluation
from service.data.table import Table, _stored_units

AHEAD = 240
"""A record has so many rows past its sample, whether or not the dataset has values there."""


@dataclass(frozen=True)
class Record:
    """`demean` and `deseason` are fitted to the rows before `seen` and then held, so that later
    rows never revise the sample."""

    table: Table
    seen: int
    """The number of rows up to the sample's end."""
    given: Mapping[Node, Floats] = field(default_factory=dict)
    """Values [rows] that stand in for those of a part of a formula, wherever they are not NaN."""
    assumed: Mapping[str, Flags] = field(default_factory=dict)
    """By column, the rows whose values are not the dataset's."""
    origin: "Record | None" = None
    """The record that this one was made from, whose means and seasonals it keeps."""
    holes: Mapping[str, Flags] = field(default_factory=dict)
    """By column, the assumed rows between published values. `interpolate` sees them as missing."""
    is_early: bool = False
    """Whether the rows from `seen` on are a backtest's future."""
    _offsets: dict[Call, Floats] = field(default_factory=dict, init=False, compare=False)

    @staticmethod
    def of(table: Table, seen: int, columns: Collection[str], ahead: int = AHEAD) -> "Record":
        rows = seen + ahead
        kept = {x: np.append(table.columns[x], [np.nan] * ahead)[:rows] for x in columns}
        dates = table.calendar._continued(table.dates, rows)
        return Record(Table(table.calendar, dates, kept, {}, units=table.units), seen)

    def arrays(self) -> dict[str, ArrayLike]:
        return {
            "frequency": self.table.calendar.frequency,
            "columns": np.array(list(self.table.columns), dtype=str),
            "column_dates": self.table.dates,
            "column_values": np.transpose(list(self.table.columns.values())),
            **self.table._unit_arrays(),
        }

    @staticmethod
    def stored(arrays: Arrays) -> "Record":
        columns = dict(zip(arrays["columns"].tolist(), arrays["column_values"].T, strict=True))
        calendar, dates = CALENDARS[str(arrays["frequency"])], arrays["column_dates"]
        units = _stored_units(arrays, list(columns))
        return Record(Table(calendar, dates, columns, {}, units=units), len(dates) - AHEAD)

    def values(self, node: Node) -> Floats:
        """[rows], NaN where it is missing or cannot be computed."""
        return self._remembering()(node)

    def published(self, node: Node) -> Floats:
        """`values`, as far as the dataset has rows for them. `splice(x, 0)` has a value on every
        row, but past the dataset's end it is not published."""
        values = self.values(node)
        values[
            self.length + (formula_trees.least_lag(node, formula_trees.columns(node)) or 0) :
        ] = np.nan
        return values

    @cached_property
    def length(self) -> int:
        """The number of rows up to the last on which the dataset has a value."""
        if self.origin:
            return self.origin.length
        later = [np.flatnonzero(~np.isnan(x[self.seen :])) for x in self.table.columns.values()]
        return self.seen + 1 + int(np.concatenate([[-1], *later]).max())

    def _remembering(self) -> Callable[[Node], Floats]:
        """`values` for several formulas or their parts, each of which is evaluated once."""
        carried = _Carried(self)

        def values(node: Node) -> Floats:
            found = carried.part(node)
            return np.where(np.isfinite(found), found, np.nan)

        return values

    def offset(self, call: Call) -> Floats:
        """[rows]: the mean or the seasonal that `call` takes off. The last year's is repeated."""
        if self.origin:
            return self.origin.offset(call)
        if call not in self._offsets:
            x = self.values(call.arguments[0])[: self.seen]
            taken = np.full(len(self.table), np.nan)
            if call.name == "demean":
                taken[:] = np.nan if np.isnan(x).all() else np.nanmean(x)
            else:
                taken[: self.seen] = x - _Carried(self).fitted(call)(x)
                year = taken[: self.seen][-self.table.calendar.seasons :]
                taken[self.seen :] = np.resize(year, len(taken) - self.seen)
            self._offsets[call] = taken
        return self._offsets[call]

    def stating(self, node: Node, values: Floats, first: int) -> "Record":
        """With these values for a part of a formula, from row `first` on. NaN states nothing."""
        path = self.given.get(node, np.full(len(self.table), np.nan)).copy()
        rows = slice(first, first + len(values))
        path[rows] = np.where(np.isnan(values), path[rows], values)
        return self._with(given={**self.given, node: path})

    def hiding(self, columns: Collection[str], only_assumed: bool = False) -> "Record":
        """Without these columns' values past the sample."""
        past = np.arange(len(self.table)) >= self.seen
        hidden = {
            x: np.where(self.assumed[x] if only_assumed else past, np.nan, self.table.columns[x])
            for x in columns
        }
        assumed = {x: rows for x, rows in self.assumed.items() if x not in columns}
        return self._with(table=self._table_with(hidden), assumed=assumed)

    def assuming(
        self, outlook: Mapping[str, column_outlook.Rule], since: int | None = None
    ) -> "Record":
        """With the outlook where a column has no value past the sample; or, as it looked before
        row `since`, on all rows from there."""
        rows = np.arange(len(self.table))
        filled, assumed, holes = {}, dict(self.assumed), dict(self.holes)
        for name, rule in outlook.items():
            was_assumed = self.assumed.get(name, np.zeros(len(rows), dtype=bool))
            unseen = was_assumed | (rows >= (len(rows) if since is None else since))
            known = np.where(unseen, np.nan, self.table.columns[name])
            assumed[name] = unseen | (np.isnan(known) & (rows >= self.seen))
            values = column_outlook.assumed(rule, known, self.table)
            if since is not None and (earlier := column_outlook.in_the_past(rule, known)) != rule:
                values = np.where(
                    was_assumed, values, column_outlook.assumed(earlier, known, self.table)
                )
            filled[name] = np.where(assumed[name], values, known)
            holes[name] = assumed[name] & missing_values.inside(known, self.table)
        return self._with(table=self._table_with(filled), assumed=assumed, holes=holes)

    def replacing(self, column: str, path: Floats) -> "Record":
        """With a caller's values [L] for a column past the sample. NaN changes nothing."""
        values, rows = (
            self.table.columns[column].copy(),
            self.seen + np.flatnonzero(~np.isnan(path)),
        )
        values[rows] = path[rows - self.seen]
        holes = self.holes.get(column, np.zeros(len(values), dtype=bool)).copy()
        holes[rows] = False
        table = self._table_with({column: values})
        return self._with(table=table, holes={**self.holes, column: holes})

    def newest(self, formulas: Collection[Node], row: int) -> dict[str, float]:
        """By column, the value that keeps the formulas where they are at a row. A blank has what
        fills it, and a column that a splice has left behind has none."""
        found = {
            x: _last(self.values(x), row) for node in formulas for x in formula_trees.columns(node)
        }
        fills = [
            x for node in formulas for x in formula_trees.calls(node, ["interpolate", "splice"])
        ]
        always_filled = formula_trees.only_within(formulas, fills)
        for call in fills:
            first, *rest = call.arguments
            successors = [x for node in rest for x in formula_trees.columns(node)]
            if not np.isnan(self.values(first)[row]):
                continue
            if isinstance(first, str) and not successors:
                found[first] = _last(self.values(call), row)
            elif successors and not np.isnan(self.values(call)[row]):
                ended = always_filled.intersection(formula_trees.columns(first)).difference(
                    successors
                )
                found |= dict.fromkeys(ended, np.nan)
        return found

    def assumptions(self, formulas: Collection[Node], stop: int) -> dict[str, dict[str, float]]:
        """By column and date, the outlook's values that the formulas read before row `stop`."""
        found, read = {}, {x for node in formulas for x in formula_trees.columns(node)}
        for name in (name for name in self.assumed if name in read):
            is_read = self.assumed[name] & ~self._lined(name, formulas)
            if len(rows := np.flatnonzero(is_read[:stop])):
                dates = self.table.calendar.labels(self.table.dates[rows])
                found[name] = dict(zip(dates, self.table.columns[name][rows].tolist(), strict=True))
        return found

    def _lined(self, column: str, formulas: Collection[Node]) -> Flags:
        """[rows]: the holes in which every formula takes a line, and not the outlook."""
        lines = [x for node in formulas for x in formula_trees.calls(node, ["interpolate"])]
        if column not in formula_trees.only_within(formulas, lines):
            return np.zeros(len(self.table), dtype=bool)
        drawn = [self.with_holes().values(x) for x in lines if column in formula_trees.columns(x)]
        return self.holes[column] & ~np.isnan(drawn).any(axis=0)

    def _table_with(self, columns: dict[str, Floats]) -> Table:
        return replace(self.table, columns=self.table.columns | columns)

    def forgetting(self, nodes: Collection[Node]) -> "Record":
        """Without what was stated of these parts past the sample."""
        past = np.arange(len(self.table)) >= self.seen
        cut = {x: np.where(past, np.nan, self.given[x]) for x in nodes if x in self.given}
        return self._with(given={**self.given, **cut})

    def with_holes(self) -> "Record":
        """Without the outlook between published values."""
        columns = self.table.columns
        opened = {x: np.where(rows, np.nan, columns[x]) for x, rows in self.holes.items()}
        return self._with(table=self._table_with(opened), holes={})

    def as_of(self, seen: int) -> "Record":
        """As if the sample had ended earlier."""
        return replace(self, seen=seen, origin=None, is_early=True)

    def _with(self, **changes: Any) -> "Record":
        return replace(self, origin=self.origin or self, **changes)


def _last(values: Floats, row: int) -> float:
    known = values[: row + 1][~np.isnan(values[: row + 1])]
    return float(known[-1]) if len(known) else np.nan


class _Carried(Evaluation):
    def __init__(self, record: Record) -> None:
        self.name, self.table, self._failures, self._record = "", record.table, [], record
        self._known: dict[Node, Floats] = {}

    def fitted(self, call: Call) -> Callable[[Floats], Floats]:
        return self._transform(call)

    def _evaluate(self, node: Node) -> Floats:
        if node not in self._known:
            self._known[node] = self._compute(node)
        return self._known[node]

    def _compute(self, node: Node) -> Floats:
        if isinstance(node, Call) and node.name in formula_trees.FITTED:
            found: Floats = self._evaluate(node.arguments[0]) - self._record.offset(node)
        elif isinstance(node, Call) and node.name == "interpolate":
            found = self._interpolate(node)
        else:
            found = super()._evaluate(node)
        given = self._record.given.get(node)
        return found if given is None else np.where(np.isnan(given), found, given)

    def _interpolate(self, call: Call) -> Floats:
        """A line between published values goes before the outlook. A hole that a backtest's window
        ends in has no far side yet, so it keeps the value before it."""
        record, found = self._record, super()._evaluate(call)
        if any(rows.any() for rows in record.holes.values()):
            line = record.with_holes().values(call)
            found = np.where(np.isnan(line), found, line)
        if record.is_early:
            x = self._evaluate(call.arguments[0])[: record.seen]
            for last in np.flatnonzero(~np.isnan(x))[-1:]:
                found, rows = found.copy(), slice(last + 1, record.seen)
                found[rows] = np.where(np.isnan(found[rows]), np.nan, x[last])
        return found
