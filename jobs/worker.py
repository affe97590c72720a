"""A worker's parts, started and stopped together."""

import logging
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial

from jobs import upkeep
from jobs._worker.precompiler import Compiler
from jobs._worker.upkeep_loop import CHORE_SECONDS, UpkeepLoop
from jobs.compute import STARTUP_SECONDS
from jobs.queues import Queues
from jobs.runner import Runner
from service import retention
from service.storage.database import Database

WEBHOOK_THREADS = 3
"""How many deliveries go to one URL at a time."""
PRUNE_SECONDS = 600

_log = logging.getLogger(__name__)


@contextmanager
def working(
    db: Database, queues: Queues, on_stuck: Callable[[], object] | None = None
) -> Iterator[None]:
    """Estimate, schedule and notify in the background. On leaving, a run in hand is requeued."""
    _leave_closed_folder()
    stopping, settings = threading.Event(), db.settings
    longest = settings.run_seconds + settings.answer_seconds + 2 * STARTUP_SECONDS + CHORE_SECONDS

    def resend() -> None:
        queues.send(runner.lost_runs(patience=3 * settings.upkeep_seconds))

    def execute(run_id: str) -> None:
        """Goes on while runs wait, since the broker's next message takes up to 0.1 s to come."""
        while run_one(run_id) and not stopping.is_set():
            upkeep_loop.send_webhooks()

    def run_one(run_id: str) -> bool:
        with upkeep_loop.expecting("a run", longest), compiler.giving_way():
            return runner.execute(run_id)

    with ExitStack() as stack:
        runner = Runner(db, queues, stopping)
        stack.callback(runner.close)
        compiler = Compiler(stopping)
        if settings.compile_ahead:
            stack.enter_context(compiler.running())
        upkeep_loop = UpkeepLoop(db, queues, stopping, resend, WEBHOOK_THREADS, on_stuck)
        stack.enter_context(queues.consuming(execute))
        stack.callback(stopping.set)
        stack.enter_context(upkeep_loop.running())
        upkeep.repeat(partial(retention.prune, db), PRUNE_SECONDS, stopping)
        yield


@contextmanager
def sweeping(db: Database, queues: Queues) -> Iterator[None]:
    """For an API without a worker, so that no run shows as running after every worker is gone."""
    _leave_closed_folder()
    stopping = threading.Event()
    upkeep.sweeper(db, queues, stopping)
    try:
        yield
    finally:
        stopping.set()


def _leave_closed_folder() -> None:
    """A spawned process first enters ours, which after `sudo -u` may be another user's home."""
    try:
        os.chdir(os.getcwd())
    except OSError as error:
        _log.warning("Working from /, since the current folder cannot be entered: %s", error)
        os.chdir("/")
