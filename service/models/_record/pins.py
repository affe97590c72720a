"""Holding `latest` on one run, while newer ones go on being made."""

from sqlalchemy import Connection, update

from service._conditional import ALWAYS, Precondition
from service.errors import Conflict
from service.models._gates.acceptance import usable_run
from service.models.records import _require, find
from service.runs._publishing import moves
from service.schema import ResourceName, Strict
from service.storage.database import Database
from service.storage.tables import models


class Pin(Strict):
    run: ResourceName
    """The id of one of the model's good runs."""


def pin(db: Database, name: str, run_id: str, expected: Precondition = ALWAYS) -> None:
    with db.write() as connection:
        _require(expected, find(connection, name, lock=True))
        if not usable_run(connection, name, run_id).accepted:
            raise Conflict(
                "run_held",
                "The run failed a gate. Pin a good run, or first accept this one with POST "
                f"/v1/models/{name}/runs/{run_id}/accept.",
            )
        _set(connection, name, run_id)


def unpin(db: Database, name: str, expected: Precondition = ALWAYS) -> None:
    with db.write() as connection:
        _require(expected, find(connection, name, lock=True))
        _set(connection, name, None)


def _set(connection: Connection, name: str, run_id: str | None) -> None:
    connection.execute(update(models).filter_by(name=name).values(pinned_run=run_id))
    moves.publish(connection, name, "pinned" if run_id else "unpinned")
