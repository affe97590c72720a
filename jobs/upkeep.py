"""Chores that repeat. Any number of processes may do them at once."""

import logging
import threading
import time
from collections.abc import Callable

from jobs.queues import Queues
from service.errors import Unavailable
from service.runs import lifecycle
from service.storage.database import Database

log = logging.getLogger(__name__)


def repeat(
    chore: Callable[[], object], seconds: float, stopping: threading.Event
) -> threading.Thread:
    """Do a chore at once and then at intervals, in a thread of its own, whatever it raises."""

    def loop() -> None:
        while not stopping.is_set():
            try:
                chore()
            except Unavailable as error:
                log.warning("Upkeep is waiting: %s", error)
            except Exception:
                log.exception("Upkeep failed")
            stopping.wait(seconds)

    thread = threading.Thread(target=loop, daemon=True)
    thread.start()
    return thread


def sweeper(db: Database, queues: Queues, stopping: threading.Event) -> threading.Thread:
    """No lease can be renewed while the database is away, so after that each gets a full term."""
    resumes = 0.0

    def sweep() -> None:
        nonlocal resumes
        try:
            if time.monotonic() < resumes:
                db.check()
            else:
                queues.send(lifecycle.sweep(db))
        except Unavailable:
            resumes = time.monotonic() + db.settings.upkeep_seconds + db.settings.lease_seconds
            raise

    return repeat(sweep, db.settings.upkeep_seconds, stopping)
