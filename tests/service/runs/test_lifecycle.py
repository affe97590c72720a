from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import update

from benchmarks.support.models import GAS, QUICK
from service.datasets import uploads
from service.errors import Conflict
from service.files import ReadOptions
from service.runs import answers, lifecycle, records
from service.runs.computing import Outcome
from service.runs.submission import RunRequest, submit
from service.storage.tables import runs

OUTCOME = Outcome('{"warnings": []}', b"arrays")


@pytest.fixture
def run_id(db):
    uploads.replace(db, "gas", GAS, ReadOptions())
    return submit(db, RunRequest(dataset="gas", spec=QUICK), None)[0]


def expire(db):
    with db.write() as connection:
        connection.execute(update(runs).values(lease_until=runs.c.created_at))
    return lifecycle.sweep(db)


def test_a_failed_transaction_leaves_nothing(db, run_id):
    with pytest.raises(ZeroDivisionError), db.write() as connection:
        connection.execute(update(runs).values(status="failed"))
        raise ZeroDivisionError
    assert records.get(db, run_id).status == "queued"


def test_of_many_claims_one_wins(db, run_id):
    with ThreadPoolExecutor(8) as pool:
        claims = list(pool.map(lambda _: lifecycle.claim(db, run_id), range(8)))
    assert sum(claim is not None for claim in claims) == 1
    assert lifecycle.sweep(db) == []


def test_a_lease_that_passed_on_stores_nothing(db, run_id):
    old = lifecycle.claim(db, run_id)
    assert expire(db) == [run_id]
    new = lifecycle.claim(db, run_id)
    assert not lifecycle.renew(db, old, 0.5)
    lifecycle.succeed(db, old, OUTCOME)
    with pytest.raises(Conflict):
        answers.outcome(db, run_id, "draws")
    lifecycle.succeed(db, new, OUTCOME)
    assert answers.outcome(db, run_id, "draws")[1] == OUTCOME


def test_a_run_that_keeps_killing_workers_fails(db, run_id):
    for _ in range(5):
        lifecycle.hand_back(db, lifecycle.claim(db, run_id))
    for _ in range(db.settings.max_attempts):
        assert lifecycle.claim(db, run_id)
        expire(db)
    assert records.get(db, run_id).error.code == "worker_lost"


def test_a_message_is_sent_again_only_when_it_seems_lost(db, run_id):
    created = records.get(db, run_id).created_at
    assert lifecycle.unsent(db, None, patience=3600) == []
    assert lifecycle.unsent(db, created, patience=0) == []
    assert lifecycle.unsent(db, None, patience=0) == [run_id]
