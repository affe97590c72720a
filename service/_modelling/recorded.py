"""The context of a run whose variables are formulas over a dataset."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from core.arrays import Floats
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.filling import Changes, chain_of, completed
from service._levels.published import published, published_values
from service._levels.record import Record
from service._modelling.run import Fitted
from service.data._algebra import formula_trees
from service.data.formula_syntax import parse_formula
from service.results._inputs import Context, Edge, estimate_again

MOST_RAGGED = 120
"""Published values after the first period that lacks one."""


def later_values(spec: Any, record: Record) -> Floats:
    """[rows, n]: the variables as they are published past a sample whose end the data chose."""
    values = published_values(record.assuming(spec._roles.outlook), spec._roles)
    return values[: 0 if spec.sample.end else None]


def assumed(spec: Any, record: Record, rows: int) -> dict[str, dict[str, float]]:
    """The outlook's values that a spec's formulas read in the first `rows` past the sample."""
    formulas = [v.formula for v in (*spec.variables, *spec._exogenous)]
    return record.assumptions(list(map(parse_formula, formulas)), record.seen + rows)


def affordable(known: Conditions) -> int:
    """How many of their steps can be met at once."""
    counts = known.held[:, known.whole :].sum(axis=0).cumsum()
    return known.whole + int((counts <= MOST_RAGGED).sum())


class RecordedContext(Context):
    def __init__(self, run: Fitted[Any]) -> None:
        super().__init__(run.spec._sources_by_group)
        self.run, self.spec, self.is_recorded = run, run.spec, run.has_columns
        self.reaches_edge = bool(self.spec.outlook or self.spec.headline)

    @cached_property
    def record(self) -> Record:
        """With the outlook filled in."""
        if not self.is_recorded:
            raise estimate_again("that question")
        roles, arrays = self.spec._roles, self.run.arrays
        return completed(Record.stored(arrays).assuming(roles.outlook), roles, arrays)

    @cached_property
    def shown(self) -> DisplayUnits:
        return DisplayUnits(self.record, self.spec._roles)

    @cached_property
    def edge(self) -> Edge | None:
        if not self.is_recorded:
            return None
        known = published(self.record, self.spec._roles)
        edge = Edge(known, self._volatility(known.steps), known.steps)
        if self.spec.sample.end and not self.reaches_edge:
            obstacle = "The spec sets sample.end. To explain later dates, give it a `headline`."
            return replace(edge, usable=0, obstacle=obstacle)
        too_ragged = (
            f"Over {MOST_RAGGED} values follow the first date that lacks one. Fill that hole."
        )
        usable, obstacle = min((affordable(known), too_ragged), self._regressors_reach(known.steps))
        return replace(edge, usable=usable, obstacle=obstacle)

    def anchoring(self, variable: int, path: Floats, first: int) -> Floats | float:
        if not self._filled_rows(variable):
            return 0.0
        roles, stored = self.spec._roles, Record.stored(self.run.arrays)
        chain = chain_of(stored, roles, variable)
        if not (chain.dynamic.steps and (changes := Changes.of(chain, len(stored.table)))):
            return 0.0
        levels = chain_of(self.record, roles, variable).dynamic.down(path, first)
        return changes.offsets(levels, first, roles.variables[variable])

    def is_filled(self, variable: int, row: int) -> bool:
        rows = self._filled_rows(variable)
        return bool(rows) and row + len(self.run.arrays["data"]) - self.record.seen in rows

    def _filled_rows(self, variable: int) -> list[int]:
        """Of the sample."""
        rows, own = np.divmod(self.run.arrays.get("filled_cells", []), len(self.spec.variables))
        return list(rows[own == variable])

    def assumed(self, rows: int) -> dict[str, dict[str, float]]:
        return assumed(self.spec, self.record, rows) if rows > 0 else {}

    def columns_of(self, source: str) -> list[str]:
        formulas = {x.name: x.formula for x in self.spec._exogenous}
        if source in formulas:
            return formula_trees.columns(parse_formula(formulas[source]))
        column = source.removeprefix("column.")
        is_column = self.is_recorded and column in self.record.table.columns
        return [column] if is_column and source not in self.run.arrays["shocks"] else []

    def _volatility(self, rows: int) -> Floats:
        return np.ones(rows)

    def _regressors_reach(self, rows: int) -> tuple[int, str]:
        """How many of the rows have their regressors, and why no more."""
        return rows, ""
