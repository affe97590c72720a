"""Series side by side, each with a date column of its own."""

import re
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np
import pyarrow as pa

from service import limits
from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid
from service.files._headings.vocabulary import date_headed
from service.files._shapes.reshaped import Reshaped, Shape, has_role, names_dates, rows_below
from service.files.dates import Dates, spelt
from service.files.grid import Grid, filled, quoted, snake_case, unreadable
from service.files.layout import Layout, lay_out
from service.files.numbers import is_missing, is_number
from service.files.options import ReadOptions
from service.files.periods import periods

_GENERIC = re.compile(r"(values?|px_\w+|close|last|price|obs_value|)(_[0-9]+)?")


def side_by_side(grid: Grid, options: ReadOptions) -> Shape | None:
    if grid.widths.max(initial=0) < 4 or (header := _header(grid, options)) is None:
        return None
    rows, width = rows_below(grid, header, options), int(grid.widths.max())
    headings = _padded(grid.row(header), width)
    sample = list(zip(*(_padded(grid.row(row), width) for row in rows[:12]), strict=True))
    blank = [not any(cells) for cells in sample]
    dated = [
        j
        for j, cells in enumerate(sample)
        if _holds_dates(cells, headings[j], j == 0 or (blank[j - 1] and not headings[j - 1]))
    ]
    worded = dated and any(spelt(cell) and not is_number(cell) for cell in sample[dated[0]])
    if worded and options.layout != "side_by_side":
        dated = [j for j in dated if blank[j - 1] or not _holds_amounts(sample[j], headings[j])]
    starts = [
        j
        for j, end in pairwise([*dated, width])
        if any(_is_value(cell) for cells in sample[j + 1 : end] for cell in cells)
    ]
    spans = [list(range(*span)) for span in pairwise([*starts, width])]
    if len(dated) > 1 and dated[-1] not in starts and not all(blank[: dated[0]]):
        before = [[j, *range(last + 1, j)] for last, j in pairwise([-1, *dated])]
        if len({_stem(headings[j]) for j in dated}) == 1:  # each series stands before its dates
            starts, spans = dated, before
    if len(starts) < 2:
        return None
    names = {_stem(headings[j]) for j in starts}
    spaced = all(blank[j - 1] and not headings[j - 1] for j in starts[1:])
    unheaded = not any(headings[j] for span in spans for j in span[1:2])
    roles = any(has_role(headings[j]) for j in starts) or len(dated) > len(starts)
    certain = len(names) == 1 or unheaded or (spaced and not roles)
    if options.layout != "side_by_side":
        columns = [grid.column(j, rows) for j in starts]
        labels = [headings[j] for j in range(width) if j not in starts and not blank[j]]
        if (
            all(column.equals(columns[0]) for column in columns)
            and len(set(labels)) == len(labels)
            and not any(map(is_number, sample[starts[1]]))
        ):
            return None
        given = [column.filter(filled(column)) for column in columns]
        repeats = any(len(column.unique()) < len(column) for column in given)
        if not certain and (repeats or options.date_column or (roles and not spaced)):
            return None
    listed = ", ".join(quoted(headings[j]) for j in starts[:5])
    described = f"series side by side, each with its own date column ({listed})"
    build = partial(_merged, grid, header, spans, options)
    return Shape("side_by_side", described, certain, header, build)


def _holds_amounts(cells: tuple[str, ...], heading: str) -> bool:
    """Beside dates that are written out, numbers headed like `Month 2` or `Year ahead`."""
    dating = date_headed([heading]) or re.search(r"(^|_)dat(es?|um)(_|$)", _stem(heading))
    return not dating and all(is_number(cell) or is_missing(cell) for cell in cells if cell)


def _stem(heading: str) -> str:
    return re.sub(r"_?[0-9]+$", "", snake_case(heading))


def _padded(cells: list[str], width: int) -> list[str]:
    return cells + [""] * (width - len(cells))


def _is_value(cell: str) -> bool:
    return bool(cell) and (is_number(cell.split()[0]) or is_missing(cell))


def _header(grid: Grid, options: ReadOptions) -> int | None:
    """Above the first date with a value after it, the row that names dates, or else the last."""
    if options.header_row:
        return options.header_row - 1 if options.header_row - 1 in grid.rows else None
    above: list[tuple[int, list[str]]] = []
    for row in grid.rows[:60]:
        cells = grid.row(row)[:12]
        if any(_is_value(after) and spelt(cell) for cell, after in pairwise(cells)):
            named = [i for i, words in above[-3:] if any(map(names_dates, words))]
            return named[-1] if named else above[-1][0] if above else None
        above.append((int(row), cells))
    return None


def _holds_dates(cells: tuple[str, ...], heading: str, begins_block: bool) -> bool:
    """Numbers are dates only under such a heading, or where they open a block in even steps."""
    given = [cell for cell in cells if cell]
    if not given or not any(spelt(cell) for cell in given[:3]):
        return False
    dated = [cell for cell in given if spelt(cell)]
    if 2 * len(dated) < len(given):
        return False
    if not any(map(is_number, dated)):
        return True
    if not all(re.fullmatch(r"[0-9]+(\.[0-9]+)?", cell) for cell in dated):
        return names_dates(heading)
    steps = np.diff([float(cell) for cell in dated])
    if names_dates(heading):
        return bool((steps >= 0).all() or (steps <= 0).all())
    return begins_block and len(steps) > 1 and bool(np.ptp(steps) <= 4 and steps.all())


def _merged(
    grid: Grid, header: int, spans: list[list[int]], options: ReadOptions, notes: list[str]
) -> Layout:
    if options.entity:
        raise unreadable("Series side by side have no entities. Leave out ?entity=.")
    remarks: list[str] = []
    blocks = [_block(grid, header, span, options, remarks) for span in spans]
    blocks = _wanted(_named(blocks, grid, header, spans), options)
    calendar, days = _common_periods(blocks, options, remarks)
    every = np.unique(np.concatenate(days))
    series = [(b, d, j) for b, d in zip(blocks, days, strict=True) for j in b.labels]
    limits.require_shape(len(every), len(series))
    places, used = np.full((len(series), len(every)), -1), 0
    for k, (_, own, _) in enumerate(series):
        places[k, np.searchsorted(every, own)] = used + np.arange(len(own))
        used += len(own)
    labels = [block.labels[j] for block, _, j in series]
    merged = Reshaped(
        grid,
        ["date", *labels],
        [pa.array(calendar.labels(every), pa.string())],
        pa.concat_arrays([block.cells(j) for block, _, j in series]),
        np.concatenate([block.rows + 1 for block, _, _ in series]),
        places,
    )
    notes += dict.fromkeys(remarks)
    notes.append(
        f"Read {len(blocks)} blocks side by side, each by its own date column. A series is "
        "missing on the dates that only others have."
    )
    written = CALENDARS["daily"] if calendar.frequency == "weekly" else calendar
    dates = Dates(every, written, np.zeros(len(every), dtype=bool))
    units = {k: b.units[j] for k, (b, _, j) in enumerate(series, 1) if j in b.units}
    return Layout(merged, np.arange(len(every)) + 1, dates, dict(enumerate(labels, 1)), None, units)


def _block(
    grid: Grid, header: int, span: list[int], options: ReadOptions, notes: list[str]
) -> Layout:
    """A date column and its series, on the lines that they have in the file."""
    cells = _padded(grid.row(header), max(span) + 1)
    headings = [cells[j] for j in span]
    rows = np.arange(header + 1, len(grid.widths))
    body = [grid.column(j, rows) for j in span]
    kept = [k for k, column in enumerate(body) if filled(column).any()]
    first = headings[0] if snake_case(headings[0]) == "year" else "date"
    named = [first, *(headings[k] or ("value" if k == 1 else f"value {k}") for k in kept[1:])]
    block = Grid([*[[]] * header, named], grid.delimiter, [body[k] for k in kept])
    own = options.model_copy(update={"header_row": header + 1, "date_column": None})
    return lay_out(block, own, notes)


def _named(blocks: list[Layout], grid: Grid, header: int, spans: list[list[int]]) -> list[Layout]:
    """Where headings do not tell the blocks apart, the first row that does, such as of tickers."""
    labels = [snake_case(label) for block in blocks for label in block.labels.values()]
    if len(set(labels)) == len(labels) and not all(map(_GENERIC.fullmatch, labels)):
        return blocks
    for row in grid.rows[grid.rows <= header]:
        cells = grid.row(row)
        worded = [[cells[j] for j in span if j < len(cells) and cells[j]] for span in spans]
        titles = [next((c for c in words if c.lower() != "security"), "") for words in worded]
        dating = row == header and any(snake_case(t) in ("date", "dates", "year") for t in titles)
        if all(titles) and len(set(titles)) == len(titles) and not dating:
            alone = all(len(block.labels) == 1 for block in blocks)
            return [
                replace(b, labels={j: t if alone else f"{t} {h}" for j, h in b.labels.items()})
                for b, t in zip(blocks, titles, strict=True)
            ]
    return blocks


def _wanted(blocks: list[Layout], options: ReadOptions) -> list[Layout]:
    """Those that ?columns= draws on, so that the dates of the others do not count."""
    blocks = [block for block in blocks if block.labels]
    if not blocks:
        raise unreadable("No date column has a series after it. Try ?layout=dates_down.")
    wanted = set(map(snake_case, (options.columns or "").split(",")))
    names = [set(map(snake_case, block.labels.values())) for block in blocks]
    if not options.columns or not wanted <= set().union(*names):
        return blocks
    return [block for block, own in zip(blocks, names, strict=True) if own & wanted]


def _common_periods(
    blocks: list[Layout], options: ReadOptions, notes: list[str]
) -> tuple[Calendar, list[Days]]:
    """Each block's periods, so that a month's first day in one meets its last in another."""
    titles = [quoted(next(iter(block.labels.values()))) for block in blocks]
    longest = max(blocks, key=lambda block: len(block.rows))
    calendar = periods(longest.dates, options, None, [])[0]
    days = []
    for block, title in zip(blocks, titles, strict=True):
        found, own = periods(block.dates, options, calendar if len(block.rows) < 3 else None, notes)
        if found != calendar:
            raise Invalid(
                "frequency_mismatch",
                f"By its own date column {title} is {found.frequency}, and another series is "
                f"{calendar.frequency}. Keep series of one frequency with ?columns=.",
            )
        order = np.argsort(own, kind="stable")
        if len(same := np.flatnonzero(own[order][1:] == own[order][:-1])):
            first, second = block.rows[order[same[0] : same[0] + 2]] + 1
            raise Invalid(
                "repeated_date",
                f"{calendar.label(own[order[same[0]]])} comes twice for {title}, in lines "
                f"{first} and {second}. Keep one.",
            )
        days.append(own)
    if calendar.frequency == "weekly":
        shifts = [((days[0][0] - own[0]).astype(int) + 3) % 7 - 3 for own in days]
        days = [own + shift for own, shift in zip(days, shifts, strict=True)]
        if any(shifts):
            notes.append(f"Moved each weekly date to the nearest on the weekday of {titles[0]}.")
    return calendar, days
