"""What follows when a model's run ends, or is judged again: its gates, and its webhook."""

from typing import Any

from sqlalchemy import Connection, Row, select, update

from service.runs._judging.gates import Gates as Gates
from service.runs._judging.plausibility import news_of, summary_of
from service.runs._ordering import order
from service.runs.records import as_run, find
from service.schema import Notice
from service.storage.tables import models, runs
from service.webhooks import deliveries

SUSPECT = 4
"""When an estimation fails, a value that is so many times off is named as its likely cause."""


def judge(connection: Connection, run: Row[Any]) -> None:
    """In the transaction that ends the run, so that it is judged and announced exactly once."""
    unchanging = select(models).filter_by(name=run.model).with_for_update(read=True)
    model = connection.execute(unchanging).first()
    if model is None or run.status == "cancelled":
        return
    gates = Gates(**model.definition["gates"])
    if run.status == "succeeded":
        failures, otherwise = _failures(connection, run, gates), "run.succeeded"
    else:
        failures, otherwise = _suspects(connection, run, gates), "run.failed"
    _record(connection, run, failures)
    announce(connection, model, "run.gate_failed" if failures else otherwise, run.id)


def judge_again(connection: Connection, model: Row[Any], former: Gates) -> None:
    """Under the model's lock. Oldest first, as each run is held against the good one before it.

    Only a move of `latest` is announced, so that years of runs do not flood the receiver.
    """
    gates = Gates(**model.definition["gates"])
    same_bounds = gates._on_data == former._on_data
    was = order.newest_good(connection, model.name)
    judged = select(runs).filter_by(model=model.name, status="succeeded", accepted_at=None)
    judged = judged.where(~order.WITHDRAWN).order_by(*order.PLACE)
    for run in connection.execute(judged.with_for_update(key_share=True, of=runs)).all():
        failures = _failures(connection, run, gates, data_passed=same_bounds and run.accepted)
        _record(connection, run, failures)
    if was and not find(connection, was.id).accepted:
        announce(connection, model, "run.gate_failed", was.id)
    latest = order.newest_good(connection, model.name)
    if latest and (was is None or latest.id != was.id):
        announce(connection, model, "run.succeeded", latest.id)


def announce(connection: Connection, model: Row[Any], event: str, run_id: str) -> None:
    if model.definition["webhook"]:
        deliveries.announce(connection, model.name, event, as_run(find(connection, run_id)))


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
