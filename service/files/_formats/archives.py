"""The one table inside a gzip, bzip2 or zip file, unpacked within the limit."""

import bz2
import gzip
import io
import re
import zipfile
from pathlib import PurePosixPath

from service import limits
from service.errors import Invalid, position
from service.files._formats.workbooks import kind_of, unzipped
from service.files.binary import _reading
from service.files.grid import quoted, unreadable

_DEPTH = 3
_HIDDEN = re.compile(r"(^|/)(\.[^./]|__MACOSX/|~\$|Thumbs\.db$)|/$")
_ABOUT_THE_DATA = re.compile(
    r"read[-_ ]?me|meta[-_ ]?data|licen[cs]e|codebook|copyright|citation|^(foot)?notes?\."
    r"|\.(pdf|html?|docx?|rtf|md|xml|png|jpe?g|do|m|r|py)$",
    re.IGNORECASE,
)


def unpacked(content: bytes, member: str | None, notes: list[str]) -> bytes:
    """Anything but an archive comes back as it is. The limit holds for all layers together."""
    room = limits.UNPACKED_BYTES
    for _ in range(_DEPTH + 1):
        if content.startswith(b"\x1f\x8b") or re.match(rb"BZh[1-9]1AY&SY", content):
            name, module = ("gzip", gzip) if content[0] == 0x1F else ("bzip2", bz2)
            with _reading(f"{name} file"), module.open(io.BytesIO(content)) as file:
                content = file.read(room + 1)
            notes.append(f"Unpacked the {name} file.")
        elif content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            with _reading("workbook or zip file"), zipfile.ZipFile(io.BytesIO(content)) as archive:
                if kind_of(archive):
                    return content
                content = unzipped(archive, _chosen(archive, member, notes))
        else:
            return content
        room -= len(content)
        limits.require_within(limits.UNPACKED_BYTES - room, limits.UNPACKED_BYTES, "unpacked bytes")
    raise unreadable(f"The file is packed more than {_DEPTH} times over. Unpack it first.")


def _chosen(archive: zipfile.ZipFile, member: str | None, notes: list[str]) -> zipfile.ZipInfo:
    files = [file for file in archive.infolist() if not _HIDDEN.search(file.filename)]
    if member and not (len(files) == 1 and files[0].filename.lower().endswith(".zip")):
        tables = [files[position(member, [file.filename for file in files], "member")]]
    else:
        tables = [f for f in files if not _ABOUT_THE_DATA.search(PurePosixPath(f.filename).name)]
        tables = tables or files
    if not tables:
        raise unreadable("The zip file is empty. Check that it is the one you meant.")
    if len(tables) > 1:
        listed = ", ".join(repr(file.filename[:300]) for file in tables[:20])
        raise Invalid("ambiguous_member", f"The zip file holds {listed}. Choose one with ?member=.")
    others = "; ?member= chooses another" if len(files) > 1 else ""
    notes.append(f"Read {quoted(tables[0].filename)} from the zip file{others}.")
    return tables[0]
