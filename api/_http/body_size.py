"""Counting a parsed body, before validation, during which all other requests wait."""

from itertools import islice
from typing import Any

from service import limits
from service.errors import Invalid, TooLarge

_MATRICES = ("mean", "precision", "scale")
"""The fields of a `prior` whose size grows with the square of the model's."""


def require_few_fields(parsed: Any) -> None:
    """Validation describes every unknown field, and each description repeats the names above it."""
    names: dict[str, Any] = {}
    fields, left = 0, [parsed]
    while left:
        if isinstance(node := left.pop(), dict):
            names |= node
            fields += len(node)
            node = node.values()
        elif not isinstance(node, list):
            continue
        if len(names) > limits._JSON_NAMES or fields > limits._JSON_FIELDS:
            last = ", ".join(name[:60] for name in islice(reversed(names), 3))
            raise Invalid(
                "invalid_request",
                f"The body is beyond the limit of {limits._JSON_FIELDS:,} fields under "
                f"{limits._JSON_NAMES:,} names; among them are {last}. Leave out every unknown "
                "field. Data go to PUT /v1/datasets/{name}.",
            )
        left += [inner for inner in node if inner and isinstance(inner, dict | list)]
    longest = max(names, key=len, default="")
    if len(longest) > limits._JSON_NAME_CHARACTERS:
        raise Invalid(
            "invalid_request",
            f"The name '{longest[:60]}...' is beyond the limit of "
            f"{limits._JSON_NAME_CHARACTERS:,} characters. Check the quotes around it.",
        )


def require_few_values(parsed: Any) -> None:
    """A study's patches are counted one by one, as they are validated."""
    parts = {"The body": parsed}
    if isinstance(parsed, dict) and isinstance(variations := parsed.get("variations"), list):
        parts["The body"] = parsed | {"variations": [None] * len(variations)}
        for place, variation in enumerate(variations[: limits._JSON_VALUES]):
            parts[f"variations.{place}"] = variation
    for name, part in parts.items():
        if (count := _values(part)) > limits._JSON_VALUES:
            raise TooLarge(
                "limit_exceeded",
                f"{name} holds {count:,} values, and the limit is {limits._JSON_VALUES:,}. "
                "Send less. Data go to PUT /v1/datasets/{name}.",
            )


def _values(node: Any, name: str = "", parent: str = "") -> int:
    """A row of a prior's matrix counts as one value, since a valid matrix may fill a body."""
    if isinstance(node, dict):
        return 1 + sum(_values(inner, key, name) for key, inner in node.items())
    if not isinstance(node, list):
        return 1
    if parent == "prior" and name in _MATRICES:
        return 1 + len(node)
    nested = [inner for inner in node if isinstance(inner, dict | list)]
    return 1 + len(node) - len(nested) + sum(map(_values, nested))
