"""Holding a run still so that a fault lands on it, and judging how it ended."""

import hashlib
import os
import re
import signal
from collections import Counter
from contextlib import contextmanager, suppress

import psutil
import psycopg

from benchmarks.support.deployment import problem, until
from benchmarks.support.models import GAS, QUICK

_ENDED = "NEW.status NOT IN ('queued', 'running')"
_NOTE = "INSERT INTO endings VALUES (NEW.id)"
_TRIGGER = "CREATE TRIGGER note_ending AFTER UPDATE OF status ON runs FOR EACH ROW"
_AUDIT = {
    "sqlite": [f"{_TRIGGER} WHEN {_ENDED} BEGIN {_NOTE}; END"],
    "postgresql": [
        "CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql "
        f"AS 'BEGIN {_NOTE}; RETURN NULL; END'",
        f"{_TRIGGER} WHEN ({_ENDED}) EXECUTE FUNCTION note_ending()",
    ],
}


def record_endings(db):
    """Have the database itself note each time that a run is given a final status."""
    with db.write() as connection:
        for statement in ["CREATE TABLE endings (id TEXT)", *_AUDIT[connection.dialect.name]]:
            connection.exec_driver_sql(statement)


def endings(db):
    """How often each run has ended, by its path."""
    with db.read() as connection:
        return Counter(
            f"/v1/runs/{row.id}" for row in connection.exec_driver_sql("SELECT id FROM endings")
        )


def numbers(api, path):
    replies = [api.get(f"{path}/{name}").raise_for_status() for name in ("summary", "draws", "irf")]
    return [hashlib.sha256(reply.content).hexdigest() for reply in replies]


def compute_processes(owner):
    """The live ones. An embedded server has one for its runs, and others for its answers."""

    def find():
        found = []
        for child in psutil.Process(owner.pid).children():
            with suppress(psutil.Error):
                if "--multiprocessing-fork" in child.cmdline():
                    found.append(child)
        return found

    return until(find)


def compute_process(owner):
    return compute_processes(owner)[0]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def kill_with_children(owner):
    os.killpg(owner.pid, signal.SIGKILL)
    owner.wait()


@contextmanager
def frozen(*processes):
    """Entered once they stand still, which on a busy machine is some time after the signal."""
    processes = [psutil.Process(process.pid) for process in processes]
    try:
        for process in processes:
            process.suspend()
        until(lambda: all(process.status() == psutil.STATUS_STOPPED for process in processes))
        yield
    finally:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.resume()


def stalled(*owners):
    """They take runs and keep their leases, but cannot finish."""
    return frozen(*(child for owner in owners for child in compute_processes(owner)))


class Trial:
    """A deployment, and the numbers that it gave while nothing disturbed it."""

    def __init__(self, deployed, workers=1):
        self.deployed = deployed
        deployed.start(workers).upload(GAS, "gas")
        record_endings(deployed.db)
        self.expected = numbers(self.api, self.api.estimate("gas", QUICK))

    @property
    def api(self):
        return self.deployed.api

    def submit(self, spec=QUICK):
        return self.api.submit("gas", spec)

    def reaches(self, path, status, attempts):
        def there():
            run = self.api.json(path)
            return (run["status"], run["attempts"]) == (status, attempts)

        until(there)

    def running(self, spec=QUICK):
        self.reaches(path := self.submit(spec), "running", 1)
        return path

    def logged(self, process, message, path):
        """Whether this process has said so about this run."""
        return re.search(f'{message}.*"{path.rpartition("/")[2]}"', process.log.read_text())

    @contextmanager
    def half_stored(self):
        """A run whose estimate is written, in a transaction that cannot go on until this ends."""
        waiting = "SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))"
        connection = psycopg.connect(self.deployed.settings["database_url"])
        try:
            connection.execute("LOCK TABLE endings IN SHARE MODE")
            path = self.submit()
            until(lambda: connection.execute(waiting).fetchone())
            self.assert_unreadable(path)
            yield path
        finally:
            connection.close()

    def assert_unreadable(self, path, code="run_unfinished"):
        assert self.api.json(path)["results"] == {}
        for name in ("summary", "draws", "irf"):
            problem(self.api.get(f"{path}/{name}"), 409, code)

    def assert_unharmed(self, path, attempts=1):
        run = self.api.wait(path)
        assert (run["status"], run["attempts"]) == ("succeeded", attempts), run
        assert numbers(self.api, path) == self.expected
        assert endings(self.deployed.db)[path] == 1

    def assert_failed(self, path, code, attempts=1):
        run = self.api.wait(path)
        assert (run["status"], run["attempts"]) == ("failed", attempts)
        assert run["error"]["code"] == code
        self.assert_unreadable(path, "run_failed")
        assert endings(self.deployed.db)[path] == 1
