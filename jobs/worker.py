"""A worker's parts, started and stopped together."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial

from jobs import upkeep
from jobs.queues import Queues
from jobs.runner import Runner
from jobs.webhooks import deliver_due
from service import retention
from service.models import slots
from service.storage.database import Database

WEBHOOK_THREADS = 3
PRUNE_SECONDS = 600


@contextmanager
def working(db: Database, queues: Queues) -> Iterator[None]:
    """Estimate, schedule and notify in the background. On leaving, a run in hand is requeued."""
    stopping, seconds = threading.Event(), db.settings.upkeep_seconds

    def resend() -> None:
        queues.send(runner.lost_runs(patience=3 * seconds))

    def schedule() -> None:
        for run_id in slots.run_due(db):
            queues.send([run_id])

    with ExitStack() as stack:
        runner = Runner(db, queues, stopping)
        stack.callback(runner.close)
        stack.enter_context(queues.consuming(runner.execute))
        stack.callback(stopping.set)
        upkeep.sweeper(db, queues, stopping)
        upkeep.repeat(resend, seconds, stopping)
        upkeep.repeat(schedule, seconds, stopping)
        upkeep.repeat(partial(retention.prune, db), PRUNE_SECONDS, stopping)
        for _ in range(WEBHOOK_THREADS):
            upkeep.repeat(partial(deliver_due, db), seconds, stopping)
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
