"""Saving, finding and deleting models."""

from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, delete, select, update

from service.errors import NotFound
from service.models.definition import Gates, ModelDefinition, Schedule
from service.runs.submission import draft
from service.schema import Page, Paging, Reply
from service.storage.database import Database, insert_new, now
from service.storage.paging import page
from service.storage.tables import models, runs
from service.webhooks import targets


class Model(Reply):
    name: str
    dataset: str | None
    spec: dict[str, Any]
    seed: int
    schedule: Schedule | None
    on_new_data: bool
    gates: Gates
    webhook: targets.Webhook | None
    """Its `secret` is shown once, in the reply to the request that made one up."""
    paused: bool
    next_slot_at: datetime | None
    last_slot_at: datetime | None
    """Also moves when a slot found nothing new."""
    created_at: datetime


def save(db: Database, name: str, given: ModelDefinition) -> tuple[Model, bool]:
    """The model, and whether it is new."""
    checked = draft(db, given)
    if given.webhook:
        targets.check_on_save(given.webhook, db.settings)
    definition = given.model_dump(mode="json", exclude={"paused": True, "webhook": {"secret"}})
    with db.write() as connection:
        blank = {"definition": {"seed": checked.seed}, "paused": False}
        is_new = insert_new(connection, models, name=name, created_at=now(connection), **blank)
        old = find(connection, name, lock=True)
        definition["seed"] = old.definition["seed"] if given.seed is None else given.seed
        known = (given.webhook.secret or old.webhook_secret) if given.webhook else None
        secret = (known or targets.new_secret()) if given.webhook else None
        paused = old.paused if given.paused is None else given.paused
        _change(connection, old, definition, paused, dataset=checked.dataset, webhook_secret=secret)
        model = as_model(find(connection, name))
    if model.webhook and not known:
        model.webhook.secret = secret
    return model, is_new


def set_paused(db: Database, name: str, paused: bool) -> Model:
    with db.write() as connection:
        old = find(connection, name, lock=True)
        _change(connection, old, old.definition, paused)
        return as_model(find(connection, name))


def get(db: Database, name: str) -> Model:
    with db.read() as connection:
        return as_model(find(connection, name))


def listed(db: Database, paging: Paging) -> Page[Model]:
    return page(db, select(models), models.c.name, paging, as_model, newest_first=False)


def remove(db: Database, name: str) -> None:
    """Its runs stay, as ordinary runs."""
    with db.write() as connection:
        connection.execute(update(runs).filter_by(model=name).values(model=None))
        find(connection, name, lock=True)
        connection.execute(delete(models).filter_by(name=name))


def find(connection: Connection, name: str, lock: bool = False) -> Row[Any]:
    query = select(models).filter_by(name=name)
    row = connection.execute(query.with_for_update(key_share=True) if lock else query).first()
    if row is None:
        raise NotFound("unknown_model", f"There is no model '{name}'. GET /v1/models lists them.")
    return row


def as_model(row: Row[Any]) -> Model:
    return Model.model_validate({**row._mapping, **row.definition})


def _change(
    connection: Connection, old: Row[Any], definition: dict[str, Any], paused: bool, **values: Any
) -> None:
    """A slot that is due stays due, unless the schedule changed or the model is paused."""
    schedule = None if paused else definition["schedule"]
    if schedule is None:
        values["next_slot_at"] = None
    elif old.paused or schedule != old.definition.get("schedule"):
        values["next_slot_at"] = Schedule(**schedule).after(now(connection))
    values |= {"definition": definition, "paused": paused}
    connection.execute(update(models).filter_by(name=old.name).values(values))
