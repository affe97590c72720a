"""Seeing one run through: claim it, watch its compute process, record how it ended."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import datetime
from typing import TypeVar

from jobs.compute import ComputeProcess, Died
from jobs.queues import Queues
from service import memory
from service.errors import Problem, Unavailable
from service.logs import logging_as
from service.runs import lifecycle
from service.runs.computing import Outcome
from service.storage.database import Database

HEARTBEAT_SECONDS = 0.25
STARTUP_SECONDS = 60
"""What a new compute process may take over its imports before the run's time is counted."""
Result = TypeVar("Result")

log = logging.getLogger(__name__)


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

    def execute(self, run_id: str) -> None:
        with logging_as(run_id=run_id):
            self._last_message = time.monotonic()
            try:
                if self._stopping.is_set():
                    self._queues.send([run_id])
                elif claim := lifecycle.claim(self._db, run_id):
                    self._reached = claim.sent_at
                    self._see_through(claim)
            except Unavailable as error:
                log.warning("Left the run to the sweep: %s", error)
            finally:
                self._last_message, self._reached = time.monotonic(), None
                memory.release()

    def close(self) -> None:
        self._process.close()

    def _see_through(self, claim: lifecycle.Claim) -> None:
        log.info("Run started")
        try:
            ending = self._watch(claim)
        except Died:
            log.warning("The compute process died")
            self._process.replace()
            self._queues.send(self._insist(lambda: lifecycle.crashed(self._db, claim)))
            return
        except BaseException:
            self._process.replace()  # or the next run would be handed this one's result
            raise
        if isinstance(ending, Outcome):
            stored = self._insist(lambda: lifecycle.succeed(self._db, claim, ending))
            log.info("Run estimated" if stored else "Run given up: it is no longer this worker's")
        elif isinstance(ending, Problem):
            self._insist(lambda: lifecycle.fail(self._db, claim, ending))
            log.info("Run failed: %s", ending.code)
        else:
            self._queues.send(lifecycle.hand_back(self._db, claim))
            log.info("Run given up: it was cancelled or passed on, or this worker is stopping")

    def _watch(self, claim: lifecycle.Claim) -> Outcome | Problem | None:
        """None when the run is no longer this worker's to finish."""
        self._process.begin(claim.task)
        beat = time.monotonic()
        started, progress = beat + STARTUP_SECONDS, 0.0
        while True:
            report = self._process.poll(0.05)
            if isinstance(report, Outcome | Problem):
                return report
            if report is not None:
                started = min(started, time.monotonic())
                progress = min(max(progress, report), 0.99)
            problem, wanted = self._over_limit(time.monotonic() - started), True
            if time.monotonic() - beat > HEARTBEAT_SECONDS:
                wanted, beat = self._renew(claim, progress), time.monotonic()
            if self._stopping.is_set():
                self._process.close()
                return None
            if problem or not wanted:
                self._process.replace()
                return problem

    def _renew(self, claim: lifecycle.Claim, progress: float) -> bool:
        try:
            return lifecycle.renew(self._db, claim, progress)
        except Unavailable:
            return True  # keep working; the lease is checked again before anything is stored

    def _over_limit(self, seconds: float) -> Problem | None:
        settings = self._db.settings
        if seconds > settings.run_seconds:
            return Problem.of(
                422,
                "time_limit",
                f"The run passed its time limit of {settings.run_seconds:g} seconds. Ask for fewer "
                "draws or rotations, or raise SHOCKWELL_RUN_SECONDS.",
            )
        if self._process.megabytes() > settings.run_megabytes:
            return Problem.of(
                422,
                "memory_limit",
                f"The run passed its memory limit of {settings.run_megabytes} MB. Use fewer draws, "
                "lags or variables, or raise SHOCKWELL_RUN_MEGABYTES.",
            )
        return None

    def _insist(self, write: Callable[[], Result]) -> Result:
        """Outlast a database restart, so that finished work is not thrown away."""
        while True:
            try:
                return write()
            except Unavailable:
                if self._stopping.wait(0.5):
                    raise
