import subprocess
import sys

import pytest

from benchmarks.support.deployment import Deployment, environment
from benchmarks.support.shared import ROOT

STUCK = """
import threading
from cli import processes
from jobs._worker import forced_exit, upkeep_loop
from service._upkeep import due_work
from service.storage.database import Database

def hang(*_):
    threading.Event().wait()

upkeep_loop.CHORE_SECONDS, forced_exit.GRACE_SECONDS = 0.2, {grace}
upkeep_loop.Scheduler.tick = hang
due_work.look = lambda db: due_work.Due(*(name == "slots" for name in due_work.Due._fields))
if {cannot_stop}:
    Database.close = hang
processes.worker()
"""


@pytest.mark.slow
@pytest.mark.parametrize(("cannot_stop", "grace"), [(False, 3600), (True, 1)])
def test_a_stuck_worker_exits_with_a_failure(tmp_path, cannot_stop, grace):
    with Deployment(tmp_path, production=True, compile_ahead=False) as deployed:
        done = subprocess.run(
            [sys.executable, "-c", STUCK.format(cannot_stop=cannot_stop, grace=grace)],
            env=environment(**deployed.settings),
            cwd=ROOT,
            capture_output=True,
            text=True,
            timeout=120,
        )
    assert done.returncode == 1 and "stuck on slots. It exits" in done.stderr, done.stderr
    assert "Traceback" not in done.stderr
