import socket
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import event, func, insert, select, update

from benchmarks.support._fleet import announce, fill
from benchmarks.support.deployment import Deployment, shockwell, until
from benchmarks.support.fakes import Receiver
from benchmarks.support.faults import frozen
from jobs._worker import senders
from jobs._worker.upkeep_loop import UpkeepLoop
from jobs.queues import Queues
from service._upkeep import due_work, heartbeats
from service.errors import Unavailable
from service.storage.tables import deliveries, feeds, models, runs, workers
from service.webhooks import deliveries as parcels

HOUR = timedelta(hours=1)


@contextmanager
def looking(db):
    db.settings.upkeep_seconds, db.settings.webhook_allow = 0.02, "127.0.0.1"
    upkeep_loop = UpkeepLoop(db, Queues(db.settings), threading.Event(), lambda: None, 3)
    with upkeep_loop.running():
        yield upkeep_loop


def count(db, table, **which):
    with db.read() as connection:
        return connection.scalar(select(func.count()).select_from(table).filter_by(**which))


def ailment(db):
    try:
        heartbeats.require_healthy(db)
    except Unavailable as error:
        return error.problem.code
    return None


def test_one_statement_sees_each_kind_of_work_only_once_it_is_due(db):
    def due():
        return {name for name, is_due in due_work.look(db)._asdict().items() if is_due}

    fill(db, 1)
    announce(db, "m0", "http://127.0.0.1/")
    for moment, expected in [
        (datetime.now(UTC) + HOUR, set()),
        (datetime.now(UTC) - HOUR, {"expired_leases", "slots", "webhooks"}),
    ]:
        db.change(update(runs).values(status="running", lease_until=moment))
        db.change(update(models).values(next_slot_at=moment))
        db.change(update(deliveries).values(due_at=moment))
        assert due() == expected
    db.change(update(runs).values(status="queued"))
    db.change(update(models).values(retry_at=datetime.now(UTC) + HOUR))
    assert due() == {"queued_runs", "slots", "webhooks"}
    with db.write() as connection:
        connection.execute(insert(feeds).values(name="gas", definition={}))
    assert due() == {"queued_runs", "webhooks"}


def test_an_idle_worker_sends_one_statement_a_turn(db, monkeypatch):
    turns, sent, look = [], [], due_work.look
    db.settings.lease_seconds = 3600
    monkeypatch.setattr(due_work, "look", lambda db: turns.append(len(sent)) or look(db))
    event.listen(db.engine, "before_cursor_execute", lambda *call: sent.append(call[2]))
    with looking(db):
        until(lambda: len(turns) > 6)
    assert turns[6] - turns[1] == 5


def test_a_damaged_definition_holds_up_no_other_models_slot(db):
    fill(db, 2)
    db.change(update(models).values(next_slot_at=datetime.now(UTC) - HOUR))
    db.change(update(models).filter_by(name="m0").values(definition=["damaged"]))
    with looking(db):
        until(lambda: count(db, runs, model="m1", trigger="schedule"))


def test_receivers_that_hang_fill_only_their_own_share(db, monkeypatch):
    class Moody(Receiver):
        request_queue_size = 100

        def respond(self, request):
            if request.route != "/well":
                released.wait()
            return super().respond(request)

    released = threading.Event()
    monkeypatch.setattr(parcels, "SEND_SECONDS", 3600)
    monkeypatch.setattr(senders, "PER_HOST", 8)
    fill(db, 12)
    with Moody() as shared, Moody() as crowded:
        for i in range(10):
            announce(db, f"m{i}", f"{crowded.url}/{i}", 2)
        announce(db, "m10", f"{shared.url}/hangs", 10)
        with looking(db):
            try:
                until(lambda: (len(crowded.requests), len(shared.requests)) == (8, 3))
                announce(db, "m11", f"{shared.url}/well", 4)
                until(lambda: count(db, deliveries, status="delivered") == 4)
                assert (len(crowded.requests), len(shared.requests)) == (8, 7)
            finally:
                released.set()
            until(lambda: count(db, deliveries, status="delivered") == 34)
    assert (len(crowded.requests), len(shared.requests)) == (20, 14)


def test_a_worker_is_unhealthy_while_its_work_is_stuck(db):
    db.settings.lease_seconds = 0.2
    assert ailment(db) == "no_worker"
    with looking(db) as upkeep_loop:
        until(lambda: ailment(db) is None)
        with upkeep_loop.expecting("a run", 0):
            until(lambda: ailment(db) == "worker_stuck")
        until(lambda: ailment(db) is None)
    until(lambda: count(db, workers) == 0)


def test_the_row_from_before_a_restart_does_not_count_though_the_process_id_is_the_same(db):
    heartbeats.Presence(db).renew()
    long_ago = datetime.now(UTC) - 20 * HOUR
    db.change(update(workers).values(started_at=long_ago, seen_at=long_ago))
    assert ailment(db) == "no_worker"
    heartbeats.Presence(db).renew()
    assert ailment(db) is None
    db.change(update(workers).values(host=f"not-{socket.gethostname()}"))
    assert ailment(db) == "no_worker"


@pytest.mark.slow
def test_the_health_command_finds_the_one_frozen_worker_of_two(tmp_path):
    with Deployment(tmp_path, production=True, lease_seconds=2) as deployed:

        def health():
            return shockwell("health", **deployed.settings)

        first, _ = deployed.add_worker(), deployed.add_worker()
        until(lambda: count(deployed.db, workers) == 2)
        with frozen(first):
            until(lambda: ailment(deployed.db) == "worker_stuck")
            failed = health()
            assert failed.returncode == 1 and f"process id {first.pid}" in failed.stderr
        until(lambda: health().returncode == 0)
    gone = health()
    assert gone.returncode == 1 and "database" in gone.stderr
