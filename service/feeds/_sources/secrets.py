"""Keeping keys and tokens out of the text that a source sends back."""

import re
from collections.abc import Iterable
from urllib.parse import quote

import httpx

_SECRET_NAME = re.compile("key|token|secret|sig|pass|auth", re.IGNORECASE)
_TOKEN = re.compile(r"(?=.*[0-9])(?!.*\.[a-z]{2,7}$).{20,}")
"""Long, with a digit, and no file's name."""
_TELLING = 12
"""A secret is known by its first characters, since a message may quote only a cell's start."""


def in_url(url: str) -> list[str]:
    parts = httpx.URL(url)
    query = parts.params.multi_items()
    named = [value for name, value in query if _SECRET_NAME.search(name) and len(value) >= 6]
    pieces = [*parts.path.split("/"), *(value for _, value in query)]
    return named + [piece for piece in pieces if _TOKEN.fullmatch(piece)]


def hidden(text: str, secrets: Iterable[str]) -> str:
    """Also where one is percent-encoded, or has been made into a column's name."""
    for secret in filter(None, secrets):
        for form in (secret, quote(secret, safe=""), re.sub(r"\W", "_", secret)):
            cut_short = re.escape(form[:_TELLING]) + r"[\w.~%+/=-]*" * (len(form) > _TELLING)
            text = re.sub(f"{re.escape(form)}|{cut_short}", "[key]", text, flags=re.IGNORECASE)
    return text
