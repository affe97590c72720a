"""Parameters and responses that several operations share, written once under `components`."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple


class _Use(NamedTuple):
    holder: Any
    place: int | str
    label: str
    operation: str


def share_repeats(document: dict[str, Any]) -> None:
    operations = [operation for path in document["paths"].values() for operation in path.values()]
    for section, uses in (("parameters", _parameters), ("responses", _responses)):
        alike = defaultdict(list)
        for use in uses(operations):
            alike[use.label, json.dumps(use.holder[use.place], sort_keys=True)].append(use)
        repeats = [group for group in alike.values() if len(group) > 1]
        document["components"][section] = _moved(repeats, section)


def _parameters(operations: list[dict[str, Any]]) -> Iterator[_Use]:
    for operation in operations:
        for index, parameter in enumerate(parameters := operation.get("parameters", [])):
            yield _Use(parameters, index, parameter["name"], operation["operationId"])


def _responses(operations: list[dict[str, Any]]) -> Iterator[_Use]:
    for operation in operations:
        for status in (responses := operation["responses"]):
            yield _Use(responses, status, f"status_{status}", operation["operationId"])


def _moved(repeats: list[list[_Use]], section: str) -> dict[str, Any]:
    """Parts that differ under one label are told apart by the first operation that has each."""
    shared, variants = {}, Counter(group[0].label for group in repeats)
    for group in repeats:
        first = group[0]
        name = first.label if variants[first.label] == 1 else f"{first.label}.{first.operation}"
        shared[name] = first.holder[first.place]
        for use in group:
            use.holder[use.place] = {"$ref": f"#/components/{section}/{name}"}
    return dict(sorted(shared.items()))
