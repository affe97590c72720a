"""The steps from a file's bytes to a table."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from core.arrays import Floats, Ints
from service import limits
from service.data.aggregation import aggregate
from service.data.calendar import CALENDARS, Calendar, Days
from service.data.entities import Entities
from service.data.table import Table
from service.errors import Invalid, TooLarge, position
from service.files import binary, documents, numbers, text
from service.files.dates import spelt
from service.files.entities import read_entities
from service.files.grid import Grid, quoted, snake_case, unreadable
from service.files.layout import Layout, header_row, lay_out
from service.files.options import ReadOptions
from service.files.periods import distinct, periods, require_every_period


@dataclass(frozen=True)
class Reading:
    table: Table
    notes: list[str]
    """What was assumed."""
    textual: list[str]
    """The names of columns that were left out because they hold no numbers."""


def read(content: bytes, options: ReadOptions, into: Calendar | None = None) -> Reading:
    """With `into`, the rows amend a dataset of that calendar, and may be few and scattered."""
    _require_consistent(options, into)
    notes: list[str] = []
    layout = lay_out(_grid(content, options, notes), options, notes)
    calendar, days = periods(layout.dates, options, into, notes)
    dates, rows, entities = _rows(layout, calendar, days, notes)
    textual = [j for j in layout.labels if _is_textual(layout.cells(j))]
    repeats = np.bincount(rows).max() > 1
    long = [] if entities else _long_layout(layout, textual, repeats, options)
    if long:
        coded = layout.cells(long[0]).dictionary_encode()
        labels, series = coded.dictionary.to_pylist(), coded.indices.to_numpy().astype(np.int64)
        if len(labels) > limits.COLUMNS:
            raise TooLarge(
                "limit_exceeded",
                f"A column for each {layout.labels[long[0]]} is beyond the limit of "
                f"{limits.COLUMNS:,} columns. If they are a panel's entities, set ?entity=.",
            )
        limits.require_shape(len(dates), len(labels))
        _require_single(layout, calendar, days, series * len(dates) + rows)
        values = np.full((len(labels), len(dates)), np.nan)
        values[series, rows] = _numbers(layout, [long[1]], options, notes)[0]
        notes.append(
            f"Made a column of each {layout.labels[long[0]]}, from {layout.labels[long[1]]}."
        )
        names = _names(labels, notes)
        kept = _chosen(names, options)
        values = values[kept]
    else:
        _require_single(layout, calendar, days, rows)
        columns = [j for j in layout.labels if j not in textual]
        labels = [layout.labels[j] for j in columns]
        names = _names(labels, notes)
        kept = _chosen(names, options)
        limits.require_shape(len(dates), len(kept))
        values = np.full((len(kept), len(dates)), np.nan)
        values[:, rows] = _numbers(layout, [columns[k] for k in kept], options, notes)
    if left := [layout.labels[j] for j in (layout.labels if long else textual) if j not in long]:
        notes.append(f"Left out the columns {', '.join(map(quoted, left[:20]))}.")
    if options.gaps == "refuse" and into is None and not entities:
        require_every_period(calendar, dates, days)
    if np.isnan(values).all():
        raise unreadable("The file holds no numbers. Check that it is the one you meant.")
    final = _renamed([names[k] for k in kept], options)
    headings = {name: labels[k][:500] for name, k in zip(final, kept, strict=True)}
    table = Table(calendar, dates, dict(zip(final, values, strict=True)), headings, entities)
    if options.aggregate:
        wanted = CALENDARS.get(options.frequency or "") or into or CALENDARS["monthly"]
        table, remarks = aggregate(table, wanted, options.aggregate)
        notes += remarks
    return Reading(table, notes, [snake_case(layout.labels[j]) for j in textual])


def _require_consistent(options: ReadOptions, into: Calendar | None) -> None:
    if options.every_entity and into is None:
        detail = "every_entity: this amends a panel. PUT the panel with ?entity=, then PATCH it."
        raise Invalid("invalid_request", detail)
    for other in ("every_entity", "aggregate", "series_column", "value_column"):
        if options.entity and getattr(options, other):
            raise Invalid(
                "invalid_request",
                f"{other}: this does not apply to rows with entities. Leave it out, and send a "
                "row for each entity and period with a column for each variable.",
            )


def _rows(
    layout: Layout, calendar: Calendar, days: Days, notes: list[str]
) -> tuple[Days, Ints, Entities | None]:
    """The table's dates, the row in it of each of the file's, and its entities."""
    if layout.entity is None:
        dates = distinct(days)
        if calendar.frequency != "daily":
            dates = calendar.span(dates[0], dates[-1])
        return dates, np.searchsorted(dates, days), None
    given = read_entities(layout, *layout.entity, notes)
    _, first, rows = np.unique(given.keys(days), return_index=True, return_inverse=True)
    dates, entities = days[first], given.rows(first)
    if calendar.frequency != "daily" and (
        skipped := entities.slots(calendar, dates)[-1] + 1 - len(dates)
    ):
        notes.append(f"Entities skip {skipped} {calendar.noun}s, which lags take as missing.")
    return dates, rows, entities


def _grid(content: bytes, options: ReadOptions, notes: list[str]) -> Grid:
    if content.startswith(b"PAR1"):
        return binary.from_parquet(content)
    if not content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        decoded = text.decode(content, options.encoding, notes)
        if decoded[:1000].lstrip().startswith(("{", "[")):
            return documents.from_json(decoded)
        return text.delimited(decoded, options, notes)
    sheets = binary.workbook(content, options.sheet)
    tables = [name for name, grid in sheets.items() if header_row(grid, options) is not None]
    tables = [name for name in tables if name != "Contents"] or tables or list(sheets)
    if len(tables) != 1:
        listed = ", ".join(map(quoted, tables[:20]))
        raise Invalid("ambiguous_sheet", f"The sheets are {listed}. Choose one with ?sheet=.")
    notes.append(f"Read the sheet {quoted(tables[0])}.")
    return sheets[tables[0]]


def _is_textual(cells: pa.Array) -> bool:
    dated = all(not numbers.is_number(cell) and spelt(cell) for cell in cells[:20].to_pylist())
    return dated or numbers.is_text(cells)


def _long_layout(
    layout: Layout, textual: list[int], repeats: bool, options: ReadOptions
) -> list[int]:
    """The columns of series and of values, or nothing if each series has a column of its own."""
    names = {snake_case(label): j for j, label in layout.labels.items()}
    if options.series_column:
        keys = [layout.find(options.series_column, "series_column")]
    else:
        coded = [
            names[name] for name in ("msn", "series", "series_id", "variable") if name in names
        ]
        varied = [j for j in textual if repeats and len(layout.cells(j).unique()) > 1]
        keys = [j for j in coded if j in textual] or varied
    numeric = [j for j in layout.labels if j not in textual and j not in keys[:1]]
    values = [names[name] for name in ("value", "obs_value") if name in names] or numeric
    if options.value_column:
        values = [layout.find(options.value_column, "value_column")]
    if keys and len(values) == 1:
        return [keys[0], values[0]]
    if options.series_column or options.value_column:
        raise unreadable("A long layout needs both ?series_column= and ?value_column=.")
    return []


def _require_single(layout: Layout, calendar: Calendar, days: Days, places: Ints) -> None:
    order = np.argsort(places, kind="stable")
    if len(same := np.flatnonzero(np.diff(places[order]) == 0)):
        first, second = order[same[0] : same[0] + 2]
        whose = ""
        advice = (
            "If the rows are of several series, set ?series_column= and ?value_column=. If they "
            "are a panel of fields or firms, name that column with ?entity=."
        )
        if layout.entity:
            whose = f" for {quoted(layout.cells(layout.entity[0])[first])}"
            advice = "Or check ?entity= and ?date_column=, which together must tell rows apart."
        raise Invalid(
            "repeated_date",
            f"{calendar.label(days[first])} comes twice{whose}, in lines "
            f"{layout.rows[first] + 1} and {layout.rows[second] + 1}. Keep one. {advice}",
        )


def _numbers(layout: Layout, columns: list[int], options: ReadOptions, notes: list[str]) -> Floats:
    """[columns, rows]"""
    if not columns:
        raise unreadable("No column beside the dates holds numbers. Check ?delimiter=.")

    def where(cell: int) -> str:
        column, row = divmod(cell, len(layout.rows))
        return f"Line {layout.rows[row] + 1}, column {quoted(layout.labels[columns[column]])}"

    cells = pa.concat_arrays([layout.cells(j) for j in columns])
    found = numbers.read_numbers(cells, options.decimal, layout.grid.delimiter, where, notes)
    return found.reshape(len(columns), -1)


def _names(labels: list[str], notes: list[str]) -> list[str]:
    names: dict[str, None] = {}
    plain = [snake_case(label) for label in labels]
    for place, (label, name) in enumerate(zip(labels, plain, strict=True), start=1):
        if not name or name in names:
            name = f"{name or 'column'}_{place}"
            while name in plain or name in names:
                name += "_"
            notes.append(f"The column {quoted(label)} is named {name}; ?rename= changes that.")
        names[name] = None
    return list(names)


def _chosen(names: list[str], options: ReadOptions) -> list[int]:
    wanted = map(snake_case, options.columns.split(",")) if options.columns else names
    return [position(name, names, "column", "columns") for name in dict.fromkeys(wanted)]


def _renamed(names: list[str], options: ReadOptions) -> list[str]:
    final = list(names)
    for pair in options.rename.split(",") if options.rename else []:
        old, _, new = pair.rpartition(":")
        final[position(snake_case(old), names, "column", "rename")] = snake_case(new)
    if len(set(final) - {""}) < len(final):
        raise Invalid("invalid_request", "rename: give each column its own name, as in value:wti.")
    return final
