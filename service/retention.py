"""Deleting what is past its time."""

from datetime import timedelta

from sqlalchemy import delete, func, select

from service.storage.database import Database, now
from service.storage.tables import deliveries, idempotency_keys, runs, studies

IDEMPOTENCY_DAYS = 30
BATCH = 50


def prune(db: Database) -> None:
    """A model's `latest` stays, a study goes only as a whole, and datasets are never touched."""
    with db.write() as connection:
        moment = now(connection)
        expired = idempotency_keys.c.created_at < moment - timedelta(days=IDEMPOTENCY_DAYS)
        connection.execute(delete(idempotency_keys).where(expired))
    if db.settings.retention_days is None:
        return
    cutoff, other = moment - timedelta(days=db.settings.retention_days), runs.alias()
    good = other.c.accepted.is_(True) & other.c.model.is_not(None)
    latest = select(func.max(other.c.id)).where(good).group_by(other.c.model)
    recent = other.c.finished_at.is_(None) | (other.c.finished_at >= cutoff)
    live_study = select(other.c.id).where(other.c.study == runs.c.study, recent).exists()
    old = select(runs.c.id).where(
        runs.c.finished_at < cutoff, runs.c.id.not_in(latest), ~live_study
    )
    while True:  # in small transactions, since draws are large and heartbeats must get through
        with db.write() as connection:
            batch = connection.scalars(old.limit(BATCH)).all()
            connection.execute(delete(runs).where(runs.c.id.in_(batch)))
        if len(batch) < BATCH:
            break
    with db.write() as connection:
        has_runs = select(runs.c.id).where(runs.c.study == studies.c.id).exists()
        connection.execute(delete(studies).where(studies.c.created_at < cutoff, ~has_runs))
        ended = deliveries.c.due_at.is_(None) & (deliveries.c.created_at < cutoff)
        connection.execute(delete(deliveries).where(ended))
