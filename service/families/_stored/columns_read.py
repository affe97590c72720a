"""Which columns a spec of any kind reads."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Any

from service.data._algebra import formula_trees
from service.data.formula_syntax import FormulaError, parse_formula
from service.families.registry import formula_fields


def columns(spec: dict[str, Any], variable: str | None = None) -> list[str]:
    """Those of all its formulas, or of one variable's."""
    found: list[str] = []
    for name, formula in _formulas(spec, "", "", formula_fields(spec.get("kind"))):
        with suppress(FormulaError):  # a variable may be named like a field, and hold its signs
            if variable in (None, name):
                found += formula_trees.columns(parse_formula(formula))
    return list(dict.fromkeys(found))


def _formulas(
    node: Any, field: str, owner: str, fields: Collection[str]
) -> Iterator[tuple[str, str]]:
    """Each with the name of what it defines."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _formulas(value, key, str(node.get("name", key)), fields)
    elif isinstance(node, list):
        for item in node:
            yield from _formulas(item, field, owner, fields)
    elif isinstance(node, str) and field in fields:
        yield owner, node
