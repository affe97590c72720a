"""A run's stored arrays, read a piece at a time."""

import logging
import sqlite3
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, cast

from sqlalchemy import Connection, func, literal_column, select

from service.results.catalogue import DRAWS
from service.runs import answers, records
from service.storage.database import Database
from service.storage.tables import estimates

PIECE = 2**20

log = logging.getLogger(__name__)


class _Copy:
    """A temporary file, which lasts as long as any download of its run."""

    def __init__(self) -> None:
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()

    def fill(self, db: Database, run_id: str, size: int) -> None:
        with self._lock:
            if self._file:
                return
            file = tempfile.SpooledTemporaryFile(PIECE)  # noqa: SIM115
            discard = weakref.finalize(self, _discard, file)
            try:
                with db._transaction(snapshot=True) as connection:
                    records.find(connection, run_id)  # it may have gone since its size was read
                    for start in range(0, size, PIECE):
                        file.write(_piece(connection, run_id, start))
                file.flush()
            except BaseException:
                discard()
                raise
            self._file = file

    def pieces(self, size: int) -> Iterator[bytes]:
        assert self._file
        for start in range(0, size, PIECE):
            with self._lock:
                self._file.seek(start)
                piece = self._file.read(PIECE)
            yield piece


_copies = weakref.WeakValueDictionary[str, _Copy]()


def streamed(db: Database, run_id: str, result: str) -> tuple[int, Iterator[bytes]]:
    """Their size, and the pieces. These come from a copy, so the run may be deleted meanwhile."""
    size = answers._stored(db, run_id, result, func.length(estimates.c.arrays))[1][0]
    if result == DRAWS:  # for another result, the caller wants only the checks
        try:
            (copy := _copies.setdefault(run_id, _Copy())).fill(db, run_id, size)
            return size, copy.pieces(size)
        except OSError as error:  # what is stored must stay readable on a full disk
            log.warning("Draws are sent without a temporary copy: %s", error)
    return size, _from_database(db, run_id, size)


def _discard(file: IO[bytes]) -> None:
    with suppress(OSError):  # closing writes what a full disk has refused
        file.close()


def _from_database(db: Database, run_id: str, size: int) -> Iterator[bytes]:
    """No connection is held between two pieces."""
    for start in range(0, size, PIECE):
        with db.read() as connection:
            piece = _piece(connection, run_id, start)
        yield piece


def _piece(connection: Connection, run_id: str, start: int) -> bytes:
    own = estimates.c.run_id == run_id
    if connection.dialect.name != "sqlite":
        part = func.substr(estimates.c.arrays, start + 1, PIECE)
        return bytes(connection.execute(select(part).where(own)).scalar_one())
    # SQLite's substr would read the whole value each time.
    row: int = connection.execute(select(literal_column("rowid")).where(own)).scalar_one()
    driver = cast(sqlite3.Connection, connection.connection.driver_connection)
    with driver.blobopen("estimates", "arrays", row, readonly=True) as blob:
        blob.seek(start)
        return blob.read(PIECE)
