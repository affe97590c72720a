"""The rows that `where` keeps."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service.errors import Invalid, choices
from service.files.grid import Grid, quoted, snake_case


def matching(
    grid: Grid, rows: Ints, headings: Sequence[str], where: str | None, notes: list[str]
) -> Ints:
    """Those of `rows` that hold, in each column named, one of the values named."""
    if not where:
        return rows
    kept, earlier = rows, ""
    for column, wanted in _conditions(grid, rows, headings, where).items():
        cells = grid.column(column, kept)
        held, found = cells.unique().to_pylist(), []
        for value in wanted:
            alike = [value] if value in held else [x for x in held if _plain(x) == _plain(value)]
            if not alike:
                raise Invalid(
                    "unknown_value",
                    f"where: no row{earlier} has {quoted(value)} in {quoted(headings[column])}. "
                    f"{choices(value[:80], [x[:80] for x in held[:2000]])}",
                )
            found += alike
        is_kept = pc.is_in(cells, pa.array(found, pa.string()))
        kept = kept[np.asarray(is_kept.to_numpy(zero_copy_only=False))]
        earlier = " that meets the conditions before it"
    notes.append(f"Kept the {len(kept):,} of {len(rows):,} rows where {quoted(where)}.")
    return kept


def _plain(cell: str) -> str:
    """A workbook may hold the code 57 as 57.0."""
    return cell.casefold().removesuffix(".0")


def _conditions(
    grid: Grid, rows: Ints, headings: Sequence[str], where: str
) -> dict[int, list[str]]:
    """By column, its values. The file settles whether a comma or a colon is part of a name."""
    known = {snake_case(h): j for j, h in reversed(list(enumerate(headings))) if snake_case(h)}
    known |= {h: j for j, h in reversed(list(enumerate(headings))) if h}
    found: dict[int, list[str]] = {}
    with_commas: dict[int, set[str]] = {}
    pieces, column = where.split(","), None
    while pieces:
        piece = pieces.pop(0)
        for colon in [i for i, character in enumerate(piece) if character == ":"][:5]:
            name = piece[:colon].strip()
            if (named := known.get(name, known.get(snake_case(name)))) is not None:
                column, piece = named, piece[colon + 1 :]
                break
        else:
            if ":" in piece:
                name = piece.partition(":")[0].strip()
                detail = f"where: the file has no column {quoted(name)}."
                raise Invalid("unknown_column", f"{detail} {choices(name, headings)}")
        if column is None:
            detail = "where: give pairs of a column and a value, as in area:US,unit:KBD."
            raise Invalid("invalid_request", detail)
        if column not in with_commas:
            held = grid.column(column, rows).unique()
            held = held.filter(pc.match_substring(held, ","))
            with_commas[column] = {_plain(x) for x in held.to_pylist()}
        for more in range(min(len(pieces), 10), 0, -1):
            if _plain((longer := ",".join([piece, *pieces[:more]])).strip()) in with_commas[column]:
                piece, pieces = longer, pieces[more:]
                break
        found.setdefault(column, []).append(piece.strip())
    return found
