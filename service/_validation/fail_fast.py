"""Validation that stops at the first wrong value of a list or a mapping.

Pydantic describes every fault, at about 2 KB and 10 microseconds each, while no other thread runs.
A caller is shown ten.
"""

from typing import Any

_WRAPPERS = (
    "default",
    "nullable",
    "function-before",
    "function-after",
    "function-wrap",
    "model-field",
)
_OBJECTS = ("model", "definition-ref", "tagged-union")


def stop_at_first_fault(schema: Any) -> None:
    """Changes a model's core schema in place.

    A short list of objects, such as a spec's variables, still has the faults of each named.
    """
    kind = schema["type"]
    if kind == "model" or kind in _WRAPPERS:
        stop_at_first_fault(schema["schema"])
    elif kind == "model-fields":
        for field in schema["fields"].values():
            stop_at_first_fault(field)
    elif kind == "union":
        for choice in schema["choices"]:
            stop_at_first_fault(choice[0] if isinstance(choice, tuple) else choice)
    elif kind in ("list", "dict"):
        entry = schema.get("items_schema") or schema.get("values_schema") or {"type": "any"}
        schema["fail_fast"] = not ("max_length" in schema and _is_object(entry))
        stop_at_first_fault(entry)


def _is_object(schema: Any) -> bool:
    if schema["type"] in _WRAPPERS:
        return _is_object(schema["schema"])
    return schema["type"] in _OBJECTS
