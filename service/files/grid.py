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
    """Rows of any length, then perhaps a rectangular `body`. Work on columns is vectorised."""

    def __init__(
        self,
        rows: Iterable[Sequence[str]],
        delimiter: str | None = None,
        body: Sequence[pa.Array] = (),
    ) -> None:
        self.delimiter = delimiter
        """None for formats that hold numbers as numbers."""
        self._cells, widths = _end_to_end(rows)
        self._starts, self._body = np.cumsum(widths) - widths, [_trimmed(c) for c in body]
        used = np.concatenate([[0], np.cumsum(filled(self._cells), dtype=np.int32)])
        in_body = np.any([filled(column) for column in self._body], axis=0) if body else []
        self.widths = np.concatenate([widths, np.full(len(in_body), len(body))])
        limits.require_shape(len(self.widths), int(self.widths.max(initial=0)))
        in_use = np.concatenate([used[self._starts + widths] > used[self._starts], in_body])
        self.rows: Ints = np.flatnonzero(in_use)
        """Those that are not blank."""

    def row(self, row: int) -> list[str]:
        if row >= len(self._starts):
            return [column[row - len(self._starts)].as_py() for column in self._body]
        return self._cells.slice(self._starts[row], self.widths[row]).to_pylist()

    def _line(self, row: int, column: int) -> int:
        """The line of the file, from 1, on which a cell was written."""
        return int(row) + 1

    def column(self, column: int, rows: Ints) -> pa.Array:
        """Empty where a row is too short. `rows` ascend."""
        early, late = np.split(rows, [np.searchsorted(rows, len(self._starts))])
        inside, empty = column < self.widths[early], len(self._cells) - 1
        cells = self._cells.take(np.where(inside, self._starts[early] + column, empty))
        if not len(late) or column >= len(self._body):
            return pa.concat_arrays([cells, pa.repeat("", len(late))])
        late, body = late - len(self._starts), self._body[column]
        unbroken = late[-1] - late[0] == len(late) - 1
        return pa.concat_arrays(
            [cells, body.slice(late[0], len(late)) if unbroken else body.take(late)]
        )


def _end_to_end(rows: Iterable[Sequence[str]]) -> tuple[pa.Array, Ints]:
    """All cells and an empty one, and each row's length."""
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
    return _trimmed(cells), np.array(widths, dtype=np.int64)


def _trimmed(cells: pa.Array) -> pa.Array:
    characters = np.frombuffer(cells.buffers()[2] or b"", dtype=np.int8)
    return pc.utf8_trim_whitespace(cells) if characters.min(initial=127) <= 32 else cells


def filled(cells: pa.Array) -> np.ndarray:
    return pc.binary_length(cells).to_numpy() > 0


def snake_case(label: str) -> str:
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", "_", label[:500]))
    plain = "".join(character for character in plain if not unicodedata.combining(character))
    name = re.sub(r"[^a-z0-9]+", "_", plain.casefold()).strip("_")[:200]
    return f"x_{name}" if name[:1].isdigit() else name


def quoted(cell: object) -> str:
    return repr(str(cell)[:80])


def quoted_list(cells: Sequence[object], most: int = 20) -> str:
    more = f" and {len(cells) - most} more" if len(cells) > most else ""
    return ", ".join(map(quoted, cells[:most])) + more


def unreadable(detail: str) -> Invalid:
    return Invalid("unreadable_file", detail)
