"""Deliveries are rows, so they outlive any process."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, Literal

from sqlalchemy import Connection, Row, delete, insert, select, update

from service.errors import NotFound
from service.runs.records import Run
from service.schema import Page, Paging, Reply
from service.storage.database import Database, new_id, now
from service.storage.paging import page
from service.storage.tables import deliveries, models

MOST_ATTEMPTS = 18
LONGEST_PAUSE = 4 * 3600
SEND_SECONDS = 15


class Attempt(Reply):
    at: datetime
    status_code: int | None = None
    error: str | None = None
    """Null when the receiver took it."""


class Delivery(Reply):
    id: str
    """Sent as `webhook-id`, the same in every attempt."""
    model: str
    type: Literal["run.succeeded", "run.failed", "run.gate_failed"]
    run_id: str
    status: Literal["pending", "delivered", "failed"]
    attempts: list[Attempt]
    due_at: datetime | None
    """Of the next attempt."""
    created_at: datetime


@dataclass(frozen=True)
class Parcel:
    id: str
    payload: str
    url: str | None
    secret: str | None
    lease_until: datetime


def announce(connection: Connection, model: str, event: str, run: Run) -> None:
    moment, data = now(connection), run.model_dump(mode="json", exclude={"spec"})
    payload = json.dumps({"type": event, "timestamp": moment.isoformat(), "data": data})
    row = {"id": new_id(), "model": model, "payload": payload, "status": "pending", "attempts": []}
    connection.execute(insert(deliveries).values(**row, due_at=moment, created_at=moment))


def claim(db: Database) -> Parcel | None:
    """Putting off the due time is the lease: if the sender dies, the delivery falls due again."""
    while True:
        with db.read() as connection:
            moment = now(connection)
            due = deliveries.c.due_at <= moment
            first = select(deliveries.c.id).where(due).order_by(deliveries.c.due_at).limit(1)
            if (delivery_id := connection.scalar(first)) is None:
                return None
        until = moment + timedelta(seconds=SEND_SECONDS + db.settings.lease_seconds)
        with db.write() as connection:
            lease = update(deliveries).where(due).filter_by(id=delivery_id).values(due_at=until)
            if row := connection.execute(lease.returning(deliveries)).first():
                model = connection.execute(select(models).filter_by(name=row.model)).one()
                url = (model.definition["webhook"] or {}).get("url")
                return Parcel(row.id, row.payload, url, model.webhook_secret, until)


def record(db: Database, parcel: Parcel, attempt: Attempt) -> None:
    with db.write() as connection:
        held = (deliveries.c.id == parcel.id) & (deliveries.c.due_at == parcel.lease_until)
        if (earlier := connection.scalar(select(deliveries.c.attempts).where(held))) is None:
            return
        attempts = [*earlier, attempt.model_dump(mode="json")]
        status, due_at = "failed" if attempt.error else "delivered", None
        if attempt.error and parcel.url and len(attempts) < MOST_ATTEMPTS:
            pause = min(db.settings.webhook_retry_seconds * 2 ** len(earlier), LONGEST_PAUSE)
            status, due_at = "pending", now(connection) + timedelta(seconds=pause)
        values = {"status": status, "due_at": due_at, "attempts": attempts[-100:]}
        connection.execute(update(deliveries).where(held).values(values))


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
    return Delivery(**row._mapping, type=event["type"], run_id=event["data"]["id"])
