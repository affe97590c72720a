"""Orders of events that a deployment cannot be steered into."""

import threading
from contextlib import closing
from datetime import UTC, datetime
from multiprocessing.context import SpawnProcess

import pytest
from sqlalchemy import select, update

from benchmarks.support.deployment import until
from benchmarks.support.faults import frozen
from benchmarks.support.models import GAS, QUICK
from jobs import upkeep
from jobs.compute import ComputeProcess
from jobs.queues import Queues
from jobs.runner import Runner
from service.datasets import uploads
from service.errors import Unavailable
from service.files import ReadOptions
from service.runs import lifecycle
from service.runs.computing import Task
from service.runs.submission import RunRequest, submit
from service.storage.tables import runs

LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


@pytest.fixture
def run_ids(db):
    uploads.replace(db, "gas", GAS, ReadOptions())
    return [submit(db, RunRequest(dataset="gas", spec=QUICK), None)[0] for _ in range(2)]


def test_a_backlog_is_not_sent_again_in_the_pause_between_two_messages(db, run_ids):
    db.change(update(runs).values(sent_at=LONG_AGO, status="cancelled"))
    with closing(Runner(db, Queues(db.settings), threading.Event())) as runner:
        runner.execute(run_ids[0])
        db.change(update(runs).values(status="queued"))
        assert runner.lost_runs(patience=3600) == []
        assert runner.lost_runs(patience=0) == run_ids


@pytest.mark.parametrize("empty_db", ["postgres"], indirect=True)
def test_the_sweep_passes_over_a_run_that_is_locked(db, run_ids):
    for run_id in run_ids:
        lifecycle.claim(db, run_id)
    db.change(update(runs).values(lease_until=LONG_AGO))
    with db.write() as connection:
        connection.execute(select(runs).filter_by(id=run_ids[0]).with_for_update())
        assert lifecycle.sweep(db) == run_ids[1:]
    assert lifecycle.sweep(db) == run_ids[:1]


def test_after_an_outage_no_lease_is_taken_before_it_could_be_renewed(db, monkeypatch):
    def away(db):
        calls.append("sweep")
        raise Unavailable("database_unavailable", "Away.")

    calls, stopping = [], threading.Event()
    db.settings.upkeep_seconds, db.settings.lease_seconds = 0.01, 3600
    monkeypatch.setattr(lifecycle, "sweep", away)
    monkeypatch.setattr(db, "check", lambda: calls.append("check"))
    sweeper = upkeep.sweeper(db, Queues(db.settings), stopping)
    until(lambda: len(calls) >= 3)
    stopping.set()
    sweeper.join()
    assert calls[:3] == ["sweep", "check", "check"]


def test_a_large_task_does_not_wait_for_the_process_to_read_it():
    with closing(ComputeProcess(1)) as process, frozen(process._process):
        beginning = threading.Thread(target=process.begin, args=(Task({}, bytes(10**7), 1),))
        beginning.start()
        until(lambda: not beginning.is_alive())
        assert process.poll(0) is None


def test_a_process_that_could_not_be_started_is_tried_again(monkeypatch):
    def refuse(self):
        raise BlockingIOError("too many processes")

    with closing(ComputeProcess(1)) as process:
        with monkeypatch.context() as patch, pytest.raises(BlockingIOError):
            patch.setattr(SpawnProcess, "start", refuse)
            process.replace()
        process.begin(Task({}, None, 1))
        assert process.poll(60) == 0.0
