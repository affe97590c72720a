"""Which format a file has, and its cells."""

import re
from typing import Any

from service.errors import Invalid
from service.files import binary, documents, text
from service.files._formats.archives import unpacked
from service.files._shapes.choice import holds_table
from service.files.grid import Grid, quoted, quoted_list, unreadable
from service.files.options import ReadOptions

_STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01\x00")
_FOREIGN = {
    rb"MATLAB \d\.\d MAT-file": "a MATLAB file. Save its table with writetable",
    rb"RD[XAB][23]\n|X\n\0\0\0[\x02\x03]": "an R data file. Save its table with write.csv",
    rb"\x89HDF\r\n": "an HDF5 or NetCDF file. Save its table",
    rb"%PDF-": "a PDF. Get its table",
    rb"\xfd7zXZ\0|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|(?s:.{257})ustar[\0 ][0 ]": (
        "an archive other than zip, gzip or bzip2. Unpack its table"
    ),
}


def grid_of(content: bytes, options: ReadOptions, notes: list[str]) -> Grid:
    content = unpacked(content, options.member, notes)
    for mark, advice in _FOREIGN.items():
        if re.match(mark, content):
            raise unreadable(f"This is {advice} as CSV, with headings and dates, and send that.")
    if _STATA.match(content):
        return binary._from_stata(content)
    if content.startswith(b"PAR1"):
        return binary.from_parquet(content)
    if not content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        decoded = text.decode(content, options.encoding, notes)
        if decoded[:1000].lstrip().startswith(("{", "[")):
            return documents.from_json(decoded, notes)
        return text.delimited(decoded, options, notes)
    cells = binary._sheets(content, options.sheet)
    name = next(iter(cells)) if len(cells) == 1 else _only_table(cells, options)
    notes.append(f"Read the sheet {quoted(name)}.")
    return binary._as_grid(cells[name])


def _only_table(cells: dict[str, list[list[Any]]], options: ReadOptions) -> str:
    tops = {name: rows[: 1000 + (options.header_row or 0)] for name, rows in cells.items()}
    sheets = {name: binary._as_grid(rows) for name, rows in tops.items()}
    tables = [name for name, grid in sheets.items() if holds_table(grid, options)]
    tables = [name for name in tables if name != "Contents"] or tables or list(sheets)
    if len(tables) != 1:
        listed = quoted_list(tables)
        raise Invalid("ambiguous_sheet", f"The sheets are {listed}. Choose one with ?sheet=.")
    return tables[0]
