"""Workbooks, Parquet and Stata. Their sizes are checked before they are unpacked."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from importlib import import_module
from typing import TYPE_CHECKING, Any, cast

import pyarrow as pa
from python_calamine import CalamineWorkbook

from service import limits
from service.errors import ServiceError, position
from service.files._formats.workbooks import prepared
from service.files._formats.xls import error_cells
from service.files.grid import Grid, unreadable

if TYPE_CHECKING:
    import pandas as pd


def workbook(content: bytes, sheet: str | None) -> dict[str, Grid]:
    """By sheet."""
    return {name: _as_grid(rows) for name, rows in _sheets(content, sheet).items()}


def _sheets(content: bytes, sheet: str | None) -> dict[str, list[list[Any]]]:
    with _reading("workbook"):
        if content.startswith(b"PK"):
            content = prepared(content, sheet)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = book.sheet_names
        sheets = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in ([names[position(sheet, names, "sheet")]] if sheet else names)
        }
        if not content.startswith(b"PK"):
            for name, errors in zip(names, error_cells(content), strict=True):
                for row, column, text in errors if name in sheets else []:
                    sheets[name][row][column] = text
        return sheets


def _as_grid(rows: list[list[Any]]) -> Grid:
    return Grid([_text(cell) for cell in row] for row in rows)


def from_parquet(content: bytes) -> Grid:
    from pyarrow import parquet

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
        import_module("pandas.core.arrays.arrow.extension_types")  # or periods come as counts
        file = parquet.ParquetFile(pa.BufferReader(content), read_dictionary=about.schema.names)
        frame = file.read(use_threads=False).to_pandas()
        if frame.index.name or frame.index.dtype.kind not in "iu" or frame.index.nlevels > 1:
            frame = frame.reset_index(allow_duplicates=True)
        return _from_frame(frame)


def _from_stata(content: bytes) -> Grid:
    """A column with value labels gives its numbers."""
    import pandas as pd

    with (
        _reading("Stata file"),
        pd.read_stata(io.BytesIO(content), convert_categoricals=False, iterator=True) as file,
    ):
        width = len(file.variable_labels())
        limits.require_within(width, limits.COLUMNS, "columns")
        frame = file.read(min(limits.ROWS, limits.CELLS // width) + 1)
        limits.require_shape(*frame.shape)
        for name in frame.select_dtypes("float32"):  # 51.3 as typed, rather than 51.29999924
            frame[name] = frame[name].to_numpy().astype(str).astype(float)
        return _from_frame(frame)


def _from_frame(frame: "pd.DataFrame") -> Grid:
    columns = [
        [
            str(name),
            *cells.astype("category").map(_text, na_action="ignore").astype(object).fillna(""),
        ]
        for name, cells in frame.items()
    ]
    return Grid(zip(*columns, strict=True))


def _period(period: "pd.Period") -> str:
    """A fiscal quarter goes by its place in the calendar, and a week by its last day."""
    start, kind = period.start_time, period.freqstr[0]
    if kind == "Q" and start.month % 3 == 1:
        return f"{start.year}Q{start.quarter}"
    if kind == "Q" or (kind in "YA" and start.month != 1):
        raise unreadable(
            f"The periods ({period.freqstr}) are not quarters or years of the calendar. Convert "
            "them with asfreq(), and save the file again."
        )
    return str(period).rpartition("/")[2]


def _text(cell: object) -> str:
    if hasattr(cell, "asfreq"):
        return _period(cast("pd.Period", cell))
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, bool):
        return str(int(cell))
    return cell.isoformat() if isinstance(cell, date) else str(cell)[:300]


@contextmanager
def _reading(what: str) -> Iterator[None]:
    try:
        yield
    except (ServiceError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the Rust reader is no Exception
        detail = f"The {what} cannot be read ({str(error)[:200]}). Save it again, or as CSV."
        raise unreadable(detail) from None
