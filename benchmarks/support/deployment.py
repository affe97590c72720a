"""Real servers and workers, each deployment with a database and a queue of its own."""

import os
import re
import secrets
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress

import httpx
import psycopg
import redis
from sqlalchemy import make_url

from benchmarks.support.shared import ROOT, lacking
from service.settings import Settings
from service.storage.database import Database

POSTGRES = os.environ.get("SHOCKWELL_TEST_POSTGRES", "postgresql://postgres@127.0.0.1/postgres")
REDIS = os.environ.get("SHOCKWELL_TEST_REDIS", "redis://127.0.0.1:6379/0")


def until(condition, seconds=90):
    """The first true value of `condition()`. The deadline only keeps a failure from hanging."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return value


def environment(**settings):
    clean = {k: v for k, v in os.environ.items() if not k.startswith("SHOCKWELL_")}
    return clean | {f"SHOCKWELL_{k.upper()}": str(v) for k, v in settings.items()}


def shockwell(*arguments, cwd=None, **settings):
    """Run a command to its end."""
    return subprocess.run(
        [sys.executable, "-m", "cli", *map(str, arguments)],
        env=environment(**settings) | {"PYTHONPATH": str(ROOT)},
        cwd=cwd,
        capture_output=True,
        text=True,
        timeout=300,
    )


@contextmanager
def postgres_database():
    name = f"shockwell_test_{secrets.token_hex(6)}"
    try:
        admin = psycopg.connect(POSTGRES, autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        lacking("Postgres; set SHOCKWELL_TEST_POSTGRES")
    with admin:
        admin.execute(f"CREATE DATABASE {name}")
        try:
            yield make_url(POSTGRES).set(database=name).render_as_string(hide_password=False)
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def redis_namespace():
    name, client = f"shockwell_test_{secrets.token_hex(6)}", redis.Redis.from_url(REDIS)
    try:
        client.ping()
    except redis.RedisError:
        lacking("Redis; set SHOCKWELL_TEST_REDIS")
    try:
        yield name
    finally:
        for key in client.scan_iter(f"{name}:*"):
            client.delete(key)


class Api(httpx.Client):
    def json(self, path, **params):
        response = self.get(path, params=params or None)
        assert response.status_code == 200, response.text
        return response.json()

    def upload(self, content, name=None, **params):
        name = name or f"data-{secrets.token_hex(4)}"
        response = self.put(f"/v1/datasets/{name}", content=content, params=params)
        assert response.status_code in (200, 201), response.text
        return name

    def submit(self, dataset, spec, seed=1):
        response = self.post("/v1/runs", json={"dataset": dataset, "spec": spec, "seed": seed})
        assert response.status_code == 202, response.text
        return response.headers["Location"]

    def wait(self, path):
        return self.get(path, headers={"Prefer": "wait=200"}).json()

    def estimate(self, dataset, spec, seed=1):
        """The path of a run that has succeeded."""
        run = self.wait(path := self.submit(dataset, spec, seed))
        assert run["status"] == "succeeded", run["error"]
        return path


def problem(response, status, code=None):
    """The detail of a reply, after checking that it is this problem."""
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    body = response.json()
    assert body["status"] == status and body["code"] == (code or body["code"]), body
    return body["detail"]


class Deployment(ExitStack):
    def __init__(self, folder, production=False, source=ROOT, **settings):
        super().__init__()
        self.source = source
        self.folder, self.production, self.logs = folder, production, []
        self.settings = {"data_dir": folder / "data", "upkeep_seconds": 0.2}
        self.settings |= {
            "compile_ahead": False
        } | settings  # no process that a test did not ask for
        self.workers = []

    def __enter__(self):
        with ExitStack() as failing:
            failing.callback(self.close)
            if self.production and "database_url" not in self.settings:
                self.settings["database_url"] = self.enter_context(postgres_database())
            if self.production and "broker_url" not in self.settings:
                namespace = self.enter_context(redis_namespace())
                self.settings |= {"broker_url": REDIS, "broker_namespace": namespace}
            self.db = Database(Settings(**self.settings))
            self.callback(self.db.close)
            if self.production:
                self.db.migrate()
            failing.pop_all()
        return self

    def start(self, workers=1):
        for _ in range(workers * self.production):
            self.add_worker()
        return self.serve()

    def serve(self, *arguments, **settings):
        self.server = self._spawn("serve", "--port", "0", *arguments, **settings)
        url = self.logged(self.server, r"Listening on (http://[0-9.:]+)")[1]
        self.api = Api(base_url=url, timeout=220, trust_env=False)
        self.api.deployment = self
        self.callback(self.api.close)
        assert self.api.get("/healthz").status_code == 200
        return self.api

    def add_worker(self, **settings):
        self.workers.append(self._spawn("worker", **settings))
        return self.workers[-1]

    def logged(self, process, pattern):
        def found():
            match = re.search(pattern, process.log.read_text())
            assert match or process.poll() is None, process.log.read_text()
            return match

        return until(found)

    def log_text(self):
        return "".join(path.read_text() for path in self.logs)

    def _spawn(self, *arguments, **settings):
        self.logs.append(path := self.folder / f"{arguments[0]}-{len(self.logs)}.log")
        with path.open("w") as log:
            process = subprocess.Popen(
                [sys.executable, "-m", "cli", *arguments],
                env=environment(**self.settings | settings),
                cwd=self.source,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        process.log = path
        self.callback(_end, process)
        return process


def _end(process):
    if process.poll() is None:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
