"""Connections to a SQLite file that only its owner can read."""

import errno
import logging
import sqlite3
from contextlib import suppress
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Engine, create_engine, event

from service.errors import StorageFull, Unavailable

log = logging.getLogger(__name__)


def require_version() -> None:
    """Claiming a run needs RETURNING."""
    if sqlite3.sqlite_version_info < (3, 35):
        raise Unavailable(
            "sqlite_too_old",
            f"This Python has SQLite {sqlite3.sqlite_version}, and Shockwell needs 3.35 or later. "
            "Use a Python that brings its own, such as uv's or conda's; or the container image; "
            "or set SHOCKWELL_DATABASE_URL to a Postgres database.",
        )


def engine(url: URL, **options: Any) -> Engine:
    _make_private(Path(url.database or "").resolve())
    # A cached statement would keep its copy of the last draws that it stored.
    made = create_engine(url, connect_args={"timeout": 30, "cached_statements": 0}, **options)

    @event.listens_for(made, "connect")
    def configure(connection: Any, record: object) -> None:
        # Draws are stored and read faster in large pages. A file that exists keeps its own size.
        connection.execute("PRAGMA page_size = 16384")
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA foreign_keys = ON")

    return made


def _make_private(file: Path) -> None:
    """It holds webhook secrets. SQLite gives the files that it adds the mode of the first."""
    try:
        file.touch(0o600, exist_ok=False)  # closing one that is in use would drop SQLite's locks
    except OSError as error:  # it exists, or connecting will say what is wrong
        if error.errno == errno.ENOSPC:
            raise StorageFull from error
    for path in (Path(f"{file}{suffix}") for suffix in ("", "-wal", "-shm", "-journal")):
        try:
            with suppress(FileNotFoundError):
                if (mode := path.stat().st_mode) & 0o077:
                    path.chmod(mode & 0o700)
        except OSError as error:
            log.warning("Other users may be able to read %s. Run chmod 600 on it: %s", path, error)
