"""Withdrawing a version while its models are in use."""

from concurrent.futures import ThreadPoolExecutor, wait

from sqlalchemy import select

from benchmarks.support.models import GAS, QUICK
from service._queueing.drafts import next_draft
from service.datasets import uploads
from service.datasets._versions import withdrawal
from service.files import ReadOptions
from service.models import records
from service.models.definition import ModelDefinition
from service.storage.database import new_id
from service.storage.tables import runs


def test_its_run_is_numbered_after_one_that_is_being_queued(db):
    for content in (b"".join(GAS.splitlines(keepends=True)[:-1]), GAS):
        uploads.replace(db, "gas", content, ReadOptions())
    records.save(db, "m", ModelDefinition(dataset="gas", spec=QUICK, on_new_data=True))
    with ThreadPoolExecutor() as pool, db.write() as connection:
        model = records.find(connection, "m", lock=True)
        next_draft(connection, model).insert(connection, new_id(), model="m")
        wait([withdrawing := pool.submit(withdrawal.withdraw, db, "gas", 2)], timeout=1)
    assert len(withdrawing.result()) == 1
    with db.read() as connection:
        places = connection.execute(select(runs.c.number, runs.c.dataset_version)).all()
    assert sorted(places) == [(1, 2), (2, 1)]
