"""Reading what a caller wrote as JSON or YAML, whether it came over HTTP or from a file."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from service.errors import Invalid

Steps = Sequence[str | int]


class KeyTwice(Invalid):
    @classmethod
    def at(cls, path: Steps, key: str, lines: str = "") -> "KeyTwice":
        place = ".".join(str(step)[:100] for step in (*path, key))
        detail = f"{place}: the key '{key[:100]}' is given twice{lines}. Keep the one you mean."
        return cls("invalid_request", detail)


def decoded(content: bytes) -> str:
    """UTF-8, 16 or 32, told by a byte-order mark or else by the zero bytes of the first letters."""
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        name = encoding.removesuffix("-sig").upper()
        raise ValueError(f"byte {error.start + 1} is not {name}; save it as UTF-8") from None


@dataclass(frozen=True)
class _Repeated:
    """Stands for an object that has this key twice, until its path is known."""

    key: str


def read_json(text: str) -> Any:
    """Raises KeyTwice, or ValueError for what is not JSON."""
    is_spoilt = False

    def distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any] | _Repeated:
        nonlocal is_spoilt
        found = {}
        for key, value in pairs:
            if key in found:
                is_spoilt = True
                return _Repeated(key)
            found[key] = value
        return found

    document = json.loads(text, object_pairs_hook=distinct)
    if is_spoilt:
        _refuse_repeated(document, ())
    return document


def _refuse_repeated(node: Any, path: Steps) -> None:
    if isinstance(node, _Repeated):
        raise KeyTwice.at(path, node.key)
    for step, inner in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(inner, dict | list | _Repeated):
            _refuse_repeated(inner, (*path, step))
