"""A worker's one loop: it asks what is due, wakes those chores, and records that it lives."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from jobs import upkeep
from jobs._worker.scheduler import Scheduler
from jobs._worker.senders import Senders
from jobs.queues import Queues
from service._upkeep import due_work, heartbeats
from service.errors import Unavailable
from service.storage.database import Database

CHORE_SECONDS = 300
LEAVING_SECONDS = 2

log = logging.getLogger(__name__)


class UpkeepLoop:
    """Each chore has a thread, so one that is slow holds up neither the others nor the loop."""

    def __init__(
        self,
        db: Database,
        queues: Queues,
        stopping: threading.Event,
        resend: Callable[[], object],
        sends_per_url: int,
        on_stuck: Callable[[], object] | None = None,
    ) -> None:
        self._db, self._stopping, self._on_stuck = db, stopping, on_stuck
        self._presence = heartbeats.Presence(db)
        self._deadlines: dict[str, float] = {}
        self._reported: set[str] = set()
        self._sweep = upkeep._Sweep(db, queues)
        self._bells = {name: threading.Event() for name in due_work.Due._fields}
        self._chores: dict[str, Callable[[], object]] = {
            "expired_leases": self._sweep,
            "queued_runs": resend,
            "slots": Scheduler(db, queues).tick,
            "webhooks": Senders(db, sends_per_url, self.send_webhooks).dispatch,
        }

    @contextmanager
    def running(self) -> Iterator[None]:
        """Until `stopping` is set. A silent database does not keep the worker from stopping."""
        for name in self._chores:
            threading.Thread(target=self._attend, args=(name,), daemon=True).start()
        looking = upkeep.repeat(self._look, self._db.settings.upkeep_seconds, self._stopping)
        try:
            yield
        finally:
            self._stopping.set()
            for bell in self._bells.values():
                bell.set()
            leaving = threading.Thread(target=self._leave, args=(looking,), daemon=True)
            leaving.start()
            leaving.join(LEAVING_SECONDS)

    @contextmanager
    def expecting(self, work: str, seconds: float) -> Iterator[None]:
        """While work takes longer than this, the worker is stuck and does not count as live."""
        self._deadlines[work] = time.monotonic() + seconds
        try:
            yield
        finally:
            del self._deadlines[work]

    def send_webhooks(self) -> None:
        """Those that are due, without waiting for the loop's next look."""
        self._bells["webhooks"].set()

    def _look(self) -> None:
        with self._sweep.noting_outages():
            due = due_work.look(self._db)
        for name, is_due in due._asdict().items():
            if is_due:
                self._bells[name].set()
        stuck = {work for work, end in self._deadlines.copy().items() if end < time.monotonic()}
        for work in stuck - self._reported:
            outcome = "It exits, to be restarted." if self._on_stuck else "Restart it."
            log.error("This worker is stuck on %s. %s", work.replace("_", " "), outcome)
            if self._on_stuck:
                self._on_stuck()
        self._reported = stuck
        if not stuck:
            self._presence.renew()

    def _attend(self, name: str) -> None:
        while self._bells[name].wait():
            self._bells[name].clear()
            if self._stopping.is_set():
                return
            with self.expecting(name, CHORE_SECONDS):
                upkeep._attempt(self._chores[name])

    def _leave(self, looking: threading.Thread) -> None:
        looking.join()
        with suppress(Unavailable):  # the row then goes stale, as a killed worker's does
            self._presence.leave()
