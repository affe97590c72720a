"""Where in a grid the headings, the dates and the data lie."""

import re
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service.errors import Invalid, choices, position
from service.files._dates.date_columns import (
    date_cells,
    from_fiscal_years,
    numbers_rows,
    require_calendar_years,
)
from service.files._headings import vocabulary as words
from service.files._headings.headings import Headings, above_numbers, find_headings
from service.files._shapes.where import matching
from service.files.dates import Dates, read_dates, spelt
from service.files.grid import Grid, filled, quoted, snake_case, unreadable
from service.files.numbers import is_missing, is_number
from service.files.options import ReadOptions

_REMARK = re.compile(
    r"\W*(sources?|(foot)?notes?|copyright|(last )?updated|retrieved)\b|[*\u00a9\u2020#]+ ?[^\W\d]",
    re.I,
)
_FOOTNOTE_MARK = r"(\d|\pL) ?([*\x{2020}\x{2021}\x{b9}\x{b2}\x{b3}]+|[(\[](\d|\pL)[)\]]| \d[/)])$"


@dataclass(frozen=True)
class Layout:
    grid: Grid
    rows: Ints
    """Of the data."""
    dates: Dates
    labels: dict[int, str]
    """By position, the headings of the columns other than dates, entities and row numbers."""
    entity: tuple[int, str] | None
    """The position and heading of a panel's entity column."""
    units: dict[int, str] = field(default_factory=dict)
    """By position, the units that the file gives."""

    def cells(self, column: int) -> pa.Array:
        return self.grid.column(column, self.rows)

    def find(self, heading: str, option: str) -> int:
        return list(self.labels)[_position(heading, list(self.labels.values()), option)]


def header_row(grid: Grid, options: ReadOptions) -> int | None:
    """A row of words above rows of data. One that names a date column is preferred."""
    found = find_headings(grid, options.header_row and options.header_row - 1)
    return found.row if found else None


def lay_out(grid: Grid, options: ReadOptions, notes: list[str]) -> Layout:
    found = _headings(grid, options)
    rows, headings = _rows_below(grid, found, options, notes), found.names
    rows = matching(grid, rows, headings, options.where, notes)
    entity = _entity_column(headings, options.entity) if options.entity else None
    if options.date_column:
        used = [_position(options.date_column, headings, "date_column")]
        cells = grid.column(used[0], rows)
    else:
        used, cells = date_cells(grid, rows, headings, entity, notes)
    if len(used) > 1 and (totals := pc.ends_with(cells, "Q5")).true_count:
        notes.append(f"Left out {totals.true_count} rows of quarter 5, which are yearly totals.")
        rows, cells = rows[~totals.to_numpy(zero_copy_only=False)], cells.filter(pc.invert(totals))
        if not len(rows):
            raise _no_table()
    rows, cells = _without_halves(rows, cells, options, notes)
    cells = _unmarked(cells, notes)
    if entity in used:
        raise unreadable(f"{quoted(options.entity)} holds the dates. Name another with ?entity=.")
    dates = read_dates(cells, options.date_order, notes, options)
    dates = from_fiscal_years(dates, len(used) > 1, options, notes)
    dated = ~np.isnat(dates.days)
    _skip_remarks(grid, rows, ~dated & ~dates.totals, cells, used, notes)
    if not dated.any():
        raise unreadable("No row has a date. Name the column that holds them with ?date_column=.")
    _require_one_table(grid, rows, dated, dates.totals, used[0], notes)
    rows = rows[dated]
    named = " and ".join(quoted(headings[j]) if headings[j] else f"number {j + 1}" for j in used)
    notes.append(f"The dates come from the column{'s' * (len(used) > 1)} {named}.")
    if len(used) > 1 and not options.year_start:
        require_calendar_years(headings[used[0]], dates.days[dated], rows, notes)
    _require_rectangle(grid, rows, headings, options, notes)
    labels = {j: label for j, label in enumerate(headings) if j not in (*used, entity)}
    for j, label in list(labels.items()):
        if not label and not filled(grid.column(j, rows)).any():
            del labels[j]
        elif j == 0 and numbers_rows(label, grid.column(j, rows)):
            notes.append("Left out the first column, which numbers the rows.")
            del labels[j]
        elif _repeats_period(grid, j, label, rows, dates.days[dated]):
            notes.append(f"Left out the column {quoted(label)}, which repeats the dates.")
            del labels[j]
    dates = Dates(dates.days[dated], dates.written_as, dates.totals, dates.quarters)
    units = {j: u for j in labels if (u := found.units.get(j) or words.unit_in(labels[j]))}
    whose = None if entity is None else (entity, headings[entity])
    return Layout(grid, rows, dates, labels, whose, units)


def _without_halves(
    rows: Ints, cells: pa.Array, options: ReadOptions, notes: list[str]
) -> tuple[Ints, pa.Array]:
    """Half-years among other periods. No dataset has that frequency."""
    halves = pc.match_substring_regex(cells, "^[0-9]{4}[- ]?[SH]0?[1-3]$")
    if halves.true_count in (0, len(rows)):
        return rows, cells
    if not options.frequency:
        raise Invalid(
            "invalid_date",
            f"The dates mix half-years, as in {quoted(cells.filter(halves)[0])}, with other "
            "periods. Name the frequency to keep, as in ?frequency=monthly.",
        )
    notes.append(f"Left out {halves.true_count} rows of half-years.")
    return rows[~halves.to_numpy(zero_copy_only=False)], cells.filter(pc.invert(halves))


def _headings(grid: Grid, options: ReadOptions) -> Headings:
    if found := find_headings(grid, options.header_row and options.header_row - 1):
        return found
    if options.header_row or not len(grid.rows):
        raise _no_table()
    if (row := above_numbers(grid)) is not None:
        return Headings(row, grid.row(row), [row], {}, [])
    first = [cell for cell in grid.row(grid.rows[0]) if cell]
    if len(first) > 1 and all(is_number(c) or is_missing(c) or spelt(c) for c in first[:50]):
        raise unreadable(
            f"The file has no headings: line {grid.rows[0] + 1} already holds data. Add a line "
            "above it that names each column, such as date,price."
        )
    raise _no_table()


def _no_table() -> Invalid:
    return unreadable(
        "Found no headings above rows of dates and numbers. Give each column a heading "
        "and each row a date, such as 1993-11; or set ?header_row= or ?delimiter=."
    )


def _rows_below(grid: Grid, found: Headings, options: ReadOptions, notes: list[str]) -> Ints:
    """The rows that may be data."""
    start = max(found.joined[-1] + 1, (options.first_row or 0) - 1)
    rows = grid.rows[(grid.rows >= start) & (grid.rows < (options.last_row or np.inf))]
    if metadata := [row for row in found.metadata if row >= start]:
        rows = rows[~np.isin(rows, metadata)]
        lines = ", ".join(str(row + 1) for row in metadata)
        notes.append(f"Skipped what describes the columns, in line {lines}.")
    if not len(rows):
        raise _no_table()
    if len(found.joined) > 1:
        lines = " and ".join(str(row + 1) for row in found.joined)
        notes.append(f"Joined the headings of lines {lines}; ?header_row= takes one line alone.")
    if titles := int((grid.rows < found.joined[0]).sum()):
        notes.append(f"Line {found.row + 1} holds the headings; {titles} lines above were skipped.")
    return rows


def _unmarked(cells: pa.Array, notes: list[str]) -> pa.Array:
    """Dates without the marks of footnotes, as in `2020-06*` or `2020 (p)`."""
    written = bytes(cells.buffers()[2] or b"")
    if not any(mark in written for mark in (b"*", b")", b"]", b" ", b"\xc2", b"\xe2")):
        return cells
    plain = pc.replace_substring_regex(cells, _FOOTNOTE_MARK, r"\1")
    changed = np.flatnonzero(pc.not_equal(plain, cells).to_numpy(zero_copy_only=False))
    if marked := any(spelt(str(plain[i])) for i in changed[:50]):
        notes.append("Marks of footnotes after dates were ignored.")
    return plain if marked else cells


def _repeats_period(grid: Grid, column: int, label: str, rows: Ints, days: np.ndarray) -> bool:
    """Whether a column headed as the period gives the dates' years, which would pass for values."""
    if not words.PERIOD.fullmatch(snake_case(label)):
        return False
    years = pa.array(days.astype("M8[Y]").astype(int) + 1970).cast(pa.string())
    return bool(grid.column(column, rows).equals(years))


def _entity_column(headings: list[str], name: str) -> int:
    if name in headings:
        return headings.index(name)
    if snake_case(name) not in map(snake_case, headings):
        raise Invalid(
            "unknown_column",
            f"entity: the file has no column {quoted(name)}. {choices(name, headings)} Name one "
            "with ?entity=, or PATCH series that all entities share with ?every_entity=true.",
        )
    return _position(name, headings, "entity")


def _position(heading: str, headings: list[str], option: str) -> int:
    return position(snake_case(heading), [snake_case(h) for h in headings], "column", option)


def _skip_remarks(
    grid: Grid, rows: Ints, undated: np.ndarray, cells: pa.Array, used: list[int], notes: list[str]
) -> None:
    """A row without a date may go only if it holds no number, and no mistyped date."""
    dated = np.flatnonzero(~undated)
    first, last = (dated[0], dated[-1]) if len(dated) else (0, len(rows))
    for i in np.flatnonzero(undated):
        line = grid.row(rows[i])
        if i > last and _REMARK.match(next(filter(None, line))):
            continue
        others = [cell for j, cell in enumerate(line) if j not in used]
        if any(map(is_number, others)) or re.fullmatch(r"[0-9]{2}[-0-9/.QM]*", str(cells[i])):
            skip = f"stop before it with ?last_row={rows[i]}"
            if i < first:
                skip = f"start after it with ?first_row={rows[first] + 1}"
            raise Invalid(
                "invalid_date",
                f"Line {rows[i] + 1}: {quoted(cells[i])} is not a date. Correct it, set "
                f"?date_order= or ?date_column=, or {skip}.",
            )
    if undated.any():
        since = rows[undated][0] + 1
        lines = "1 line" if undated.sum() == 1 else f"{undated.sum()} lines"
        notes.append(f"Skipped {lines} with no date or number, from line {since}.")


def _require_one_table(
    grid: Grid, rows: Ints, dated: np.ndarray, totals: np.ndarray, column: int, notes: list[str]
) -> None:
    """Files that were joined end to end repeat their headings. `column` is that of the dates."""
    first, last = rows[dated][[0, -1]]
    between = rows[~dated & ~totals & (rows > first) & (rows < last)][:1000]
    if not len(between):
        return
    above = [list(map(snake_case, grid.row(row))) for row in grid.rows[grid.rows < first][-20:]]
    for row in between:
        written = grid.row(row)
        names = list(map(snake_case, written))
        alike = [x for x in above if x[column : column + 1] == names[column : column + 1]]
        if not alike or names in alike or any(map(is_number, written)):
            continue
        headings = alike[-1]
        changed = [j for j, name in enumerate(names) if name and [name] != headings[j : j + 1]]
        if moved := [j for j in changed if names[j] in headings]:
            raise unreadable(
                f"Line {row + 1} begins another table, with {quoted(written[moved[0]])} in column "
                f"{moved[0] + 1}. Read the first with ?last_row={row}, or this one with "
                f"?header_row={row + 1}."
            )
        if changed and names[column]:
            note = (
                f"Line {row + 1} has other headings, such as {quoted(written[changed[0]])}. The "
                f"rows below were read under the first; ?last_row={row} leaves them out."
            )
            notes += [note] * (not any("has other headings" in earlier for earlier in notes))


def _require_rectangle(
    grid: Grid, rows: Ints, headings: list[str], options: ReadOptions, notes: list[str]
) -> None:
    widths = grid.widths[rows]
    for column in range(len(headings), widths.max()):
        if (extra := filled(grid.column(column, rows))).any():
            raise unreadable(
                f"Line {rows[extra][0] + 1} has more cells than the {len(headings)} headings. "
                "Quote numbers that hold commas, add the missing heading, or set ?delimiter=."
            )
    headed = max((j for j, heading in enumerate(headings) if heading), default=0)
    short = widths <= headed
    if options.gaps == "refuse" and short.any():
        if _ends_rows_early(grid, short):  # then only a last row that is newly short is in doubt
            short[:-1] = False
            short[-1] &= widths[-1] < widths[-2]
        if short.any():
            raise unreadable(
                f"Line {rows[short][0] + 1} has {widths[short][0]} of {headed + 1} cells, so the "
                "file may be cut off. Complete it, or send ?gaps=missing if the last cells are "
                "just missing."
            )
    if short_rows := int((widths <= headed).sum()):
        notes.append(f"{short_rows} rows end early; their last cells were taken as missing.")


def _ends_rows_early(grid: Grid, short: np.ndarray) -> bool:
    """Whether the file's writer leaves out empty last cells. Between spaces, any may be absent."""
    return grid.delimiter in (",", ";", "|", "\t") and short[:-1].sum() > 1 and not short.all()
