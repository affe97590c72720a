"""Solving a formula for one of its columns, an operation at a time."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._levels.record import Record
from service.data._algebra import Affine, Curve, Difference, Step, Total, formula_trees
from service.data.formula_syntax import Call, Node


def _floored_log(values: Floats) -> Floats:
    """A path whose growth rate falls below -100% has a level of zero, rather than none."""
    return np.log(np.maximum(values, 0))


_CURVES: dict[str, tuple[Callable[[Floats], Floats], Callable[[Floats], Floats]]] = {
    "log": (np.log, np.exp),
    "exp": (np.exp, _floored_log),
    "sqrt": (np.sqrt, np.square),
}
_UNDONE = (*_CURVES, "diff", "anomaly", "cumsum", *formula_trees.FITTED)


@dataclass(frozen=True)
class Chain:
    """The steps from a formula's value down to the innermost part that it determines."""

    root: Node
    steps: Sequence[Step]

    @staticmethod
    def of(
        record: Record, root: Node, column: str | None = None, kept: Collection[str] = ()
    ) -> "Chain":
        """Towards `column`, with the others known; or else as far as only numbers stand beside.
        The functions `kept` are not undone."""
        return Chain.along(record, root, descent(root, column, kept))

    @staticmethod
    def along(record: Record, root: Node, nodes: Sequence[Node]) -> "Chain":
        """Through the `nodes` of a `descent`, or the first of them."""
        pairs = zip(nodes, nodes[1:], strict=False)
        return Chain(root, [peeled(record, outer, inner) for outer, inner in pairs])

    @property
    def reached(self) -> Node:
        return self.steps[-1].inner if self.steps else self.root

    @cached_property
    def nodes(self) -> list[Node]:
        """The formula, and what is left of it after each step."""
        return [formula_trees.canonical(self.root), *(step.inner for step in self.steps)]

    @cached_property
    def dynamic(self) -> "Chain":
        """The outer steps, down to the last that mixes dates. Empty for a variable in levels."""
        mixing = [k for k, x in enumerate(self.steps) if isinstance(x, Difference | Total)]
        return Chain(self.root, self.steps[: max(mixing, default=-1) + 1])

    @cached_property
    def static(self) -> "Chain":
        """The inner steps, each of which works on one date."""
        return Chain(self.dynamic.reached, self.steps[len(self.dynamic.steps) :])

    @property
    def is_linear(self) -> bool:
        return not any(isinstance(step, Curve) for step in self.steps)

    @property
    def is_summed(self) -> bool:
        """Whether what it reaches is a function of the formula's running sum alone."""
        steps = self.dynamic.steps
        ends_in_diff = bool(steps) and isinstance(steps[-1], Difference) and steps[-1].lags == (1,)
        return ends_in_diff and all(isinstance(step, Affine) for step in steps[:-1])

    def down(self, paths: Floats, first: int) -> Floats:
        with np.errstate(all="ignore"):
            for step in self.steps:
                paths = step.down(paths, first)
        return paths

    def up(self, paths: Floats, first: int) -> Floats:
        with np.errstate(all="ignore"):
            for step in reversed(self.steps):
                paths = step.up(paths, first)
        return paths


def with_path(record: Record, root: Node, path: Floats) -> Record:
    """The record in which a formula takes `path` [L] past the sample, and so do its parts as far
    as that determines them. Whatever reads those parts follows."""
    chain, first = Chain.of(record, root), record.seen
    record, values = record.stating(root, path, first), path[:, None]
    for step in chain.steps:
        with np.errstate(all="ignore"):
            values = step.down(values, first)
        record = record.stating(step.inner, np.where(np.isnan(path), np.nan, values[:, 0]), first)
    last = chain.reached
    if isinstance(last, Call) and last.name in ("lag", "interpolate"):
        lag = formula_trees.count(last) if last.name == "lag" else 0
        moved = np.where(np.isnan(path), np.nan, values[:, 0])[lag:]
        return with_path(record, last.arguments[0], moved) if len(moved) else record
    return record


def descent(root: Node, column: str | None = None, kept: Collection[str] = ()) -> list[Node]:
    """The formula, and what is left of it as each operation is undone. It needs no data."""
    nodes = [formula_trees.canonical(root)]
    while isinstance(call := nodes[-1], Call) and call.arguments and call.name not in kept:
        inner = _inner(call, column)
        if inner is None:
            break
        nodes.append(inner)
    return nodes


def _inner(call: Call, column: str | None) -> Node | None:
    first = call.arguments[0]
    if call.name in _UNDONE:
        return first
    if call.name == "interpolate":  # of a column, it is the level that people think in
        return None if formula_trees.is_column(first) else first
    if call.name not in "+-*/^":
        return None
    reads = [formula_trees.columns(x) for x in call.arguments]
    holds = [column in names if column else bool(names) for names in reads]
    if sum(holds) != 1:
        return None
    side = holds.index(True)
    inner = call.arguments[side]
    if call.name == "^":
        number = formula_trees.constant(call.arguments[1 - side])
        is_monotone = number is not None and (number != 0 if side == 0 else 0 < number != 1)
        return inner if is_monotone else None
    return Call("^", (inner, -1.0)) if call.name == "/" and side == 1 else inner


def peeled(record: Record, outer: Node, inner: Node) -> Step:
    """The step between two neighbours in a `descent`."""
    assert isinstance(outer, Call)
    name, ones = outer.name, np.ones(len(record.table))
    if name in _CURVES:
        return Curve(inner, name, *_CURVES[name])
    if name == "diff":
        return Difference(inner, (formula_trees.count(outer),), record.values(inner))
    if name == "anomaly":
        years, per_year = formula_trees.count(outer, 5), record.table.calendar.per_year
        lags = tuple(round(k * per_year) for k in range(1, years + 1))
        return Difference(inner, lags, record.values(inner))
    if name == "cumsum":
        return Total(inner, record.values(outer))
    if name == "interpolate":
        return Affine(inner, ones, 0 * ones)
    if name in formula_trees.FITTED:
        return Affine(inner, ones, -record.offset(outer))
    is_first = outer.arguments[0] == inner
    rest = outer.arguments[1 if is_first else 0]
    if name == "^":
        return _power(inner, float(record.values(rest)[0]), is_base=is_first)
    operator = "*" if name == "/" and not is_first else name  # the inner value is the reciprocal
    other = rest if formula_trees.inputs(rest) else None
    return Affine(inner, ones, ones, other, operator, is_first).beside(record.values(rest))


def _power(inner: Node, number: float, is_base: bool) -> Curve:
    if is_base:
        return Curve(inner, "power", lambda x: x**number, lambda y: y ** (1 / number))
    return Curve(inner, "power", lambda x: number**x, lambda y: np.log(y) / np.log(number))
