"""Whether an older release still uses a database that is about to be migrated."""

import sqlite3
from contextlib import closing

from sqlalchemy import text

from service.storage import versions
from service.storage._engines.postgres_engine import application_name
from service.storage.database import Database

_OTHERS = text("""
SELECT count(*) FROM pg_stat_activity
WHERE datname = current_database() AND pid <> pg_backend_pid() AND usename IS NOT NULL
  AND application_name <> :own
  AND (application_name IN ('', current_setting('application_name'))
       OR application_name LIKE 'shockwell %')
""")
"""Releases before schema 0007 give their connections no name, unless the URL has one."""


def older_release_warning(db: Database) -> str | None:
    """Before the process uses `db` for anything else."""
    with db._connect(any_schema=True) as connection:
        if (schema := versions._current(connection)) in (None, versions.known()[-1]):
            return None
        is_sqlite = connection.dialect.name == "sqlite"
        others = 0 if is_sqlite else connection.scalar(_OTHERS, {"own": application_name()})
    if not (others or (is_sqlite and _is_open_elsewhere(db))):
        return None
    sign = f"other connections: {others}" if others else "another process has the file open"
    return (
        f"An older release seems to be still connected ({sign}). It needs schema {schema}, and "
        "cannot work once that is upgraded. Stop its API and workers, and start this release's."
    )


def _is_open_elsewhere(db: Database) -> bool:
    """Even an idle connection keeps a shared lock on a file that has a write-ahead log."""
    db.close()
    with closing(sqlite3.connect(db.engine.url.database or "", timeout=0)) as connection:
        try:
            connection.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK")
        except sqlite3.OperationalError as error:
            return error.sqlite_errorname.startswith("SQLITE_BUSY")
    return False
