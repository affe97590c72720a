"""Connections to Postgres that never wait for ever, and leave no state in the server's session.

So they work through a pooler in transaction mode. The deadlines are kept on this side, because a
frozen server enforces no timeout of its own and its kernel still answers TCP's keepalives.
"""

import math
import selectors
import time
from collections.abc import Generator, Mapping
from contextvars import ContextVar
from typing import Any

import psycopg
from psycopg import conninfo
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc

from service.errors import Invalid
from service.storage import versions

QUICK_SECONDS = 2.0
"""For a question that costs the server nothing."""
CONNECT_SECONDS = 5
PING_AFTER_SECONDS = 10.0
SLOWEST_BYTES_A_SECOND = 2e6
DELETING_FACTOR = 10

patience: ContextVar[float] = ContextVar("patience")
"""Seconds of silence that the connection being taken from the pool will bear."""


class _SilenceError(Exception):
    pass


class _Watched(psycopg.Connection[Any]):
    """Silence is counted from the last byte that moved, so a long transfer is not cut short."""

    seconds: float = CONNECT_SECONDS
    allowance = 0.0
    """More seconds, for heavy work that was asked for since the connection was taken."""
    returned_at = math.inf

    def wait(self, gen: Any, *args: Any, **kwargs: Any) -> Any:
        seconds = self.seconds + self.allowance
        try:
            return super().wait(_until_silent(gen, seconds), *args, **kwargs)
        except _SilenceError:
            self.close()
            raise psycopg.OperationalError(f"it was silent for {seconds:.3g} seconds") from None

    def was_hung_up_on(self) -> bool:
        """A server says nothing to an idle client but goodbye. Looking costs no statement."""
        with selectors.DefaultSelector() as selector:
            selector.register(self.fileno(), selectors.EVENT_READ)
            return bool(selector.select(0))


def _until_silent(steps: Generator[Any, Any, Any], seconds: float) -> Generator[Any, Any, Any]:
    """Psycopg resumes `steps` when the socket is ready, and ten times a second when it is not."""
    try:
        wanted, heard = next(steps), time.monotonic()
        while True:
            ready = yield wanted
            if not ready and time.monotonic() - heard > seconds:
                raise _SilenceError
            wanted = steps.send(ready)
            if ready:
                heard = time.monotonic()
    except StopIteration as end:
        return end.value


def application_name() -> str:
    """As `pg_stat_activity` shows it, so that a migration can tell who is behind."""
    return f"shockwell schema {versions.known()[-1]}"


def _require_usable(given: Mapping[str, Any]) -> None:
    """The driver would find these faults only at each attempt to connect."""
    written = {key: value for key, value in given.items() if key != "context"}
    try:
        conninfo.make_conninfo(**written)
        conninfo.timeout_from_conninfo(written)
    except psycopg.ProgrammingError as error:
        cause = str(error).strip()
        detail = f"SHOCKWELL_DATABASE_URL: {cause}. Correct what follows its question mark."
        raise Invalid("invalid_settings", detail) from None
    for host in str(written.get("host", "")).split(","):
        if not host.startswith(("/", "@")):  # a socket's path
            host.encode("idna")
            if "@" in host:
                raise ValueError("the host holds the rest of a password")


def engine(url: URL, seconds: float, **options: Any) -> Engine:
    made = create_engine(url, pool_use_lifo=True, **options)
    _require_usable(made.dialect.create_connect_args(url)[1])
    named: dict[str, Any] = {"fallback_application_name": application_name()}

    @event.listens_for(made, "do_connect")
    def connect(dialect: object, record: object, args: Any, given: dict[str, Any]) -> _Watched:
        timeout = math.ceil(min(CONNECT_SECONDS, patience.get(seconds)))
        arguments: dict[str, Any] = {"connect_timeout": timeout, **given, "prepare_threshold": None}
        connection = _Watched.connect(*args, **(named | arguments))
        connection.seconds = min(CONNECT_SECONDS, patience.get(seconds))
        return connection

    @event.listens_for(made, "checkout")
    def take(connection: _Watched, record: object, proxy: object) -> None:
        connection.seconds, connection.allowance = min(QUICK_SECONDS, seconds), 0.0
        try:
            idle = time.monotonic() - connection.returned_at
            if idle > PING_AFTER_SECONDS or connection.was_hung_up_on():
                connection.execute("SELECT 1")
        except psycopg.Error as error:
            raise exc.DisconnectionError from error  # the pool opens another
        connection.seconds = patience.get(seconds)

    @event.listens_for(made, "checkin")
    def give_back(connection: _Watched | None, record: object) -> None:
        if connection is not None:
            connection.returned_at = time.monotonic()

    event.listen(made, "before_cursor_execute", _allow_for_heavy_work)
    return made


def _allow_for_heavy_work(
    connection: Connection, cursor: Any, statement: str, values: Any, context: object, many: bool
) -> None:
    """The server is silent while it writes a large value, or deletes any number of them."""
    watched = cursor.connection
    if statement.startswith("DELETE"):
        watched.allowance = max(watched.allowance, (DELETING_FACTOR - 1) * watched.seconds)
    for row in values if isinstance(values, list) else [values]:
        for value in row.values() if isinstance(row, dict) else ():
            if isinstance(content := getattr(value, "obj", value), bytes | bytearray | str):
                watched.allowance += len(content) / SLOWEST_BYTES_A_SECOND
