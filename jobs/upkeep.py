"""Chores that repeat. Any number of processes may do them at once."""

import logging
import threading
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
    seconds = db.settings.upkeep_seconds
    return repeat(lambda: queues.send(lifecycle.sweep(db)), seconds, stopping)
