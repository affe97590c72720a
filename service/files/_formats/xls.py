"""Where an old Excel workbook has errors such as #REF!, which calamine gives as empty cells."""

import struct
from collections.abc import Iterator

import numpy as np

from service.files._formats.workbooks import error_text

_END, _SHEET, _FORMULA, _CONSTANT = 0x0A, 0x85, 0x06, 0x205
"""Types of record in [MS-XLS]."""


def error_cells(content: bytes) -> list[list[tuple[int, int, str]]]:
    """For each sheet, the row, column and text of each. calamine has already accepted the file."""
    book = _stream(content)
    starts = (_numbers(body[:4])[0] for kind, body in _records(book, 0) if kind == _SHEET)
    return [list(_errors(book, start)) for start in starts]


def _errors(book: bytes, start: int) -> Iterator[tuple[int, int, str]]:
    for kind, body in _records(book, start):
        if kind == _CONSTANT and body[7:8] == b"\1":
            code = body[6]
        elif kind == _FORMULA and body[6:7] + body[12:14] == b"\2\xff\xff":
            code = body[8]
        else:
            continue
        row, column = struct.unpack_from("<HH", body)
        yield row, column, error_text(code)


def _records(book: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Up to the first end, which in a sheet follows all its cells."""
    while at + 4 <= len(book):
        kind, size = struct.unpack_from("<HH", book, at)
        if kind == _END:
            return
        yield kind, book[at + 4 : at + 4 + size]
        at += 4 + size


def _stream(content: bytes) -> bytes:
    """The workbook, from the sectors of a compound file [MS-CFB]."""
    size = 1 << content[30]
    folder, _, _, small_links, _, more, _, *places = _numbers(content[48:512])
    sectors = content[size:]

    def sector(number: int) -> list[int]:
        return _numbers(sectors[number * size : (number + 1) * size])

    seen = set()
    while more >= 0 and more not in seen:  # past 7 MB, the list of places goes on
        seen.add(more)
        *further, more = sector(more) or [-1]
        places += further
    links = [link for place in dict.fromkeys(places) if place >= 0 for link in sector(place)]
    entries = _chain(sectors, size, links, folder)
    found: dict[str, list[int]] = {}
    for at in range(0, len(entries), 128):
        name = entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        found.setdefault(name.lower(), _numbers(entries[at + 116 : at + 124]))
    start, length = found.get("workbook") or found["book"]
    if length >= 4096:
        return _chain(sectors, size, links, start)[:length]
    small = _chain(sectors, size, links, _numbers(entries[116:120])[0])
    return _chain(small, 64, _numbers(_chain(sectors, size, links, small_links)), start)[:length]


def _chain(sectors: bytes, size: int, links: list[int], at: int) -> bytes:
    pieces: dict[int, bytes] = {}
    while 0 <= at < len(links) and at not in pieces:
        pieces[at] = sectors[at * size : (at + 1) * size]
        at = links[at]
    return b"".join(pieces.values())


def _numbers(content: bytes) -> list[int]:
    return np.frombuffer(content, "<i4", len(content) // 4).tolist()
