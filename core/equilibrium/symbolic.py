"""Equations in dated symbols, their commitment conditions, and their compiled derivatives.

A variable is dated by when it is chosen. Expectations are left out: an equation with next
period's values holds in expectation.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import sympy
from sympy.simplify.cse_main import tree_cse

from core.equilibrium.system import System

Expression = Any
SHIFTS = (-1, 0, 1)


def dated(name: str) -> Callable[..., Expression]:
    """x() is this period's value, x(-1) the last one's, and x(1) the next one's."""
    return lambda shift=0: sympy.Symbol(f"{name}__{shift + 5}")


def _dates(expression: Expression) -> dict[Expression, tuple[str, int]]:
    parts = {x: x.name.split("__") for x in sorted(expression.free_symbols, key=str)}
    return {x: (part[0], int(part[1]) - 5) for x, part in parts.items() if len(part) == 2}


def shifted(expression: Expression, periods: int) -> Expression:
    moves = {x: dated(name)(t + periods) for x, (name, t) in _dates(expression).items()}
    return expression.xreplace(moves)


def multiplier(constraint: str) -> str:
    return f"f_{constraint}"


def commitment(
    objective: Expression,
    constraints: Mapping[str, Expression],
    choices: Sequence[str],
    discount: Expression,
) -> list[Expression]:
    """For each choice, the timeless first-order condition of a planner who can commit."""
    terms = [objective, *(dated(multiplier(name))() * g for name, g in constraints.items())]
    found: dict[str, list[Expression]] = {name: [] for name in choices}
    for term in terms:
        for x, (name, t) in _dates(term).items():
            if name in found:
                found[name].append(discount**-t * shifted(x * term.diff(x), -t))
    return [sympy.Add(*parts) for parts in found.values()]


def compiled(
    equations: Sequence[Expression], variables: Sequence[str], in_levels: Sequence[str] = ()
) -> System:
    """Derivatives are by the logs of the variables, except for those `in_levels`."""
    places, slopes = [], []
    for row, equation in enumerate(equations):
        for x, (name, t) in _dates(equation).items():
            places.append((SHIFTS.index(t), row, variables.index(name)))
            slopes.append(equation.diff(x) * (1 if name in in_levels else x))
    arguments = [dated(name)(t) for t in SHIFTS for name in variables]
    others = sorted(set().union(*(e.free_symbols for e in equations)) - set(arguments), key=str)
    function = sympy.lambdify(
        [*arguments, *others], [*equations, *slopes], "math", cse=_shared, docstring_limit=0
    )
    logged = np.array([name not in in_levels for name in variables])
    names = [x.name for x in others]
    return System(list(variables), logged, names, len(equations), np.array(places).T, function)


def _shared(expressions: Sequence[Expression]) -> Any:
    """Common subexpressions, without SymPy's slow search for common parts of sums and products."""
    return tree_cse(expressions, sympy.numbered_symbols("shared"), order="none")
