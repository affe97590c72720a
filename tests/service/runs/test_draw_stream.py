import errno
import os
import tempfile

import pytest
from sqlalchemy import delete, insert

from benchmarks.support.models import QUICK
from service.runs._output import draw_stream
from service.storage.tables import estimates, runs
from tests.support.rows import filled

ARRAYS = os.urandom(3 * draw_stream.PIECE + 7)


@pytest.fixture
def stored(db):
    own = {"id": "r", "status": "succeeded", "kind": "svar", "spec": QUICK, "warnings": []}
    with db.write() as connection:
        connection.execute(insert(runs), filled(runs, **own, trigger="request", failed_gates=[]))
        connection.execute(insert(estimates), filled(estimates, run_id="r", arrays=ARRAYS))
    return db


def test_downloads_outlast_their_run_and_share_one_copy_that_goes_with_them(stored):
    (size, begun), (_, waiting) = (draw_stream.streamed(stored, "r", "draws") for _ in range(2))
    first = next(begun)
    assert len(draw_stream._copies) == 1 and stored.engine.pool.checkedout() == 0
    with stored.write() as connection:
        connection.execute(delete(runs))
    assert b"".join(waiting) == first + b"".join(begun) == ARRAYS and size == len(ARRAYS)
    assert not draw_stream._copies


def test_draws_are_still_sent_without_room_for_a_copy(stored, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile, "TemporaryFile", full)
    assert b"".join(draw_stream.streamed(stored, "r", "draws")[1]) == ARRAYS
