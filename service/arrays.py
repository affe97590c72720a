"""Named arrays as bytes: NumPy's .npz, never with pickles."""

import io
import struct
import zipfile
import zlib
from collections.abc import Mapping
from functools import lru_cache
from typing import IO, Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import ArrayLike, NDArray

from service.errors import ServiceError

FORMAT = 2
"""Format 1 lacks the dataset's columns among a run's arrays."""
Arrays = Mapping[str, NDArray[Any]]


def pack(arrays: Mapping[str, ArrayLike]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, array in {"format": FORMAT, **arrays}.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as file:
                _write(file, np.asanyarray(array))
    return buffer.getvalue()


def unpack(content: bytes) -> Arrays:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        arrays = {
            member.filename.removesuffix(".npy"): _read(content, archive, member)
            for member in archive.infolist()
        }
    if (version := int(arrays.pop("format"))) > FORMAT:
        raise ServiceError(
            "newer_format",
            f"This was stored in format {version} by a newer Shockwell; this one reads up to "
            f"{FORMAT}. Upgrade it.",
        )
    return arrays


def _write(file: IO[bytes], array: NDArray[Any]) -> None:
    """The same bytes as NumPy's writer, which copies the numbers first."""
    if array.dtype == float and array.flags.c_contiguous:
        npy.write_array_header_1_0(file, npy.header_data_from_array_1_0(array))
        file.write(array.ravel().view(np.uint8).data)
    else:
        npy.write_array(file, array, allow_pickle=False)


def _read(content: bytes, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> NDArray[Any]:
    """Copied once, straight from `content`. NumPy's slower reader takes any unusual member."""
    start = (
        member.header_offset + 30 + sum(struct.unpack_from("<26xHH", content, member.header_offset))
    )
    data = memoryview(content)[start : start + member.file_size]
    is_plain = member.compress_type == zipfile.ZIP_STORED and data[:8] == npy.magic(1, 0)
    if is_plain and zlib.crc32(data) == member.CRC:
        end = 10 + int.from_bytes(data[8:10], "little")
        shape, is_fortran, dtype = _header(bytes(data[8:end]))
        if not dtype.hasobject and len(data) > end:
            return (
                np.frombuffer(data[end:], dtype)
                .copy()
                .reshape(shape, order="F" if is_fortran else "C")
            )
    with archive.open(member) as file:
        return npy.read_array(file, allow_pickle=False)


@lru_cache(maxsize=256)
def _header(text: bytes) -> tuple[tuple[int, ...], bool, np.dtype[Any]]:
    """Parsing one takes longer than reading a small array."""
    return npy.read_array_header_1_0(io.BytesIO(text))
