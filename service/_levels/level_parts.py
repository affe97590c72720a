"""Parts of a model's variables, carried into the level of a column.

Each operation passes a part on by its secant between a reference and the actual values, so the
parts add up. For a log that is the logarithmic mean.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats
from service._levels.chain import peeled
from service._levels.level_paths import LevelPaths, Solution
from service.data._algebra import (
    Affine,
    Curve,
    Difference,
    Step,
    Total,
    formula_trees,
    on_rows,
    preceded,
)
from service.data.formula_syntax import Call, Node

Parts = dict[str | None, Floats]
"""Under None, the model's sources [J, L, M]. By name, the formulas' outside columns [L, M]."""


def spread(steps: Sequence[Step], parts: Floats, rest: Floats, first: int) -> Floats:
    """`parts` [J, L, M] of a path, carried down the steps beside its `rest` [L, M].

    The rest is solved for as a path of its own. The parts share out what is left, each in
    proportion to its size.
    """
    with np.errstate(all="ignore"):
        for step in steps:
            if isinstance(step, Curve):
                parts, rest = _through_curve(step, parts, rest)
                continue
            if isinstance(step, Affine):
                parts = parts / on_rows(step.scale, parts, first)
            else:
                parts = replace(step, known=np.zeros_like(step.known)).down(parts, first)
            rest = step.down(rest, first)
    return parts


def _through_curve(curve: Curve, parts: Floats, rest: Floats) -> tuple[Floats, Floats]:
    """A draw's rest may leave the curve's domain, as a growth rate below -100% does. There the
    parts take the slope at the whole path."""
    whole = rest + parts.sum(axis=0)
    slope = curve.secant(rest, whole)
    is_inside = np.isfinite(slope)
    parts = parts * np.where(is_inside, slope, curve.secant(whole, whole))
    left = curve.backward(whole) - parts.sum(axis=0)
    return parts, np.where(is_inside, curve.backward(rest), left)


@dataclass(frozen=True)
class LevelParts:
    """Parts may cover the last of the rows alone, where nothing mixes dates."""

    actual: LevelPaths
    reference: Callable[[Node], Floats]
    """[L or 1, M or 1]: the values that a part of a formula is measured from."""
    undone: Callable[[int], Floats]
    """By variable, its parts [J, L, M] once its differences are undone."""

    @property
    def solution(self) -> Solution:
        return self.actual.solution

    def at(self, variable: int, depth: int) -> Parts:
        """So many steps down a variable's chain, which is past its differences."""
        chain = self.solution.chains[variable]
        with np.errstate(all="ignore"):
            parts = _added({None: self.undone(variable)}, self._beside_differences(variable))
            for k in range(len(chain.dynamic.steps), depth):
                parts = self._down(chain.steps[k], chain.nodes[k], parts)
        return parts

    def _down(self, step: Step, outer: Node, parts: Parts) -> Parts:
        if isinstance(step, Curve):
            return _times(parts, step.secant(self.reference(outer), self.actual.of(outer)))
        assert isinstance(step, Affine)
        if step.other is None:
            return _times(parts, 1 / step.scale[self.actual.rows, None])
        own, other = self._undoing(step, outer)
        return _added(_times(parts, own), _times(self._of(step.other, step.operator), other))

    def _undoing(self, step: Affine, outer: Node) -> Sequence[Floats]:
        """The inner value's slopes on the outer one, and on the other columns."""
        assert step.other is not None
        if step.operator == "-" and not step.is_first:
            return self._slopes(Call("-", (step.other, outer)))[::-1]
        inverse = {"+": "-", "-": "+", "*": "/", "/": "*"}[step.operator]
        return self._slopes(Call(inverse, (outer, step.other)))

    def _beside_differences(self, variable: int) -> Parts:
        """Of the columns that stand beside a difference, as in diff(a) / lag(b)."""
        chain, first = self.solution.chains[variable], self.actual.rows.start
        steps, found = [self.actual.step(step) for step in chain.dynamic.steps], Parts()
        for k, step in enumerate(steps):
            for name, part in self._beside(step, chain.nodes[k]).items():
                stacked = part if name is None else part[None]
                rest = self.actual.at(variable, k + 1) - stacked.sum(axis=0)
                carried = spread(steps[k + 1 :], stacked, rest, first)
                found = _added(found, {name: carried if name is None else carried[0]})
        return found

    def _beside(self, step: Step, outer: Node) -> Parts:
        if not (isinstance(step, Affine) and step.other):
            return {}
        if self.solution.is_linked(step):
            return _times(self._of(step.other, step.operator), self._undoing(step, outer)[1])
        if step.operator in "*/":
            return {}
        # All of it counts after the first row, as inflation does in diff(log(p)) - inflation.
        part = -(step.shift / step.scale)[self.actual.rows, None]
        part[0] = 0
        return {"+".join(formula_trees.inputs(step.other)): part}

    def _of(self, node: Node, beside: str) -> Parts:
        """Outside columns get a part for each term of a sum, or each factor of a product."""
        if place := self.solution.places.get(node):
            variable, depth = place
            if depth >= len(self.solution.chains[variable].dynamic.steps):
                return self.at(variable, depth)
        names, family = "+".join(formula_trees.inputs(node)), "+-" if beside in "+-" else "*/"
        if not isinstance(node, Call) or not (self.solution.moves(node) or node.name in family):
            return {names: self.actual.of(node) - self.reference(node)} if names else {}
        if node.name in formula_trees.POINTWISE:
            each = zip(node.arguments, self._slopes(node), strict=True)
            return _added(*(_times(self._of(x, node.name), slope) for x, slope in each))
        parts = self._of(node.arguments[0], beside)
        if node.name == "splice":
            is_second = np.isnan(self.actual.of(node.arguments[0]))
            second = self._of(node.arguments[1], beside)
            return _added(_where(parts, ~is_second), _where(second, is_second))
        return {name: self._over_dates(node, part) for name, part in parts.items()}

    def _over_dates(self, call: Call, part: Floats) -> Floats:
        """A part is zero before its first row."""
        record, first = self.solution.record, self.actual.rows.start
        nothing = np.zeros(len(record.table))
        if call.name == "lag":
            longer = preceded(part, nothing, first, formula_trees.count(call))
            return np.nan_to_num(longer[..., : part.shape[-2], :])
        step = peeled(record, call, call.arguments[0])
        if isinstance(step, Difference | Total):
            return np.nan_to_num(replace(step, known=nothing).up(part, first))
        return part

    def _slopes(self, call: Call) -> list[Floats]:
        """Of an operation on each of its arguments."""
        if call.name in "+-":
            return [np.ones((1, 1)), np.full((1, 1), 1.0 if call.name == "+" else -1.0)]
        function = formula_trees.POINTWISE[call.name]
        then = [self.reference(x) for x in call.arguments]
        now = [self.actual.of(x) for x in call.arguments]
        if len(now) == 1:
            return [_secant(function, then[0], now[0])]
        first = _mean_secant(function, then, now)
        second = _mean_secant(lambda b, a: function(a, b), then[::-1], now[::-1])
        if call.name not in "*/":
            return [first, second]
        has_logs = (then[0] * now[0] > 0) & (then[1] * now[1] > 0)
        size, sign = _log_mean(function(*then), function(*now)), 1 if call.name == "*" else -1
        return [
            np.where(has_logs, size / _log_mean(then[0], now[0]), first),
            np.where(has_logs, sign * size / _log_mean(then[1], now[1]), second),
        ]


def _secant(function: Callable[[Floats], Floats], start: Floats, end: Floats) -> Floats:
    least = 1e-8 * np.where(start == 0, 1, np.abs(start))
    gap = np.where(np.abs(end - start) > least, end - start, least)
    return (1.0 * function(start + gap) - function(start)) / gap


def _mean_secant(
    function: Callable[[Floats, Floats], Floats], then: Sequence[Floats], now: Sequence[Floats]
) -> Floats:
    """On its first argument, at both values of its second, which weigh alike."""
    before = _secant(lambda x: function(x, then[1]), then[0], now[0])
    after = _secant(lambda x: function(x, now[1]), then[0], now[0])
    return (before + after) / 2


def _log_mean(start: Floats, end: Floats) -> Floats:
    growth = np.log(end / start)
    return start * np.where(growth == 0, 1, np.expm1(growth) / growth)


def _times(parts: Parts, slope: Floats) -> Parts:
    return {name: part * slope[-part.shape[-2] :] for name, part in parts.items()}


def _where(parts: Parts, is_kept: np.ndarray) -> Parts:
    return {name: np.where(is_kept[-x.shape[-2] :], x, 0) for name, x in parts.items()}


def _added(*terms: Parts) -> Parts:
    found: Parts = {}
    for name, part in (item for parts in terms for item in parts.items()):
        found[name] = found[name] + part if name in found else part
    return found
