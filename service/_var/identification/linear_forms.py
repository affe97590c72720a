"""From the text of equations to each variable's coefficient, as operations on parameters."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from core._equations import kernels
from core.arrays import Floats, Ints
from service.data._algebra import formula_trees
from service.data.formula_syntax import Call, FormulaError, Node, parse_formula
from service.errors import choices

_OPERATORS = {
    "+": kernels.ADD,
    "-": kernels.SUBTRACT,
    "*": kernels.MULTIPLY,
    "/": kernels.DIVIDE,
    "^": kernels.POWER,
    "log": kernels.LOG,
    "exp": kernels.EXP,
    "sqrt": kernels.SQRT,
}


def row(text: str, variables: Sequence[str], parameters: Collection[str]) -> list[Node]:
    """Each variable's coefficient in the left side less the right."""
    left, *right = text.split("=")
    if len(right) != 1:
        raise FormulaError("it needs exactly one '=', as in quantity = elasticity * price")
    known = [*variables, *parameters]
    sides = _parsed(left, known), _parsed(" " * (len(left) + 1) + right[0], known)
    found = _coefficients(Call("-", sides), variables)
    if not found:
        raise FormulaError("it has no variable")
    return [found.get(name, 0.0) for name in variables]


def coefficient(text: str, parameters: Collection[str]) -> Node:
    return _parsed(text, parameters)


def _parsed(text: str, known: Collection[str]) -> Node:
    tree = parse_formula(text)
    for node in formula_trees.nodes(tree):
        if isinstance(node, str) and node not in known:
            raise FormulaError(f"'{node}' is not a name that it can use. {choices(node, known)}")
        if isinstance(node, Call) and node.name not in _OPERATORS:
            raise FormulaError(
                f"'{node.name}' cannot be used. Coefficients take + - * / ^, log, exp and sqrt; "
                "lags are added to every equation, and variables are transformed in their formulas"
            )
        if isinstance(node, Call) and node.name.isalpha() and len(node.arguments) != 1:
            raise FormulaError(f"{node.name} takes one argument")
    return tree


def _coefficients(node: Node, variables: Collection[str]) -> dict[str, Node]:
    def among(part: Node) -> list[str]:
        return [name for name in formula_trees.columns(part) if name in variables]

    if node == 0:
        return {}
    if not among(node):
        raise FormulaError(
            f"the term {formula_trees.text(node)} has no variable. Remove it, since every equation "
            "gets the spec's constant and other fixed terms"
        )
    if not isinstance(node, Call):
        return {str(node): 1.0}
    first, last = node.arguments[0], node.arguments[-1]
    if node.name in "+-":
        a, b = _coefficients(first, variables), _coefficients(last, variables)
        return a | {name: Call(node.name, (a.get(name, 0.0), x)) for name, x in b.items()}
    if node.name == "*" and not among(first):
        first, last = last, first
    if node.name in "*/" and not among(last):
        return {k: Call(node.name, (x, last)) for k, x in _coefficients(first, variables).items()}
    fault = (
        f"is a product of the variables {among(first)[0]} and {among(last)[0]}"
        if node.name == "*"
        else f"is not linear in the variable {among(last if among(last) else first)[0]}"
    )
    raise FormulaError(
        f"{formula_trees.text(node)} {fault}. Keep equations linear; transform variables in their "
        "formulas"
    )


def program(
    trees: Sequence[Node], free: Sequence[str], fixed: Mapping[str, float]
) -> tuple[Floats, Ints, Ints]:
    """The slots and operations of `kernels.Tables`, and the slot of each tree's value."""
    nodes = dict.fromkeys(x for tree in trees for x in reversed(list(formula_trees.nodes(tree))))
    calls = [x for x in nodes if isinstance(x, Call)]
    numbers = [x for x in nodes if isinstance(x, float)]
    slot = {x: k for k, x in enumerate([*free, *fixed, *numbers, *calls])}
    slots = np.concatenate([np.zeros(len(free)), [*fixed.values(), *numbers], np.zeros(len(calls))])
    operations = [(_OPERATORS[x.name], slot[x.arguments[0]], slot[x.arguments[-1]]) for x in calls]
    places = np.array([slot[tree] for tree in trees], dtype=np.int64)
    return slots, np.array(operations, dtype=np.int64).reshape(-1, 3), places
