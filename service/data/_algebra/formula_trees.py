"""What can be read off a formula's tree without any data."""

from collections.abc import Collection, Iterator

import numpy as np

from service.data._algebra.date_functions import OF_DATES
from service.data.formula_syntax import Call, Node

POINTWISE: dict[str, np.ufunc] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "log": np.log,
    "exp": np.exp,
    "sqrt": np.sqrt,
    "abs": np.absolute,
    "min": np.minimum,
    "max": np.maximum,
    ">": np.greater,
    "<": np.less,
}
FITTED = ("demean", "deseason")
"""Functions that take off something fitted to the whole sample."""
REVISED = (*FITTED, "interpolate")
"""Functions whose earlier values change when later rows arrive."""
OVER_DATES = ("lag", "diff", "anomaly", "cumsum")
"""Functions that read earlier dates."""


def nodes(node: Node) -> Iterator[Node]:
    """The node and all below it, from left to right."""
    yield node
    for argument in node.arguments if isinstance(node, Call) else ():
        yield from nodes(argument)


def columns(node: Node) -> list[str]:
    return list(dict.fromkeys(x for x in nodes(node) if isinstance(x, str)))


def calls(node: Node, names: Collection[str]) -> list[Call]:
    return [x for x in nodes(node) if isinstance(x, Call) and x.name in names]


def date_calls(node: Node) -> list[Call]:
    return list(dict.fromkeys(calls(node, OF_DATES)))


def inputs(node: Node) -> list[str]:
    """All that makes it vary: its columns, and functions of the date, as `days()`."""
    return [*columns(node), *map(text, date_calls(node))]


def only_within(formulas: Collection[Node], parts: Collection[Node]) -> set[str]:
    """The columns that the formulas read in these parts, and nowhere else."""

    def elsewhere(node: Node) -> list[str]:
        if node in parts:
            return []
        if isinstance(node, Call):
            return [name for x in node.arguments for name in elsewhere(x)]
        return columns(node)

    inside = {name for part in parts for name in columns(part)}
    return inside.difference(*map(elsewhere, formulas))


def count(call: Call, default: int = 1) -> int:
    """The whole number in second place."""
    given = call.arguments[-1]
    return int(given) if len(call.arguments) > 1 and isinstance(given, float) else default


def least_lag(node: Node, among: Collection[str]) -> int | None:
    """How many periods back the newest value lies that it reads from these columns, if any."""
    if not isinstance(node, Call):
        return 0 if node in among else None
    found = [lag for x in node.arguments if (lag := least_lag(x, among)) is not None]
    return min(found) + (count(node) if node.name == "lag" else 0) if found else None


def reach(node: Node) -> int:
    """A bound on how many periods back its lags and differences read."""
    return sum(count(call) for call in calls(node, ["lag", "diff"]))


def is_column(node: Node) -> bool:
    """Columns that are spliced together or interpolated count as one."""
    if isinstance(node, Call):
        return node.name in ("splice", "interpolate") and any(map(is_column, node.arguments))
    return isinstance(node, str)


def aliases(node: Node) -> list[str]:
    """The columns that `is_column` counts as one."""
    if isinstance(node, Call) and node.name in ("splice", "interpolate"):
        return [name for x in node.arguments for name in aliases(x)]
    return [node] if isinstance(node, str) else []


def constant(node: Node) -> float | None:
    """The value of arithmetic on numbers alone."""
    if not isinstance(node, Call):
        return node if isinstance(node, float) else None
    values = [constant(x) for x in node.arguments]
    if node.name not in POINTWISE or None in values:
        return None
    with np.errstate(all="ignore"):
        return float(POINTWISE[node.name](*values))


def canonical(node: Node) -> Node:
    """With differences and growth rates written by `diff`, however they were spelt out."""
    if not isinstance(node, Call) or not node.arguments:
        return node
    arguments = tuple(map(canonical, node.arguments))
    first, last = arguments[0], arguments[-1]
    if node.name == "log" and isinstance(first, Call) and first.name == "exp":
        is_growth_factor = first != node.arguments[0]  # a written exp(x) is the level
        return first.arguments[0] if is_growth_factor else Call("log", arguments)
    if node.name == "-" and (lag := _lag_between(first, last)):
        return Call("diff", (first, float(lag)))
    if node.name == "/" and (lag := _lag_between(first, last)):
        return _growth_factor(first, lag)
    if node.name == "/" and isinstance(first, Call) and first.arguments:
        level = first.arguments[0]
        if first.name == "diff" and _lag_between(level, last) == count(first):
            return Call("-", (_growth_factor(level, count(first)), 1.0))
        if first.name == "*" and isinstance(level, float):  # 100 * diff(x) / lag(x)
            return Call("*", (level, canonical(Call("/", (first.arguments[1], last)))))
    return Call(node.name, arguments)


def _growth_factor(level: Node, lag: int) -> Call:
    return Call("exp", (Call("diff", (Call("log", (level,)), float(lag))),))


def _lag_between(now: Node, then: Node) -> int:
    """The k for which `then` is `now` of k periods before, or else 0."""
    read = columns(now)
    lag = (least_lag(then, read) or 0) - (least_lag(now, read) or 0)
    return lag if lag > 0 and _lags_inside(now, lag) == _lags_inside(then, 0) else 0


def _lags_inside(node: Node, lag: int) -> Node:
    if isinstance(node, Call) and node.name == "lag":
        return _lags_inside(node.arguments[0], lag + count(node))
    if isinstance(node, Call) and node.arguments:
        return Call(node.name, tuple(_lags_inside(x, lag) for x in node.arguments))
    return node if isinstance(node, float) else Call("lag", (node, float(lag)))


def text(node: Node, bracket: bool = False) -> str:
    if not isinstance(node, Call):
        return node if isinstance(node, str) else repr(node).removesuffix(".0")
    if node.name.isalpha():
        return f"{node.name}({', '.join(map(text, node.arguments))})"
    written = f" {node.name} ".join(text(x, bracket=True) for x in node.arguments)
    return f"({written})" if bracket else written
