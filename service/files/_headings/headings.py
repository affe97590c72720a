"""Which of the rows above the data name its columns, and which only describe them."""

import re
from collections import Counter
from dataclasses import dataclass

from service.files._headings import vocabulary as words
from service.files.dates import spelt
from service.files.grid import Grid, filled, snake_case
from service.files.numbers import is_missing, is_number

_REACH = 20
"""The most rows that headings and their metadata may take."""


@dataclass(frozen=True)
class Headings:
    row: int
    """The main one, in the grid."""
    names: list[str]
    joined: list[int]
    """The grid's rows that make up the names."""
    units: dict[int, str]
    metadata: list[int]
    """The grid's rows that describe columns, whether or not they hold numbers."""


@dataclass(frozen=True)
class _Block:
    """The rows just above the data."""

    rows: dict[int, list[str]]
    """By their place in the grid, and equally long."""
    stub: int
    """The column of dates, in which a row of metadata has its label."""
    values: list[int]
    """The other columns in use."""

    def label(self, row: int) -> str:
        return snake_case(self.rows[row][self.stub])

    def cells(self, row: int) -> list[str]:
        return [self.rows[row][j] for j in self.values if self.rows[row][j]]

    def kind(self, row: int) -> str:
        label, cells = self.label(row), self.cells(row)
        if not cells or all(c[0] == "#" and is_missing(c) for c in self.rows[row] if c):
            return "empty"
        if words.UNIT_LABEL.fullmatch(label):
            return "units"
        if words.CODE_LABEL.fullmatch(label):
            return "codes"
        figures = all(is_number(cell) or spelt(cell) for cell in cells)
        heads = bool(words.date_headed([self.rows[row][self.stub]]))
        named = words.METADATA_LABEL.fullmatch(label) or self.rows[row][self.stub].endswith(":")
        if named and not words.TITLE_LABEL.fullmatch(label) and (figures or not heads):
            return "metadata"
        if not heads and any(map(is_number, cells)):
            return "numbers"
        units = sum(words.is_unit(cell) or words.unbracketed(cell) != cell for cell in cells)
        if 4 * units >= 3 * len(cells):
            return "units"
        if all(map(words.is_flag, cells)):
            return "flags"
        coded = sum(bool(re.fullmatch(r"i?[A-Z][A-Z0-9]*[_.0-9][A-Z0-9_.]*", c)) for c in cells)
        capitals = sum(cell[1:].isupper() and " " not in cell for cell in cells)
        return "codes" if not label and coded and 4 * capitals >= 3 * len(cells) else "names"

    def distinct(self, names: list[str]) -> int:
        return len({names[j] for j in self.values} - {""})


def find_headings(grid: Grid, stated: int | None) -> Headings | None:
    """`stated` is a row that the caller has chosen, which is then taken as it stands."""
    if stated is not None and stated not in grid.rows:
        return None
    rows = grid.rows if stated is None else grid.rows[grid.rows.searchsorted(stated) :]
    top, is_data = _top(grid, rows[:200].tolist())
    if stated is not None:
        is_data[0] = False
    fallback = None
    starts = [i for i in range(1, len(top)) if is_data[i] and not is_data[i - 1]]
    for start in starts:
        first = max((i + 1 for i in range(start) if is_data[i]), default=0)
        above = {int(rows[i]): top[i] for i in range(max(first, start - _REACH), start)}
        block = _block(above, [top[i] for i in range(start, len(top)) if is_data[i]])
        if stated is not None:
            if stated in above:
                return _headings(grid, block, stated, {stated: block.rows[stated]})
            break
        if (row := _dated_row(block)) is not None:
            return _stacked(grid, block, row)
        lasting = all(is_data[start : start + 3])
        if (row := _worded_row(block)) is not None and (not fallback or lasting > fallback[0]):
            fallback = lasting, block, row
    if stated is not None:
        return Headings(stated, top[0], [stated], {}, [])
    return _stacked(grid, *fallback[1:]) if fallback else None


def above_numbers(grid: Grid) -> int | None:
    """The row of words above the first row of numbers, in a grid that shows no dates."""
    top = [grid.row(row) for row in grid.rows[:200]]
    first = next((i for i, cells in enumerate(top) if any(map(is_number, cells[:50]))), 0)
    return int(grid.rows[first - 1]) if first and any(top[first - 1][1:]) else None


def _top(grid: Grid, rows: list[int]) -> tuple[list[list[str]], list[bool]]:
    """The first rows, until well into the data, and which of them are data."""
    top: list[list[str]] = []
    is_data: list[bool] = []
    for row in rows:
        top.append(grid.row(row))
        is_data.append(_looks_like_data(top[-1]))
        if len(top) > 11 and all(is_data[-11:]):
            break
    for i in (i for i in range(len(top)) if is_data[i]):
        later = top[i + 1 : i + 9]
        heads = any(  # a word like `Month` heads dates only if some follow
            cells[j][:1].isdigit() or spelt(cells[j])
            for j in words.date_headed(top[i][:50])
            for cells in later
            if j < len(cells)
        )
        labels = words.labels_metadata(top[i][0]) or top[i][0].endswith(":")
        is_data[i] = not heads and not (labels and any(spelt(cells[0]) for cells in later))
    return top, is_data


def _looks_like_data(cells: list[str]) -> bool:
    numeric = [is_number(cell) or is_missing(cell) for cell in cells[:50]]
    dated = [j for j, cell in enumerate(cells[:50]) if spelt(cell)]
    begun = any(cell[:1].isdigit() for j, cell in enumerate(cells[:50]) if j not in dated[:1])
    return bool(dated) and (begun or sum(numeric) > numeric[dated[0]])


def _block(above: dict[int, list[str]], data: list[list[str]]) -> _Block:
    width = max(map(len, [*above.values(), *data]))
    rows = {row: cells + [""] * (width - len(cells)) for row, cells in above.items()}
    stubs = Counter(next(j for j, cell in enumerate(cells) if spelt(cell)) for cells in data[:20])
    stub = stubs.most_common(1)[0][0]
    used = {j for cells in (*data[:20], *rows.values()) for j, cell in enumerate(cells) if cell}
    numeric = {j for cells in data[:20] for j, cell in enumerate(cells) if is_number(cell)}
    return _Block(rows, stub, sorted(j for j in used if j > stub or j in numeric - {stub, 0}))


def _dated_row(block: _Block) -> int | None:
    """The lowest row that heads a column of dates."""
    for depth, row in enumerate(reversed(block.rows)):
        cells = block.rows[row]
        headed = words.date_headed(cells)
        if not headed or (block.kind(row) == "metadata" and headed == [block.stub]):
            continue
        fuller = any(
            r > row and block.kind(r) == "names" and len(block.cells(r)) > len(block.cells(row))
            for r in block.rows
        )
        remark = any(words.is_flag(cell) or spelt(cell) for cell in block.cells(row))
        if fuller and (remark or (block.stub not in headed and block.label(row))):
            continue  # such as `Frequency, Month` among the titles
        if sum(map(bool, cells)) == 1:
            if words.DATE_WORD.fullmatch(block.label(row)) and _alone(block, row):
                return row
        elif depth < 3 or (block.stub in headed and 2 * len(block.cells(row)) > len(block.values)):
            return row
    return None


def _alone(block: _Block, row: int) -> bool:
    """Whether no lower row has both a heading for the dates and names."""
    return not any(r > row and block.label(r) and block.kind(r) == "names" for r in block.rows)


def _worded_row(block: _Block) -> int | None:
    """The lowest row of words; metadata are taken only for want of anything else."""
    kinds = {row: block.kind(row) for row in reversed(block.rows)}
    last = next(iter(kinds))
    for row, kind in kinds.items():
        wide = row == last or 2 * len(block.cells(row)) > len(block.values)
        if kind in ("names", "units", "codes", "flags") and wide:
            return _titled(block, row)
    cells = block.rows[last]
    return last if any(cells[1:]) and not any(map(is_number, cells)) else None


def _titled(block: _Block, row: int) -> int:
    """A labelled row of dates, as of the last update, gives way to the series' titles above it."""
    if not block.label(row) or not all(map(spelt, block.cells(row))):
        return row
    titles = (
        r
        for r in reversed(block.rows)
        if words.TITLE_LABEL.fullmatch(block.label(r))
        and block.distinct(block.rows[r]) >= block.distinct(block.rows[row])
    )
    return next(titles, row)


def _heads_anything(grid: Grid, block: _Block, row: int) -> bool:
    """A logo's words stand above an empty column."""
    below = grid.rows[grid.rows > max(block.rows)]
    return any(filled(grid.column(j, below)).any() for j in block.values if block.rows[row][j])


def _stacked(grid: Grid, block: _Block, row: int) -> Headings:
    """Other rows are joined to the main one only as far as they tell its columns apart."""
    lowest, dated = row, bool(words.date_headed(block.rows[row]))
    if block.kind(row) != "names":
        named = [
            r
            for r in block.rows
            if r < row
            and block.kind(r) == "names"
            and all(block.rows[r][j] for j in block.values if block.rows[row][j])
            and 2 * len(block.cells(r)) > len(block.values)
            and (not dated or not block.label(r) or words.TITLE_LABEL.fullmatch(block.label(r)))
        ]
        titled = [r for r in named if words.TITLE_LABEL.fullmatch(block.label(r))]
        bare = [r for r in named if not block.label(r)]
        row = (titled or bare or named or [row])[-1]
    levels = {row: block.rows[row]}
    free = not dated or not block.cells(lowest)
    kinds = {r: block.kind(r) for r in block.rows}
    others = [r for r in block.rows if kinds[r] in ("names", "codes", "flags", "units")]
    for other in sorted(others, key=lambda r: (kinds[r] != "names", abs(r - row))):
        labelled = block.label(other) and other != lowest
        if other == row or (labelled and not free and other < row):
            continue
        more = {**levels, other: block.rows[other]}
        if block.distinct(_joined(block, more)) > block.distinct(
            _joined(block, levels)
        ) and _heads_anything(grid, block, other):
            levels = more
    found = _headings(grid, block, row, levels)
    for j, cell in enumerate(block.rows[lowest][: len(found.names)]):
        if cell and (j not in block.values or not found.names[j]) and (dated or j != block.stub):
            found.names[j] = cell
    return found


def _joined(block: _Block, levels: dict[int, list[str]]) -> list[str]:
    """A merged cell is written in its first column, and reaches over the headings below it."""
    rows = [list(levels[row]) for row in sorted(levels)]
    for depth, cells in reversed(list(enumerate(rows[:-1]))):
        below = [tuple(lower[j] for lower in rows[depth + 1 :]) for j in range(len(cells))]
        first = next((j for j in block.values if cells[j]), 0)
        grouped = {below[j] for j in block.values if j >= first}
        if any(any(below[j]) and below[j] in grouped for j in block.values if j < first):
            continue  # centred over its columns, so where it begins is unknown
        for j in block.values:
            spans = j - 1 != block.stub and j > 0 and any(below[j]) and any(below[j - 1])
            if spans and not cells[j] and not any(upper[j] for upper in rows[:depth]):
                cells[j] = cells[j - 1]
    return [" ".join(dict.fromkeys(filter(None, column))) for column in zip(*rows, strict=True)]


def _headings(grid: Grid, block: _Block, row: int, levels: dict[int, list[str]]) -> Headings:
    names = _joined(block, levels)[: max(int(grid.widths[r]) for r in levels)]
    units: dict[int, str] = {}
    kinds = {r: block.kind(r) for r in block.rows}
    for r, cells in block.rows.items():
        stated = words.UNIT_LABEL.fullmatch(block.label(r))
        if r != row and kinds[r] == "units" and (r > row or stated):
            units |= {j: words.unbracketed(cells[j]) for j in block.values if cells[j]}
    described = [
        r
        for r, kind in kinds.items()
        if r > row and block.label(r) and kind in ("metadata", "codes", "units")
        if not block.rows[r][block.stub][0].isdigit()
    ]
    return Headings(row, names, sorted(levels), units, described)
