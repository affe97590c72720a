"""Hashes of what is stored. They come from its content, so every process gives the same."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any

DIGEST_HEADER = "Shockwell-Digest"


def entity_tag(*content: object) -> str:
    return f'"{_hashed(content)[:32]}"'


def hidden_digest(tag: str, definition: dict[str, Any], secret: str | None = None) -> str:
    """Lets a caller who holds the addresses and the secret tell whether the service has the same.

    Each hash is salted with the tag, and is too short to single out a long token.
    """
    hidden = {"addresses": sorted(_addresses(definition, "")), "secret": secret}
    return ", ".join(f"{name}={_hashed([tag, x])[:12]}" for name, x in hidden.items() if x)


def _addresses(fields: dict[str, Any], path: str) -> Iterator[tuple[str, str]]:
    for key, value in fields.items():
        if isinstance(value, dict) and (path or key != "spec"):
            yield from _addresses(value, f"{path}.{key}")
        elif key == "url" and isinstance(value, str):
            yield path, value


def _hashed(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()
