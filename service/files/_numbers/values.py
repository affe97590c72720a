"""The numbers in a layout's columns, read in the light of its other columns."""

from functools import cache

import numpy as np
import pyarrow as pa

from core.arrays import Floats, Ints
from service.files._numbers.missing_codes import split_codes, without_codes
from service.files.grid import quoted, unreadable
from service.files.layout import Layout
from service.files.numbers import is_text, read_numbers
from service.files.options import ReadOptions


def values_of(layout: Layout, columns: list[int], options: ReadOptions, notes: list[str]) -> Floats:
    """[columns, rows]"""
    if not columns:
        raise unreadable("No column beside the dates holds numbers. Check ?delimiter=.")

    def where(cell: int) -> str:
        column, row = divmod(cell, len(layout.rows))
        line = layout.grid._line(layout.rows[row], columns[column])
        return f"Line {line}, column {quoted(layout.labels[columns[column]])}"

    @cache
    def series() -> Ints:
        """[columns * rows]"""
        owners = _owners(layout)
        return (np.arange(len(columns))[:, None] * (owners.max() + 1) + owners).ravel()

    unchosen = [j for j in layout.labels if j not in columns] if options.columns else []
    codes, words = split_codes(options.missing)
    found = read_numbers(
        pa.concat_arrays([layout.cells(j) for j in columns]),
        options.decimal,
        layout.grid.delimiter,
        where,
        notes,
        others=map(layout.cells, [] if unchosen and _is_long(layout) else unchosen),
        series=series,
        missing=words,
        suffixes=options.suffixes,
    )
    labels = [layout.labels[j] for j in columns]
    return without_codes(found.reshape(len(columns), -1), codes, labels, notes)


def _is_long(layout: Layout) -> bool:
    return not layout.entity and len(np.unique(layout.dates.days)) < len(layout.rows)


def _owners(layout: Layout) -> Ints:
    """[rows] A number for each entity of a panel, or each series of a long file."""
    keys = [layout.entity[0]] if layout.entity else []
    if _is_long(layout):
        keys = [j for j in layout.labels if is_text(layout.cells(j))]
    owners = np.zeros(len(layout.rows), dtype=np.int64)
    for key in keys:
        codes = layout.cells(key).dictionary_encode().indices.to_numpy()
        owners = np.unique(owners * len(owners) + codes, return_inverse=True)[1]
    return owners
