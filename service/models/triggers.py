"""Starting a model's runs. A spec that no longer fits its data fails as a run, and is reported."""

from sqlalchemy import Connection

from service._conditional import ALWAYS, Precondition
from service._queueing.drafts import hold_dataset, next_draft
from service._queueing.drafts import on_new_data as on_new_data
from service.models.records import _require, find
from service.runs.submission import require_room
from service.storage.database import Database
from service.storage.idempotency import Insert, Key, create_once, fingerprint


def run_now(
    db: Database, name: str, key: Key | None, expected: Precondition = ALWAYS
) -> tuple[str, bool]:
    """The run's id, and whether it is new. A paused model runs too."""

    def insert(connection: Connection, run_id: str) -> None:
        hold_dataset(connection, find(connection, name).dataset)
        model = find(connection, name, lock=True)
        _require(expected, model)
        next_draft(connection, model).insert(connection, run_id, model=name)

    def prepare() -> Insert:
        require_room(db, 1)
        return insert

    return create_once(db, key, fingerprint("model", name), prepare)
