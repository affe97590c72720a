"""What follows when a model's run ends: its gates, and its webhook."""

from typing import Any

from sqlalchemy import Connection, Row, select, update

from service.models.definition import Gates
from service.results.summary import Summary
from service.runs.records import as_run, find
from service.storage.tables import estimates, models, runs
from service.webhooks import deliveries


def judge(connection: Connection, run: Row[Any]) -> None:
    """In the transaction that ends the run, so that it is judged and announced exactly once."""
    model = connection.execute(select(models).filter_by(name=run.model)).first()
    if model is None or run.status == "cancelled":
        return
    event, failures = "run.failed", []
    if run.status == "succeeded":
        stored = connection.execute(select(estimates.c.summary).filter_by(run_id=run.id))
        summary = Summary.model_validate_json(stored.scalar_one())
        failures = [f.model_dump() for f in Gates(**model.definition["gates"]).failures(summary)]
        event = "run.gate_failed" if failures else "run.succeeded"
    verdict = {"accepted": event == "run.succeeded", "failed_gates": failures}
    connection.execute(update(runs).filter_by(id=run.id).values(verdict))
    if model.definition["webhook"]:
        deliveries.announce(connection, model.name, event, as_run(find(connection, run.id)))
