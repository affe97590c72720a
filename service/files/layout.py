"""Where in a grid the headings, the dates and the data lie."""

import re
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service.errors import Invalid, choices, position
from service.files.dates import Dates, read_dates, spelt
from service.files.grid import Grid, filled, quoted, snake_case, unreadable
from service.files.numbers import is_missing, is_number
from service.files.options import ReadOptions

_DATE_WORD = re.compile(
    "date|dates|datum|period|time|timestamp|yyyymm|yyyymmdd|month|quarter|year|week|day"
)
_DATE_HEADING = re.compile(f"(.*_)?({_DATE_WORD.pattern})|week_(of|ending)")
_INDEX_HEADING = re.compile(r"|index|idx|id|no|nr|n|row|obs|unnamed_0|index_level_0")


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

    def cells(self, column: int) -> pa.Array:
        return self.grid.column(column, self.rows)

    def find(self, heading: str, option: str) -> int:
        return list(self.labels)[_position(heading, list(self.labels.values()), option)]


def header_row(grid: Grid, options: ReadOptions) -> int | None:
    """A row of words above rows of data. One that names a date column is preferred."""
    if options.header_row:
        return options.header_row - 1 if options.header_row - 1 in grid.rows else None
    top: list[list[str]] = []
    is_data: list[bool] = []
    for row in grid.rows[:200]:
        top.append(grid.row(row))
        is_data.append(_is_data(top[-1]))
        if len(top) > 10 and all(is_data[-10:]):
            break
    above = [i for i in range(len(top) - 1) if not is_data[i] and is_data[i + 1]]
    for last in above:  # a row of units may lie between the headings and the data
        for i in range(last, max(last - 3, -1), -1):
            if not is_data[i] and sum(map(bool, top[i])) > 1 and _date_headed(top[i]):
                return int(grid.rows[i])
    worded = [i for i in above if any(top[i][1:]) and not any(map(is_number, top[i]))]
    lasting = [i for i in worded if all(is_data[i + 1 : i + 4])] or worded
    return int(grid.rows[lasting[0]]) if lasting else None


def lay_out(grid: Grid, options: ReadOptions, notes: list[str]) -> Layout:
    header = header_row(grid, options)
    rows = grid.rows[(grid.rows > (header or 0)) & (grid.rows < (options.last_row or np.inf))]
    if header is None or not len(rows):
        raise unreadable(
            "Found no row of headings above rows of dates and numbers. Give each column a heading "
            "and each row a date, such as 1993-11; or set ?header_row= or ?delimiter=."
        )
    if titles := int((grid.rows < header).sum()):
        notes.append(f"Line {header + 1} holds the headings; {titles} lines above were skipped.")
    headings = grid.row(header)
    entity = _entity_column(headings, options.entity) if options.entity else None
    used, cells = _date_cells(grid, rows, headings, options, entity)
    if entity in used:
        raise unreadable(f"{quoted(options.entity)} holds the dates. Name another with ?entity=.")
    dates = read_dates(cells, options.date_order, notes)
    dated = ~np.isnat(dates.days)
    if dates.totals.any():
        notes.append(f"Left out {dates.totals.sum()} rows of month 13, which are yearly totals.")
    _skip_remarks(grid, rows, ~dated & ~dates.totals, cells, used, notes)
    if not dated.any():
        raise unreadable("No row has a date. Name the column that holds them with ?date_column=.")
    rows = rows[dated]
    _require_rectangle(grid, rows, headings, options)
    labels = {j: label for j, label in enumerate(headings) if j not in (*used, entity)}
    for j, label in list(labels.items()):
        if not label and not filled(grid.column(j, rows)).any():
            del labels[j]
        elif j == 0 and _is_index(label, grid.column(j, rows)):
            notes.append("Left out the first column, which numbers the rows.")
            del labels[j]
    dates = Dates(dates.days[dated], dates.written_as, dates.totals)
    return Layout(grid, rows, dates, labels, None if entity is None else (entity, headings[entity]))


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


def _is_data(cells: list[str]) -> bool:
    numeric = [is_number(cell) or is_missing(cell) for cell in cells[:50]]
    dated = [j for j, cell in enumerate(cells[:50]) if spelt(cell)]
    begun = any(cell[:1].isdigit() for j, cell in enumerate(cells[:50]) if j not in dated[:1])
    return bool(dated) and not _date_headed(cells) and (begun or sum(numeric) > numeric[dated[0]])


def _date_headed(cells: list[str]) -> list[int]:
    short = [(j, cell) for j, cell in enumerate(cells) if len(cell) < 25 and not cell.endswith(":")]
    short = [(j, cell) for j, cell in short if not cell[:1].isdigit()]
    return [j for j, cell in short if _DATE_HEADING.fullmatch(snake_case(cell))]


def _position(heading: str, headings: list[str], option: str) -> int:
    return position(snake_case(heading), [snake_case(h) for h in headings], "column", option)


def _date_cells(
    grid: Grid, rows: Ints, headings: list[str], options: ReadOptions, entity: int | None
) -> tuple[list[int], pa.Array]:
    """The columns that make up the date, and each row's date as text."""
    if options.date_column:
        column = _position(options.date_column, headings, "date_column")
        return [column], grid.column(column, rows)
    names, some = [snake_case(h) for h in headings], rows[:: max(len(rows) // 20, 1)]
    headed, scores = _date_headed(headings), {}
    for j in {*range(min(len(headings), 50)), *headed, len(headings) - 1} - {entity}:
        dated = [cell for cell in grid.column(j, some).to_pylist() if spelt(cell)]
        worded = not all(map(is_number, dated))
        first = j == 0 or (j == 1 and (entity == 0 or _INDEX_HEADING.fullmatch(names[0])))
        if 3 * len(dated) >= len(some) and (worded or first or j in headed):
            scores[j] = (names[j] != "year", j in headed, worded, -j)
    if entity is not None:  # beside `year`, a `start_year` or a number describes the entity
        scores = {j: s for j, s in scores.items() if _DATE_WORD.fullmatch(names[j])} or scores
    best = max(scores, key=scores.__getitem__, default=None)
    parts = [names.index(part) for part in ("year", "month", "day") if part in names]
    separator = "-"
    if "month" not in names:
        parts, separator = [names.index(p) for p in ("year", "quarter") if p in names], "Q"
    if (
        "year" in names
        and len(parts) > 1
        and (best is None or not any(scores[best][1:3]) or best == parts[0])
    ):
        pieces = [
            pc.replace_substring_regex(grid.column(j, rows), r"\.0$|^[QqMm]0?(\d)", r"\1")
            for j in parts
        ]
        return parts, pc.binary_join_element_wise(*pieces, separator)
    if best is None:
        raise unreadable("No column holds dates. Write them like 1993-11, or set ?date_column=.")
    return [best], grid.column(best, rows)


def _skip_remarks(
    grid: Grid, rows: Ints, undated: np.ndarray, cells: pa.Array, used: list[int], notes: list[str]
) -> None:
    """A row without a date may go only if it holds no number, and no mistyped date."""
    for i in np.flatnonzero(undated):
        others = [cell for j, cell in enumerate(grid.row(rows[i])) if j not in used]
        if any(map(is_number, others)) or re.fullmatch(r"[0-9]{2}[-0-9/.QM]*", str(cells[i])):
            raise Invalid(
                "invalid_date",
                f"Line {rows[i] + 1}: {quoted(cells[i])} is not a date. Correct it, set "
                f"?date_order= or ?date_column=, or stop before it with ?last_row={rows[i]}.",
            )
    if undated.any():
        first = rows[undated][0] + 1
        notes.append(f"Skipped {undated.sum()} lines with no date or number, from line {first}.")


def _require_rectangle(grid: Grid, rows: Ints, headings: list[str], options: ReadOptions) -> None:
    widths = grid.widths[rows]
    for column in range(len(headings), widths.max()):
        if (extra := filled(grid.column(column, rows))).any():
            raise unreadable(
                f"Line {rows[extra][0] + 1} has more cells than the {len(headings)} headings. "
                "Quote numbers that hold commas, add the missing heading, or set ?delimiter=."
            )
    headed = max((j for j, heading in enumerate(headings) if heading), default=0)
    if options.gaps == "refuse" and (short := widths <= headed).any():
        raise unreadable(
            f"Line {rows[short][0] + 1} has {widths[short][0]} of {headed + 1} cells, so the file "
            "may be cut off. Complete it, or send ?gaps=missing if the last cells are just missing."
        )


def _is_index(label: str, cells: pa.Array) -> bool:
    if not _INDEX_HEADING.fullmatch(snake_case(label)):
        return False
    try:
        numbers = np.sort(pc.cast(cells, pa.int64()).to_numpy())
    except pa.ArrowInvalid:
        return False
    return bool((np.diff(numbers) == 1).all() and (numbers[0] <= 1 or not label))
