"""Zipped workbooks (xlsx, xlsb, ods), made ready for calamine.

It reads a sheet into a full rectangle, so one far cell could cost gigabytes; and it gives an error
such as #REF! as an empty cell. So it gets a copy whose sheets are measured, with errors as text.
"""

import io
import re
import struct
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.parsers import expat

from service import limits

_KINDS = {"xl/workbook.xml": "xlsx", "xl/workbook.bin": "xlsb", "META-INF/manifest.xml": "ods"}
_REFERENCE = re.compile(rb"""\br\s*=\s*["']([A-Za-z]*)([0-9]+)["']""")
_XLSX_ERROR = re.compile(rb"""(<(?:\w{1,20}:)?c\s[^<>]{0,200}?\bt=["'])e(["'])""")
_ODS_ERROR = re.compile(
    rb"<table:table-cell\b([^<>]*+)(>\s*+<text:p>(?:#[A-Z/0]++[!?]?|Err:\d++)</text:p>)"
)
_ODS_VALUE = re.compile(rb'\soffice:[-a-z]++="[^"]*+"')
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 42: "#N/A"}
_ROW, _TEXT_CELL, _ERROR_CELLS, _LAST_CELL, _DIMENSIONS, _SHEET = 0, 6, (3, 11), 11, 148, 156
"""Types of record in [MS-XLSB]."""


def error_text(code: int) -> str:
    """In either of Excel's binary formats."""
    return _ERRORS.get(code, "#NUM!")


def kind_of(archive: zipfile.ZipFile) -> str | None:
    return next((kind for part, kind in _KINDS.items() if part in archive.namelist()), None)


def unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the size that the archive declares."""
    limits.require_within(member.file_size, limits.UNPACKED_BYTES, "unpacked bytes")
    if member.flag_bits & 1:
        raise ValueError("it has a password")
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("it is compressed by another method than deflate")
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def prepared(content: bytes, sheet: str | None) -> bytes:
    """With `sheet`, the others are not even unpacked, where the format keeps them apart."""
    archive, copy = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    if not (kind := kind_of(archive)):
        raise ValueError("it has no sheets")
    size = sum(member.file_size for member in archive.infolist())
    limits.require_within(size, limits.UNPACKED_BYTES, "unpacked bytes")
    parts = {} if kind == "ods" else _sheet_parts(archive, kind)
    unwanted = set(parts.values()) - {parts.get(sheet)} if sheet else set()
    shapes: list[tuple[int, int]] = []
    with zipfile.ZipFile(copy, "w") as out:
        for name in dict.fromkeys(archive.namelist()):
            if (base := _base(name)) in unwanted:
                continue
            part = unzipped(archive, archive.getinfo(name))
            if base == "content.xml" and kind == "ods":
                shapes += _OdsShapes(part).shapes
                part = _ODS_ERROR.sub(_ods_text_cell, part)
            elif kind == "xlsb" and base in parts.values():
                part = _xlsb_sheet(part, shapes)
            elif b"sheetData" in part:
                shapes.append(_xlsx_shape(part))
                if b't="e"' in part or b"t='e'" in part:
                    part = _XLSX_ERROR.sub(rb"\1str\2", part)
            out.writestr(name, part)
    for shape in shapes:
        limits.require_shape(*shape)
    limits.require_within(sum(rows * columns for rows, columns in shapes), limits.CELLS, "cells")
    return copy.getvalue()


def _base(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2].lower()


def _sheet_parts(archive: zipfile.ZipFile, kind: str) -> dict[str, str]:
    """By the name of each sheet, that of the file which holds it."""
    name = "workbook.xml" if kind == "xlsx" else "workbook.bin"
    book, links = (
        unzipped(archive, archive.getinfo(path)) for path in (f"xl/{name}", f"xl/_rels/{name}.rels")
    )
    targets = {link.get("Id"): link.get("Target", "") for link in ElementTree.fromstring(links)}
    sheets = []
    if kind == "xlsx":
        for tag in ElementTree.fromstring(book).iterfind(".//{*}sheet"):
            sheets += [(tag.get("name", ""), v) for k, v in tag.items() if k.endswith("}id")]
    else:
        for record, _, start, _ in _records(book):
            if record == _SHEET:
                link, after = _wide_text(book, start + 8)
                sheets.append((_wide_text(book, after)[0], link))
    if len(dict(sheets)) < len(sheets):
        raise ValueError("two sheets have one name")
    return {sheet: _base(targets[link]) for sheet, link in sheets if link in targets}


def _xlsx_shape(xml: bytes) -> tuple[int, int]:
    rows, letters = 0, b""
    for found in _REFERENCE.finditer(xml):
        rows = max(rows, int(found[2]))
        letters = max(letters, found[1].upper(), key=lambda name: (len(name), name))
    return rows, sum((c - 64) * 26**place for place, c in enumerate(letters[::-1][:9]))


def _records(part: bytes) -> Iterator[tuple[int, int, int, int]]:
    """Each one's type, and where it begins, where its contents begin, and where it ends."""
    at = 0
    while at < len(part):
        begin, numbers = at, []
        for most in (2, 4):
            number = 0
            for place in range(most):
                number |= (part[at] & 127) << 7 * place
                at += 1
                if part[at - 1] < 128:
                    break
            numbers.append(number)
        yield numbers[0], begin, at, (at := at + numbers[1])


def _wide_text(part: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(struct.unpack_from("<i", part, at)[0], 0)
    return part[at + 4 : end].decode("utf-16-le"), end


def _xlsb_sheet(part: bytes, shapes: list[tuple[int, int]]) -> bytes:
    row = rows = columns = 0
    out = bytearray()
    for record, begin, start, end in _records(part):
        piece = part[begin:end]
        if record == _ROW:
            row = struct.unpack_from("<I", part, start)[0]
        elif 1 < record <= _LAST_CELL:
            rows = max(rows, row + 1)
            columns = max(columns, struct.unpack_from("<I", part, start)[0] + 1)
        if record == _DIMENSIONS:  # room is set aside for whatever they claim
            piece = part[begin:start] + bytes(min(end, len(part)) - start)
        elif record in _ERROR_CELLS:
            error = error_text(part[start + 8])
            cell = part[start : start + 8] + struct.pack("<I", len(error))
            cell += error.encode("utf-16-le")
            piece = bytes([_TEXT_CELL, len(cell)]) + cell
        out += piece
    shapes.append((rows, columns))
    return bytes(out)


def _ods_text_cell(cell: re.Match[bytes]) -> bytes:
    return b'<table:table-cell office:value-type="string"' + _ODS_VALUE.sub(b"", cell[1]) + cell[2]


class _OdsShapes:
    """Rows, cells and spaces may each say that they repeat. Empty ones at the end cost nothing."""

    def __init__(self, xml: bytes) -> None:
        self.shapes: list[tuple[int, int]] = []
        self._row = self._column = self._characters = 0
        self._down = self._across = 1
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = lambda text: self._count(len(text))
        parser.Parse(xml, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.shapes.append((0, 0))
            self._row = 0
        elif tag == "table:table-row":
            self._down = abs(int(attributes.get("table:number-rows-repeated", 1)))
            self._row, self._column, self._across = self._row + self._down, 0, 1
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._across = abs(int(attributes.get("table:number-columns-repeated", 1)))
            self._column += self._across
            if held := [v for k, v in attributes.items() if "value" in k or "formula" in k]:
                self.shapes[-1] = (self._row, max(self.shapes[-1][1], self._column))
                limits.require_shape(*self.shapes[-1])
                self._count(sum(map(len, held)))
        elif tag == "text:s":
            self._count(abs(int(attributes.get("text:c", 1))))

    def _count(self, characters: int) -> None:
        inside = self.shapes and self.shapes[-1][0] == self._row
        repeats = self._down * self._across if inside and self._column <= self.shapes[-1][1] else 1
        self._characters += characters * repeats
        limits.require_within(self._characters, limits.UNPACKED_BYTES, "unpacked bytes")
