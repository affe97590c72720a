"""`${env:NAME}` in a file that a command reads. The service never fills one in."""

import os
import re
from typing import Any

from service.errors import Invalid

_REFERENCE = re.compile(r"\$(\$?)\{env:([^}]*)(\}?)")


def with_environment(document: Any, used: dict[str, str] | None = None) -> Any:
    """The document with its texts filled in. Each variable's value is noted in `used`."""
    used = {} if used is None else used
    if isinstance(document, dict):
        return {key: with_environment(value, used) for key, value in document.items()}
    if isinstance(document, list):
        return [with_environment(value, used) for value in document]
    if isinstance(document, str):
        return _REFERENCE.sub(lambda found: _value(found, used), document)
    return document


def _value(found: re.Match[str], used: dict[str, str]) -> str:
    escape, name, end = found.groups()
    if escape:
        return found[0][1:]
    if not (end and re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", name)):
        detail = f"{found[0]}: write ${{env:NAME}}, with a name of letters, digits and _."
        raise Invalid("invalid_request", detail)
    if not (value := os.environ.get(name, "").strip()):
        detail = f"{found[0]}: the environment variable {name} is empty or not set. Set it."
        raise Invalid("invalid_request", detail)
    used[name] = value
    return value
