"""Which part of a variable's formula is the level that its label and its unit speak of."""

from service._levels.chain import descent
from service.data._algebra import formula_trees
from service.data._conventions import unit_words
from service.data.formula_syntax import Call, Node, parse_formula
from service.data.sample import Variable

KEPT = ("anomaly", "deseason", "sqrt", "^")
"""Functions that give a series a meaning of its own, so that only `shown_as` undoes them."""


def shown_nodes(variable: Variable) -> list[Node]:
    """From the formula down to its level, as a `descent`."""
    root = parse_formula(variable.formula)
    if variable.shown_as:
        return descent(root, variable.shown_as)
    nodes = descent(root, kept=KEPT)
    return nodes[: _depth_of_unit(nodes, variable.unit) + 1] if variable.unit else nodes


def is_logged(variable: Variable) -> bool:
    """Whether a log lies between the variable and its level."""
    return any(_name(node) == "log" for node in shown_nodes(variable)[:-1])


def _depth_of_unit(nodes: list[Node], unit: str) -> int:
    """Logs and differences are how a model takes a series, so the unit lies beneath them. Other
    arithmetic is how the series was made: `p * 3.412` is in $/MWh, and `p` is not."""
    names = [_name(node) for node in nodes[:-1]]
    past_logs = max((k + 1 for k, name in enumerate(names) if name == "log"), default=0)
    if unit_words.is_log(unit):
        return 0
    if unit_words.is_percent(unit) and {"diff", "*", "/"} & set(names[:past_logs]):
        return 0  # a growth rate or a gap in percent, such as 100 * diff(log(p))
    depth = past_logs
    while depth < len(names) and names[depth] in ("diff", "interpolate", *formula_trees.FITTED):
        depth += 1
    return depth


def _name(node: Node) -> str:
    return node.name if isinstance(node, Call) else ""
