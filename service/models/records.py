"""Saving, finding and deleting models."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, delete, select, update

from service._conditional import ALWAYS, Precondition, entity_tag, hidden_digest
from service._queueing.drafts import hold_dataset
from service._report.settings import ReportSettings
from service.errors import NotFound, Problem
from service.models._gates import gate_names
from service.models.definition import Gates, ModelDefinition, Schedule
from service.runs._judging import Rejudging
from service.runs._ordering import order
from service.runs._publishing import moves
from service.runs.records import UNFINISHED
from service.runs.submission import draft
from service.schema import Notice, Page, Paging, Reply, sparse
from service.storage._probes import freed_versions
from service.storage.database import Database, insert_new, now
from service.storage.paging import page
from service.storage.tables import feeds, models, runs
from service.webhooks import targets
from service.webhooks._signing import former_secrets

_REFRESH_ERROR = select(feeds.c.error).where(
    feeds.c.name == models.c.dataset, models.c.retry_at.is_not(None)
)
_SHOWN = select(models, _REFRESH_ERROR.scalar_subquery().label("refresh_error"))


class Model(Reply):
    name: str
    """As in its address."""
    dataset: str | None
    """The one that its runs use. Null for a kind that needs no data."""
    spec: dict[str, Any]
    """What each of its runs estimates."""
    seed: int
    """The same for all its runs."""
    schedule: Schedule | None
    """When to refresh the feed and run. Null for no timed runs."""
    on_new_data: bool
    """Whether each new version of the dataset starts a run."""
    gates: Gates
    """A run that fails one of these does not become `latest`."""
    webhook: targets.Webhook | None
    """Its `secret` is shown once, in the reply to the request that made one up."""
    paused: bool
    """Whether the schedule and `on_new_data` are stopped."""
    next_slot_at: datetime | None
    """When the schedule is next due."""
    last_slot_at: datetime | None
    """Also moves when a slot found nothing new."""
    created_at: datetime
    """When it was first saved."""
    retry_at: datetime | None = None
    """When the refresh is next tried, while it fails for the slot at `next_slot_at`."""
    slot_attempts: int = 0
    """How often the refresh has failed for that slot."""
    refresh_error: Problem | None = None
    """Why it last failed, while it is being tried again."""
    warnings: list[Notice] = []
    """What in its definition has no effect, such as a gate that can never fire.
    After a dry run, also whether `latest` would move or vanish."""
    pinned_run: str | None = sparse()
    """The id of the run on which `latest` is held."""
    report: ReportSettings | None = sparse()
    """The defaults of its runs' reports."""
    _tag: str = ""
    _digest: str = ""


def save(
    db: Database,
    name: str,
    given: ModelDefinition,
    dry_run: bool = False,
    expected: Precondition = ALWAYS,
) -> tuple[Model, bool]:
    """The model, and whether it is new. A dry run does all the same, and then undoes it."""
    gate_names.check(given.gates, given.spec)
    if given.webhook:
        targets.check_on_save(given.webhook, db.settings)
    checked = draft(db, given)
    definition = given.model_dump(mode="json", exclude={"paused": True, "webhook": {"secret"}})
    rejudging = Rejudging(name, given.spec, given.gates)
    rejudging.prepare(db)
    with db.write() as connection:
        hold_dataset(connection, checked.dataset)
        freed_versions.require_kept(connection, checked.dataset, checked.dataset_version)
        old, is_new = _locked_or_made(connection, name, checked.seed)
        _require(expected, old, is_new)
        definition["seed"] = old.definition["seed"] if given.seed is None else given.seed
        known = (given.webhook.secret or old.webhook_secret) if given.webhook else None
        secret = (known or targets.new_secret()) if given.webhook else None
        paused = old.paused if given.paused is None else given.paused
        era = old.era + (not is_new and given.dataset != old.definition["dataset"])
        own = {"dataset": checked.dataset, "webhook_secret": secret, "era": era}
        former = former_secrets.after_saving(old, definition, secret, now(connection))
        _change(connection, old, definition, paused, former_secrets=former, **own)
        was = connection.execute(order.served(name)).first()
        if not is_new:
            rejudging.apply(connection, old)
        model = as_model(find(connection, name))
        if dry_run:
            model.warnings += _foreseen(connection, name, was)
            connection.rollback()
    if model.webhook and not (known or dry_run):
        model.webhook.secret = secret
    return model, is_new


def set_paused(db: Database, name: str, paused: bool, expected: Precondition = ALWAYS) -> Model:
    with db.write() as connection:
        old = find(connection, name, lock=True)
        _require(expected, old)
        _change(connection, old, old.definition, paused)
        return as_model(find(connection, name))


def get(db: Database, name: str) -> Model:
    with db.read() as connection:
        return as_model(find(connection, name))


def listed(db: Database, paging: Paging) -> Page[Model]:
    return page(db, _SHOWN, models.c.name, paging, as_model, newest_first=False)


def remove(db: Database, name: str, expected: Precondition = ALWAYS) -> None:
    """Its runs stay, as ordinary runs, and so do its publications."""
    with db.write() as connection:
        # A run that ends locks itself and then its model, and judging again does the reverse.
        release = update(runs).filter_by(model=name).values(model=None)
        connection.execute(release.where(runs.c.status.in_(UNFINISHED)))
        _require(expected, find(connection, name, lock=True))
        connection.execute(release)
        moves.publish(connection, name, "model_deleted")
        connection.execute(delete(models).filter_by(name=name))


def find(connection: Connection, name: str, lock: bool = False) -> Row[Any]:
    query = _SHOWN.filter_by(name=name)
    row = connection.execute(query.with_for_update(key_share=True) if lock else query).first()
    if row is None:
        raise NotFound("unknown_model", f"There is no model '{name}'. GET /v1/models lists them.")
    return row


def as_model(row: Row[Any]) -> Model:
    model = Model.model_validate({**row._mapping, **row.definition})
    model.warnings = gate_names.idle_gates(model.gates.warnings, str(model.spec.get("kind")))
    model._tag = _tag(row)
    model._digest = hidden_digest(model._tag, row.definition, row.webhook_secret)
    return model


def _tag(row: Row[Any]) -> str:
    """Of all that a caller can set. A slot that passes must not refuse a caller's write."""
    return entity_tag(row.definition, row.paused, row.webhook_secret, row.pinned_run)


def _require(expected: Precondition, locked: Row[Any], is_new: bool = False) -> None:
    expected.require(f"model '{locked.name}'", *([] if is_new else [_tag(locked)]))


def _foreseen(connection: Connection, name: str, was: Row[Any] | None) -> list[Notice]:
    """What has become of `latest` in a transaction that will be undone."""
    run = connection.execute(order.served(name)).first()
    if run and run.id != (was.id if was else None):
        origin = f"from run {was.id} " if was else ""
        detail = f"Under these gates, `latest` would move {origin}to run {run.id}."
        return [Notice(code="latest_would_move", detail=detail)]
    if was and not run:
        detail = (
            f"No run passes these gates, so `latest` would be a 404 until one does. To keep run "
            f"{was.id} meanwhile, pin it first with PUT /v1/models/{name}/pin."
        )
        return [Notice(code="latest_would_vanish", detail=detail)]
    return []


def _locked_or_made(connection: Connection, name: str, seed: int) -> tuple[Row[Any], bool]:
    """The model's row, and whether it is new. One that is deleted meanwhile is made again."""
    blank = {"definition": {"seed": seed}, "paused": False, "created_at": now(connection)}
    while True:
        is_new = insert_new(connection, models, name=name, **blank)
        with suppress(NotFound):
            return find(connection, name, lock=True), is_new


def _change(
    connection: Connection, old: Row[Any], definition: dict[str, Any], paused: bool, **values: Any
) -> None:
    """A slot that is due stays due, unless the schedule changed or the model is paused."""
    schedule = None if paused else definition["schedule"]
    if schedule is None:
        values["next_slot_at"] = None
    elif old.paused or schedule != old.definition.get("schedule"):
        values["next_slot_at"] = Schedule(**schedule).after(now(connection))
    if "next_slot_at" in values or definition["dataset"] != old.definition.get("dataset"):
        values |= {"retry_at": None, "slot_attempts": 0}
    values |= {"definition": definition, "paused": paused}
    connection.execute(update(models).filter_by(name=old.name).values(values))


def _report_settings(db: Database, name: str) -> ReportSettings | None:
    """Read without the spec, so that a report can be had whatever became of that."""
    with db.read() as connection:
        definition = connection.scalar(select(models.c.definition).filter_by(name=name))
    given = (definition or {}).get("report")
    return ReportSettings.model_validate(given) if given else None
