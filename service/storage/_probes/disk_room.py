"""Whether the database's disk has room, found by taking some and giving it back."""

import time
from pathlib import Path

from service.errors import StorageFull
from service.storage._engines import full_disk
from service.storage.database import Database

TRUSTED_SECONDS = 2
_ROW_BYTES = 36
"""Of a Postgres row that holds one integer."""


class Room:
    """A write to a lasting table would not do: it may fit into pages that the table has already."""

    def __init__(self, db: Database) -> None:
        self._db, self._is_full, self._trusted_until = db, False, 0.0

    def check(self) -> None:
        """Raise if the disk is full. However often this is called, the disk is seldom tried."""
        if time.monotonic() >= self._trusted_until:
            self._trusted_until = time.monotonic() + TRUSTED_SECONDS
            self._is_full = self._try()
        if self._is_full:
            raise StorageFull(
                detail="The database's disk is full. What is stored can be read, but nothing can "
                "be added. Free some space or enlarge the disk."
            )

    def _try(self) -> bool:
        url = self._db.engine.url
        if url.get_backend_name() == "sqlite":
            return full_disk.is_full(Path(url.database or "").parent)
        try:
            with self._db.write() as connection:  # a temporary table's rows skip the log
                allowed = "SELECT has_database_privilege(current_database(), 'TEMPORARY')"
                if connection.exec_driver_sql(allowed).scalar():
                    connection.exec_driver_sql(
                        "CREATE TEMPORARY TABLE shockwell_room ON COMMIT DROP "
                        f"AS SELECT generate_series(1, {full_disk.TRIAL_BYTES // _ROW_BYTES})"
                    )
        except StorageFull:
            return True
        return False
