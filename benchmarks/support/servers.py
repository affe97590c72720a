"""A Postgres and a Redis that belong to one test, which may therefore crash and restart them."""

import os
import pwd
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import redis

from benchmarks.support.deployment import until
from benchmarks.support.shared import lacking


class Server:
    def __init__(self, url, command, ping, crash_signal, folder, **account):
        self.url, self._ping, self._crash_signal = url, ping, crash_signal
        self._command, self._folder, self._account = command, folder, account

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.crash()

    def start(self):
        path = Path(self._folder, "server.log")
        with path.open("a") as log:
            self._process = subprocess.Popen(
                self._command, cwd=self._folder, stdout=log, stderr=log, **self._account
            )

        def answers():
            assert self._process.poll() is None, path.read_text()
            with suppress(psycopg.OperationalError, redis.RedisError):
                self._ping(self.url)
                return True
            return False

        until(answers)

    def crash(self):
        self._process.send_signal(self._crash_signal)
        self._process.wait()

    @contextmanager
    def down(self):
        self.crash()
        try:
            yield
        finally:
            self.start()


@contextmanager
def own_postgres():
    """A crash writes no checkpoint, so every restart recovers from the log."""
    initdb, postgres = _postgres_programs()
    with tempfile.TemporaryDirectory() as folder:
        account, port = _postgres_account(folder), _free_port()
        subprocess.run(
            [initdb, "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync"],
            cwd=folder,
            check=True,
            capture_output=True,
            **account,
        )
        command = [postgres, "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", "", "-F"]
        url = f"postgresql://postgres@127.0.0.1:{port}/postgres"
        with Server(url, command, _ping_postgres, signal.SIGQUIT, folder, **account) as server:
            yield server


@contextmanager
def own_redis():
    """It saves nothing, so it always comes back empty."""
    program, port = shutil.which("redis-server") or lacking("redis-server on PATH"), _free_port()
    command = [program, "--bind", "127.0.0.1", "--port", port, "--save", ""]
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(f"redis://127.0.0.1:{port}/0", command, _ping_redis, signal.SIGKILL, folder) as own,
    ):
        yield own


def _ping_postgres(url):
    psycopg.connect(url, connect_timeout=3).close()


def _ping_redis(url):
    with redis.Redis.from_url(url) as client:
        client.ping()


def _postgres_programs():
    folders = os.get_exec_path()
    if shutil.which("pg_config"):
        folders.insert(0, subprocess.check_output(["pg_config", "--bindir"], text=True).strip())
    return [
        shutil.which(name, path=os.pathsep.join(folders)) or lacking(f"Postgres's {name} on PATH")
        for name in ("initdb", "postgres")
    ]


def _postgres_account(folder):
    """Postgres refuses to run as root."""
    if os.geteuid() != 0:
        return {}
    try:
        user = pwd.getpwnam("postgres")
    except KeyError:
        lacking("a user named postgres")
    os.chown(folder, user.pw_uid, user.pw_gid)
    return {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}


def _free_port():
    """Below the ports of outgoing connections, one of which could take it during an outage."""
    while True:
        port = 20_000 + secrets.randbelow(12_000)
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return str(port)
