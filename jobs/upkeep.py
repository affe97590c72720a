"""Chores that repeat. Any number of processes may do them at once."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from jobs.queues import Queues
from service.errors import Unavailable
from service.runs import lifecycle
from service.storage._probes import Room
from service.storage.database import Database

log = logging.getLogger(__name__)


def repeat(
    chore: Callable[[], object], seconds: float, stopping: threading.Event
) -> threading.Thread:
    """Do a chore at once and then at intervals, in a thread of its own, whatever it raises."""

    def loop() -> None:
        while not stopping.is_set():
            _attempt(chore)
            stopping.wait(seconds)

    thread = threading.Thread(target=loop, daemon=True)
    thread.start()
    return thread


def sweeper(db: Database, queues: Queues, stopping: threading.Event) -> threading.Thread:
    return repeat(_Sweep(db, queues), db.settings.upkeep_seconds, stopping)


def _attempt(chore: Callable[[], object]) -> None:
    try:
        chore()
    except Unavailable as error:
        log.warning("Upkeep is waiting: %s", error)
    except Exception:
        log.exception("Upkeep failed")


class _Sweep:
    """No lease can be renewed while the database is away, so after that each gets a full term."""

    def __init__(self, db: Database, queues: Queues) -> None:
        self._db, self._queues, self._resumes = db, queues, 0.0
        self._room = Room(db)

    def __call__(self) -> None:
        with self.noting_outages():
            if time.monotonic() < self._resumes:
                self._db.check()
                self._room.check()  # a full disk answers, but renews no lease either
            else:
                self._queues.send(lifecycle.sweep(self._db))

    @contextmanager
    def noting_outages(self) -> Iterator[None]:
        try:
            yield
        except Unavailable:
            settings = self._db.settings
            self._resumes = time.monotonic() + settings.upkeep_seconds + settings.lease_seconds
            raise
