from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import update

from benchmarks.support.fakes import Agencies
from benchmarks.support.models import GAS, QUICK
from service.datasets import uploads
from service.feeds import refresh
from service.feeds.definition import Feed
from service.files import ReadOptions
from service.models import records, slots
from service.models.definition import ModelDefinition, Schedule
from service.runs.records import RunFilter, newest
from service.settings import Settings
from service.storage.tables import models

MONTHLY = {"dataset": "gas", "spec": QUICK, "schedule": {"cron": "0 6 5 * *"}}


@pytest.fixture
def model(db):
    uploads.replace(db, "gas", GAS, ReadOptions())
    return records.save(db, "m", ModelDefinition(**MONTHLY))[0]


def overdue(db, days=0):
    with db.write() as connection:
        past = datetime.now(UTC) - timedelta(days=days, seconds=1)
        connection.execute(update(models).values(next_slot_at=past))


def test_missed_slots_run_once_among_many_schedulers(db, model):
    assert not list(slots.run_due(db))
    overdue(db, days=100)
    records.save(db, "m", ModelDefinition(**MONTHLY))
    with ThreadPoolExecutor(6) as pool:
        started = sum(pool.map(lambda _: list(slots.run_due(db)), range(6)), [])
    (run,) = newest(db, RunFilter()).items
    assert started == [run.id] and (run.trigger, run.seed) == ("schedule", model.seed)
    assert Schedule(cron="0 6 5 * *").after(run.slot) == records.get(db, "m").next_slot_at


def test_a_paused_model_lets_slots_pass(db, model):
    overdue(db)
    records.set_paused(db, "m", True)
    assert not list(slots.run_due(db))
    assert records.set_paused(db, "m", False).next_slot_at == model.next_slot_at


def test_a_fed_model_runs_only_on_news(db, model):
    records.save(db, "m", ModelDefinition(**MONTHLY, on_new_data=True))
    refresh.declare(db, "gas", Feed(columns={"x": {"source": "fred", "series": "X"}}))
    with Agencies() as agencies:
        db.settings = Settings(**agencies.settings)
        for value, count in [(1, 1), (1, 0), (2, 1)]:
            agencies.series["X"] = ("monthly", [("2020-01", value)])
            overdue(db)
            assert len(list(slots.run_due(db))) == count
    runs = newest(db, RunFilter()).items
    assert [run.dataset for run in runs] == ["gas@3", "gas@2"]


def test_a_clock_change_neither_doubles_nor_drops_a_slot():
    autumn = Schedule(cron="30 1 * * *", timezone="America/New_York")
    first = autumn.after(datetime(2026, 11, 1, tzinfo=UTC))
    assert autumn.after(first) - first == timedelta(hours=25)
    assert autumn.after(first + timedelta(minutes=45)) == autumn.after(first)
    spring = Schedule(cron="30 2 * * *", timezone="America/New_York")
    assert spring.after(datetime(2026, 3, 8, tzinfo=UTC)).day == 8
