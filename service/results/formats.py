"""A result as the bytes that a caller asked for."""

import csv
import io
import math
from collections.abc import Iterable
from typing import Any

MEDIA_TYPES = {
    "json": "application/json",
    "csv": "text/csv",
    "svg": "image/svg+xml",
    "png": "image/png",
}


def render(reply: Any, format: str) -> bytes:
    return reply.model_dump_json().encode() if format == "json" else as_csv(reply.rows())


def as_csv(rows: Iterable[dict[str, Any]]) -> bytes:
    rows = list(rows)
    names = list(dict.fromkeys(name for row in rows for name in row))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, names))
    writer.writerows([_cell(row.get(name)) for name in names] for row in rows)
    return text.getvalue().encode()


def _cell(value: object) -> object:
    """Empty for a number that is not finite. A quote keeps spreadsheets from running text."""
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return "'" + value
    return value
