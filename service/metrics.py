"""Prometheus gauges. They come from the database, so any API process speaks for all workers."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from prometheus_client.core import GaugeMetricFamily
from sqlalchemy import ColumnElement, Connection, func, select

from service._upkeep import heartbeats
from service.models.latest import _staleness_of_all
from service.settings import Settings
from service.storage._probes import size_in_bytes
from service.storage.database import Database, now
from service.storage.tables import deliveries, models, runs, workers

RECENT, MOST_RECENT = timedelta(days=1), 10_000
DAY = 86_400


@dataclass(frozen=True, eq=False)
class Collector:
    db: Database

    def collect(self) -> Iterator[GaugeMetricFamily]:
        with self.db.read() as connection:
            moment = now(connection)
            found = [
                *_backlogs(connection, moment, self.db.settings),
                _live_workers(connection, moment, self.db.settings),
                *_recent_runs(connection, moment),
                *_models(connection),
                _gauge("database_bytes", "Its size on disk.", {(): size_in_bytes(connection)}),
            ]
        yield from found


def _gauge(name: str, about: str, values: Mapping[Any, float], *labels: str) -> GaugeMetricFamily:
    family = GaugeMetricFamily(f"shockwell_{name}", about, labels=labels)
    for key, value in values.items():
        family.add_metric(key, value)
    return family


def _models(connection: Connection) -> Iterator[GaugeMetricFamily]:
    states = _staleness_of_all(connection)
    names = connection.scalars(select(models.c.name))
    stale = {(name,): float(name not in states or states[name].stale) for name in names}
    ages = {(name,): state.age_seconds for name, state in states.items()}
    yield _gauge("model_stale", "1 if `latest` is stale or missing.", stale, "model")
    yield _gauge("model_age_seconds", "Since `latest` finished.", ages, "model")
    dated = {(name,): x for name, x in states.items() if x.data_age_days is not None}
    data_ages = {key: DAY * (state.data_age_days or 0) for key, state in dated.items()}
    overdue = {key: len(state.overdue_columns) for key, state in dated.items()}
    yield _gauge("model_data_age_seconds", "Of its newest observation.", data_ages, "model")
    yield _gauge("model_overdue_columns", "Those whose data are too old.", overdue, "model")


def _live_workers(
    connection: Connection, moment: datetime, settings: Settings
) -> GaugeMetricFamily:
    live = select(func.count()).select_from(workers).where(heartbeats.is_live(settings, moment))
    count = connection.execute(live).scalar_one()
    return _gauge("live_workers", "Those that have reported lately.", {(): count})


def _backlogs(
    connection: Connection, moment: datetime, settings: Settings
) -> Iterator[GaugeMetricFamily]:
    slot_due = func.coalesce(models.c.retry_at, models.c.next_slot_at)
    kinds: list[tuple[str, ColumnElement[Any], ColumnElement[bool]]] = [
        ("queued_runs", runs.c.created_at, runs.c.status == "queued"),
        ("running_runs", runs.c.started_at, runs.c.status == "running"),
        ("pending_webhooks", deliveries.c.created_at, deliveries.c.due_at.is_not(None)),
        ("overdue_slots", slot_due, slot_due < moment - heartbeats.term(settings)),
    ]
    for name, since, which in kinds:
        count, oldest = connection.execute(select(func.count(), func.min(since)).where(which)).one()
        age = (moment - oldest).total_seconds() if oldest else 0
        yield _gauge(name, "How many there are.", {(): count})
        yield _gauge(f"{name}_oldest_seconds", "The age of the oldest.", {(): age})


def _recent_runs(connection: Connection, moment: datetime) -> Iterator[GaugeMetricFamily]:
    columns = runs.c["kind", "status", "error", "started_at", "finished_at"]
    ended, failures, times = Counter[Any](), Counter[Any](), defaultdict(list)
    for run in connection.execute(select(*columns).order_by(runs.c.id.desc()).limit(MOST_RECENT)):
        if run.finished_at and run.finished_at > moment - RECENT:
            ended[run.kind, run.status] += 1
            if run.status == "failed":
                failures[run.kind, run.error["code"]] += 1
            if run.status == "succeeded":
                times[run.kind].append((run.finished_at - run.started_at).total_seconds())
    seconds = {
        (k, str(q)): float(np.quantile(x, q)) for k, x in times.items() for q in (0.5, 0.9, 1)
    }
    yield _gauge("recent_runs", "Ended in the last day.", ended, "kind", "status")
    yield _gauge("recent_failures", "Failed in the last day.", failures, "kind", "code")
    yield _gauge("recent_run_seconds", "Of the last day's successes.", seconds, "kind", "quantile")
