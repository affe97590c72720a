"""Publications against retention, upgrades and backups, and judging again beside other work."""

import gzip
from contextlib import closing
from datetime import timedelta

import pytest
from sqlalchemy import update

from benchmarks.support.shared import shared
from service import retention
from service.datasets._versions import withdrawal
from service.errors import Invalid
from service.models import latest, records
from service.models._record import history, pins
from service.runs import records as run_records
from service.runs._judging import rejudging
from service.schema import Paging
from service.settings import Settings
from service.storage import backup
from service.storage.database import SQLITE_FILE, Database
from service.storage.tables import runs
from tests.service.models.test_gates import desk as desk

on_sqlite = pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)


@on_sqlite
def test_each_move_is_announced_and_a_run_behind_a_pin_is_not(desk):
    first, second = desk.first.id, desk.month("2019-05").id
    withdrawal.withdraw(desk.db, "gas", 2)
    pins.pin(desk.db, "m", first)
    third = desk.month("2019-06").id
    assert len(desk.events()) == 3
    pins.unpin(desk.db, "m")
    run_records.remove(desk.db, third)
    assert desk.events() == [("succeeded", x) for x in (first, second, first, third, first)]
    assert "webhook" not in history.listed(desk.db, "m", Paging()).items[0].definition


@on_sqlite
def test_retention_spares_a_run_that_is_pinned_even_while_it_prunes(desk, monkeypatch):
    made = [desk.first.id, *(desk.run().id for _ in range(3))]
    with desk.db.write() as connection:
        connection.execute(update(runs).values(finished_at=desk.first.finished_at - timedelta(9)))
    needed = retention._needed

    def overtaken(*given):
        found = needed(*given)
        pins.pin(desk.db, "m", made[0])
        return found

    monkeypatch.setattr(retention, "_needed", overtaken)
    desk.db.settings.retention_days = 1
    retention.prune(desk.db)
    left = run_records.newest(desk.db, run_records.RunFilter()).items
    assert {run.id for run in left} == {*made} - {made[1]}
    assert len(history.listed(desk.db, "m", Paging()).items) == 5


def test_judging_again_holds_no_lock_and_takes_up_a_run_that_ends_meanwhile(desk, monkeypatch):
    slip, later, failures = ("cdd", "2019-05", 1000), [], rejudging._failures
    desk.save(max_slip=None, max_surprise=None)
    assert desk.month("2019-05", *slip).accepted

    def interrupted(*given):
        if not later:
            later.append(desk.month("2019-06", *slip))
        return failures(*given)

    monkeypatch.setattr(rejudging, "_failures", interrupted)
    desk.save()
    assert later[0].accepted and not run_records.get(desk.db, later[0].id).accepted
    assert desk.latest().id == desk.first.id


@pytest.mark.parametrize("release", ["82b14dd", "c303308"])
def test_a_released_store_starts_its_record_at_the_migration(release, empty_db, tmp_path):
    (folder := tmp_path / "released").mkdir()
    stored = shared(f"released/{release}/shockwell.db.gz").read_bytes()
    (folder / SQLITE_FILE).write_bytes(gzip.decompress(stored))
    with closing(Database(Settings(data_dir=folder))) as old:
        old.migrate()
        backup.backup(old, tmp_path / "backup.db")
    backup.restore(db := empty_db, tmp_path / "backup.db")
    name = records.listed(db, Paging()).items[0].name
    (row,), served = history.listed(db, name, Paging()).items, latest.latest(db, name)
    assert (row.reason, row.run, row.dataset) == ("record_started", served.id, served.dataset)
    assert row.spec == served.spec and "webhook" not in row.definition
    assert history.latest_at(db, name, row.at).id == served.id
    with pytest.raises(Invalid, match=f"starts at {row.at:%Y-%m-%d}"):
        history.latest_at(db, name, row.at - timedelta(seconds=1))
