"""A finished run's results: computed from its stored draws once, then served from storage."""

import gzip
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, delete, exc, select

from service import __version__
from service.errors import Conflict
from service.families.family import Fitted
from service.families.registry import SPECS
from service.results.formats import MEDIA_TYPES
from service.results.queries import Query
from service.runs import computing, records
from service.runs.rendering import rendered
from service.storage.database import Database, insert_new, now
from service.storage.idempotency import fingerprint
from service.storage.tables import answers, estimates

KEPT_ANSWERS = 100
"""For each run. Older ones are computed again when asked for."""


@dataclass(frozen=True)
class Answer:
    gzipped: bytes
    media_type: str
    tag: str
    """Changes only with the run, the question or the software."""

    @property
    def content(self) -> bytes:
        return gzip.decompress(self.gzipped)


def answer(db: Database, run_id: str, name: str, asked: Query) -> Answer:
    def compute() -> bytes:
        run = fitted(db, run_id, name)
        return rendered(computing.query(run, name, asked), name, asked, lambda: run)

    question = [name, asked.model_dump(mode="json")]
    return remembered(db, run_id, question, MEDIA_TYPES[asked.format], compute)


def remembered(
    db: Database, run_id: str, question: object, media_type: str, compute: Callable[[], bytes]
) -> Answer:
    key = fingerprint(__version__, run_id, question)[:32]
    with db.read() as connection:
        gzipped = connection.scalar(select(answers.c.gzipped).filter_by(run_id=run_id, key=key))
    if gzipped is None:
        gzipped = gzip.compress(compute(), compresslevel=1, mtime=0)
        with suppress(exc.IntegrityError), db.write() as connection:  # the run may be gone by now
            _keep(connection, run_id, key, gzipped)
    return Answer(gzipped, media_type, key)


def fitted(db: Database, run_id: str, result: str) -> Fitted[Any]:
    """A run read back from storage, provided that it has this result."""
    run, stored = outcome(db, run_id, result)
    return stored.open(SPECS.validate_python(run.spec), run.seed)


def outcome(db: Database, run_id: str, result: str) -> tuple[records.Run, computing.Outcome]:
    with db.read() as connection:
        run = records.as_run(records.find(connection, run_id))
        computing.require_result(SPECS.validate_python(run.spec), result)
        row = connection.execute(select(estimates).filter_by(run_id=run_id)).first()
    if row is None:
        raise _no_results(run)
    return run, computing.Outcome(row.summary, row.arrays)


def _no_results(run: records.Run) -> Conflict:
    if not run.finished:
        detail = (
            f"The run is {run.status}. Wait for it: GET /v1/runs/{run.id} with Prefer: wait=60."
        )
        return Conflict("run_unfinished", detail)
    cause = f"failed: {run.error.detail}" if run.error else "was cancelled. Submit it again."
    return Conflict(f"run_{run.status}", f"There are no results, because the run {cause}")


def _keep(connection: Connection, run_id: str, key: str, gzipped: bytes) -> None:
    moment = now(connection)
    insert_new(connection, answers, run_id=run_id, key=key, created_at=moment, gzipped=gzipped)
    own = select(answers.c.key).filter_by(run_id=run_id)
    oldest = own.order_by(answers.c.created_at.desc()).offset(KEPT_ANSWERS)
    connection.execute(delete(answers).filter_by(run_id=run_id).where(answers.c.key.in_(oldest)))
