"""The sentence that a run's report opens with, stored so that a list of them costs one query."""

import gzip
import time
from collections.abc import Callable
from functools import partial

from sqlalchemy import select

from service._offloading.tasks import OffloadedTask
from service.errors import ServiceError
from service.pages._sections import recent_move, what_next
from service.pages._sections.reader import Reader
from service.results.catalogue import REPORT
from service.runs import answers
from service.storage import tables
from service.storage.database import Database

_QUESTION = ["sentence"]
_SECONDS = 3.0
"""No further sentence is begun after this long. The rest wait for the next visit."""


def sentences(
    db: Database, run_ids: list[str], begin: Callable[[OffloadedTask], object]
) -> dict[str, str]:
    """By run, those that are stored; empty for a run that has none. `begin` gets the rest."""
    found = _stored(db, run_ids)
    if missing := [run_id for run_id in run_ids if run_id not in found]:
        begin(OffloadedTask(partial(_write, run_ids=missing), "sentences", is_shared=True))
        found |= _stored(db, missing)
    return found


def _stored(db: Database, run_ids: list[str]) -> dict[str, str]:
    kept, keys = tables.answers, [answers._key(run_id, _QUESTION) for run_id in run_ids]
    query = select(kept.c.run_id, kept.c.gzipped).where(
        kept.c.run_id.in_(run_ids), kept.c.key.in_(keys)
    )
    with db.read() as connection:
        return {row[0]: gzip.decompress(row[1]).decode() for row in connection.execute(query)}


def _write(db: Database, run_ids: list[str]) -> None:
    until = time.monotonic() + _SECONDS
    for run_id in run_ids:
        if time.monotonic() > until:
            break
        answers.remembered(db, run_id, _QUESTION, "text/plain", partial(_sentence, db, run_id))


def _sentence(db: Database, run_id: str) -> bytes:
    try:
        reader = Reader(answers.fitted(db, run_id, REPORT))
    except ServiceError as error:
        if error.problem.status >= 500:
            raise
        return b""
    for section in reader.family.findings(reader.run, reader):
        if section.opening:
            return section.opening.encode()
    if move := recent_move.window(reader):
        return recent_move.sentence(reader, move).encode()
    outlook = what_next.outlook(reader, leads=True)
    return outlook.opening.encode() if outlook else b""
