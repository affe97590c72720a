"""A service that is started in a folder which its processes cannot enter."""

import pytest

from jobs._processes.pool import Pool
from jobs.queues import Queues
from jobs.worker import sweeping, working
from service import keys
from service._offloading.tasks import Done, OffloadedTask
from service.settings import Settings
from service.storage.database import Database


@pytest.mark.parametrize("background", [working, sweeping])
def test_work_is_done_all_the_same(background, tmp_path, monkeypatch):
    settings = Settings(data_dir=tmp_path / "data", compile_ahead=False)
    (db := Database(settings)).migrate()
    (folder := tmp_path / "gone").mkdir()
    monkeypatch.chdir(folder)
    folder.rmdir()  # the only way to shut out root too
    pool = Pool(settings, 1)
    try:
        with background(db, Queues(settings)):
            assert pool.submit(OffloadedTask(keys.listed, "keys"), "").result(60) == Done([])
    finally:
        pool.close()
        db.close()
