"""A run's stored arrays, read a piece at a time."""

import sqlite3
from collections.abc import Iterator
from typing import cast

from sqlalchemy import Connection, func, literal_column, select

from service.runs import answers
from service.storage.database import Database
from service.storage.tables import estimates

PIECE = 2**20


def streamed(db: Database, run_id: str, result: str) -> tuple[int, Iterator[bytes]]:
    """Their size, and the pieces. No connection is held between two of them."""
    size = answers._stored(db, run_id, result, func.length(estimates.c.arrays))[1][0]

    def pieces() -> Iterator[bytes]:
        for start in range(0, size, PIECE):
            with db.read() as connection:
                piece = _piece(connection, run_id, start)
            yield piece

    return size, pieces()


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
