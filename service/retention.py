"""Deleting what is past its time."""

from datetime import datetime, timedelta

from sqlalchemy import delete, select, tuple_

from service._runtime.build import BUILD
from service._upkeep import heartbeats
from service.datasets._versions import freeing
from service.runs._ordering import order
from service.runs._publishing import moves
from service.storage.database import Database, now
from service.storage.tables import answers, deliveries, idempotency_keys, models, runs, studies

IDEMPOTENCY_DAYS = 30
BATCH = 50
_STALE_ANSWERS = timedelta(days=1)
"""Not at once, since during an upgrade old and new processes serve side by side."""


def prune(db: Database) -> None:
    """What a model needs stays, and a study goes only as a whole."""
    with db.write() as connection:
        moment = now(connection)
        expired = idempotency_keys.c.created_at < moment - timedelta(days=IDEMPOTENCY_DAYS)
        connection.execute(delete(idempotency_keys).where(expired))
        heartbeats.forget_dead(connection, moment)
    _drop_stale_answers(db, moment - _STALE_ANSWERS)
    if days := db.settings.retention_days:
        _drop_old_runs(db, moment - timedelta(days=days))
    if days := db.settings.keep_versions_days:
        freeing.free(db, moment - timedelta(days=days))


def _drop_old_runs(db: Database, cutoff: datetime) -> None:
    """With their studies, and the deliveries that have ended."""
    other = runs.alias()
    recent = other.c.finished_at.is_(None) | (other.c.finished_at >= cutoff)
    live_study = select(other.c.id).where(other.c.study == runs.c.study, recent).exists()
    old = select(runs.c.id, runs.c.model).where(runs.c.finished_at < cutoff, ~live_study)
    needed = _needed(db, cutoff)
    while True:  # in small transactions, since draws are large and heartbeats must get through
        with db.write() as connection:
            batch = connection.execute(old.where(runs.c.id.not_in(needed)).limit(BATCH)).all()
            for model in moves.lock(connection, models.c.name.in_({run.model for run in batch})):
                # `latest` may have moved to an old run meanwhile
                needed.update(run.id for run in connection.execute(order.served(model.name)))
            connection.execute(
                delete(runs).where(runs.c.id.in_({run.id for run in batch} - needed))
            )
        if len(batch) < BATCH:
            break
    with db.write() as connection:
        has_runs = select(runs.c.id).where(runs.c.study == studies.c.id).exists()
        connection.execute(delete(studies).where(studies.c.created_at < cutoff, ~has_runs))
        ended = deliveries.c.due_at.is_(None) & (deliveries.c.created_at < cutoff)
        connection.execute(delete(deliveries).where(ended))


def _needed(db: Database, cutoff: datetime) -> set[str]:
    """Each model's newest good and pinned runs, and what they and recent runs are compared with."""
    good = (runs.c.accepted.is_(True) & ~order.WITHDRAWN).label("good")
    query = select(runs.c.id, runs.c.model, runs.c.finished_at, good).filter_by(status="succeeded")
    with db.read() as connection:
        rows = connection.execute(query.where(runs.c.model.is_not(None)).order_by(*order.PLACE))
        newest_first = rows.all()[::-1]
        pinned = set(connection.scalars(select(models.c.pinned_run)))
    needed, has_latest, wanting = set(), set(), set()
    for run in newest_first:
        is_latest = run.good and (run.model not in has_latest or run.id in pinned)
        if is_latest or (run.good and run.model in wanting):
            needed.add(run.id)
            has_latest.add(run.model)
            wanting.discard(run.model)
        if is_latest or run.finished_at >= cutoff:
            wanting.add(run.model)
    return needed


def _drop_stale_answers(db: Database, cutoff: datetime) -> None:
    """Those that other code computed, which this code never serves."""
    names = answers.c.run_id, answers.c.key
    stale = select(*names).where(~answers.c.key.startswith(BUILD), answers.c.created_at < cutoff)
    while True:
        with db.read() as connection:
            batch = [tuple(row) for row in connection.execute(stale.limit(BATCH))]
        if not batch:
            return
        with db.write() as connection:
            connection.execute(delete(answers).where(tuple_(*names).in_(batch)))
