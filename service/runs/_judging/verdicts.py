"""What follows when a model's run ends: its gates, and its webhook."""

from typing import Any

from sqlalchemy import Connection, Row, update

from service.runs._judging.gates import Gates as Gates
from service.runs._judging.plausibility import news_of, summary_of
from service.runs._ordering import order
from service.runs._publishing import moves
from service.schema import Notice
from service.storage.tables import models, runs

SUSPECT = 4
"""When an estimation fails, a value that is so many times off is named as its likely cause."""


def judge(connection: Connection, run: Row[Any]) -> None:
    """In the transaction that ends the run, so that it is judged and announced exactly once."""
    model = next(iter(moves.lock(connection, models.c.name == run.model)), None)
    if model is None or run.status == "cancelled":
        return
    gates = Gates(**model.definition["gates"])
    if run.status == "succeeded":
        failures = _failures(connection, run, gates)
    else:
        failures = _suspects(connection, run, gates)
    _record(connection, run, failures)
    if run.status == "succeeded" and not failures:
        moves.announce_good(connection, model, run.id, "run_succeeded")
    else:
        moves.announce(connection, model, "run.gate_failed" if failures else "run.failed", run.id)


def _failures(
    connection: Connection, run: Row[Any], gates: Gates, data_passed: bool = False
) -> list[Notice]:
    if order.is_withdrawn(connection, run):
        detail = f"{run.dataset}@{run.dataset_version} was withdrawn. Run on another version."
        return [Notice(code="version_withdrawn", detail=detail)]
    summary, found = summary_of(connection, run.id), list[Notice]()
    if run.dataset and not data_passed and any(gates._on_data):
        found += news_of(connection, run).failures(gates, summary, run.created_at.date())
    return [*found, *gates.failures(summary)]


def _suspects(connection: Connection, run: Row[Any], gates: Gates) -> list[Notice]:
    """The values that may have made an estimation fail."""
    estimated = run.started_at and run.error["code"] != "worker_lost"
    if not (estimated and run.dataset and gates.max_slip):
        return []
    return list(news_of(connection, run).slips(min(SUSPECT, gates.max_slip)))


def _record(connection: Connection, run: Row[Any], failures: list[Notice]) -> None:
    verdict = {
        "accepted": run.status == "succeeded" and not failures,
        "failed_gates": [failure.model_dump() for failure in failures],
    }
    connection.execute(update(runs).filter_by(id=run.id).values(verdict))
