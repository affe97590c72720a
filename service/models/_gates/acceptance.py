"""A person's word that a held run is right."""

from typing import Any

from sqlalchemy import Connection, Row, update

from service._conditional import ALWAYS, Precondition
from service.errors import Conflict, NotFound
from service.models.records import _require, find
from service.runs import records
from service.runs._ordering import order
from service.runs._publishing import moves
from service.storage.database import Database, now
from service.storage.tables import runs


def accept(db: Database, name: str, run_id: str, expected: Precondition = ALWAYS) -> records.Run:
    """A run that is good already becomes proof against later gates, and is not announced."""
    with db.write() as connection:
        model, run = find(connection, name, lock=True), usable_run(connection, name, run_id)
        _require(expected, model)
        verdict = {"accepted": True, "accepted_at": run.accepted_at or now(connection)}
        connection.execute(update(runs).filter_by(id=run_id).values(verdict))
        if not run.accepted:
            moves.announce_good(connection, model, run_id, "run_accepted")
        return records.as_run(records.find(connection, run_id))


def usable_run(connection: Connection, name: str, run_id: str) -> Row[Any]:
    """One of the model's that has results, on data that still stand."""
    run = records.find(connection, run_id)
    if run.model != name:
        detail = f"Model '{name}' has no run '{run_id}'. GET /v1/models/{name}/runs lists them."
        raise NotFound("unknown_run", detail)
    if run.status in records.UNFINISHED:
        raise Conflict("run_unfinished", f"The run is {run.status}. Wait for its verdict.")
    if run.status != "succeeded":
        detail = "The run has no results. Mend the data or the spec, and run again."
        raise Conflict(f"run_{run.status}", detail)
    if order.is_withdrawn(connection, run):
        detail = f"{run.dataset}@{run.dataset_version} was withdrawn. Upload its data again."
        raise Conflict("version_withdrawn", detail)
    return run
