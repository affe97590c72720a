"""Seeing one run through: claim it, watch its compute process, record how it ended."""

import logging
import math
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import datetime
from functools import partial
from typing import TypeVar

from jobs._processes.supervision import supervised, watch
from jobs.compute import STARTUP_SECONDS as STARTUP_SECONDS
from jobs.compute import ComputeProcess, Died
from jobs.queues import Queues
from service import memory
from service._offloading import Done, OffloadedTask
from service.errors import Problem, StorageFull, Unavailable
from service.logs import logging_as
from service.models._scheduling import limits
from service.runs import lifecycle
from service.runs._execution import Stage
from service.runs._prefetching import usual
from service.runs.computing import Outcome
from service.storage.database import Database

HEARTBEAT_SECONDS = 0.25
WEBHOOK_HOLD_SECONDS = 20
"""The longest that a webhook waits for the usual results, as it does if the worker dies."""
Result = TypeVar("Result")

log = logging.getLogger(__name__)


class _Heartbeat:
    """Renews a lease from a thread of its own, so that a silent database holds up nothing else."""

    def __init__(self, db: Database, claim: lifecycle.Claim) -> None:
        self._progress = 0.0
        self._stage: Stage = "starting"
        self._ended = threading.Event()
        threading.Thread(target=self._beat, args=(db, claim), name="heartbeat", daemon=True).start()

    def wanted(self, progress: float) -> bool:
        """Whether the run is still this worker's, as far as is known."""
        self._progress = min(progress, 0.99)
        return not self._ended.is_set()

    def staged(self, stage: Stage) -> None:
        self._stage = stage

    def close(self) -> None:
        self._ended.set()

    def _beat(self, db: Database, claim: lifecycle.Claim) -> None:
        with logging_as(run_id=claim.run_id):
            while not self._ended.wait(HEARTBEAT_SECONDS):
                try:
                    with suppress(Unavailable):  # the lease is checked before anything is stored
                        if not lifecycle.renew(db, claim, self._progress, self._stage):
                            self._ended.set()
                except Exception:
                    log.exception("The lease could not be renewed")


class Runner:
    def __init__(self, db: Database, queues: Queues, stopping: threading.Event) -> None:
        self._db, self._queues, self._stopping = db, queues, stopping
        self._process = ComputeProcess(db.settings.threads)
        self._reached: datetime | None = None
        """When the run in hand was sent; None while there is none."""
        self._last_message = time.monotonic()

    def lost_runs(self, patience: float) -> list[str]:
        """Those whose message should have come by now. A pause between two messages shows none."""
        reached = self._reached
        if reached is None and time.monotonic() - self._last_message < patience:
            return []
        return lifecycle.unsent(self._db, reached, patience)

    def execute(self, run_id: str) -> bool:
        """Whether there was a run to do: the one whose turn it is, which need not be `run_id`."""
        self._last_message = time.monotonic()
        try:
            if self._stopping.is_set():
                self._queues.send([run_id])
            elif claim := lifecycle._claim_next(self._db):
                self._reached = claim.sent_at
                with logging_as(run_id=claim.run_id), closing(_Heartbeat(self._db, claim)) as beat:
                    self._see_through(claim, beat)
                return True
        except Unavailable as error:
            log.warning("Left the run to the sweep: %s", error)
        finally:
            self._last_message, self._reached = time.monotonic(), None
            memory.release()
        return False

    def close(self) -> None:
        self._process.close()

    def _see_through(self, claim: lifecycle.Claim, heartbeat: _Heartbeat) -> None:
        log.info("Run started")
        try:
            ending = watch(
                self._process,
                claim.task,
                self._over_limit,
                self._stopping,
                heartbeat.wanted,
                heartbeat.staged,
            )
        except Died:
            log.warning("The compute process died")
            self._process.replace()
            self._queues.send(self._insist(lambda: lifecycle.crashed(self._db, claim)))
            return
        except BaseException:
            self._process.replace()  # or the next run would be handed this one's result
            raise
        assert not isinstance(ending, Done)
        if isinstance(ending, Outcome):
            heartbeat.staged("storing")
            self._store(claim, ending)
        elif isinstance(ending, Problem):
            self._fail(claim, ending)
        else:
            self._queues.send(lifecycle.hand_back(self._db, claim))
            log.info("Run given up: it was cancelled or passed on, or this worker is stopping")

    def _store(self, claim: lifecycle.Claim, outcome: Outcome) -> None:
        """Estimating again would not help a full disk, so that is waited for and then reported."""
        settings = self._db.settings
        store = partial(lifecycle._succeed, self._db, claim, outcome, WEBHOOK_HOLD_SECONDS)
        try:
            stored, is_held = self._insist(store, settings.storage_full_seconds)
        except StorageFull as error:
            detail = (
                "The run was estimated, but the database's disk was too full to store it. Free "
                "some space or enlarge the disk, or keep fewer draws, and submit it again."
            )
            self._fail(claim, Problem.of(error.status, error.problem.code, detail))
            return
        log.info("Run estimated" if stored else "Run given up: it is no longer this worker's")
        if is_held:
            self._prepare_results(claim.run_id)

    def _fail(self, claim: lifecycle.Claim, problem: Problem) -> None:
        self._insist(lambda: lifecycle.fail(self._db, claim, problem))
        log.info("Run failed: %s", problem.code)

    def _prepare_results(self, run_id: str) -> None:
        """The webhook goes afterwards, however this ends."""
        task = OffloadedTask(partial(usual.compute, run_id=run_id), "usual results")
        try:
            ending = supervised(self._process, task, self._db.settings, self._stopping)
            if isinstance(ending, Problem):
                log.warning("The usual results are not ready: %s", ending.code)
        finally:
            self._insist(lambda: usual.release_webhook(self._db, run_id))

    def _over_limit(self, seconds: float, megabytes: float) -> Problem | None:
        settings = self._db.settings
        if seconds > settings.run_seconds:
            return limits.time_limit(settings)
        if megabytes > settings.run_megabytes:
            return limits.memory_limit(settings)
        return None

    def _insist(self, write: Callable[[], Result], full_seconds: float = math.inf) -> Result:
        """Outlast a database restart, and a full disk for `full_seconds`, so no work is lost."""
        give_up = math.inf
        while True:
            began = time.monotonic()
            try:
                return write()
            except StorageFull:
                moment = time.monotonic()
                give_up = min(give_up, moment + full_seconds)
                # A large write fills the disk anew while it lasts, so others get most of the time.
                pause = max(0.5, min(4 * (moment - began), 10))
                if moment >= give_up or self._stopping.wait(pause):
                    raise
            except Unavailable:
                if self._stopping.wait(0.5):
                    raise
