"""A run's data as they would have looked, had its sample ended earlier."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._forecasting.future_inputs import FutureInputs
from service._levels import column_outlook
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.record import Record
from service._modelling import recorded
from service._modelling.run_data import RunData
from service.data._algebra import formula_trees
from service.data.formula_syntax import Node
from service.data.sample import Sample
from service.errors import Invalid
from service.schema import Notice


@dataclass(frozen=True)
class Vintage:
    """The sample up to an origin, and the H steps after it that the run's own holds."""

    sample: Sample
    data: Floats
    """[rows, n], initial rows included."""
    exogenous: Floats
    """[rows, x], which may be NaN in the initial rows."""
    inputs: FutureInputs
    """With the outlook as it was at the origin."""
    actual: Floats
    """[H, n], less the window's own means and seasonals where the formulas take those off."""
    walk: Floats
    """[H, n]: the variables, if the levels behind them stay where they are."""
    true: DisplayUnits
    leads: Mapping[str, int]
    """By column, how many rows past the origin are published. Empty if none is used."""


@dataclass(frozen=True)
class Vintages:
    """Windows begin where the run's sample does, or roll as its `sample.window` does."""

    data: RunData
    initial_rows: int
    steps: int
    foresight: bool
    """Whether columns with an outlook take their true values."""
    published: bool = False
    """Whether each origin has the run's own ragged edge."""

    def at(self, seen: int) -> Vintage:
        """With so many of the record's rows."""
        data, n, window = self.data, len(self.data.names), self.data.spec.sample.window
        start = max(self.earliest, seen - (window or seen))
        true = data.stored.as_of(seen)
        then, known = self._foreseen(true), self._known(true)
        values = data.values.copy()
        for k in self._changing if data.run.has_columns else []:
            values[:, k] = (true if k < n else then).values(data.formulas[k])[: len(values)]
        for k in data.filled_since(0):  # a window fills its own gaps
            values[:, k] = np.where(np.isnan(values[:, k]), data.values[:, k], values[:, k])
        used = values[start : seen + max(self.steps, known.steps)]
        if np.isnan(used[:, :n]).any() or np.isnan(used[self.initial_rows :]).any():
            detail = "the first windows are too short for deseason or an outlook. Use fewer."
            raise Invalid("too_few_observations", f"origins: {detail}")
        past, later = np.split(used, [seen - start])
        known, steps = known.within(len(later)), min(self.steps, len(later))
        walk = [
            _walk_after(true, data.formulas[i], past[-1, i], known.pinned[i, :steps, 0])
            for i in range(n)
        ]
        return Vintage(
            sample=Sample(true.table.rows(slice(seen)), start, [], rolling=bool(window)),
            data=past[:, :n].copy(),
            exogenous=past[:, n:],
            inputs=FutureInputs(later[:, n:], known, known, DisplayUnits(then, data.roles)),
            actual=later[:steps, :n],
            walk=np.transpose(walk),
            true=DisplayUnits(true, data.roles),
            leads=self.leads,
        )

    @cached_property
    def leads(self) -> dict[str, int]:
        """Where `sample.end` cut the sample short, they count from the last complete row."""
        if not self.published:
            return {}
        data, record = self.data, self.data.stored
        complete = data.published(data.record).whole if data.spec.sample.end else 0
        return {
            name: int(np.flatnonzero(~np.isnan(x[record.seen + complete :])).max(initial=-1)) + 1
            for name, x in record.table.columns.items()
        }

    def _foreseen(self, record: Record) -> Record:
        for name, rule in self.outlook.items():
            record = record.assuming({name: rule}, since=record.seen + self.leads.get(name, 0))
        return record

    def _known(self, true: Record) -> Conditions:
        """What would have been published past an origin. Only rows of the run's sample are used."""
        if not self.published:
            return Conditions.none(len(self.data.names), 0)
        roles, rows = self.data.roles, np.arange(len(true.table))
        cut = {
            name: np.where(rows < true.seen + lead, true.table.columns[name], np.nan)
            for name, lead in self.leads.items()
            if name in roles.own or not (self.foresight and name in roles.outlook)
        }
        known = self.data.published(self._foreseen(replace(true, table=true._table_with(cut))))
        return known.within(recorded.affordable(known))

    @cached_property
    def earliest(self) -> int:
        """The record's first row that a window may hold."""
        first, n, values = self.data.start, len(self.data.names), self.data.values
        if not self.data.spec.sample.window:
            return first
        is_missing = np.isnan(values[:first, :n]).any(axis=1)
        is_missing |= np.isnan(values[self.initial_rows :][:first, n:]).any(axis=1)
        return int(np.flatnonzero(is_missing).max(initial=-1)) + 1

    @cached_property
    def outlook(self) -> dict[str, column_outlook.Rule]:
        return {} if self.foresight else self.data.roles.outlook

    def warnings(self, first: Vintage) -> Iterator[Notice]:
        """Given the `first` origin's."""
        yield from column_outlook.find_warnings(
            self.outlook, first.true.record.table, first.true.record.seen
        )
        if len(first.data) < (wanted := self.data.spec.sample.window or 0):
            detail = (
                f"The first window has {len(first.data)} rows, not the {wanted} of sample.window, "
                "as the run holds no earlier ones. Use fewer origins to score the model as it is "
                "run."
            )
            yield Notice(code="short_sample", detail=detail)
        if self._changing and not self.data.run.has_columns:
            detail = (
                "demean and deseason were fitted to the whole sample, which flatters the "
                "forecasts. Estimate the run again, and each window will have its own."
            )
            yield Notice(code="future_leaks", detail=detail)

    @cached_property
    def _changing(self) -> list[int]:
        """The formulas whose values depend on the origin."""
        return [
            k
            for k, formula in enumerate(self.data.formulas)
            if formula_trees.calls(formula, formula_trees.REVISED)
            or (k >= len(self.data.names) and self.outlook.keys() & formula_trees.columns(formula))
        ]


def _walk_after(record: Record, formula: Node, last: float, known: Floats) -> Floats:
    """[steps]: the `known` values, and a random walk from each of them on."""
    walk = _walk(record, formula, last, len(known))
    for step in np.flatnonzero(~np.isnan(known)).tolist():
        later = record._with(seen=record.seen + step + 1)
        walk[step:] = [known[step], *_walk(later, formula, known[step], len(known) - step - 1)]
    return walk


def _walk(record: Record, formula: Node, last: float, steps: int) -> Floats:
    """[steps]. A variable without differences is its own level, and so is a sum of them."""
    formula = formula_trees.canonical(formula)
    differences = formula_trees.calls(formula, ["diff"])
    if not differences or formula_trees.calls(formula, ["cumsum"]):
        return np.full(steps, last)
    levels = [x.arguments[0] for x in differences if len(formula_trees.calls(x, ["diff"])) == 1]
    for node in (*formula_trees.columns(formula), *levels):
        held = np.full(steps, record.values(node)[record.seen - 1])
        record = record.stating(node, held, record.seen)
    found = record.values(formula)[record.seen :][:steps]
    return np.where(np.isnan(found), 0.0, found)  # format 1 may lack a difference's level
