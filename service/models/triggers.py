"""Starting a model's runs. A spec that no longer fits its data fails as a run, and is reported."""

from typing import Any

from sqlalchemy import Connection, Row, select

from service.families.registry import SPECS
from service.models.records import find
from service.runs.submission import Draft, require_room
from service.storage.database import Database, new_id
from service.storage.idempotency import Insert, Key, create_once, fingerprint
from service.storage.tables import datasets, models


def run_now(db: Database, name: str, key: Key | None) -> tuple[str, bool]:
    """The run's id, and whether it is new. A paused model runs too."""

    def insert(connection: Connection, run_id: str) -> None:
        next_draft(connection, find(connection, name)).insert(connection, run_id, model=name)

    def prepare() -> Insert:
        require_room(db, 1)
        return insert

    return create_once(db, key, fingerprint("model", name), prepare)


def on_new_data(connection: Connection, dataset: str) -> list[str]:
    """In the transaction that stores the version, so that no version goes without its runs."""
    started = []
    for model in connection.execute(select(models).filter_by(dataset=dataset, paused=False)).all():
        if model.definition["on_new_data"]:
            started.append(run_id := new_id())
            draft = next_draft(connection, model)
            draft.insert(connection, run_id, model=model.name, trigger="new_data")
    return started


def next_draft(connection: Connection, model: Row[Any]) -> Draft:
    definition = model.definition
    pinned = (definition["dataset"] or "").partition("@")[2]
    newest = connection.scalar(select(datasets.c.version).filter_by(name=model.dataset))
    spec = SPECS.validate_python(definition["spec"])
    return Draft(model.dataset, int(pinned) if pinned else newest, spec, definition["seed"], [])
