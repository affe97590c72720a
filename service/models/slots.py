"""A schedule's slots. Moving `next_slot_at` on and storing the run are one transaction."""

import logging
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, exists, select, update

from service._queueing.drafts import hold_dataset
from service.errors import Conflict, Problem, ServiceError, Unavailable
from service.feeds import refresh
from service.models._scheduling import feed_leases, repeats
from service.models.definition import Schedule
from service.models.triggers import next_draft
from service.runs import lifecycle
from service.storage.database import Database, new_id, now
from service.storage.tables import feeds, models, runs

_PAUSES = (1, 2, 4, 8, 16, 32) + (60,) * 23
"""Between a slot's tries, in units of `refresh_retry_seconds`. In minutes they come to a day."""

_log = logging.getLogger(__name__)


def run_due(db: Database) -> Iterator[str]:
    """Serve every slot that is due, and give the ids of the runs that this starts."""
    started, due_feeds = _serve_unfed(db)
    yield from started
    for name in due_feeds:
        yield from _serve_fed(db, name)


def _serve_unfed(db: Database) -> tuple[list[str], list[str]]:
    """The runs of the slots that need no refresh, and the free feeds that the others wait for."""
    with db.read() as connection:
        moment = now(connection)
        due = _due(connection, moment)
        if not due:
            return [], []
        declared = connection.execute(select(feeds.c.name, feed_leases.is_free(moment)))
        is_free = dict(declared.all())
    started, waited_for = [], []
    for model in due:
        if (name := _source(model)) not in is_free:
            started += _serve(db, model, moment, fed=False)
        elif is_free[name] and _may_try(model, moment):
            waited_for.append(name)
    return started, list(dict.fromkeys(waited_for))


def _serve_fed(db: Database, name: str) -> list[str]:
    """One refresh, or one failure, serves all the feed's models that were due when it began."""
    with feed_leases.leased(db, name) as began:
        if began is None:
            return []
        with db.read() as connection:
            due = [m for m in _due(connection, began) if _source(m) == name]
        if not any(_may_try(model, began) for model in due):
            return []
        started, problem = _refresh(db, name)
        outcome = update(feeds).filter_by(name=name, refreshed_at=began)
        if not db.change(outcome.values(error=problem and problem.model_dump())):
            return started  # the lease ran out, and the slots are its new holder's
        with db.read() as connection:
            ended = now(connection)
        for model in due:
            if problem is None:
                started += _serve(db, model, began, fed=True)
            elif _may_try(model, began):
                _serve(db, model, began, fed=True, failure=(problem, ended))
        return started


def _due(connection: Connection, moment: datetime) -> list[Row[Any]]:
    """Models whose slot has come, the longest waiting first."""
    due = select(models).where(_has_come(moment))
    return list(connection.execute(due.order_by(models.c.next_slot_at)))


def _has_come(moment: datetime | ColumnElement[datetime]) -> ColumnElement[bool]:
    free = models.c.slot_lease_until.is_(None) | (models.c.slot_lease_until < moment)
    return (models.c.next_slot_at <= moment) & free


def _any_to_serve(moment: ColumnElement[datetime]) -> ColumnElement[bool]:
    """A slot that waits to try its feed again does not count, unless that feed is gone."""
    is_fed = exists().where(feeds.c.name == models.c.dataset)
    may_try = models.c.retry_at.is_(None) | (models.c.retry_at <= moment) | ~is_fed
    return select(models.c.name).where(_has_come(moment), may_try).exists()


def _source(model: Row[Any]) -> str:
    """Its dataset with any version, or "". A damaged definition must fail only its own slot."""
    return str(model.definition.get("dataset") or "") if isinstance(model.definition, dict) else ""


def _may_try(model: Row[Any], moment: datetime) -> bool:
    return model.retry_at is None or model.retry_at <= moment


def _refresh(db: Database, name: str) -> tuple[list[str], Problem | None]:
    try:
        return list(refresh.refresh(db, name).run_ids), None
    except Unavailable:
        raise
    except ServiceError as error:
        _log.warning("The refresh of %s failed: %s", name, error)
        return [], error.problem
    except Exception:
        _log.exception("The refresh of %s failed", name)
        detail = "The refresh met a fault in Shockwell. Please report it with the dataset's feed."
        return [], Problem.of(500, "internal_error", detail)


def _serve(
    db: Database,
    seen: Row[Any],
    moment: datetime,
    fed: bool,
    failure: tuple[Problem, datetime] | None = None,
) -> list[str]:
    """A model that cannot be served is set aside for a while, so that it holds up no other."""
    try:
        with db.write() as connection:
            hold_dataset(connection, seen.dataset)
            return _advance(db, connection, seen, moment, fed, failure)
    except Conflict:  # the dataset is deleted, and its models with it
        return []
    except Unavailable:
        raise
    except Exception:
        _log.exception("The slot of %s was not served", seen.name)
        until = moment + timedelta(seconds=3 * db.settings.lease_seconds)
        db.change(update(models).filter_by(name=seen.name).values(slot_lease_until=until))
        return []


def _advance(
    db: Database,
    connection: Connection,
    seen: Row[Any],
    moment: datetime,
    fed: bool,
    failure: tuple[Problem, datetime] | None,
) -> list[str]:
    """Slots missed in an outage come to one run, for the last of them.

    Of the schedulers that have `seen` the model due at a `moment`, only the first changes it.
    """
    schedule = Schedule(**seen.definition["schedule"])
    slot, following = max(seen.next_slot_at, schedule.at_or_before(moment)), schedule.after(moment)
    unchanged = update(models).filter_by(
        name=seen.name, dataset=seen.dataset, next_slot_at=seen.next_slot_at, retry_at=seen.retry_at
    )
    tries = seen.slot_attempts if slot == seen.next_slot_at else 0
    if failure and tries < len(_PAUSES):
        retry = failure[1] + timedelta(seconds=_PAUSES[tries] * db.settings.refresh_retry_seconds)
        if following is None or retry < following:
            connection.execute(
                unchanged.values(next_slot_at=slot, retry_at=retry, slot_attempts=tries + 1)
            )
            return []
    served = unchanged.values(
        next_slot_at=following, last_slot_at=slot, retry_at=None, slot_attempts=0
    )
    if (model := connection.execute(served.returning(models)).first()) is None:
        return []
    draft, run_id = next_draft(connection, model), new_id()
    if failure and repeats.is_reported(connection, model.name, slot, failure[0]):
        return []
    if fed and not failure and not repeats.needs_run(connection, db.settings, model.name, draft):
        return []
    draft.insert(connection, run_id, model=model.name, trigger="schedule", slot=slot)
    if failure:
        lifecycle.finish(connection, runs.c.id == run_id, "failed", error=failure[0].model_dump())
    return [] if failure else [run_id]
