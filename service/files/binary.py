"""Workbooks and Parquet. Their sizes are checked before they are unpacked."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

import pyarrow as pa
from pyarrow import parquet
from python_calamine import CalamineWorkbook

from service import limits
from service.errors import ServiceError, position
from service.files.grid import Grid, unreadable

_REFERENCE = re.compile(rb"""\br\s*=\s*["']([A-Za-z]*)([0-9]+)["']""")


def workbook(content: bytes, sheet: str | None) -> dict[str, Grid]:
    """By sheet."""
    with _reading("workbook"):
        if content.startswith(b"PK"):
            _check_xlsx(zipfile.ZipFile(io.BytesIO(content)))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = book.sheet_names
        grids = {}
        for name in [names[position(sheet, names, "sheet")]] if sheet else names:
            rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            grids[name] = Grid([_text(cell) for cell in row] for row in rows)
        return grids


def from_parquet(content: bytes) -> Grid:
    with _reading("Parquet file"):
        about = parquet.read_metadata(pa.BufferReader(content))
        groups = [about.row_group(i) for i in range(about.num_row_groups)]
        limits.require_shape(
            max(about.num_rows, sum(g.num_rows for g in groups)), about.num_columns
        )
        size = sum(group.total_byte_size for group in groups)
        limits.require_within(size, limits.UNPACKED_BYTES, "unpacked bytes")
        if any(about.schema.column(i).max_repetition_level for i in range(about.num_columns)):
            raise ValueError("it holds lists")
        file = parquet.ParquetFile(pa.BufferReader(content), read_dictionary=about.schema.names)
        frame = file.read(use_threads=False).to_pandas()
        if frame.index.name or frame.index.dtype.kind not in "iu" or frame.index.nlevels > 1:
            frame = frame.reset_index(allow_duplicates=True)
        columns = [
            [
                str(name),
                *cells.astype("category").map(_text, na_action="ignore").astype(object).fillna(""),
            ]
            for name, cells in frame.items()
        ]
        return Grid(zip(*columns, strict=True))


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, bool):
        return str(int(cell))
    return cell.isoformat() if isinstance(cell, date) else str(cell)[:300]


def _check_xlsx(archive: zipfile.ZipFile) -> None:
    """A sheet is read into a full rectangle, so one far cell could cost gigabytes."""
    archive.getinfo("xl/workbook.xml")
    size = sum(member.file_size for member in archive.infolist())
    limits.require_within(size, limits.UNPACKED_BYTES, "unpacked bytes")
    cells = 0
    for member in archive.infolist():
        if b"sheetData" in (xml := archive.read(member)):
            rows, letters = 0, b""
            for found in _REFERENCE.finditer(xml):
                rows = max(rows, int(found[2]))
                letters = max(letters, found[1].upper(), key=lambda name: (len(name), name))
            columns = sum((c - 64) * 26**place for place, c in enumerate(letters[::-1][:9]))
            limits.require_shape(rows, columns)
            limits.require_within(cells := cells + rows * columns, limits.CELLS, "cells")


@contextmanager
def _reading(what: str) -> Iterator[None]:
    try:
        yield
    except (ServiceError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the Rust reader is no Exception
        detail = f"The {what} cannot be read ({str(error)[:200]}). Save it again, or as CSV."
        raise unreadable(detail) from None
