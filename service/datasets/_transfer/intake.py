"""Reading and writing datasets apart from the API's process, unless they are small."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from service._conditional import ALWAYS, Precondition
from service._offloading.tasks import run_in_subprocess
from service.datasets import records
from service.datasets._transfer import csv_export
from service.datasets.uploads import Stored
from service.files import ReadOptions
from service.storage.database import Database

Store = Callable[[Database, str, bytes, ReadOptions, bool, Precondition], Stored]


class UploadQuery(ReadOptions):
    dry_run: bool = False
    """Answer 200 with the version as it would be, its notes, and its first rows under `preview`.
    Nothing is stored and no run starts."""


def stored(
    db: Database,
    store: Store,
    name: str,
    file: bytes | Path,
    options: ReadOptions,
    expected: Precondition = ALWAYS,
) -> Stored:
    """A large file comes as a path. Small text cannot unpack to much, as other formats can.

    For a dry run, give an `UploadQuery` that asks for one.
    """
    is_text = (
        isinstance(file, bytes) and b"\0" not in file and not file.startswith((b"PK", b"\x1f"))
    )
    work = partial(_store, store=store, name=name, file=file, options=options, expected=expected)
    return (
        work(db)
        if is_text and records._is_light(db, name)
        else run_in_subprocess(db, work, "upload", lane="intake")
    )


def _store(
    db: Database,
    store: Store,
    name: str,
    file: bytes | Path,
    options: ReadOptions,
    expected: Precondition,
) -> Stored:
    content, given = file.read_bytes() if isinstance(file, Path) else file, dict(options)
    dry_run = given.pop("dry_run", False)
    reading = ReadOptions.model_construct(options.model_fields_set - {"dry_run"}, **given)
    return store(db, name, content, reading, dry_run, expected)


def observations(
    db: Database, name: str, version: int | None, entity: str | None, format: str
) -> bytes:
    found = records.observations(db, name, version, entity)
    return csv_export.written(found) if format == "csv" else found.model_dump_json().encode()
