"""Which queued run goes next.

Runs of schedules and of new data go first, oldest first. Then callers take turns. Of one caller's
runs, a model's go before single runs, and those before a study's.
"""

from datetime import UTC, datetime

from sqlalchemy import Connection, func, select

from service.storage.tables import runs

_NEVER = datetime.min.replace(tzinfo=UTC)
_QUEUED = runs.c.status == "queued"
_NEXT = select(runs.c.id).where(_QUEUED).limit(1).with_for_update(key_share=True, skip_locked=True)


def next_run(connection: Connection) -> str | None:
    """Locked, and never one that another worker is claiming."""
    if unattended := connection.scalar(
        _NEXT.where(runs.c.trigger != "request").order_by(runs.c.id)
    ):
        return unattended
    order = runs.c.model.is_(None), runs.c.study.is_not(None), runs.c.id
    for caller in _longest_waiting_first(connection):
        if found := connection.scalar(_NEXT.where(runs.c.caller == caller).order_by(*order)):
            return found
    return None


def _longest_waiting_first(connection: Connection) -> list[str]:
    waiting = select(runs.c.caller).where(_QUEUED).distinct().subquery()
    served = select(func.max(runs.c.started_at)).where(runs.c.caller == waiting.c.caller)
    rows = connection.execute(select(waiting.c.caller, served.scalar_subquery())).all()
    return [caller for caller, _ in sorted(rows, key=lambda row: row[1] or _NEVER)]
