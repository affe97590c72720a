import os
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import insert, select, update

from benchmarks.support.models import GAS, QUICK
from service import files, retention
from service.datasets import records, uploads
from service.datasets._versions import freeing, past
from service.datasets._versions.withdrawal import withdraw
from service.errors import ServiceError
from service.metrics import Collector
from service.models import records as saved
from service.models.definition import ModelDefinition
from service.runs._judging.plausibility import news_of
from service.runs.submission import RunRequest, draft
from service.settings import Settings
from service.storage import backup
from service.storage.database import Database
from service.storage.tables import dataset_versions as versions
from service.storage.tables import models, runs
from tests.support.rows import filled

NOW = datetime.now(UTC)


def ago(days):
    return NOW - timedelta(days=days)


def upload(db, *ages, content=None):
    """A version of each age in days."""
    for age in ages:
        csv = content or f"date,a\n2020-01,1\n2020-02,{age}\n".encode()
        number = uploads.replace(db, "d", csv, files.ReadOptions()).dataset.version
        with db.write() as connection:
            aged = update(versions).filter_by(version=number).values(created_at=ago(age))
            connection.execute(aged)


def add_run(db, version, **own):
    with db.write() as connection:
        row = filled(runs, id=f"r{version}", dataset="d", dataset_version=version, spec=QUICK)
        connection.execute(insert(runs), row | own)


def kept(db, days=30):
    db.settings.keep_versions_days = days
    retention.prune(db)
    with db.read() as connection:
        rows = connection.execute(select(versions).order_by(versions.c.version)).all()
    assert all(bool(row.content) != bool(row.freed_at) for row in rows)
    return [row.version for row in rows if row.content]


def refused(call, *arguments):
    with pytest.raises(ServiceError, match="SHOCKWELL_KEEP_VERSIONS_DAYS") as caught:
        call(*arguments)
    assert caught.value.problem.code == "version_freed"
    return caught.value.status


def test_what_runs_models_gates_and_a_withdrawal_need_is_kept(db):
    upload(db, *range(100, 76, -1))
    add_run(db, 2, status="queued")
    add_run(db, 4, study="s")
    add_run(db, 8, model="m")
    withdraw(db, "d", 7)
    with db.write() as connection:
        connection.execute(update(versions).filter_by(version=7).values(withdrawn_at=ago(50)))
        connection.execute(
            insert(models), filled(models, dataset="d", definition={"dataset": "d@11"})
        )
    assert len(kept(db, None)) == 24
    assert kept(db) == [2, 4, 6, 8, 10, 11, 23, 24]


def test_as_of_works_for_all_the_days_kept_and_before_them_says_why_not(db, tmp_path):
    upload(db, 100, 90, 80, 70, 20, 10, 5)
    withdraw(db, "d", 1)
    assert kept(db) == [1, 4, 5, 6, 7]
    assert records.observations(db, "d", past.version_at(db, "d", ago(29))).columns["a"][1] == 70
    assert refused(records.observations, db, "d", past.version_at(db, "d", ago(75))) == 404
    assert refused(records.resolve, db, "d@3") == 422
    assert records.get(db, "d", 3).freed_at and records.get(db, "d", 3).rows == 2
    backup.backup(db, tmp_path / "copy")
    with closing(Database(Settings(data_dir=tmp_path / "restored"))) as restored:
        backup.restore(restored, tmp_path / "copy")
        assert kept(restored, None) == [1, 4, 5, 6, 7]


def test_a_withdrawal_never_falls_back_on_a_freed_version(db):
    upload(db, 100, 90, 80)
    assert kept(db) == [2, 3]
    withdraw(db, "d", 3)
    assert refused(withdraw, db, "d", 2) == 409
    assert records.observations(db, "d", None).columns["a"][1] == 90
    upload(db, 1)
    withdraw(db, "d", 2)


def test_gates_pass_over_a_freed_reference(db):
    upload(db, 100, 90, 80)
    kept(db)
    add_run(db, 2, model="m")
    with db.read() as connection:
        news = news_of(connection, connection.execute(select(runs)).one())
    assert list(news.versions.new["a"]) == [1, 90]


def test_a_version_freed_after_its_check_gets_no_run_and_no_pin(db, monkeypatch):
    upload(db, 100, content=GAS if isinstance(GAS, bytes) else GAS.read_bytes())
    upload(db, 90, 80)
    checked = draft(db, RunRequest(dataset="d@1", spec=QUICK))
    assert kept(db) == [2, 3]

    def queue():
        with db.write() as connection:
            checked.insert(connection, "late")

    monkeypatch.setattr(saved, "draft", lambda *_: checked)
    assert refused(queue) == 409
    assert refused(saved.save, db, "m", ModelDefinition(dataset="d@1", spec=QUICK)) == 409


def test_a_run_that_comes_after_the_survey_keeps_its_version(db, monkeypatch):
    upload(db, 100, 90, 80, 70)
    write = db.write

    def after_a_run():
        monkeypatch.setattr(db, "write", write)
        add_run(db, 1)
        return write()

    monkeypatch.setattr(db, "write", after_a_run)
    freeing.free(db, ago(30))
    assert kept(db, None) == [1, 3, 4]


def test_the_size_in_the_metrics_grows_by_what_is_stored(db):
    def size():
        found = {family.name: family for family in Collector(db).collect()}
        return found["shockwell_database_bytes"].samples[0].value

    upload(db, 1)
    before = size()
    with db.write() as connection:
        connection.execute(update(versions).values(content=os.urandom(2_000_000)))
    assert 1.9e6 < size() - before < 2.5e6
