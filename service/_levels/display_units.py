"""A run's variables, each as a `Measure` in the units that a caller asks for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain
from service._levels.level_paths import ByVariable
from service._levels.measure import Measure, Units
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service._levels.shown_node import shown_nodes
from service.data._algebra import Affine, Curve, formula_trees
from service.data._conventions import unit_words
from service.data.calendar import Calendar, Days
from service.data.formula_syntax import Call, Node, parse_formula
from service.data.sample import Variable
from service.data.table import Table
from service.errors import Invalid


@dataclass(frozen=True)
class DisplayUnits:
    record: Record
    roles: ColumnRoles

    @staticmethod
    def of_logs(
        names: Sequence[str], logs: Floats, calendar: Calendar, dates: Days
    ) -> "DisplayUnits":
        """For a model whose variables are logs [T, n] with no formulas."""
        table = Table(calendar, dates, dict(zip(names, np.exp(logs).T, strict=True)), {})
        variables = [Variable(name=name, formula=f"log({name})") for name in names]
        return DisplayUnits(Record.of(table, len(table), names), ColumnRoles(variables))

    @property
    def variables(self) -> Sequence[Variable]:
        return self.roles.variables

    def measure(self, index: int, units: Units) -> Measure:
        variable, root = self.variables[index], self.roles.formulas[index]
        if units == "model":
            levels = self.record.published(root)
            chain = Chain(root, [])
            return Measure(variable.name, index, self.record, chain, levels, variable.formula)
        unit = variable._unit_given(self.record.table.units)
        if variable.shown_as in self.roles.solver:
            found = self.of_column(self.roles.solver[str(variable.shown_as)])
        else:
            found = self._along(index, Chain.along(self.record, root, shown_nodes(variable)))
        if units == "percent" and unit and unit_words.is_log(unit):
            found, unit = self._along(found.variable, _unlogged(found, unit)), None
        return replace(found, name=variable.name, unit=unit or found.unit)

    def of_column(self, index: int) -> Measure:
        """Of the column that a variable determines."""
        return self._along(index, self._to_column(index))

    def _to_column(self, index: int) -> Chain:
        return Chain.of(self.record, self.roles.formulas[index], self.roles.solved.get(index))

    def _along(self, index: int, chain: Chain) -> Measure:
        name, levels = self.variables[index].name, self.record.published(chain.reached)
        links = dict(self._links(chain, [index]))
        return Measure(
            name, index, self.record, chain, levels, formula_trees.text(chain.reached), links
        )

    def _links(self, chain: Chain, waiting: list[int]) -> Iterator[tuple[int, Chain]]:
        """The other variables whose columns a chain reads, and theirs in turn."""
        beside = [x.other for x in chain.steps if isinstance(x, Affine) and x.other]
        for index in dict.fromkeys(i for node in beside for i in self._solvers(node, waiting[-1])):
            if index in waiting:
                names = " and ".join(
                    self.variables[i].name for i in waiting[waiting.index(index) :]
                )
                raise Invalid(
                    "invalid_shown_as",
                    f"units: {names} each need the other's column, so neither can be solved for "
                    "first. Write one of them in its own column alone, or use units=model.",
                )
            yield index, (own := self._to_column(index))
            yield from self._links(own, [*waiting, index])

    def _solvers(self, node: Node, reader: int) -> Iterator[int]:
        """The variables that determine a part of the `reader`'s formula, or something in it."""
        whole = [i for i, part in self.roles.innermost.items() if part == node and i != reader]
        if whole:
            yield whole[0]
        elif isinstance(node, Call):
            yield from (i for x in node.arguments for i in self._solvers(x, reader))
        elif isinstance(node, str) and self.roles.solver.get(node, reader) != reader:
            yield self.roles.solver[node]

    def still(self, row: int) -> "DisplayUnits":
        """A market in which the columns and the date stay at their newest values up to a row."""
        table, formulas = self.record.table, self.roles.formulas
        seen = max(_history(formula, table.calendar) for formula in formulas)
        held = {x: np.full(seen, value) for x, value in self.record.newest(formulas, row).items()}
        dates = table.calendar.shift(table.dates[0], np.arange(seen))
        short = Table(table.calendar, dates, held, {}, units=table.units)
        longer = Record.of(short, seen, held, ahead=Effect.LONGEST)
        for call in (x for formula in formulas for x in formula_trees.date_calls(formula)):
            then = np.full(len(longer.table), self.record.values(call)[row])
            longer = longer.stating(call, then, 0)
        return replace(self, record=longer.assuming(dict.fromkeys(held, "last")))

    def effect(self, index: int, units: Units) -> "Effect":
        """Of a response, on a market that would otherwise stay at its newest published level."""
        measure = self.measure(index, units)
        row = int(np.flatnonzero(~np.isnan(measure.levels))[-1])
        still = self.still(row)
        if units != "percent":
            return Effect(still, index, units, still.measure(index, units))
        per, of = measure.hundredth(row), measure.percent_of(row)
        return Effect(still, index, units, still.measure(index, units), per, of)


def _unlogged(measure: Measure, unit: str) -> Chain:
    """On to the level behind values that are logs by their unit, since a percent is of that."""
    chain, record = measure.chain, measure.record
    if formula_trees.calls(chain.root, ["log"]):
        return Chain.of(record, chain.root)
    ones, factor = np.ones(len(record.table)), unit_words.log_factor(unit)
    logs = Call("/", (chain.reached, factor))
    divided = Affine(logs, factor * ones, 0 * ones)
    raised = Curve(Call("exp", (logs,)), "log", np.log, np.exp)
    return Chain(chain.root, [*chain.steps, divided, raised])


def _history(formula: Node, calendar: Calendar) -> int:
    """Enough rows for every lag, anomaly and seasonal in a formula."""
    lags = sum(
        formula_trees.count(x, 5) for x in formula_trees.calls(formula, ["lag", "diff", "anomaly"])
    )
    return (lags + 2) * calendar.seasons + lags


@dataclass(frozen=True)
class Effect:
    """What responses do to a variable's level, in a `market` that would otherwise stand still."""

    LONGEST = 601

    market: DisplayUnits
    index: int
    units: Units
    still: Measure
    per: float = 1.0
    percent_of: str | None = None

    @property
    def unit(self) -> str:
        return "%" if self.units == "percent" else self.still.change_unit

    def __call__(self, responses: ByVariable, rises: Mapping[str, float] | None = None) -> Floats:
        """[L, M]: how far the responses [L, M] of its inputs move the level. `rises` are those of
        outside columns in the first period, which move it directly where its formula reads them."""
        record, moved = self.market.record, self.still
        steps = len(responses[moved.variable])
        roots = {i: chain.root for i, chain in moved.solution.chains.items()}
        usual = {i: record.values(x)[record.seen :][:steps, None] for i, x in roots.items()}
        for column in (x for x in rises or {} if x in record.table.columns):
            first = record.values(column)[record.seen : record.seen + 1] + (rises or {})[column]
            record = record.replacing(column, first)
            moved = replace(self.market, record=record).measure(self.index, self.units)
        level = moved.path({i: usual[i] + responses[i] for i in usual}, record.seen)
        return (level - self.still.path(usual, record.seen)) / self.per


def require_solvable(variable: Variable, record: Record) -> None:
    """Refuse a `shown_as` that its formula's values do not determine."""
    column, root = str(variable.shown_as), parse_formula(variable.formula)
    about = f"shown_as: the formula of '{variable.name}', {variable.formula},"
    if column not in formula_trees.columns(root):
        choices = ", ".join(formula_trees.columns(root))
        raise Invalid(
            "invalid_shown_as", f"{about} does not read '{column}'. Choose from: {choices}."
        )
    chain, seen = Chain.of(record, root, column), slice(record.seen)
    values, levels = record.values(root)[seen], record.values(chain.reached)[seen]
    found, known = chain.down(values[:, None], 0)[:, 0], ~np.isnan(values + levels)
    size = np.abs(levels[known]).max(initial=0)
    agrees = np.allclose(found[known], levels[known], 1e-6, 1e-6 * size)
    if not (formula_trees.is_column(chain.reached) and agrees):
        raise Invalid(
            "invalid_shown_as",
            f"{about} cannot be solved for '{column}'. It must stand there once, or in one "
            "difference or growth rate, under operations that can be undone. Rewrite the formula, "
            "or leave shown_as out.",
        )
