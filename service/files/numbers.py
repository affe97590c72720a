"""Numbers however spelt. One decimal mark holds for a whole file."""

import re
from collections.abc import Callable
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Floats
from service.errors import Invalid
from service.files.grid import quoted

MISSING = [
    *(
        "",
        ".",
        "..",
        "...",
        "-",
        "--",
        "\u2013",
        "\u2014",
        "na",
        "n/a",
        "n.a.",
        "#n/a",
        "#na",
        "nd",
    ),
    *("nan", "null", "none", "<na>", "missing", "w", "nm", "withheld", "no data reported"),
    *("not available", "not applicable", "not meaningful"),
]
_STYLES = {
    decimal: rf"^[+-]?((\d+|[1-9]\d{{0,2}}([{group}]\d{{3}})+)([{decimal}]\d*)?|[{decimal}]\d+)"
    r"([eE][+-]?\d+)?$"
    for decimal, group in ((".", ","), (",", "."))
}
_DECORATIONS = [
    ("^[\u2212\u2013]", "-", None),
    ("(\\d)[ '\u00a0\u202f\u2009\u2019](\\d{3})\\b", r"\1\2", None),
    ("(\\d)[ '\u00a0\u202f\u2009\u2019](\\d{3})\\b", r"\1\2", None),  # again, for overlaps
    (r"^\((.*)\)$", r"-\1", "Numbers in brackets were read as negative."),
    ("[ \u00a0]?[$\u20ac\u00a3][ \u00a0]?", "", "Currency signs were ignored."),
    ("[ \u00a0]?%$", "", "Percent signs were ignored, so 5% is 5."),
]
_NUMERIC = "^[-+(\u2212$\u20ac\u00a3 ]*[.,]?[0-9]"


def is_number(cell: str) -> bool:
    """Loosely: no letters but an exponent's, and no dash or slash inside."""
    return bool(re.fullmatch(_NUMERIC + r"[0-9.,'\s]*([eE][-+]?[0-9]+)?[%)$\u20ac\u00a3]?", cell))


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def is_text(cells: pa.Array) -> bool:
    """Whether a column has words and nothing that begins like a number."""
    if any(re.match(_NUMERIC, cell) for cell in cells[:20].to_pylist()):
        return False
    distinct = cells.unique()
    numeric = pc.any(pc.match_substring_regex(distinct, _NUMERIC + "|^-?(?i)inf(inity)?$")).as_py()
    return not numeric and _without_missing(distinct).null_count < len(distinct)


def read_numbers(
    cells: pa.Array,
    decimal: str | None,
    delimiter: str | None,
    where: Callable[[int], str],
    notes: list[str],
) -> Floats:
    """NaN where a cell says that it is missing. `where` names a cell's line and column."""
    written, values = cells, None
    if decimal == "." or (decimal is None and delimiter != ";"):
        values = _plain(cells)
        values = _plain(_without_missing(cells)) if values is None else values
    if values is None:
        cells = _without_missing(cells)
        for pattern, replacement, note in _DECORATIONS:
            plain = pc.replace_substring_regex(cells, pattern, replacement)
            notes += [note] if note and not plain.equals(cells) else []
            cells = plain
        fits = {mark: _matches(cells, style) for mark, style in _STYLES.items()}
        decimal = decimal or _decimal(cells, fits, delimiter, where)
        if not fits[decimal].all():
            raise _not_a_number(written, int(np.argmin(fits[decimal])), where)
        plain = pc.replace_substring(cells, "." if decimal == "," else ",", "")
        if decimal == "," or not plain.equals(cells):
            notes.append(f"The decimal mark is '{decimal}', and the other separates thousands.")
        values = pc.cast(pc.replace_substring(plain, ",", "."), pa.float64())
    out = values.to_numpy(zero_copy_only=False)
    if np.isinf(out).any():
        raise _not_a_number(written, int(np.argmax(np.isinf(out))), where)
    return out


def _plain(cells: pa.Array) -> pa.Array | None:
    with suppress(pa.ArrowInvalid):
        return pc.cast(cells, pa.float64())
    return None


def _without_missing(cells: pa.Array) -> pa.Array:
    missing = pc.is_in(pc.ascii_lower(cells), pa.array(MISSING))
    return pc.if_else(missing, pa.scalar(None, pa.string()), cells)


def _matches(cells: pa.Array, pattern: str) -> np.ndarray:
    found = pc.match_substring_regex(cells, pattern).fill_null(True)
    return found.to_numpy(zero_copy_only=False)


def _decimal(
    cells: pa.Array, fits: dict[str, np.ndarray], delimiter: str | None, where: Callable[[int], str]
) -> str:
    if fits["."].sum() != fits[","].sum():
        return max(fits, key=lambda mark: fits[mark].sum())
    either = fits["."] & ~_matches(cells, "^[^.,]*$")
    if delimiter == "," or not either.any() or not fits["."].all():
        return "."
    cell = int(np.argmax(either))
    raise Invalid(
        "ambiguous_number",
        f"{where(cell)}: in {quoted(cells[cell])} the mark may be decimal or separate thousands, "
        "and no other cell settles it. Send ?decimal=. or ?decimal=,",
    )


def _not_a_number(cells: pa.Array, cell: int, where: Callable[[int], str]) -> Invalid:
    return Invalid(
        "invalid_number",
        f"{where(cell)}: {quoted(cells[cell])} is not a finite number written like the others. "
        "Correct it, leave it empty, set ?decimal=, or keep other columns only with ?columns=.",
    )
