"""Which field of a form an error belongs beside."""

from collections.abc import Mapping

from service.errors import ServiceError

Faults = dict[str, str]
"""By a form's field, what is wrong with it."""
WHOLE = "form"
"""In place of a field, for what is wrong with no one of them."""


def located(error: ServiceError, fields: Mapping[str, str], otherwise: str = WHOLE) -> Faults:
    """`fields` maps a path in the request to the field that was typed for it and all below it."""
    found: dict[str, list[str]] = {}
    for path, message in error._faults:
        known = [x for x in fields if f"{path}.".startswith(f"{x}.")]
        own = max(known, key=len, default="")
        below = path.removeprefix(own).removeprefix(".")
        said = f"{below}: {message}" if below else message
        found.setdefault(fields.get(own, otherwise), []).append(said)
    return {field: "; ".join(said).removesuffix(".") + "." for field, said in found.items()}


def same_names(*names: str) -> dict[str, str]:
    """For a form whose fields are named as the request's are."""
    return {name: name for name in names}
