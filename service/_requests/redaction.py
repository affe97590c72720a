"""A URL's path and query often hold a token, which a key that may only read must not learn."""

from contextvars import ContextVar
from urllib.parse import urlsplit

from pydantic import PlainSerializer

HIDDEN = "/[hidden]"

is_reader: ContextVar[bool] = ContextVar("is_reader", default=False)
"""Whether the request in hand came with a read key."""


def _shown(url: str) -> str:
    if not is_reader.get():
        return url
    parts = urlsplit(url)
    origin = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}"
    return url if url.removesuffix("/") == origin else origin + HIDDEN


DISCREET = PlainSerializer(_shown)
"""Marks a URL field. Whichever reply holds it, a read key gets the scheme, host and port alone."""
