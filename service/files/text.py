"""Encodings and delimiters."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

from service.files.grid import Grid, unreadable
from service.files.options import ReadOptions

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_CHARSETS = ("punycode", "idna", "unicode-escape", "raw-unicode-escape")


def decode(content: bytes, encoding: str | None, notes: list[str]) -> str:
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if not marked and content[:200].count(0) > len(content[:200]) / 4:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    for name in [encoding] if encoding else [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = "\0" if codecs.lookup(name).name in _NOT_CHARSETS else content.decode(name)
        except (ValueError, LookupError):
            continue
        if "\0" not in text:
            if name != "utf-8":
                notes.append(f"Read as {name}; ?encoding= chooses another.")
            return text.lstrip("\ufeff").rstrip("\x1a")
    raise unreadable(
        "The file is not CSV, TSV, xlsx, xls, Parquet or JSON in a known encoding. If it is text, "
        "name its encoding, as in ?encoding=cp1251."
    )


def delimited(text: str, options: ReadOptions, notes: list[str]) -> Grid:
    declared = re.match(r'"?sep=([,;|\t])', text)
    delimiter = options.delimiter or (declared[1] if declared else _delimiter(text[:500_000]))
    delimiter = delimiter.replace("tab", "\t")
    if delimiter != ",":
        notes.append(f"Cells are separated by {delimiter!r}.")
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8", newline="")
    rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        return Grid(rows, delimiter)
    except csv.Error as error:
        raise unreadable(f"Line {rows.line_num}: {error}. Check its quotation marks.") from None


def _delimiter(sample: str) -> str:
    """The one that splits most lines alike. A comma loses ties, as it may be a decimal mark."""

    def lines_alike(delimiter: str) -> int:
        rows = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter)
        try:
            widths = Counter(len(row) for row in islice(rows, 300) if len(row) > 1)
        except csv.Error:
            return 0
        return max(widths.values(), default=0)

    scores = {delimiter: lines_alike(delimiter) for delimiter in "\t;|,"}
    best = max(scores.values())
    return next(delimiter for delimiter, score in scores.items() if score > 0.8 * best or not best)
