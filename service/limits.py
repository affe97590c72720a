"""Bounds on what one request may ask for, each far above real use."""

import re

import numpy as np

from service.errors import TooLarge

UNPACKED_BYTES = 250 * 2**20
ROWS = 1_000_000
COLUMNS = 2_000
CELLS = 12_000_000
JSON_DEPTH = 32
JSON_MEGABYTES = 10
UPLOADS_AT_ONCE = 16

_STRINGS = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


def require_within(amount: float, limit: int, what: str) -> None:
    if amount > limit:
        raise TooLarge(
            "limit_exceeded", f"That is beyond the limit of {limit:,} {what}. Send less."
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
    marks = np.frombuffer(re.sub(rb"[^\[\]{}]+", b"", _STRINGS.sub(b"", json)), dtype=np.uint8)
    depth = np.cumsum(
        np.where(np.isin(marks, list(b"[{")), np.int8(1), np.int8(-1)), dtype=np.int32
    )
    require_within(depth.max(initial=0), JSON_DEPTH, "levels of JSON depth")
