"""Numbers that stand for no value, such as -99."""

import math
import re
from collections.abc import Sequence

import numpy as np

from core.arrays import Floats
from service.files.grid import Grid, quoted
from service.files.options import ReadOptions

_CODE = r"(?:[-\u2212][0-9]{1,12}(?:[.,][0-9]{1,6})?|9{3,12}(?:[.,][09]+)?|99[.,]9+)(?![-/]?[0-9])"
_CODES = rf"(?P<codes>{_CODE}(?:(?:[,;]| or| and)? {_CODE})*)"
_WORD = r"(?:missing|no[ _]?data|fill[ _]?value|not available|fehlwerte?|fehlende werte)"
_LINK = (
    r"(?:[:=]|values?|data|observations?|code[sd]?|flag(?:ged)?|indicator|is|are|as|by|with|to|set"
    r"|denoted|indicated|marked|shown|given|represented|recorded|reported)"
)
_DECLARATIONS = [
    re.compile(rf"{_WORD}(?P<link>(?:[ _]*{_LINK})*)[ \"'(]*{_CODES}", re.IGNORECASE),
    re.compile(
        rf"(?<![\w.,-]){_CODES}[ \"')]*"
        rf"(?P<link>[:=]|is|means|for|(?:indicate|denote|mark|represent)s?) *(?:an? )?{_WORD}",
        re.IGNORECASE,
    ),
]
_USUAL = re.compile(r"-9{2,}(\.9+)?|-9\.99+|9{4,}(\.9+)?|999\.9+|-(8{3,}|7{4,})")


def with_declared_codes(grid: Grid, options: ReadOptions, notes: list[str]) -> ReadOptions:
    """Adds to `missing` what the file's first or last lines declare, as in `Missing: -99`."""
    if options.missing == "none":
        return options
    found: dict[str, int] = {}
    for row in np.union1d(grid.rows[:100], grid.rows[-10:]):
        if grid.widths[row] > 30 and grid.column(29, np.array([row]))[0].as_py():
            continue  # a row of a wide table
        line = " ".join(filter(None, grid.row(row)[:30]))[:1000]
        for match in filter(None, (pattern.search(line) for pattern in _DECLARATIONS)):
            # A row of data, too, may have the word beside a number, but it also has a date.
            if match["link"] or not re.search("[0-9]", line.replace(match["codes"], "")):
                for code in re.findall(_CODE, match["codes"]):
                    found.setdefault(code.replace(",", ".").replace("\u2212", "-"), row + 1)
    for code, number in found.items():
        notes.append(f"Line {number} declares {code} as missing; ?missing=none ignores that.")
    return options.model_copy(update={"missing": ",".join([options.missing or "", *found])})


def split_codes(missing: str | None) -> tuple[list[float], list[str]]:
    """The option's numbers, and its words in lower case."""
    numbers, words = [], []
    for code in filter(None, map(str.strip, (missing or "").split(","))):
        try:
            number = float(code)
        except ValueError:
            number = math.nan
        if math.isfinite(number):
            numbers.append(number)
        else:
            words.append(code.lower())
    return numbers, words


def without_codes(
    values: Floats, codes: list[float], labels: Sequence[str], notes: list[str]
) -> Floats:
    """[columns, rows]. An undeclared number that looks like a code stays, with a note."""
    for code in dict.fromkeys(codes):
        if (coded := values == code).any():
            notes.append(f"Took {coded.sum()} values of {code:.12g} as missing.")
            values = np.where(coded, np.nan, values)
    suspects: dict[str, list[str]] = {}
    for extremes in (np.fmin.reduce(values, axis=1), np.fmax.reduce(values, axis=1)):
        for column, extreme, label in zip(values, extremes, labels, strict=True):
            if _USUAL.fullmatch(written := f"{extreme:.12g}") and _stands_apart(extreme, column):
                suspects.setdefault(written, []).append(quoted(label))
    for written, columns in suspects.items():
        notes.append(
            f"{written} in {', '.join(list(dict.fromkeys(columns))[:5])} looks like a code for a "
            f"missing value, but was kept as a number. If it is a code, send ?missing={written}."
        )
    return values


def _stands_apart(extreme: float, column: Floats) -> bool:
    rest = column[(column != extreme) & ~np.isnan(column)]
    if not len(rest) or extreme < 0 <= rest.min():
        return True
    return bool(np.abs(rest - extreme).min() > rest.max() / 4 - rest.min() / 4)
