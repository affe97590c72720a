"""A database behind PgBouncer that goes silent, or whose disk fills."""

from contextlib import ExitStack, contextmanager

import psycopg
import pytest

from benchmarks.support._silence import SilentProxy
from benchmarks.support.deployment import Deployment, postgres_database, problem, until
from benchmarks.support.faults import Trial, compute_process, has_ended, stalled
from benchmarks.support.models import ENDLESS, QUICK
from tests.support._pooler import own_pgbouncer

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    settings = {"database_seconds": 3, "storage_full_seconds": 4, "lease_seconds": 30}
    with (
        postgres_database() as url,
        own_pgbouncer(url) as pooler,
        SilentProxy(pooler.url) as proxy,
        Deployment(
            tmp_path_factory.mktemp("pooled"), True, database_url=proxy.url, **settings
        ) as d,
    ):
        trial = Trial(d)
        trial.proxy, trial.direct, trial.worker = proxy, url, d.workers[0]
        yield trial


@contextmanager
def disk_full(url, *events):
    """Postgres answers these kinds of statement as it does when it cannot extend a file."""
    with psycopg.connect(url, autocommit=True) as admin:
        admin.execute(
            "CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS "
            "$$BEGIN RAISE disk_full USING MESSAGE = 'No space for ' || TG_TABLE_NAME; END$$"
        )
        try:
            for event in events:
                admin.execute(f"CREATE TRIGGER no_space BEFORE {event} EXECUTE FUNCTION no_space()")
            yield
        finally:
            admin.execute("DROP FUNCTION no_space CASCADE")


def test_a_result_outlasts_a_silence(trial):
    with ExitStack() as stack:
        with stalled(trial.worker):
            path = trial.running()
            stack.enter_context(trial.proxy.silent())
        problem(trial.api.get("/readyz"), 503, "database_unavailable")
        trial.deployed.logged(trial.worker, "silent for")
    until(lambda: trial.api.get("/readyz").status_code == 200)
    trial.assert_unharmed(path)


def test_a_schedule_resumes_after_a_silence(trial):
    def served():
        with psycopg.connect(trial.direct) as admin:
            return admin.execute("SELECT count(*) FROM runs WHERE model = 'timed'").fetchone()[0]

    def failures():
        return trial.worker.log.read_text().count("The database failed")

    model = {"dataset": "gas", "spec": QUICK, "schedule": {"cron": "* * * * * *"}}
    trial.api.put("/v1/models/timed", json=model).raise_for_status()
    earlier = failures()
    with trial.proxy.silent():
        until(lambda: failures() > earlier)
        before = served()
    until(lambda: served() > before)
    until(lambda: trial.api.get("/readyz").status_code == 200)
    trial.api.put("/v1/models/timed", json={"dataset": "gas", "spec": QUICK}).raise_for_status()


def test_a_result_waits_for_space(trial):
    with disk_full(trial.direct, "INSERT ON estimates"):
        path = trial.submit()
        trial.deployed.logged(trial.worker, "No space for estimates")
    trial.assert_unharmed(path)


def test_a_disk_that_stays_full_fails_the_run_once_that_can_be_written(trial):
    failing = "UPDATE ON runs FOR EACH ROW WHEN (NEW.status = 'failed')"
    with disk_full(trial.direct, "INSERT ON estimates", failing):
        path = trial.submit()
        trial.deployed.logged(trial.worker, "(?s)No space for runs.*No space for runs")
    trial.assert_failed(path, "storage_full")


def test_the_time_limit_holds_while_the_heartbeat_hangs(trial):
    trial.worker.terminate()
    trial.worker.wait()
    worker = trial.deployed.add_worker(run_seconds=4, database_seconds=3600)
    path = trial.running(ENDLESS)
    process = compute_process(worker)
    with trial.proxy.silent():
        until(lambda: has_ended(process))
    trial.assert_failed(path, "time_limit")
