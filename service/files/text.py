"""Encodings and delimiters."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import chain, islice

import numpy as np
import pyarrow as pa
from pyarrow import csv as arrow_csv

from service import limits
from service.files._formats.spaced import is_spaced, spaced
from service.files.grid import Grid, unreadable
from service.files.options import ReadOptions

HEAD = 200
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WRAPPED = re.compile(r'(?<![^\r\n])"((?:[^"\r\n]|"")*+)";*+(?![^\r\n])')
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
        "The file is not a workbook, Parquet, Stata, or CSV or JSON in a known encoding. If it is "
        "text, name its encoding, as in ?encoding=cp1251."
    )


def delimited(text: str, options: ReadOptions, notes: list[str]) -> Grid:
    text = _unwrapped(text, notes)
    declared = re.match(r'"?sep=([,;|\t])', text)
    delimiter = options.delimiter or (declared[1] if declared else _delimiter(text[:100_000]))
    guessed = not (options.delimiter or declared)
    if delimiter == "space" or (guessed and is_spaced(text[:100_000], delimiter)):
        return spaced(text, notes)
    delimiter = delimiter.replace("tab", "\t")
    if delimiter != ",":
        notes.append(f"Cells are separated by {delimiter!r}.")
    content = text.encode()
    lines = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")
    rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        head = list(islice(rows, HEAD))
        if rows.line_num == len(head) == HEAD and (
            body := _body(content, delimiter, len(head[-1]))
        ):
            return Grid(head, delimiter, body)
        return Grid(chain(head, rows), delimiter)
    except csv.Error as error:
        raise unreadable(f"Line {rows.line_num}: {error}. Check its quotation marks.") from None


def _unwrapped(text: str, notes: list[str]) -> str:
    """A spreadsheet that took each line for one cell saves it in quotes, and doubles its own."""
    lines = [line for line in text[:100_000].splitlines()[:HEAD] if line][1:]
    wrapped = [found[1] for line in lines if (found := _WRAPPED.fullmatch(line))]
    if sum(bool(re.search("[,;|\t]", line)) for line in wrapped) <= 0.8 * len(lines):
        return text
    notes.append("Each line was wrapped in quotation marks, which were taken off.")
    return _WRAPPED.sub(lambda found: found[1].replace('""', '"'), text)


def _body(content: bytes, delimiter: str, width: int) -> list[pa.Array]:
    """The lines after the head by Arrow's far faster parser, or nothing if they are irregular."""
    characters = np.frombuffer(content, dtype=np.uint8)
    feeds, returns, quotes = (int(np.count_nonzero(characters == c)) for c in b'\n\r"')
    limits.require_shape(max(feeds, returns) - 1, width)
    names = [str(j) for j in range(width)]
    if width < 2 or quotes % 2:
        return []
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(content),
            arrow_csv.ReadOptions(column_names=names, skip_rows=HEAD, use_threads=False),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()), check_utf8=False
            ),
        )
    except pa.ArrowInvalid:
        return []
    return [column.combine_chunks() for column in table.columns] if len(table) else []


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
