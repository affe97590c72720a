"""A worker's parts, started and stopped together."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from jobs import upkeep
from jobs.queues import RUNS, Queues
from jobs.runner import Runner
from service.runs import lifecycle
from service.storage.database import Database


@contextmanager
def working(db: Database, queues: Queues) -> Iterator[None]:
    """Estimate runs in the background. On leaving, a run in hand goes back to the queue."""
    stopping, seconds = threading.Event(), db.settings.upkeep_seconds

    def resend() -> None:
        queues.send(RUNS, lifecycle.unsent(db, runner.reached, patience=3 * seconds))

    with ExitStack() as stack:
        runner = Runner(db, queues, stopping)
        stack.callback(runner.close)
        consumer = queues.consumer(RUNS, runner.execute, threads=1)
        consumer.start()
        stack.callback(consumer.stop, 15_000)
        stack.callback(stopping.set)
        upkeep.sweeper(db, queues, stopping)
        upkeep.repeat(resend, seconds, stopping)
        yield


@contextmanager
def sweeping(db: Database, queues: Queues) -> Iterator[None]:
    """For an API without a worker, so that no run shows as running after every worker is gone."""
    stopping = threading.Event()
    upkeep.sweeper(db, queues, stopping)
    try:
        yield
    finally:
        stopping.set()
