"""A file's cells as text, before anything is known about their meaning."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service import limits
from service.errors import Invalid


class Grid:
    """Rows may differ in length. The cells lie end to end, so that work on them is vectorised."""

    def __init__(self, rows: Iterable[Sequence[str]], delimiter: str | None = None) -> None:
        self.delimiter = delimiter
        """None for formats that hold numbers as numbers."""
        chunks: list[pa.Array] = []
        pending: list[str] = []
        widths: list[int] = []
        for row in rows:
            pending += row
            widths.append(len(row))
            if len(pending) > 100_000 or len(widths) > limits.ROWS:
                chunks.append(pa.array(pending, pa.string()))
                pending = []
                limits.require_shape(len(widths), len(row))
                limits.require_within(sum(map(len, chunks)), limits.CELLS, "cells")
        cells = pa.concat_arrays([*chunks, pa.array([*pending, ""], pa.string())])
        self._cells = pc.utf8_trim_whitespace(cells)
        self.widths = np.array(widths, dtype=np.int64)
        limits.require_shape(len(widths), int(self.widths.max(initial=0)))
        self._starts = np.cumsum(self.widths) - self.widths
        used = np.concatenate([[0], np.cumsum(filled(self._cells), dtype=np.int32)])
        self.rows: Ints = np.flatnonzero(used[self._starts + self.widths] > used[self._starts])
        """Those that are not blank."""

    def row(self, row: int) -> list[str]:
        return self._cells.slice(self._starts[row], self.widths[row]).to_pylist()

    def column(self, column: int, rows: Ints) -> pa.Array:
        """Empty where a row is too short."""
        inside = column < self.widths[rows]
        return self._cells.take(np.where(inside, self._starts[rows] + column, len(self._cells) - 1))


def filled(cells: pa.Array) -> np.ndarray:
    return pc.binary_length(cells).to_numpy() > 0


def snake_case(label: str) -> str:
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", "_", label[:500]))
    plain = "".join(character for character in plain if not unicodedata.combining(character))
    name = re.sub(r"[^a-z0-9]+", "_", plain.casefold()).strip("_")[:200]
    return f"x_{name}" if name[:1].isdigit() else name


def quoted(cell: object) -> str:
    return repr(str(cell)[:80])


def unreadable(detail: str) -> Invalid:
    return Invalid("unreadable_file", detail)
