"""Which of a dataset's columns a model's variables determine, and which lie outside it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from service._levels.chain import descent
from service._levels.column_outlook import Rule
from service.data._algebra import formula_trees
from service.data.formula_syntax import Call, Node, parse_formula
from service.data.sample import Variable


@dataclass(frozen=True)
class ColumnRoles:
    variables: Sequence[Variable]
    stated_outlook: Mapping[str, Rule] = field(default_factory=dict)

    @staticmethod
    def of(variables: Sequence[Variable], outlook: Mapping[str, Rule]) -> "ColumnRoles":
        """Equal specs share one, so that it is worked out once."""
        return _remembered(tuple(x.model_dump_json() for x in variables), tuple(outlook.items()))

    @cached_property
    def formulas(self) -> list[Node]:
        return [parse_formula(variable.formula) for variable in self.variables]

    @cached_property
    def solved(self) -> dict[int, str]:
        """By variable, the column that it determines once its other columns are known.

        `log(pump / crude)` determines pump, unless `log(pump)` stands beside it: then crude. So the
        variable with the fewest columns left to choose from goes first.
        """
        choices = {i: self._solvable(i) for i in range(len(self.variables))}
        found: dict[int, str] = {}

        def freedom(i: int) -> tuple[int, int, bool]:
            unforeseen = [x for x in choices[i] if x not in self.stated_outlook]
            return len(choices[i]), len(unforeseen) or 1, not self.variables[i].shown_as

        while choices := {i: columns for i, columns in choices.items() if columns}:
            i = min(choices, key=freedom)
            found[i] = choices.pop(i)[0]
            taken = self._aliases(i, found[i])
            choices = {k: [x for x in left if x not in taken] for k, left in choices.items()}
        return dict(sorted(found.items()))

    @cached_property
    def solver(self) -> dict[str, int]:
        """By column, the variable that determines it."""
        return {x: i for i, column in self.solved.items() for x in self._aliases(i, column)}

    @cached_property
    def innermost(self) -> dict[int, Node]:
        """By variable, the part of its formula that it determines with no column known."""
        return {i: descent(formula)[-1] for i, formula in enumerate(self.formulas)}

    @cached_property
    def own(self) -> set[str]:
        """The columns that the variables are of. A deflator or a divisor is not among them."""
        return set(self.solver).union(*map(self._subjects, range(len(self.variables))))

    @cached_property
    def outlook(self) -> dict[str, Rule]:
        """The stated one, but for the columns that the model forecasts itself."""
        unsolved = [i for i in range(len(self.variables)) if i not in self.solved]
        forecast = set(self.solver).union(*map(self._subjects, unsolved))
        return {x: rule for x, rule in self.stated_outlook.items() if x not in forecast}

    def _subjects(self, variable: int) -> list[str]:
        shown = self.variables[variable].shown_as
        return self._aliases(variable, shown) if shown else _leading(self.formulas[variable])

    def _solvable(self, variable: int) -> list[str]:
        """The columns that its formula can be solved for, the likeliest first."""
        formula, subjects = self.formulas[variable], self._subjects(variable)
        shown = self.variables[variable].shown_as

        def is_solvable(column: str) -> bool:
            *calls, reached = descent(formula, column)
            loses_sign = column != shown and any(map(_is_even_power, calls))
            return column in formula_trees.aliases(reached) and not loses_sign

        def rank(column: str) -> tuple[bool, bool, bool]:
            return column != shown, column not in subjects, column in self.stated_outlook

        return sorted(filter(is_solvable, formula_trees.columns(formula)), key=rank)

    def _aliases(self, variable: int, column: str) -> list[str]:
        """The column, and any that is spliced with it."""
        return formula_trees.aliases(descent(self.formulas[variable], column)[-1]) or [column]


@lru_cache(maxsize=64)
def _remembered(variables: tuple[str, ...], outlook: tuple[tuple[str, Rule], ...]) -> ColumnRoles:
    modelled = [Variable.model_validate_json(x)._as_modelled() for x in variables]
    return ColumnRoles(modelled, dict(outlook))


def _is_even_power(node: Node) -> bool:
    power = node.arguments[-1] if isinstance(node, Call) and node.name == "^" else None
    return isinstance(power, float) and power % 2 == 0


def _leading(node: Node) -> list[str]:
    if not isinstance(node, Call):
        return formula_trees.columns(node)
    found = [names for x in node.arguments if (names := _leading(x))]
    return sum(found if node.name in ("+", "splice") else found[:1], [])
