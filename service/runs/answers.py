"""A finished run's results: computed from its stored draws once, then served from storage."""

import gzip
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, bindparam, delete, exc, func, select, tuple_

from service._offloading.tasks import is_deferring, run_in_subprocess
from service._runtime.build import BUILD
from service.errors import Conflict, Unavailable
from service.families._stored import stored_spec
from service.families.family import Fitted
from service.results.catalogue import SUMMARY
from service.results.formats import MEDIA_TYPES, render
from service.results.queries import Query
from service.results.summary import Summary
from service.runs import computing, records
from service.runs.rendering import rendered
from service.storage.database import Database, insert_new, now
from service.storage.idempotency import fingerprint
from service.storage.tables import answers, estimates

KEPT_ANSWERS = 100
"""For each run. Older ones are computed again when asked for."""
_KEPT = select(answers.c.gzipped).filter_by(run_id=bindparam("run_id"), key=bindparam("key"))


@dataclass(frozen=True)
class Answer:
    gzipped: bytes
    media_type: str
    tag: str
    """Changes only with the run, the question, the code or the libraries under it."""

    @property
    def content(self) -> bytes:
        return gzip.decompress(self.gzipped)


def answer(db: Database, run_id: str, name: str, asked: Query) -> Answer:
    def compute() -> bytes:
        run = fitted(db, run_id, name)
        return rendered(computing.query(run, name, asked), name, asked, lambda: run)

    question = [name, asked.model_dump(mode="json"), computing.leaves_steps_open(asked)]
    media_type = MEDIA_TYPES[asked.format]
    if name == SUMMARY:  # it needs no draws, and is stored as it is
        summary = _summary(db, run_id)
        return Answer(_packed(render(summary, asked.format)), media_type, _key(run_id, question))
    again = partial(answer, run_id=run_id, name=name, asked=asked)
    return remembered(db, run_id, question, media_type, compute, again, name)


def remembered(
    db: Database,
    run_id: str,
    question: object,
    media_type: str,
    compute: Callable[[], bytes],
    again: Callable[[Database], Answer] | None = None,
    result: str = SUMMARY,
) -> Answer:
    """`again` asks the same question in another process, provided that the run has `result`."""
    key = _key(run_id, question)
    with db.read() as connection:
        gzipped = connection.scalar(_KEPT, {"run_id": run_id, "key": key})
    if gzipped is None and again and is_deferring():
        _stored(db, run_id, result, estimates.c.run_id)
        return run_in_subprocess(db, again, key, is_shared=True)
    if gzipped is None:
        gzipped = _packed(compute())
        # The run may be gone by now, or the disk full. The caller gets the answer all the same.
        with suppress(exc.IntegrityError, Unavailable), db.write() as connection:
            _keep(connection, run_id, key, gzipped)
            _trim(connection, db.settings.stored_answers_megabytes * 2**20)
    return Answer(gzipped, media_type, key)


def _key(run_id: str, question: object) -> str:
    return BUILD + fingerprint(run_id, question)[:32]  # retention knows stale ones by the prefix


def _packed(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=1, mtime=0)


def fitted(db: Database, run_id: str, result: str) -> Fitted[Any]:
    """A run read back from storage, provided that it has this result."""
    run, stored = outcome(db, run_id, result)
    return stored.open(stored_spec(run.spec), run.seed)


def outcome(db: Database, run_id: str, result: str) -> tuple[records.Run, computing.Outcome]:
    run, row = _stored(db, run_id, result, estimates.c.summary, estimates.c.arrays)
    return run, computing.Outcome(row.summary, row.arrays)


def _summary(db: Database, run_id: str) -> Summary:
    return Summary.model_validate_json(_stored(db, run_id, "summary", estimates.c.summary)[1][0])


def _stored(
    db: Database, run_id: str, result: str, *columns: ColumnElement[Any]
) -> tuple[records.Run, Row[Any]]:
    """These columns of a run's estimate, provided that the run has this result."""
    with db.read() as connection:
        run = records.as_run(records.find(connection, run_id))
        if result != SUMMARY:  # which every run has, whatever became of its spec
            computing.require_result(stored_spec(run.spec), result)
        row = connection.execute(select(*columns).where(estimates.c.run_id == run_id)).first()
    if row is None:
        raise _no_results(run)
    return run, row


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


def _trim(connection: Connection, most: float) -> None:
    """Delete the oldest answers of all runs, as far as they lie beyond `most` bytes."""
    size = func.length(answers.c.gzipped)
    if (connection.scalar(select(func.sum(size))) or 0) > most:
        newer = func.sum(size).over(order_by=[answers.c.created_at.desc(), answers.c.key])
        sums = select(answers.c.run_id, answers.c.key, newer.label("newer")).subquery()
        beyond = select(sums.c.run_id, sums.c.key).where(sums.c.newer > most)
        connection.execute(
            delete(answers).where(tuple_(answers.c.run_id, answers.c.key).in_(beyond))
        )
