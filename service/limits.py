"""Bounds on what one request may ask for, each far above real use."""

import re
import sys
from contextvars import ContextVar

import numpy as np

from service.errors import Invalid, TooLarge

UNPACKED_BYTES = 250 * 2**20
ROWS = 1_000_000
COLUMNS = 2_000
CELLS = 12_000_000
JSON_DEPTH = 32
JSON_MEGABYTES = 10
UPLOADS_AT_ONCE = 16
_LARGE_BODY = 2**20
"""A JSON body of more bytes takes the place of an upload."""
_SLOWEST_BODY = 32 * 2**10
"""Bytes a second."""
_JSON_CONTAINERS = 100_000
_JSON_NAMES = 10_000
_JSON_FIELDS = 100_000
_JSON_VALUES = 250_000
"""Of a body, or of each variation of a study. The largest valid spec has fewer."""
_JSON_NAME_CHARACTERS = 1_000
_FORM_MEGABYTES = 1.25
_FORM_FIELDS = 1_000
_YAML_MEGABYTES = 1
_YAML_VALUES = 100_000
"""Keys and values of a body, with its aliases written out."""
_YAML_FILE_VALUES = 5_000_000
_REPLY_NUMBERS = 1_500_000
"""About 30 MB of JSON."""
_LIGHT_CELLS = 100_000
"""A dataset up to this size is read by the process that answers HTTP, and a larger one apart."""
_is_serving: ContextVar[bool] = ContextVar("is_serving", default=False)
"""Whether replies go over HTTP. Those that `shockwell run` writes to files have no limit."""

_STRINGS = re.compile(rb'"[^"]*+"?')
_NEITHER_BRACKET_NOR_QUOTE = bytes(set(range(256)) - set(b'[]{}"'))


def require_within(amount: float, limit: int, what: str) -> None:
    if amount > limit:
        raise TooLarge(
            "limit_exceeded", f"That is beyond the limit of {limit:,} {what}. Send less."
        )


def _most_reply_numbers() -> int:
    return _REPLY_NUMBERS if _is_serving.get() else sys.maxsize


def _require_reply(numbers: int) -> None:
    if numbers > _most_reply_numbers():
        raise Invalid(
            "reply_too_large",
            f"The reply would hold about {numbers:,} numbers, and the limit is "
            f"{_REPLY_NUMBERS:,}. Narrow it with variable, shock or one level; by date, also with "
            "start and end.",
        )


def require_shape(rows: int, columns: int) -> None:
    require_within(rows, ROWS, "rows")
    if rows <= 1 and columns > COLUMNS:
        raise TooLarge(
            "limit_exceeded",
            f"One line is beyond the limit of {COLUMNS:,} columns. If the file lost its line ends "
            "on the way, as it does with curl -d, send it with curl -T.",
        )
    require_within(columns, COLUMNS, "columns")
    require_within(rows * columns, CELLS, "cells")


def require_shallow(json: bytes) -> None:
    """Checked before parsing, which recurses."""
    marks = np.frombuffer(_brackets(json), dtype=np.uint8)
    depth = np.cumsum(
        np.where(np.isin(marks, list(b"[{")), np.int8(1), np.int8(-1)), dtype=np.int32
    )
    require_within(depth.max(initial=0), JSON_DEPTH, "levels of JSON depth")


def _require_few_containers(json: bytes) -> None:
    """Of a request's body, checked before parsing, during which no other thread runs."""
    bare = _brackets(json)
    require_within(bare.count(b"[") + bare.count(b"{"), _JSON_CONTAINERS, "JSON lists and objects")


def _brackets(json: bytes) -> bytes:
    """Those outside strings. Most strings go in bulk, since a match for each would take seconds."""
    unescaped = json.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = unescaped.translate(None, _NEITHER_BRACKET_NOR_QUOTE)
    return _STRINGS.sub(b"", marks.replace(b'""', b""))
