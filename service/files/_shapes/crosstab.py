"""Turns a grid whose periods run along a row into one whose dates run down."""

import re
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service import limits
from service.errors import Invalid, TooLarge, position
from service.files._shapes.reshaped import Reshaped, rows_below
from service.files._shapes.where import matching
from service.files.dates import spelt
from service.files.grid import Grid, filled, quoted, quoted_list, snake_case, unreadable
from service.files.layout import Layout, lay_out
from service.files.numbers import is_missing, is_number
from service.files.options import ReadOptions

_NUMERIC = r"^[^\pL\pN]*[0-9][^\pL]*(\pL{1,3}[^\pL]*)?$"
_UNIT = re.compile(r"units?(_of_measure|_measure|_name)?|uom")
_SPENT = ("first_row", "last_row", "where")
_DOTTED_CODE = re.compile(r"\S+\.\S+\.\S+")


@dataclass(frozen=True)
class Axes:
    header: int
    across: dict[int, str]
    """By column: a date, or in a year grid one half of it."""
    down: tuple[int, list[str]] | None
    """In a year grid, the column with the other half, and that half for each row below."""
    is_mixed: bool = False
    """Whether columns of another frequency were passed over."""


@dataclass(frozen=True)
class _Key:
    """A column that says what each row holds."""

    heading: str
    cells: list[str]


def turned(grid: Grid, axes: Axes, options: ReadOptions, notes: list[str]) -> Layout:
    rows, halves = _data_rows(grid, axes, options, notes)
    keys = _keys(grid, axes, rows, notes)
    if options.where:
        keyed = Grid([], body=[pa.array(key.cells, pa.string()) for key in keys])
        names = [key.heading for key in keys]
        kept = matching(keyed, np.arange(len(rows)), names, options.where, notes)
        rows, halves = rows[kept], [halves[i] for i in kept]
        keys = [_Key(key.heading, [key.cells[i] for i in kept]) for key in keys]
    cells = pa.concat_arrays([grid.column(j, rows) for j in axes.across])  # [periods * rows]
    entity = None
    if options.entity:
        names = [snake_case(key.heading) for key in keys]
        entity = keys.pop(position(snake_case(options.entity), names, "column", "entity"))
    units = next((key.cells for key in keys if _UNIT.fullmatch(snake_case(key.heading))), None)
    if axes.down or entity:
        labels = _joined([k for k in keys if not entity or not _follows(k, entity)], len(rows))
    else:
        labels = _row_labels(keys, cells, rows, notes)
    series = _wanted(labels, options)
    dates, places = _places(axes, halves, labels, series, entity, rows)
    if axes.down:
        dates, places = _without_empty_ends(dates, places, cells)
    leading = [pa.array(column, pa.string()) for column in zip(*dates, strict=True)]
    headings = ["date", *([entity.heading] if entity else [])]
    lines = np.tile(rows + 1, len(axes.across))
    stand_ins = [f"series {k}" for k in range(len(series))]
    ordinary = Reshaped(grid, headings + stand_ins, leading, cells, lines, places)
    update = {"header_row": 1, "date_column": "date"} | dict.fromkeys(_SPENT)
    remarks: list[str] = []
    try:
        layout = lay_out(ordinary, options.model_copy(update=update), remarks)
    except Invalid as error:
        if found := re.match(r"Line [0-9]+: (.*? is not a date)", str(error)):
            detail = f"Line {axes.header + 1}: {found[1]}. Correct it, or set ?date_order=."
            raise Invalid("invalid_date", detail) from error
        raise
    notes += [note for note in remarks if "'date'" not in note and not re.search("[Ll]ine ", note)]
    notes.append(
        f"Each cell's period was made from line {axes.header + 1} and column {axes.down[0] + 1}; "
        "?layout=dates_down keeps the columns as they are."
        if axes.down
        else f"The dates run across line {axes.header + 1}, and each row below is a series."
    )
    named = dict(enumerate(series, len(headings)))
    given = set(zip(labels, units, strict=True)) if units else set()
    kinds = Counter(label for label, _ in given)
    unit_of = {label: unit for label, unit in given if unit and kinds[label] == 1}
    return replace(
        layout, labels=named, units={j: unit_of[s] for j, s in named.items() if s in unit_of}
    )


def _data_rows(
    grid: Grid, axes: Axes, options: ReadOptions, notes: list[str]
) -> tuple[Ints, list[str]]:
    """The rows other than sections, footnotes and repeated headings, and their halves of dates."""
    rows, headings = rows_below(grid, axes.header, options), grid.row(axes.header)
    limits.require_shape(len(rows), len(axes.across))
    cells = pa.concat_arrays([grid.column(j, rows) for j in axes.across])

    def table(flags: pa.Array) -> np.ndarray:
        return flags.to_numpy(zero_copy_only=False).reshape(-1, len(rows))

    written = filled(cells).reshape(-1, len(rows))
    again = table(
        pc.equal(
            cells,
            pa.array([headings[j] for j in axes.across]).take(
                np.repeat(np.arange(len(axes.across)), len(rows))
            ),
        )
    ).all(axis=0)
    kept = np.asarray(table(pc.match_substring_regex(cells, _NUMERIC)).any(axis=0) & ~again)
    halves = axes.down[1] if axes.down else [""] * len(rows)
    if axes.down:
        halved = np.array([bool(half) for half in halves])
        strays = rows[kept & ~halved]
        if len(strays) and not min(axes.across.values()).isdigit():
            raise Invalid(
                "invalid_date",
                f"Line {strays[0] + 1}: {quoted(grid.column(axes.down[0], strays)[0])} is not a "
                f"year. Correct it, or stop before it with ?last_row={strays[0]}.",
            )
        kept = halved
    else:
        years = kept & table(_like_years(cells)).all(axis=0)
        lettered = table(pc.match_substring_regex(cells, "[A-Za-z].*[0-9]|[0-9][-/QM]|^$"))
        later = np.arange(len(rows)) > np.argmax(kept)
        _require_one_table(grid, axes, rows[years | (lettered.all(axis=0) & later & ~again)])
        if not axes.is_mixed:  # a series may be missing throughout
            for i in np.flatnonzero(~kept & written.all(axis=0)):
                kept[i] = is_missing(cells[int(i)].as_py().split()[0])
    if not kept.any():
        raise unreadable(f"No row below the periods in line {axes.header + 1} holds numbers.")
    if len(skipped := rows[~kept]):
        notes.append(
            f"Skipped {len(skipped)} lines, from line {skipped[0] + 1}, which "
            + ("name no period." if axes.down else "hold no numbers for these dates.")
        )
    halves = [half for half, keep in zip(halves, kept, strict=True) if keep]
    rows, last = rows[kept], max(axes.across)
    short = grid.widths[rows] <= last
    if axes.down:  # the latest year is seldom complete
        short &= np.array([half != max(halves) and half[0].isdigit() for half in halves])
    if short.any() and options.gaps == "refuse":
        raise unreadable(
            f"Line {rows[short][0] + 1} has {grid.widths[rows[short][0]]} of {last + 1} cells, so "
            "the file may be cut off. Complete it, or send ?gaps=missing if the last cells are "
            "just missing."
        )
    return rows, halves


def _like_years(cells: pa.Array) -> pa.Array:
    return pc.match_substring_regex(cells, r"^((19|20)[0-9]{2}(\.0|[-/ ]?[MQ]?[0-9]{1,2})?)?$")


def _require_one_table(grid: Grid, axes: Axes, suspects: Ints) -> None:
    for row in suspects:
        cells = [cell for j, cell in enumerate(grid.row(row)) if j in axes.across and cell]
        steps = set(np.diff([int(cell[:4]) for cell in cells if re.match("[0-9]{4}", cell)]))
        worded = len(set(cells)) == len(cells) and all(spelt(c) and not is_number(c) for c in cells)
        if len(cells) > 2 and (worded or steps in ({1}, {-1})):
            raise unreadable(
                f"Line {row + 1} begins another table, with other dates. Read the first with "
                f"?last_row={row}, or this one with ?header_row={row + 1}."
            )


def _keys(grid: Grid, axes: Axes, rows: Ints, notes: list[str]) -> list[_Key]:
    """The columns before the periods and those of words after. Totals and the like are left."""
    headings, left = grid.row(axes.header), []
    keys: list[_Key] = []
    for j in range(int(grid.widths[rows].max())):
        if j in axes.across or (axes.down and j == axes.down[0]):
            continue
        cells, heading = grid.column(j, rows), headings[j] if j < len(headings) else ""
        if not filled(cells).any():
            continue
        numeric = pc.match_substring_regex(cells, _NUMERIC).to_numpy(zero_copy_only=False)
        before = j < (axes.down[0] if axes.down and numeric.any() else min(axes.across))
        describes = not axes.down and (_UNIT.fullmatch(snake_case(heading)) or not keys)
        if before or (describes and not numeric.any()):
            keys += _split(heading, cells.to_pylist())
            continue
        if not heading and numeric.any():
            raise unreadable(
                f"Line {rows[numeric][0] + 1} has a number in column {j + 1}, which has no period "
                f"above it in line {axes.header + 1}. Add the heading, or remove the column."
            )
        if not axes.is_mixed:
            left.append(quoted(heading))
    if left:
        notes.append(
            f"Left out the columns {', '.join(left[:20])}, which are not among the periods."
        )
    return keys


def _split(heading: str, cells: list[str]) -> list[_Key]:
    """A heading such as `freq,unit,geo\\time` is one key, and also one for each of its parts."""
    names = heading.partition("\\")[0].split(",")
    if len(names) < 2 or any(cell.count(",") != len(names) - 1 for cell in cells):
        return [_Key(heading, cells)]
    parts = zip(*(cell.split(",") for cell in cells), strict=True)
    return [_Key(heading, cells), *(_Key(n, list(p)) for n, p in zip(names, parts, strict=True))]


def _follows(key: _Key, entity: _Key) -> bool:
    """Whether a key only describes the entity, as a country's code does, or includes it."""
    pairs = len(set(zip(key.cells, entity.cells, strict=True)))
    varies = len(set(key.cells)) > 1
    return varies and (pairs == len(set(entity.cells)) or "\\" in key.heading)


def _joined(keys: list[_Key], count: int) -> list[str]:
    """For each row, the cells of those keys that tell more rows apart than the keys before."""
    keys = sorted(keys, key=lambda key: bool(_UNIT.fullmatch(snake_case(key.heading))))
    labels = [""] * count
    for key in keys:
        longer = [f"{a} {b}".strip() for a, b in zip(labels, key.cells, strict=True)]
        if len(set(longer)) > len(set(labels)):
            labels = longer
    if not any(labels) and keys and not _UNIT.fullmatch(snake_case(keys[0].heading)):
        labels = keys[0].cells
    return [label or "value" for label in labels]


def _row_labels(keys: list[_Key], cells: pa.Array, rows: Ints, notes: list[str]) -> list[str]:
    """A label of its own for each row; an empty one for a row that repeats another."""
    count = len(rows)
    keys = sorted(keys, key=lambda key: all(map(_DOTTED_CODE.fullmatch, key.cells)))
    labels = _joined(keys, count)
    first = [cell.lower() for cell in keys[0].cells] if keys else []
    if first and all(first) and count / 2 <= len(set(first)) < count <= limits.COLUMNS:
        seen: dict[tuple[str, ...], int] = {}
        for i in range(count):
            seen.setdefault((first[i], *cells.take(np.arange(i, len(cells), count)).to_pylist()), i)
        if len(set(first)) >= 0.9 * len(seen):
            kept = set(seen.values())
            labels = [cell if i in kept else "" for i, cell in enumerate(keys[0].cells)]
            if again := [keys[0].cells[i] for i in range(count) if i not in kept]:
                listed = quoted_list(again)
                notes.append(
                    f"Kept one of each row that comes again with the same values: {listed}."
                )
    times = Counter(labels)
    return [
        f"{label} (line {row + 1})" if label and times[label] > 1 else label
        for label, row in zip(labels, rows, strict=True)
    ]


def _wanted(labels: list[str], options: ReadOptions) -> list[str]:
    series = [label for label in dict.fromkeys(labels) if label]
    if len(series) >= limits.COLUMNS and options.columns:
        wanted = set(map(snake_case, options.columns.split(",")))
        series = [label for label in series if snake_case(label) in wanted] or series
    if len(series) >= limits.COLUMNS:
        raise TooLarge(
            "limit_exceeded",
            f"A column for each of {len(series):,} rows is beyond the limit of {limits.COLUMNS:,} "
            f"columns. Keep some with ?where=column:value or "
            f"?columns={snake_case(series[0])}, or set ?entity=.",
        )
    return series


def _places(
    axes: Axes,
    halves: list[str],
    labels: list[str],
    series: list[str],
    entity: _Key | None,
    rows: Ints,
) -> tuple[list[tuple[str, ...]], Ints]:
    """Each new row's date, and entity if any; and the places [series, new rows] of its cells."""
    across = list(axes.across.values())
    if again := [text for text, times in Counter(across).items() if times > 1]:
        detail = f"{quoted(again[0])} comes twice in line {axes.header + 1}. Keep one."
        raise Invalid("repeated_date", detail)
    column_of = {label: k for k, label in enumerate(series)}
    groups: dict[tuple[str, ...], dict[int, int]] = {}
    for i, label in enumerate(labels):
        if label in column_of:
            group = groups.setdefault((halves[i], *([entity.cells[i]] if entity else [])), {})
            if (earlier := group.setdefault(column_of[label], i)) != i:
                raise Invalid(
                    "repeated_date",
                    f"Lines {rows[earlier] + 1} and {rows[i] + 1} give the same periods of "
                    f"{quoted(label)}. Keep one, or pick a table with ?header_row=, ?last_row=.",
                )
    limits.require_shape(len(groups) * len(across), len(series))
    places = np.full((len(series), len(groups), len(across)), -1)
    for g, group in enumerate(groups.values()):
        places[list(group), g] = np.add.outer(
            list(group.values()), np.arange(len(across)) * len(rows)
        )
    dates = [
        (half + text if half.isdigit() else text + half, *whose)
        for half, *whose in groups
        for text in across
    ]
    return dates, places.reshape(len(series), -1)


def _without_empty_ends(
    dates: list[tuple[str, ...]], places: Ints, cells: pa.Array
) -> tuple[list[tuple[str, ...]], Ints]:
    """A year grid has cells for the periods before its series begins, and for those to come."""
    coded = cells.dictionary_encode()
    texts = coded.dictionary.to_pylist()
    given = np.array([not is_missing(text) and bool(text.strip("*")) for text in texts])
    held = (given[coded.indices.to_numpy()][places] & (places >= 0)).any(axis=0)
    periods = np.array([date[0] for date in dates])
    if not len(known := np.sort(periods[held])):
        raise unreadable("The file holds no numbers. Check that it is the one you meant.")
    kept = np.flatnonzero((periods >= known[0]) & (periods <= known[-1]))
    kept = kept[np.argsort(periods[kept], kind="stable")]
    return [dates[i] for i in kept], places[:, kept]
