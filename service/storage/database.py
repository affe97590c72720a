"""Connections to SQLite or Postgres, and the few things in which they differ."""

import logging
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    URL,
    Connection,
    Engine,
    Table,
    Update,
    create_engine,
    event,
    exc,
    func,
    make_url,
)
from sqlalchemy.dialects import postgresql, sqlite

from service.errors import Invalid, Unavailable
from service.settings import Settings
from service.storage import versions

SQLITE_FILE = "shockwell.db"

log = logging.getLogger(__name__)


class Database:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.engine = _engine(settings)
        self._checked = False

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """Each statement sees the latest committed state."""
        with self._connect() as connection:
            yield connection

    def change(self, statement: Update) -> int:
        """One statement that commits by itself, so a process that freezes keeps no lock by it."""
        with self._connect() as connection:
            return connection.execute(statement).rowcount

    @contextmanager
    def write(self, any_schema: bool = False) -> Iterator[Connection]:
        """One transaction. SQLite takes its write lock first, as it cannot wait for it later."""
        with self._connect(any_schema) as connection:
            is_sqlite = connection.dialect.name == "sqlite"
            connection.exec_driver_sql("BEGIN IMMEDIATE" if is_sqlite else "BEGIN")
            try:
                yield connection
            except BaseException:
                connection.rollback()
                raise
            connection.commit()

    def migrate(self) -> str:
        with self.write(any_schema=True) as connection:
            return versions.upgrade(connection)

    def check(self) -> None:
        """Raise unless the database answers and has this release's schema."""
        with self._connect(any_schema=True) as connection:
            versions.require_current(connection)

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def _connect(self, any_schema: bool = False) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                if not (self._checked or any_schema):
                    versions.require_current(connection)
                    self._checked = True
                yield connection
        except (exc.DBAPIError, exc.TimeoutError) as error:
            # A session that Postgres ended for idling reports an error of another class.
            away = isinstance(error, exc.OperationalError | exc.InterfaceError | exc.TimeoutError)
            if not (away or getattr(error, "connection_invalidated", False)):
                raise
            log.warning("The database failed: %s", getattr(error, "orig", error))
            raise Unavailable(
                "database_unavailable", "The database does not answer. Try again shortly."
            ) from error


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


def _engine(settings: Settings) -> Engine:
    """Drivers stay in autocommit, so a read costs one round trip; `write` begins by hand."""
    url = _url(settings)
    options: dict[str, Any] = {"isolation_level": "AUTOCOMMIT", "hide_parameters": True}
    if url.get_backend_name() == "postgresql":
        # A process frozen inside a transaction must not keep its row locks for ever.
        idle = f"-c idle_in_transaction_session_timeout={max(5, 1.5 * settings.lease_seconds):.0f}s"
        server = {"options": idle, "connect_timeout": 5}
        arguments = {name: value for name, value in server.items() if name not in url.query}
        return create_engine(url, pool_pre_ping=True, connect_args=arguments, **options)
    # A cached statement would keep its copy of the last draws that it stored.
    engine = create_engine(url, connect_args={"timeout": 30, "cached_statements": 0}, **options)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, record: object) -> None:
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def _url(settings: Settings) -> URL:
    if settings.database_url is None:
        settings.data_dir.mkdir(parents=True, exist_ok=True)
        return URL.create("sqlite", database=str(settings.data_dir / SQLITE_FILE))
    try:
        url = make_url(settings.database_url.get_secret_value())
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        return url.set(drivername="postgresql+psycopg")
    if url.drivername == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise Invalid(
        "invalid_settings",
        "SHOCKWELL_DATABASE_URL must look like postgresql://user:password@host/database.",
    )
