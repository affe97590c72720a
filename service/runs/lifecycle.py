"""How a run changes state. The row is the truth, and only the holder of its lease may finish it."""

import json
import secrets
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, func, insert, select, update

from service import __version__
from service.errors import Conflict, Problem
from service.runs._execution import turns
from service.runs._execution.stages import Stage
from service.runs._judging.verdicts import judge
from service.runs._prefetching import usual
from service.runs.computing import Outcome, Task
from service.runs.records import UNFINISHED, Run, Status, as_run, find
from service.storage.database import Database, now
from service.storage.tables import dataset_versions, estimates, runs

_RELEASED = {"lease": None, "lease_until": None, "stage": None}


@dataclass(frozen=True)
class Claim:
    run_id: str
    lease: str
    task: Task
    sent_at: datetime

    @property
    def holds(self) -> ColumnElement[bool]:
        return (runs.c.id == self.run_id) & (runs.c.lease == self.lease)


def claim(db: Database, run_id: str) -> Claim | None:
    """None if the run is taken, finished or gone, as it is when a message comes twice."""
    with db.write() as connection:
        return _take(db, connection, run_id)


def _claim_next(db: Database) -> Claim | None:
    """The run whose turn it is, whatever message woke the worker; see `_execution/turns.py`.

    The claim's `sent_at` is the oldest in the queue, so that no run that waits its turn seems lost.
    """
    with db.write() as connection:
        if (run_id := turns.next_run(connection)) is None:
            return None
        oldest = connection.scalar(select(func.min(runs.c.sent_at)).filter_by(status="queued"))
        taken = _take(db, connection, run_id)
    return taken and replace(taken, sent_at=oldest or taken.sent_at)


def _take(db: Database, connection: Connection, run_id: str) -> Claim | None:
    moment = now(connection)
    row = connection.execute(
        update(runs)
        .where(runs.c.id == run_id, runs.c.status == "queued")
        .values(
            status="running",
            stage="starting",
            attempts=runs.c.attempts + 1,
            software_version=__version__,
            lease=secrets.token_hex(8),
            lease_until=moment + timedelta(seconds=db.settings.lease_seconds),
            started_at=moment,
        )
        .returning(runs)
    ).first()
    if row is None:
        return None
    content = select(dataset_versions.c.content)
    table = connection.scalar(content.filter_by(name=row.dataset, version=row.dataset_version))
    task = Task(row.spec, table, row.seed, is_published=row.model is not None)
    return Claim(run_id, row.lease, task, row.sent_at)


def renew(db: Database, held: Claim, progress: float, stage: Stage = "estimating") -> bool:
    """False once the run is cancelled, deleted or passed to another worker."""
    with db.read() as connection:
        until = now(connection) + timedelta(seconds=db.settings.lease_seconds)
    renewal = update(runs).where(held.holds).values(lease_until=until, progress=progress)
    return db.change(renewal.values(stage=stage)) == 1


def succeed(db: Database, held: Claim, outcome: Outcome) -> bool:
    """The estimate and the new status appear together or not at all. False without the lease."""
    return _succeed(db, held, outcome, 0)[0]


def _succeed(db: Database, held: Claim, outcome: Outcome, hold: float) -> tuple[bool, bool]:
    """Also whether it has a webhook that now waits, for at most `hold` seconds, to be released."""
    warnings = json.loads(outcome.summary)["warnings"]
    with db.write() as connection:
        locking = select(runs.c.id).where(held.holds).with_for_update(key_share=True)
        if connection.scalar(locking) is None:
            return False, False
        stored = {"run_id": held.run_id, "summary": outcome.summary, "arrays": outcome.arrays}
        connection.execute(insert(estimates), stored | outcome.headline)
        finish(connection, held.holds, "succeeded", progress=1.0, warnings=warnings)
        return True, bool(hold) and usual.hold_webhook(connection, held.run_id, hold)


def fail(db: Database, held: Claim, problem: Problem) -> None:
    with db.write() as connection:
        finish(connection, held.holds, "failed", error=problem.model_dump())


def hand_back(db: Database, held: Claim) -> list[str]:
    """For a worker that is asked to stop. The attempt is not counted against the run."""
    with db.write() as connection:
        return _requeue(connection, held.holds, attempts=runs.c.attempts - 1)


def crashed(db: Database, held: Claim) -> list[str]:
    with db.write() as connection:
        return _retry(db, connection, held.holds)


def sweep(db: Database) -> list[str]:
    """Take runs from workers that stopped renewing their leases. Returns those to send again."""
    with db.read() as connection:
        expired = (runs.c.status == "running") & (runs.c.lease_until < now(connection))
        if connection.scalar(select(runs.c.id).where(expired).limit(1)) is None:
            return []
    with db.write() as connection:
        return _retry(db, connection, _lock_free(connection, expired))


def unsent(db: Database, reached: datetime | None, patience: float) -> list[str]:
    """Queued runs whose message seems lost, marked as sent again.

    The queue is first in, first out. So a message is lost if a worker has `reached` a later one,
    or if a worker is idle, which None says.
    """
    with db.read() as connection:
        moment = now(connection)
        stale = runs.c.sent_at < (reached or moment) - timedelta(seconds=patience)
        lost = (runs.c.status == "queued") & stale
        if connection.scalar(select(runs.c.id).where(lost).limit(1)) is None:
            return []
    with db.write() as connection:
        marking = update(runs).where(_lock_free(connection, lost)).values(sent_at=moment)
        return sorted(connection.scalars(marking.returning(runs.c.id)))


def cancel(db: Database, run_id: str) -> Run:
    with db.write() as connection:
        status = find(connection, run_id, lock=True).status
        if status in UNFINISHED:
            finish(connection, runs.c.id == run_id, "cancelled")
        elif status != "cancelled":
            raise Conflict("run_finished", f"The run has already {status}. Delete it instead.")
        return as_run(find(connection, run_id))


def _lock_free(connection: Connection, which: ColumnElement[bool]) -> ColumnElement[bool]:
    """Lock those runs that nobody has locked, so that one frozen process holds up no other run."""
    free = select(runs.c.id).where(which).with_for_update(key_share=True, skip_locked=True)
    return runs.c.id.in_(connection.scalars(free.order_by(runs.c.id).limit(1000)).all())


def _retry(db: Database, connection: Connection, which: ColumnElement[bool]) -> list[str]:
    most = db.settings.max_attempts
    problem = Problem.of(
        500,
        "worker_lost",
        f"The process estimating this run died or stopped answering {most} times. Check the "
        "workers' memory and logs, or submit a smaller model.",
    )
    finish(connection, which & (runs.c.attempts >= most), "failed", error=problem.model_dump())
    return _requeue(connection, which & (runs.c.attempts < most))


def _requeue(connection: Connection, which: ColumnElement[bool], **values: Any) -> list[str]:
    values |= {"status": "queued", "progress": 0.0, "sent_at": now(connection), **_RELEASED}
    return list(connection.scalars(update(runs).where(which).values(values).returning(runs.c.id)))


def finish(
    connection: Connection, which: ColumnElement[bool], status: Status, **values: Any
) -> None:
    values |= {"status": status, "finished_at": now(connection), **_RELEASED}
    ended = connection.execute(update(runs).where(which).values(values).returning(runs)).all()
    for run in sorted((run for run in ended if run.model), key=lambda run: run.model):
        judge(connection, run)  # models are always locked in the order of their names
