"""From paths of a model's variables to those of the columns behind them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain, peeled
from service._levels.record import Record
from service.data._algebra import Affine, Step, formula_trees, preceded
from service.data.formula_syntax import Call, Node

ByVariable = Mapping[int, Floats] | Floats
"""By a variable's position, its paths [..., L, M]."""


@dataclass(frozen=True)
class Solution:
    """The chains that lead from some variables to one level, which may read each other's columns.

    With `log(crude)` and `log(pump / crude)`, the chain to pump needs the one to crude.
    """

    record: Record
    chains: Mapping[int, Chain]
    """By variable."""

    @cached_property
    def places(self) -> dict[Node, tuple[int, int]]:
        """By part of a formula, the variable that determines it, and in how many steps."""
        found: dict[Node, tuple[int, int]] = {}
        for i, chain in self.chains.items():
            found |= {node: (i, depth) for depth, node in enumerate(chain.nodes)}
            found |= dict.fromkeys(formula_trees.aliases(chain.reached), (i, len(chain.steps)))
        return found

    def moves(self, node: Node | None) -> bool:
        """Whether it depends on the variables."""
        return node is not None and any(x in self.places for x in formula_trees.nodes(node))

    def is_linked(self, step: Step) -> bool:
        """Whether the step reads a column of another variable."""
        return len(self.chains) > 1 and isinstance(step, Affine) and self.moves(step.other)

    def outside(self, node: Node) -> list[Node]:
        """The largest parts of it that read columns, and that no variable moves."""
        if not self.moves(node):
            return [node] if formula_trees.inputs(node) else []
        if node in self.places or not isinstance(node, Call):
            return []
        return [x for part in node.arguments for x in self.outside(part)]


@dataclass(frozen=True)
class LevelPaths:
    """Any part of the formulas as [..., L, M], on the record's `rows`.

    It is solved for from the paths of the `variables`, or computed from the parts that are `known`.
    """

    solution: Solution
    rows: range
    variables: ByVariable | None = None
    known: dict[Node, Floats] = field(default_factory=dict)

    def of(self, node: Node) -> Floats:
        if node not in self.known:
            with np.errstate(all="ignore"):
                self.known[node] = self._found(node)
        return self.known[node]

    def at(self, variable: int, depth: int) -> Floats:
        """So many steps down a variable's chain."""
        if self.variables is not None and not depth:
            return self.variables[variable]
        return self.of(self.solution.chains[variable].nodes[depth])

    def step(self, step: Step) -> Step:
        """With the paths of the other variables' columns, in place of the record's values."""
        if isinstance(step, Affine) and step.other and self.solution.is_linked(step):
            return step.beside(self.of(step.other))
        return step

    def holding(self, levels: Mapping[int, Floats]) -> "LevelPaths":
        """Where, by variable, its chain ends in these `levels`."""
        known: dict[Node, Floats] = {}
        for i, values in levels.items():
            reached = self.solution.chains[i].reached
            known |= dict.fromkeys([reached, *formula_trees.aliases(reached)], values)
        return replace(self, variables=None, known=known)

    def _found(self, node: Node) -> Floats:
        if self.variables is not None and node in self.solution.places:
            i, depth = self.solution.places[node]
            if not depth:
                return self.variables[i]
            step = self.step(self.solution.chains[i].steps[depth - 1])
            return step.down(self.at(i, depth - 1), self.rows.start)
        if isinstance(node, Call) and self.solution.moves(node):
            return self._computed(node)
        return self.solution.record.values(node)[self.rows.start : self.rows.stop, None]

    def _computed(self, call: Call) -> Floats:
        record, first = self.solution.record, self.rows.start
        if call.name in formula_trees.POINTWISE:
            return np.asarray(
                formula_trees.POINTWISE[call.name](*map(self.of, call.arguments)), dtype=float
            )
        inner = self.of(call.arguments[0])
        if call.name == "splice":
            return np.where(np.isnan(inner), self.of(call.arguments[1]), inner)
        if call.name == "lag":
            longer = preceded(
                inner, record.values(call.arguments[0]), first, formula_trees.count(call)
            )
            return longer[..., : len(self.rows), :]
        step = peeled(record, call, call.arguments[0])
        return step.up(inner, first)
