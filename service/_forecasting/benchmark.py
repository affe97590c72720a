"""Columns of quotes as a rival forecast: which variable they are of, and in what unit."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from service._forecasting.vintages import Vintage
from service._levels.display_units import DisplayUnits
from service._levels.measure import Units
from service.data._algebra import formula_trees
from service.data.formula_syntax import Node
from service.schema import Notice


@dataclass(frozen=True)
class Benchmark:
    columns: list[str]
    """By step, from the first whose value is not published."""
    variable: int
    quoted: Node
    """The part of the variable's formula that it is a quote of."""
    gap: float
    """Its typical distance from that."""

    @staticmethod
    def of(shown: DisplayUnits, columns: list[str], variable: int) -> "Benchmark":
        """Of the variable's level, or of the column behind that if it lies nearer: a futures price
        is nominal, though the variable is real."""
        record, nodes = shown.record, [shown.measure(variable, "original").chain.reached]
        if variable in shown.roles.solved and not shown.variables[variable].shown_as:
            nodes.append(shown.of_column(variable).chain.reached)
        gaps = [_typical(record.values(columns[0]) - record.values(node)) for node in nodes]
        return Benchmark(columns, variable, nodes[int(np.argmin(gaps))], min(gaps))

    def lead(self, then: Vintage) -> int:
        """How many rows past the origin the quotes are taken: as many as the variable is known."""
        known = np.flatnonzero(then.inputs.known.held[self.variable]).max(initial=-1) + 1
        return int(min(known, *(then.leads.get(column, 0) for column in self.columns)))

    def forecast(self, then: Vintage, units: Units, foresight: bool) -> Floats:
        """[H], in the units that the variable is scored in. Its formula's other columns follow
        their outlook, or else stay where they were at the origin."""
        record, steps = then.inputs.shown.record, len(then.actual)
        lead, quotes = self.lead(then), np.full(steps, np.nan)
        for step, column in enumerate(self.columns):
            quotes[lead + step :] = then.true.record.values(column)[record.seen - 1 + lead]
        scored = then.true.measure(self.variable, units).chain.reached
        if scored == self.quoted or np.isnan(quotes).all():
            return quotes
        unforeseen = [x for x in formula_trees.columns(scored) if x not in record.assumed]
        if foresight:
            unforeseen = [x for x in unforeseen if x in then.true.roles.own]
        held = record.assuming(dict.fromkeys(unforeseen, "last"), since=record.seen)
        stated = held.stating(self.quoted, quotes, record.seen)
        converted = stated.values(formula_trees.canonical(scored))[record.seen :][:steps]
        return np.where(np.isnan(quotes), np.nan, converted)

    def warnings(self, shown: DisplayUnits) -> Iterator[Notice]:
        measure, quoted = shown.measure(self.variable, "original"), formula_trees.text(self.quoted)
        levels = shown.record.values(self.quoted)
        is_positive = np.nanmin(levels) > 0
        if self.gap > (_typical(levels) / 2 if is_positive else 3 * np.nanstd(levels)):
            detail = (
                f"{self.columns[0]} is typically {self.gap:.3g} away from {quoted}, so it may be "
                "in another unit, and then its scores mean nothing. Upload it in that one's unit."
            )
            yield Notice(code="benchmark_unit", detail=detail)
        elif self.quoted != measure.chain.reached:
            detail = (
                f"{self.columns[0]} is taken as a quote of {quoted}, and converted to "
                f"{measure.unit} with the formula's other columns as they were foreseen at each "
                "origin."
            )
            yield Notice(code="benchmark_converted", detail=detail)


def _typical(values: Floats) -> float:
    known = np.abs(values[~np.isnan(values)])
    return float(np.median(known)) if len(known) else np.inf
