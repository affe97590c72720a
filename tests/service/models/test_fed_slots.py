"""Slots of models on a fed dataset: sharing a refresh, retrying it, and recovering."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select, update

from benchmarks.support.deployment import until
from benchmarks.support.fakes import Agencies
from benchmarks.support.models import GAS, QUICK, changed
from jobs._worker.scheduler import Scheduler
from jobs.queues import Queues
from service.datasets import uploads
from service.errors import Problem
from service.feeds import refresh
from service.feeds.definition import Feed
from service.files import ReadOptions
from service.models import latest, records, slots
from service.models._scheduling import limits
from service.models.definition import ModelDefinition, Schedule
from service.runs import computing, lifecycle
from service.runs.records import RunFilter, newest
from service.settings import Settings
from service.storage.tables import deliveries, feeds, models, runs

MONTHLY = {"cron": f"0 6 {(datetime.now(UTC).day + 13) % 28 + 1} * *"}  # a fortnight from now
SERIES = ("monthly", [("2020-01", 1)])


class Hanging(Agencies):
    """Answers for the series HUNG only once it is released."""

    def __init__(self):
        self.reached, self.released = threading.Event(), threading.Event()
        super().__init__()

    def respond(self, request):
        if request.query["series_id"] == "HUNG":
            self.reached.set()
            self.released.wait(60)
        return super().respond(request)

    @property
    def refreshes(self):
        return sum(request.route == "/fred/series" for request in self.requests)


@pytest.fixture
def agencies(db):
    with Hanging() as agencies:
        db.settings = Settings(**agencies.settings, webhook_allow="127.0.0.1")
        agencies.series = {"X": SERIES, "HUNG": SERIES}
        feed(db, "gas", "X")
        save(db)
        yield agencies
        agencies.released.set()


def feed(db, name, series):
    uploads.replace(db, name, GAS, ReadOptions())
    refresh.declare(db, name, Feed(columns={"x": {"source": "fred", "series": series}}))


def save(db, name="m", **given):
    hook = {"url": "http://127.0.0.1/never-sent"}
    usual = {"dataset": "gas", "spec": QUICK, "schedule": MONTHLY, "webhook": hook}
    return records.save(db, name, ModelDefinition(**usual | given))[0]


def make_due(db):
    slot = Schedule(**MONTHLY).at_or_before(datetime.now(UTC))
    db.change(update(models).values(next_slot_at=slot))


def serve(db):
    make_due(db)
    return list(slots.run_due(db))


def retry(db):
    db.change(update(models).values(retry_at=datetime.now(UTC)))
    return list(slots.run_due(db))


def give_up(db):
    """The pauses that a failing slot went through."""
    assert not serve(db)
    pauses = []
    while due := records.get(db, "m").retry_at:
        assert not events(db)
        pauses.append(round((due - datetime.now(UTC)) / timedelta(minutes=1)))
        assert not retry(db)
    return pauses


def events(db):
    with db.read() as connection:
        payloads = connection.scalars(select(deliveries.c.payload).order_by(deliveries.c.id))
        return [json.loads(payload)["type"] for payload in payloads]


def succeed(db, run_id):
    claim = lifecycle.claim(db, run_id)
    assert lifecycle.succeed(db, claim, computing.estimate(claim.task, 1, lambda _: None))


def fail(db, run_id, problem):
    lifecycle.fail(db, lifecycle.claim(db, run_id), problem)


def test_an_outage_does_not_use_up_the_slot(db, agencies):
    del agencies.series["X"]
    assert not serve(db) and not list(slots.run_due(db))
    waiting = records.get(db, "m")
    assert (agencies.refreshes, waiting.slot_attempts, waiting.last_slot_at) == (1, 1, None)
    assert waiting.refresh_error.code == "feed_failed"
    agencies.series["X"] = SERIES
    started = retry(db)
    (run,) = newest(db, RunFilter()).items
    assert (started, run.slot, events(db)) == ([run.id], waiting.next_slot_at, [])
    served = records.get(db, "m")
    assert (served.retry_at, served.slot_attempts, served.refresh_error) == (None, 0, None)


@pytest.mark.slow
def test_a_slot_fails_once_after_a_day_and_the_model_recovers_with_its_key(db, agencies):
    refresh.refresh(db, "gas")
    key, db.settings.fred_api_key = db.settings.fred_api_key, None
    pauses = give_up(db)
    assert pauses[:7] == [1, 2, 4, 8, 16, 32, 60] and round(sum(pauses) / 60) == 24
    (failed,) = newest(db, RunFilter()).items
    assert (failed.error.code, events(db)) == ("feed_key_missing", ["run.failed"])
    db.settings.fred_api_key = key
    assert len(serve(db)) == 1 and not serve(db)
    assert {run.dataset for run in newest(db, RunFilter()).items} == {"gas@2"}


@pytest.mark.slow
def test_retries_end_at_the_next_slot_and_frequent_slots_report_an_outage_once(db, agencies):
    del agencies.series["X"]
    save(db, schedule={"cron": "* * * * *"})
    for _ in range(3):
        assert not serve(db) and records.get(db, "m").retry_at is None
    assert events(db) == ["run.failed"]
    db.change(update(runs).values(slot=datetime.now(UTC) - timedelta(hours=13)))
    assert not serve(db) and events(db) == ["run.failed"] * 2


@pytest.mark.slow
def test_pausing_ends_a_retry(db, agencies):
    del agencies.series["X"]
    serve(db)
    paused = records.set_paused(db, "m", True)
    assert (paused.retry_at, paused.slot_attempts, paused.refresh_error) == (None, 0, None)


@pytest.mark.slow
def test_a_spec_that_is_rolled_back_runs_again(db, agencies):
    for spec in (QUICK, changed(QUICK, lags=QUICK["lags"] + 1), QUICK):
        save(db, spec=spec)
        (run_id,) = serve(db)
        succeed(db, run_id)
        assert not serve(db)
    found = latest.latest(db, "m")
    assert found.id == run_id and not found.staleness.stale


@pytest.mark.parametrize(
    ("limit", "setting"),
    [(limits.time_limit, "run_seconds"), (limits.memory_limit, "run_megabytes")],
)
def test_a_run_at_a_limit_is_repeated_once_the_limit_is_raised(db, agencies, limit, setting):
    problem = limit(db.settings)
    fail(db, *serve(db), problem)
    assert not serve(db)
    setattr(db.settings, setting, 2 * getattr(db.settings, setting))
    fail(db, *serve(db), problem)  # on a worker that still has the old limit
    assert not serve(db)


@pytest.mark.slow
def test_a_fault_is_repeated_ever_more_rarely_and_a_refusal_only_by_another_version(db, agencies):
    def age(days):
        db.change(update(runs).values(finished_at=datetime.now(UTC) - timedelta(days=days)))

    lost = Problem.of(500, "worker_lost", "Lost.")
    fail(db, *serve(db), lost)
    fail(db, *serve(db), lost)
    for days in (1, 3):
        age(days - 0.1)
        assert not serve(db)
        age(days)
        fail(db, *serve(db), lost if days == 1 else Problem.of(422, "collinear", "Refused."))
    age(1000)
    assert not serve(db)
    db.change(update(runs).values(software_version="0.0.0"))
    assert len(serve(db)) == 1


def test_ten_models_share_a_failure_and_a_refresh_among_many_schedulers(db, agencies):
    def together():
        with ThreadPoolExecutor(6) as pool:
            return sum(pool.map(lambda _: list(slots.run_due(db)), range(6)), [])

    names = ["m"] + [save(db, f"m{number}").name for number in range(9)]
    del agencies.series["X"]
    make_due(db)
    assert not together() and agencies.refreshes == 1
    (due,) = {records.get(db, name).retry_at for name in names}
    assert due is not None
    agencies.series["X"] = SERIES
    db.change(update(models).filter_by(name="m").values(retry_at=datetime.now(UTC)))
    assert len(together()) == 10 and agencies.refreshes == 2


@pytest.mark.slow
def test_a_hung_feed_keeps_its_lease_and_delays_no_other_model(db, agencies):
    def served():
        return sorted(run.model for run in newest(db, RunFilter()).items)

    def lease():
        with db.read() as connection:
            return connection.scalar(select(feeds.c.lease_until).filter_by(name="slow"))

    db.settings.lease_seconds, db.settings.refresh_threads = 1, 2
    feed(db, "slow", "HUNG")
    for name in "abc":
        save(db, name, dataset="slow")
    make_due(db)
    db.change(update(models).filter_by(name="m").values(next_slot_at=None))
    scheduler = Scheduler(db, Queues(db.settings))
    scheduler.tick()
    assert agencies.reached.wait(60)
    first = lease()
    save(db, "pinned", dataset="slow@1")
    make_due(db)
    scheduler.tick()
    until(lambda: served() == ["m", "pinned"])
    until(lambda: datetime.now(UTC) > first)
    assert not list(slots.run_due(db)) and agencies.refreshes == 2
    agencies.released.set()
    until(lambda: lease() is None)
    assert served() == ["a", "b", "c", "m", "pinned"]


@pytest.mark.slow
def test_a_dead_schedulers_lease_runs_out(db, agencies):
    db.change(update(feeds).values(lease_until=datetime.now(UTC) + timedelta(hours=1)))
    assert not serve(db)
    db.change(update(feeds).values(lease_until=datetime.now(UTC)))
    assert len(serve(db)) == 1


@pytest.mark.slow
def test_a_model_that_cannot_be_served_holds_up_no_other(db, agencies):
    broken = save(db, "broken").model_dump(mode="json") | {"schedule": {"cron": "unheard of"}}
    db.change(update(models).filter_by(name="broken").values(definition=broken))
    assert len(serve(db)) == 1
    assert not list(slots.run_due(db)) and agencies.refreshes == 1


@pytest.mark.slow
def test_removing_a_gate_gives_a_latest_without_another_run(db, agencies):
    save(db, gates={"statistics": {"largest_root": {"max": 0.1}}})
    (run_id,) = serve(db)
    succeed(db, run_id)
    assert not serve(db) and events(db) == ["run.gate_failed"]
    save(db)
    assert not serve(db) and latest.latest(db, "m").id == run_id


def test_latest_is_stale_while_a_refresh_is_tried_again(db, agencies):
    succeed(db, *serve(db))
    del agencies.series["X"]
    serve(db)
    staleness = latest.latest(db, "m").staleness
    assert staleness.stale and staleness.refresh_failing
    agencies.series["X"] = SERIES
    assert not retry(db) and not latest.latest(db, "m").staleness.stale
