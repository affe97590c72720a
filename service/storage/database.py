"""Connections to SQLite or Postgres, and the few things in which they differ."""

import logging
import os
import secrets
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, Table, Update, exc, func, make_url
from sqlalchemy.dialects import postgresql, sqlite

from service._validation import surrogates
from service.errors import Invalid, StorageFull, Unavailable
from service.settings import Settings
from service.storage import versions
from service.storage._engines import full_disk, postgres_engine, sqlite_engine

SQLITE_FILE = "shockwell.db"
_MOST_CONNECTIONS = 15
_KEPT_CONNECTIONS = 5
_SHARING_SECONDS = 0.5
_MAINTENANCE_FACTOR = 120
"""A migration or a backup may wait this many times longer than other work."""

log = logging.getLogger(__name__)


class Database:
    def __init__(self, settings: Settings, connections: int | None = None) -> None:
        """With `connections`, threads share that many, and open more only while those are stuck."""
        self.settings = settings
        self.engine = self._open(connections or _KEPT_CONNECTIONS)
        self._places = threading.Semaphore(_MOST_CONNECTIONS)
        self._shared = threading.Semaphore(connections or _MOST_CONNECTIONS)
        self._checked = False
        self._away = False

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """Each statement sees the latest committed state."""
        with self._connect() as connection:
            yield connection

    def change(self, statement: Update) -> int:
        """One statement that commits by itself, so a process that freezes keeps no lock by it."""
        with self._connect() as connection:
            try:
                count = connection.execute(versions._if_current(connection, statement)).rowcount
            except (exc.ProgrammingError, exc.OperationalError) as error:
                if not error.connection_invalidated:  # a migration may have taken its column away
                    versions._hold_current(connection)
                raise
            if not count:
                versions._hold_current(connection)
            return count

    @contextmanager
    def write(self, any_schema: bool = False) -> Iterator[Connection]:
        """One transaction. SQLite takes its write lock first, as it cannot wait for it later."""
        with self._transaction(any_schema) as connection:
            yield connection

    def migrate(self) -> str:
        with self._transaction(any_schema=True, factor=_MAINTENANCE_FACTOR) as connection:
            return versions.upgrade(connection)

    def check(self) -> None:
        """Raise unless the database answers at once and has this release's schema."""
        seconds = min(postgres_engine.QUICK_SECONDS, self.settings.database_seconds)
        with self._connect(any_schema=True, seconds=seconds) as connection:
            versions.require_current(connection)

    def close(self) -> None:
        self.engine.dispose()

    def _open(self, kept: int) -> Engine:
        url = _url(self.settings)
        if url.get_backend_name() == "sqlite":
            sqlite_engine.require_version()
        return _engine(url, self.settings, kept)

    @contextmanager
    def _transaction(
        self, any_schema: bool = False, factor: float = 1, snapshot: bool = False
    ) -> Iterator[Connection]:
        """`factor` stretches the deadline. A `snapshot` reads one moment, and holds up no write."""
        seconds = factor * self.settings.database_seconds
        with self._connect(any_schema, seconds) as connection:
            if connection.dialect.name == "sqlite":
                begin = "BEGIN" if snapshot else "BEGIN IMMEDIATE"
            else:
                # A process frozen inside a transaction must not keep its row locks for ever, nor
                # must the server go on waiting for a lock on behalf of one that has given up.
                idle = max(5, 1.5 * self.settings.lease_seconds)
                begin = (
                    f"BEGIN ISOLATION LEVEL {'REPEATABLE READ' if snapshot else 'READ COMMITTED'};"
                    f"SET LOCAL idle_in_transaction_session_timeout = '{idle:.0f}s';"
                    f"SET LOCAL lock_timeout = '{seconds + 1:.0f}s'"
                )
            try:
                connection.exec_driver_sql(begin)
                if not any_schema:
                    versions._hold_current(connection)
                yield connection
            except BaseException:
                connection.rollback()
                raise
            connection.commit()

    @contextmanager
    def _connect(
        self, any_schema: bool = False, seconds: float | None = None
    ) -> Iterator[Connection]:
        seconds = seconds or self.settings.database_seconds
        try:
            with self._place(seconds), self._take(seconds) as connection:
                if not (self._checked or any_schema):
                    versions.require_current(connection)
                    self._checked = True
                yield connection
            self._away = False
        except (exc.DBAPIError, exc.TimeoutError) as error:
            if getattr(getattr(error, "orig", None), "sqlite_errorname", "") == "SQLITE_NOTADB":
                raise Unavailable(
                    "database_unavailable",
                    f"{self.engine.url.database} is not a SQLite database. Check "
                    "SHOCKWELL_DATABASE_URL and SHOCKWELL_DATA_DIR, or restore a backup.",
                ) from error
            # A session that Postgres ended for idling reports an error of another class.
            away = isinstance(error, exc.OperationalError | exc.InterfaceError | exc.TimeoutError)
            if not (away or getattr(error, "connection_invalidated", False)):
                raise
            log.warning("The database failed: %s", getattr(error, "orig", error))
            if _is_full(getattr(error, "orig", None), self.engine.url):
                raise StorageFull from error
            self._away = True
            raise Unavailable(
                "database_unavailable", "The database does not answer. Try again shortly."
            ) from error

    @contextmanager
    def _place(self, seconds: float) -> Iterator[None]:
        """Nobody queues for long behind calls to a database that has just failed."""
        give_up = time.monotonic() + seconds
        while not self._places.acquire(timeout=0.1):
            if self._away or time.monotonic() > give_up:
                raise exc.TimeoutError(f"all {_MOST_CONNECTIONS} connections are waiting for it")
        is_shared = self._shared.acquire(timeout=_SHARING_SECONDS)
        try:
            yield
        finally:
            if is_shared:
                self._shared.release()
            self._places.release()

    def _take(self, seconds: float) -> Connection:
        token = postgres_engine.patience.set(seconds)
        try:
            return self.engine.connect()
        finally:
            postgres_engine.patience.reset(token)


def now(connection: Connection) -> datetime:
    """By the database's clock, so that workers on other machines agree on when a lease ends."""
    if connection.dialect.name == "sqlite":
        return datetime.now(UTC)
    return connection.execute(func.clock_timestamp().select()).scalar_one().astimezone(UTC)


def insert_new(connection: Connection, table: Table, **values: Any) -> bool:
    """Insert a row unless its key is taken, and say whether it went in."""
    dialect = sqlite if connection.dialect.name == "sqlite" else postgresql
    statement = dialect.insert(table).values(**values).on_conflict_do_nothing()
    return connection.execute(statement.returning(*table.primary_key)).first() is not None


def new_id() -> str:
    """Ids sort by time of creation, so the last one on a page is its cursor."""
    return f"{time.time_ns() // 1000:014x}{secrets.token_hex(5)}"


def _is_full(error: BaseException | None, url: URL) -> bool:
    """SQLite calls a full disk an I/O error when it is its index or a new file that cannot grow."""
    name = getattr(error, "sqlite_errorname", "")
    if name.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN")):
        folder = Path(url.database or "").parent
        return folder.is_dir() and full_disk.is_full(folder)
    return name == "SQLITE_FULL" or getattr(error, "sqlstate", None) == "53100"


def _engine(url: URL, settings: Settings, kept: int) -> Engine:
    """Drivers stay in autocommit, so a read costs one round trip; `write` begins by hand."""
    options: dict[str, Any] = {"isolation_level": "AUTOCOMMIT", "hide_parameters": True}
    options["json_deserializer"] = surrogates.load_json
    options |= {"pool_size": kept, "max_overflow": -1}  # `Database._place` is the bound
    try:
        if url.get_backend_name() == "postgresql":
            return postgres_engine.engine(url, settings.database_seconds, **options)
        return sqlite_engine.engine(url, **options)
    except (exc.ArgumentError, ValueError, TypeError):
        raise _unreadable_url() from None


def _file_in(folder: Path) -> Path:
    """SQLite itself would say only that it cannot open a file."""
    file = folder / SQLITE_FILE
    try:
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if os.access(file, os.R_OK) if file.exists() else os.access(folder, os.W_OK):
            return file
        cause = "Permission denied"
    except OSError as error:
        cause = str(error.strerror)
    raise Invalid(
        "invalid_settings",
        f"Cannot keep the database at {file} ({cause}). Give this user the folder and its files, "
        "or name another with --data-dir or SHOCKWELL_DATA_DIR.",
    )


def _url(settings: Settings) -> URL:
    if settings.database_url is None:
        return URL.create("sqlite", database=str(_file_in(settings.data_dir)))
    try:
        url = make_url(settings.database_url.get_secret_value())
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        return url.set(drivername="postgresql+psycopg")
    if url.drivername == "sqlite" and url.database not in (None, "", ":memory:") and not url.host:
        return url
    raise _unreadable_url()


def _unreadable_url() -> Invalid:
    """It quotes nothing, as any part of a mistyped URL may be the password."""
    return Invalid(
        "invalid_settings",
        "SHOCKWELL_DATABASE_URL must look like postgresql://user:password@host/database. A port is "
        "a number, as in host:5432, and an @ in the password is written %40.",
    )
