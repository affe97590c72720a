"""Workers, their compute processes and the API are killed, frozen and stopped."""

from contextlib import ExitStack

import pytest

from benchmarks.support.deployment import Deployment, until
from benchmarks.support.faults import Trial, compute_process, frozen, has_ended, stalled
from benchmarks.support.models import ENDLESS, changed
from jobs.queues import Queues

pytestmark = pytest.mark.slow

LONG = changed(ENDLESS, inference__draws=20_000, inference__rotations=500_000)
"""As endless, but with progress to show sooner."""


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    folder = tmp_path_factory.mktemp("processes")
    with Deployment(folder, production=True, lease_seconds=3, threads=1) as deployed:
        yield Trial(deployed, workers=2)


@pytest.fixture
def workers(trial):
    """Two live ones."""
    live = [worker for worker in trial.deployed.workers if worker.poll() is None]
    live += [trial.deployed.add_worker() for _ in range(2 - len(live))]
    for worker in live:
        trial.deployed.logged(worker, "Worker started")
    return live


def holder_first(trial, workers, path):
    (holder,) = until(lambda: [w for w in workers if trial.logged(w, "Run started", path)])
    return holder, next(worker for worker in workers if worker is not holder)


def assert_both_work(trial, workers):
    with stalled(*workers):
        paths = [trial.running() for _ in workers]
    for path in paths:
        trial.assert_unharmed(path)


def test_a_message_delivered_again_during_and_after_its_run(trial, workers):
    queues = Queues(trial.deployed.db.settings)
    with stalled(*workers):
        path = trial.running()
        queues.send([again := path.rpartition("/")[2]] * 3)
        behind = trial.running()  # so the idle worker has been through the copies
    trial.assert_unharmed(behind)
    trial.assert_unharmed(path)
    queues.send([again] * 3)
    assert_both_work(trial, workers)
    trial.assert_unharmed(path)


def test_a_frozen_worker_wakes_while_another_holds_its_run(trial, workers):
    with stalled(*workers):
        sleeper, _ = holder_first(trial, workers, path := trial.running())
        with frozen(sleeper):
            compute_process(sleeper).resume()
            trial.reaches(path, "running", 2)
        until(lambda: trial.logged(sleeper, "Run given up", path))
        trial.assert_unreadable(path)
    trial.assert_unharmed(path, attempts=2)


def test_a_worker_frozen_with_its_result_half_stored(trial, workers):
    with ExitStack() as asleep:
        with trial.half_stored() as path:
            sleeper, _ = holder_first(trial, workers, path)
            asleep.enter_context(frozen(sleeper))
        trial.assert_unharmed(path, attempts=2)
    until(lambda: trial.logged(sleeper, "Run given up", path))
    assert_both_work(trial, workers)
    trial.assert_unharmed(path, attempts=2)


def test_a_killed_api(trial, workers):
    with stalled(*workers):
        paths = [trial.running(), trial.running(), trial.submit()]
        trial.deployed.server.kill()
    trial.deployed.serve()
    for path in paths:
        trial.assert_unharmed(path)


def test_a_killed_compute_process(trial, workers):
    with stalled(*workers):
        holder, _ = holder_first(trial, workers, path := trial.running())
        compute_process(holder).kill()
    trial.assert_unharmed(path, attempts=2)


def test_a_worker_killed_with_its_result_half_stored(trial, workers):
    with trial.half_stored() as path:
        holder, _ = holder_first(trial, workers, path)
        holder.kill()
        holder.wait()
        trial.assert_unreadable(path)
    trial.assert_unharmed(path, attempts=2)


def test_sigterm_hands_the_run_back_at_no_cost_to_it(trial, workers):
    with stalled(*workers):
        holder, other = holder_first(trial, workers, path := trial.running())
        child = compute_process(holder)
        holder.terminate()
        assert holder.wait(60) == 0 and has_ended(child)
        until(lambda: trial.logged(other, "Run started", path))
    trial.assert_unharmed(path, attempts=1)


def test_a_run_under_which_processes_keep_dying_fails_and_leaves_none_behind(trial, workers):
    holder, other = holder_first(trial, workers, path := trial.running(LONG))
    until(lambda: trial.api.json(path)["progress"] > 0)
    orphan = compute_process(holder)
    holder.kill()
    until(lambda: has_ended(orphan))
    for attempt in (2, 3):
        trial.reaches(path, "running", attempt)
        compute_process(other).kill()
    trial.assert_failed(path, "worker_lost", attempts=3)
    trial.assert_unharmed(trial.submit())
