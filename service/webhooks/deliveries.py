"""Deliveries are rows, so they outlive any process."""

import json
import random
from dataclasses import dataclass
from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any, Literal

from sqlalchemy import Connection, Row, delete, func, insert, select, update

from service._requests.links import prefixed
from service.errors import NotFound
from service.schema import Page, Paging, Reply, sparse
from service.storage._probes import clock
from service.storage.database import Database, new_id, now
from service.storage.paging import page
from service.storage.tables import deliveries, models
from service.webhooks._signing import former_secrets
from service.webhooks.targets import USUAL_EVENTS, Event

MOST_ATTEMPTS = 18
LONGEST_PAUSE = 4 * 3600
SEND_SECONDS = 15
_LONGEST_RETRY_AFTER = 24 * 3600
_JITTER = 0.2
"""Deliveries that failed together would otherwise all come back together."""


class Attempt(Reply):
    at: datetime
    """When the request was made."""
    status_code: int | None = None
    """The receiver's HTTP status. Null if it gave none."""
    error: str | None = None
    """Null when the receiver took it."""
    retry_after_seconds: float | None = sparse()
    """The wait that the receiver asked for with `Retry-After`, up to a day."""


class Delivery(Reply):
    id: str
    """Sent as `webhook-id`, the same in every attempt."""
    model: str
    """The name of the saved model whose webhook this is."""
    type: Event
    """The event that it announces."""
    run_id: str
    """The run that it is about. Empty for a `latest.changed` that leaves none."""
    status: Literal["pending", "delivered", "failed"]
    """`pending` while it will be tried; `failed` once it is given up."""
    attempts: list[Attempt]
    """Each try so far, oldest first."""
    due_at: datetime | None
    """Of the next attempt."""
    created_at: datetime
    """When the event was queued."""


@dataclass(frozen=True)
class Parcel:
    id: str
    payload: str
    url: str | None
    secret: str | None
    lease_until: datetime
    former_secrets: tuple[str, ...] = ()


def is_wanted(definition: dict[str, Any], event: str) -> bool:
    webhook = definition["webhook"]
    return bool(webhook) and event in (webhook.get("events") or USUAL_EVENTS)


def announce(connection: Connection, model: str, event: str, run: Reply) -> None:
    """`run` is a run, which is sent without its spec, or for `latest.changed` a publication."""
    left_out = set() if event == "latest.changed" else {"spec"}
    moment, data = now(connection), run.model_dump(mode="json", exclude=left_out)
    payload = json.dumps({"type": event, "timestamp": moment.isoformat(), "data": data})
    row = {"id": new_id(), "model": model, "payload": payload, "status": "pending", "attempts": []}
    connection.execute(insert(deliveries).values(**row, due_at=moment, created_at=moment))


def claim(db: Database) -> Parcel | None:
    """Putting off the due time is the lease: if the sender dies, the delivery falls due again."""
    return _claim(db, None)


def _claim(db: Database, model: str | None) -> Parcel | None:
    """The longest due, of one model or of any, and never one that another sender is claiming."""
    with db.write() as connection:
        moment = now(connection)
        due = select(deliveries.c.id).where(deliveries.c.due_at <= moment)
        due = due if model is None else due.filter_by(model=model)
        first = due.order_by(deliveries.c.due_at).limit(1).with_for_update(skip_locked=True)
        if (delivery_id := connection.scalar(first)) is None:
            return None
        until = moment + timedelta(seconds=SEND_SECONDS + db.settings.lease_seconds)
        lease = update(deliveries).filter_by(id=delivery_id).values(due_at=until)
        row = connection.execute(lease.returning(deliveries)).one()
        saved = connection.execute(select(models).filter_by(name=row.model)).one()
        payload = prefixed(row.payload, db.settings.path_prefix)
        former = tuple(former_secrets.in_force(saved, moment))
        return Parcel(row.id, payload, _url(saved.definition), saved.webhook_secret, until, former)


def _waiting(db: Database) -> list[tuple[str, str]]:
    """Each model that has a delivery due and its URL, or "", the longest waiting first."""
    due = select(deliveries.c.model, func.min(deliveries.c.due_at).label("since"))
    heads = due.where(deliveries.c.due_at <= clock(db)).group_by(deliveries.c.model).subquery()
    query = select(models.c.name, models.c.definition).join(heads, heads.c.model == models.c.name)
    with db.read() as connection:
        rows = connection.execute(query.order_by(heads.c.since)).all()
    return [(name, _url(definition) or "") for name, definition in rows]


def _url(definition: Any) -> str | None:
    """A damaged definition fails its own deliveries, and holds up no other."""
    try:
        return str(definition["webhook"]["url"])
    except (KeyError, TypeError):
        return None


def record(db: Database, parcel: Parcel, attempt: Attempt) -> None:
    with db.write() as connection:
        held = (deliveries.c.id == parcel.id) & (deliveries.c.due_at == parcel.lease_until)
        if (earlier := connection.scalar(select(deliveries.c.attempts).where(held))) is None:
            return
        attempts = [*earlier, attempt.model_dump(mode="json")]
        status, due_at = "failed" if attempt.error else "delivered", None
        has_receiver = parcel.url and attempt.status_code != HTTPStatus.GONE
        if attempt.error and has_receiver and len(attempts) < MOST_ATTEMPTS:
            pause = _pause(db.settings.webhook_retry_seconds * 2 ** len(earlier), attempt)
            status, due_at = "pending", now(connection) + timedelta(seconds=pause)
        values = {"status": status, "due_at": due_at, "attempts": attempts[-100:]}
        connection.execute(update(deliveries).where(held).values(values))


def _pause(usual: float, attempt: Attempt) -> float:
    """Never shorter than the receiver asked for."""
    own = min(usual, LONGEST_PAUSE) * random.uniform(1 - _JITTER, 1 + _JITTER)
    return max(own, (attempt.retry_after_seconds or 0) * random.uniform(1, 1 + _JITTER))


def listed(db: Database, model: str, paging: Paging) -> Page[Delivery]:
    return page(db, select(deliveries).filter_by(model=model), deliveries.c.id, paging, _delivery)


def get(db: Database, model: str, delivery_id: str) -> Delivery:
    with db.read() as connection:
        row = connection.execute(select(deliveries).filter_by(model=model, id=delivery_id)).first()
    if row is None:
        raise NotFound("unknown_delivery", f"Model '{model}' has no delivery '{delivery_id}'.")
    return _delivery(row)


def retry(db: Database, model: str, delivery_id: str) -> Delivery:
    with db.write() as connection:
        again = {"status": "pending", "due_at": now(connection)}
        connection.execute(update(deliveries).filter_by(model=model, id=delivery_id).values(again))
    return get(db, model, delivery_id)


def remove(db: Database, model: str, delivery_id: str) -> None:
    get(db, model, delivery_id)
    with db.write() as connection:
        connection.execute(delete(deliveries).filter_by(id=delivery_id))


def _delivery(row: Row[Any]) -> Delivery:
    event = json.loads(row.payload)
    run_id = event["data"]["run" if event["type"] == "latest.changed" else "id"]
    return Delivery(**row._mapping, type=event["type"], run_id=run_id or "")
