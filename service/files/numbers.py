"""Numbers however spelt. One decimal mark holds for a whole file."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Floats
from service.errors import Invalid
from service.files._numbers import decimal_mark, markers, number_suffixes
from service.files._numbers.decimal_mark import STYLES, matches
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
_DECORATIONS = [
    ("^[\u2212\u2013]", "-", None),
    ("(\\d)[ '\u00a0\u202f\u2009\u2019](\\d{3})\\b", r"\1\2", None),
    ("(\\d)[ '\u00a0\u202f\u2009\u2019](\\d{3})\\b", r"\1\2", None),  # again, for overlaps
    (r"^\((.*)\)$", r"-\1", "Numbers in brackets were read as negative."),
    ("[ \u00a0]?[$\u20ac\u00a3][ \u00a0]?", "", "Currency signs were ignored."),
    ("[ \u00a0]?%$", "", "Percent signs were ignored, so 5% is 5."),
]
_NUMERIC = "^[-+(\u2212$\u20ac\u00a3 ]*[.,]?[0-9]"
_BARE = re.compile(_NUMERIC + r"[0-9.,'\s]*([eE][-+]?[0-9]+)?[%)$\u20ac\u00a3]?")
_MARKED = re.compile(
    f"({markers.FLAG_BEFORE})?[-+\u2212$\u20ac\u00a3]*[0-9]+([.,'\\s][0-9]+)*[.,][0-9]+%?"
    f"({markers.FLAG_AFTER}| ?({markers.MAGNITUDE}))?"
    f"|[-+\u2212]?[0-9]+(['\\s][0-9]{{3}})*(?! ?[bdfs]$)({markers.FLAG_AFTER})"
    "|(R|E|RE) -?[0-9]+"
)
_ABSENT = frozenset([*MISSING, *markers.MARKERS])


def is_number(cell: str) -> bool:
    """Loosely: no letters but an exponent's or a flag's, and no dash or slash inside.

    `3M` and `P 10` may well be headings, so they do not count, while `1.25M` and `R 1,234` do.
    """
    return bool(_BARE.fullmatch(cell) or _MARKED.fullmatch(cell))


def is_missing(cell: str) -> bool:
    return cell.lower() in _ABSENT or bool(re.fullmatch(markers.FLAGGED_GAP, cell))


def is_text(cells: pa.Array) -> bool:
    """Whether a column has words and nothing that begins like a number."""
    if any(re.match(_NUMERIC, cell) for cell in cells[:20].to_pylist()):
        return False
    distinct = cells.unique()
    flagged = f"^({markers.FLAG_BEFORE})-?[0-9]+([.,][0-9]+)+$"
    if matches(distinct, f"{_NUMERIC}|{flagged}|^-?(?i)inf(inity)?$").any():
        return False
    # Other markers, such as an asterisk, fill columns of footnotes rather than empty series.
    empty = pa.array([*MISSING, *markers.SPREADSHEET_ERRORS, ":", "\u2026"])
    absent = pc.is_in(pc.ascii_lower(distinct), empty).to_numpy(zero_copy_only=False)
    return not (absent | matches(distinct, f"^{markers.FLAGGED_GAP}$")).all()


def read_numbers(
    cells: pa.Array,
    decimal: str | None,
    delimiter: str | None,
    where: Callable[[int], str],
    notes: list[str],
    *,
    others: Iterable[pa.Array] = (),
    series: Callable[[], np.ndarray] | None = None,
    missing: Sequence[str] = (),
    suffixes: str | None = None,
) -> Floats:
    """NaN where a cell says that it is missing. `where` names a cell's line and column.

    `others` are the file's other columns, which may settle the decimal mark. `series` numbers the
    series that each cell belongs to. `missing` are further words for no value, in lower case.
    """
    written, powers = cells, None
    series = series or (lambda: np.zeros(len(written), dtype=np.int64))
    values = None if missing else _plain(cells)
    if values is None:
        cells = _without_missing(cells, missing, where, notes)
        values = _plain(cells)
    if values is None and matches(cells, "[^-+0-9.,]").any():
        gaps = pa.array(matches(cells, f"^{markers.FLAGGED_GAP}$"))
        cells = _blanked(cells, gaps, where, notes)
        cells, powers = number_suffixes.without_suffixes(cells, series, suffixes, where, notes)
        cells = _undecorated(cells, notes)
    decimal = decimal or decimal_mark.plain_to_see(cells)
    if decimal is None:
        evidence = (_undecorated(number_suffixes.bare(column.unique()), []) for column in others)
        decimal, note = decimal_mark.decide(
            cells, series, evidence, delimiter, where, values is not None
        )
    else:
        note = decimal_mark.stated(decimal)
    if delimiter or decimal == "," or (values is None and matches(cells, ",").any()):
        notes.append(note)
    if values is None or decimal == ",":
        fits = matches(cells, STYLES[decimal], missing=True)
        if values is not None:
            fits |= matches(cells, "^(?i)-?nan$")
        if powers is not None:
            fits &= (powers == 0) | ~matches(cells, "[eE]")
        if not fits.all():
            raise _not_a_number(written, int(np.argmin(fits)), where)
        plain = pc.replace_substring(cells, "." if decimal == "," else ",", "")
        if powers is not None:  # as an exponent, since 980.10 * 1000 is not quite 980100
            exponents = pa.array(["", "e3", "e6", "e9", "e12"]).take(powers // 3)
            plain = pc.binary_join_element_wise(plain, exponents, "")
        values = pc.cast(pc.replace_substring(plain, ",", "."), pa.float64())
    out = values.to_numpy(zero_copy_only=False)
    if np.isinf(out).any():
        raise _not_a_number(written, int(np.argmax(np.isinf(out))), where)
    return out


def _plain(cells: pa.Array) -> pa.Array | None:
    with suppress(pa.ArrowInvalid):
        return pc.cast(cells, pa.float64())
    return None


def _undecorated(cells: pa.Array, notes: list[str]) -> pa.Array:
    for pattern, replacement, note in _DECORATIONS:
        plain = pc.replace_substring_regex(cells, pattern, replacement)
        notes += [note] if note and not plain.equals(cells) else []
        cells = plain
    return cells


def _without_missing(
    cells: pa.Array, words: Sequence[str], where: Callable[[int], str], notes: list[str]
) -> pa.Array:
    lower = pc.ascii_lower(cells) if all(map(str.isascii, words)) else pc.utf8_lower(cells)
    return _blanked(cells, pc.is_in(lower, pa.array([*_ABSENT, *words])), where, notes)


def _blanked(
    cells: pa.Array, absent: pa.Array, where: Callable[[int], str], notes: list[str]
) -> pa.Array:
    """Null where `absent`, with a note of what stood there."""
    counts = {x["values"]: x["counts"] for x in cells.filter(absent).value_counts().to_pylist()}
    counts.pop("", None)
    errors = [marker for marker in counts if marker.lower() in markers.SPREADSHEET_ERRORS]
    for error in errors[:10]:
        notes.append(
            f"{where(pc.index(cells, error).as_py())}: {error} is a spreadsheet's error. Took the "
            f"{counts.pop(error)} cells that hold it as missing; check their formulas."
        )
    if counts:
        small = " (s) often means a value too small to show." if "(s)" in counts else ""
        listed = ", ".join(map(quoted, list(counts)[:10]))
        notes.append(f"Took {sum(counts.values())} cells of {listed} as missing.{small}")
    return pc.if_else(absent, pa.scalar(None, pa.string()), cells)


def _not_a_number(cells: pa.Array, cell: int, where: Callable[[int], str]) -> Invalid:
    return Invalid(
        "invalid_number",
        f"{where(cell)}: {quoted(cells[cell])} is not a finite number written like the others. "
        "Correct it, leave it empty, set ?decimal=, list it in ?missing= if it stands for no "
        "value, or keep other columns only with ?columns=.",
    )
