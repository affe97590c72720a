"""Undoing a formula on values past the sample, as far as that can be done."""

from collections.abc import Callable

import numpy as np

from core.arrays import Floats
from service.data._algebra import formula_trees
from service.data.formula_syntax import Call, Node, parse_formula
from service.data.formulas import Evaluation
from service.data.table import Table

Step = tuple[str, list[float]]


def inverse(formula: str, table: Table) -> tuple[list[Step], str, Floats]:
    """The steps that undo a formula past the table, the expression reached, and its values."""
    return _inverse(parse_formula(formula), Evaluation("", formula, table).part)


def _inverse(node: Node, values: Callable[[Node], Floats]) -> tuple[list[Step], str, Floats]:
    """`inverse`, given the `values` of any part of the formula up to the sample's end."""
    steps = []
    while isinstance(node, Call) and node.arguments and (peeled := _peel(node, values)):
        step, node = peeled
        steps.append(step)
    return steps, formula_trees.text(node), values(node)


def undo(steps: list[Step], paths: Floats) -> Floats:
    """`paths` are [H, M]."""
    for name, numbers in steps:
        if name == "exp":
            with np.errstate(over="ignore"):
                paths = np.exp(paths)
        elif name == "affine":
            paths = numbers[0] * paths + numbers[1]
        elif name == "diff":
            paths = np.diff(paths, axis=0, prepend=numbers[0])
        else:
            paths, lag = paths.copy(), len(numbers)
            for t in range(len(paths)):
                paths[t] += numbers[t] if t < lag else paths[t - lag]
    return paths


def redo(steps: list[Step], values: Floats) -> Floats | None:
    """The formula's values from the original ones; None if each depends on others."""
    for name, numbers in reversed(steps):
        if name not in ("exp", "affine"):
            return None
        with np.errstate(all="ignore"):
            values = np.log(values) if name == "exp" else (values - numbers[1]) / numbers[0]
    return values


def _peel(call: Call, values: Callable[[Node], Floats]) -> tuple[Step, Node] | None:
    x, other = call.arguments[0], call.arguments[-1]
    if (
        call.name == "-"
        and isinstance(other, Call)
        and (other.name, *other.arguments[:1]) == ("lag", x)
    ):
        call = Call("diff", other.arguments)
    if call.name == "log":
        return ("exp", []), x
    if call.name == "cumsum":
        return ("diff", [values(call)[-1]]), x
    if call.name == "demean":
        return ("affine", [1, float(np.nanmean(values(x)))]), x
    if call.name == "diff":
        lag = int(values(call.arguments[1])[0]) if len(call.arguments) > 1 else 1
        known = values(x)[-lag:]
        return (("sum", known.tolist()), x) if np.isfinite(known).all() else None
    if call.name in "+-*/" and _is_constant(other):
        c = values(other)[0]
        undone = {"+": [1, -c], "-": [1, c], "*": [1 / (c or np.nan), 0], "/": [c, 0]}
        return ("affine", undone[call.name]), x
    if call.name in "+-*" and _is_constant(x):
        c = values(x)[0]
        return (
            "affine",
            {"+": [1, -c], "-": [-1, c], "*": [1 / (c or np.nan), 0]}[call.name],
        ), other
    return None


def _is_constant(node: Node) -> bool:
    if isinstance(node, Call):
        return node.name in "+-*/^" and all(map(_is_constant, node.arguments))
    return isinstance(node, float)
