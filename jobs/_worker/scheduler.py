"""Serving slots. Each refresh has a thread, so a feed that hangs holds up only its own models."""

import logging
import threading

from jobs.queues import Queues
from service.errors import Unavailable
from service.models import slots
from service.storage.database import Database

log = logging.getLogger(__name__)


class Scheduler:
    def __init__(self, db: Database, queues: Queues) -> None:
        self._db, self._queues = db, queues
        self._refreshing: dict[str, threading.Thread] = {}

    def tick(self) -> None:
        """Never waits for a feed."""
        started, due_feeds = slots._serve_unfed(self._db)
        self._queues.send(started)
        busy = self._refreshing = {n: t for n, t in self._refreshing.items() if t.is_alive()}
        for name in due_feeds:
            if name not in busy and len(busy) < self._db.settings.refresh_threads:
                busy[name] = threading.Thread(target=self._refresh, args=(name,), daemon=True)
                busy[name].start()

    def _refresh(self, name: str) -> None:
        try:
            self._queues.send(slots._serve_fed(self._db, name))
        except Unavailable as error:
            log.warning("The slots of %s are waiting: %s", name, error)
        except Exception:
            log.exception("The slots of %s were not served", name)
