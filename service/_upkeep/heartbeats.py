"""Which workers live. Each keeps a row fresh for as long as it does its work."""

import os
import secrets
import socket
import time
from datetime import datetime, timedelta
from typing import Any

import psutil
from sqlalchemy import ColumnElement, Connection, Row, delete, select, update

from service.errors import Unavailable
from service.settings import Settings
from service.storage._probes import clock
from service.storage.database import Database, insert_new, now
from service.storage.tables import workers

KEPT = timedelta(days=1)


def term(settings: Settings) -> timedelta:
    """How long a worker counts as live after it was seen."""
    return timedelta(seconds=max(settings.lease_seconds, 3 * settings.upkeep_seconds))


def is_live(settings: Settings, moment: datetime) -> ColumnElement[bool]:
    return workers.c.seen_at >= moment - term(settings)


class Presence:
    """This process's row."""

    def __init__(self, db: Database) -> None:
        self._db, self._id = db, f"{os.getpid()}-{secrets.token_hex(8)}"
        self._next = 0.0

    def renew(self) -> None:
        """One statement, four times a term however often it is called."""
        if time.monotonic() < self._next:
            return
        self._next = time.monotonic() + term(self._db.settings).total_seconds() / 4
        seen = clock(self._db)
        if not self._db.change(update(workers).filter_by(id=self._id).values(seen_at=seen)):
            with self._db.write() as connection:
                own = {"id": self._id, "host": socket.gethostname()}
                insert_new(connection, workers, **own, started_at=seen, seen_at=seen)

    def leave(self) -> None:
        with self._db.write() as connection:
            connection.execute(delete(workers).filter_by(id=self._id))


def forget_dead(connection: Connection, moment: datetime) -> None:
    connection.execute(delete(workers).where(workers.c.seen_at < moment - KEPT))


def require_healthy(db: Database) -> int:
    """How many workers live on this host. Raises if none does, or if one of them is stuck."""
    host = socket.gethostname()
    with db.read() as connection:
        moment = now(connection)
        query = select(workers, is_live(db.settings, moment).label("live")).filter_by(host=host)
        rows = connection.execute(query).all()
    for row in rows:
        if not row.live and (pid := _running_pid(row, moment)):
            raise Unavailable(
                "worker_stuck",
                f"The worker with process id {pid} has not reported for "
                f"{(moment - row.seen_at).total_seconds():.0f} seconds. It is stuck, or cannot "
                "write to the database. Read its log, and restart it.",
            )
    if not (live := sum(row.live for row in rows)):
        raise Unavailable(
            "no_worker",
            f"No worker on the host '{host}' has reported lately. Run this where the worker "
            "runs, with its settings, and read its log.",
        )
    return live


def _running_pid(row: Row[Any], moment: datetime) -> int | None:
    """A process that is younger than the row only has the same id, as in a restarted container."""
    try:
        process = psutil.Process(int(row.id.partition("-")[0]))
        is_older = time.time() - process.create_time() >= (moment - row.started_at).total_seconds()
        return process.pid if is_older and process.status() != psutil.STATUS_ZOMBIE else None
    except (psutil.Error, ValueError):
        return None
