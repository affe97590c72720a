"""Deadlines, poolers, a schema that moves on, and SQLite's files."""

import os
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager

import psycopg
import pytest
from sqlalchemy import column, func, literal, select, table, update

from benchmarks.support._silence import SilentProxy
from benchmarks.support.deployment import postgres_database, until
from service.errors import StorageFull, Unavailable
from service.settings import Settings
from service.storage import versions
from service.storage._engines import postgres_engine
from service.storage.backup import backup, restore
from service.storage.database import Database
from tests.support._pooler import own_pgbouncer

COUNTER = table("counter", column("n"))
STEP = update(COUNTER).values(n=COUNTER.c.n + 1)
SESSIONS = "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"


def add_counter(db):
    with db.write() as connection:
        connection.exec_driver_sql("CREATE TABLE counter AS SELECT 0 AS n")


def ask(db, question):
    with db.read() as connection:
        return connection.scalar(select(question))


def write(db):
    with db.write() as connection:
        connection.execute(STEP)


def opened(url, connections=None, **settings):
    return closing(Database(Settings(database_url=url, **settings), connections))


@contextmanager
def refused(code):
    with pytest.raises(Unavailable) as caught:
        yield
    assert caught.value.problem.code == code


@pytest.fixture(scope="module")
def url():
    with postgres_database() as url:
        with opened(url) as db:
            db.migrate()
            add_counter(db)
        yield url


@pytest.mark.parametrize("call", [Database.check, write, lambda db: db.change(STEP)])
def test_a_call_gives_up_on_silence_and_the_next_one_works(url, call, caplog):
    with SilentProxy(url) as proxy, opened(proxy.url) as db:
        call(db)
        db.settings.database_seconds = 0.2
        with proxy.silent(), refused("database_unavailable"):
            call(db)
        assert "silent for 0.2" in caplog.text
        db.settings.database_seconds = 30
        call(db)


def test_silence_at_a_commit_or_in_a_large_value_is_given_up_on(url):
    with SilentProxy(url) as proxy, opened(proxy.url, database_seconds=0.3) as db:
        for size in (0, 500_000):
            with ExitStack() as stack, refused("database_unavailable"), db.write() as connection:
                stack.enter_context(proxy.silent())
                if size:
                    connection.execute(select(func.length(literal(bytes(size)))))


@pytest.mark.slow
def test_a_transfer_may_outlast_the_deadline_while_it_moves(url):
    with SilentProxy(url) as proxy, opened(proxy.url, database_seconds=1) as db:
        db.check()
        proxy.pause = 0.02
        assert len(ask(db, func.repeat("x", 100 * 65536))) == 100 * 65536


def test_a_large_value_earns_the_server_more_time(url):
    with opened(url) as db:
        db.check()
        db.settings.database_seconds = 0.1
        with db.read() as connection:
            slow = select(func.length(literal(bytes(10**7))), func.pg_sleep(0.5))
            assert connection.scalar(slow) == 10**7
        with refused("database_unavailable"):
            ask(db, func.pg_sleep(0.5))


def test_only_a_connection_that_was_long_idle_or_hung_up_on_is_pinged(url, monkeypatch):
    with opened(url) as db, psycopg.connect(url, autocommit=True) as admin:
        pid = ask(db, func.pg_backend_pid())

        def last_statement():
            with db.read():
                return admin.execute(f"SELECT query {SESSIONS} AND pid = {pid}").fetchone()[0]

        assert "pg_backend_pid" in last_statement()
        with monkeypatch.context() as patch:
            patch.setattr(postgres_engine, "PING_AFTER_SECONDS", 0)
            assert last_statement() == "SELECT 1"
        admin.execute(f"SELECT pg_terminate_backend({pid}, 60000)")
        assert ask(db, func.pg_backend_pid()) != pid


def test_threads_share_two_connections_and_nesting_does_not_deadlock(url, monkeypatch):
    with opened(url, connections=2) as db, ThreadPoolExecutor(8) as threads:
        with db.read(), db.read():
            assert ask(db, literal(1)) == 1
        assert db.engine.pool.checkedin() == 2
        monkeypatch.setattr("service.storage.database._SHARING_SECONDS", 60)
        assert len(set(threads.map(lambda _: ask(db, func.pg_backend_pid()), range(100)))) == 2


def test_through_a_pooler_nothing_is_left_in_a_session(url, tmp_path):
    guard = func.current_setting("idle_in_transaction_session_timeout")
    with own_pgbouncer(url) as pooler, opened(pooler.url) as db, ThreadPoolExecutor(6) as threads:
        db.migrate()
        before = ask(db, COUNTER.c.n)
        list(threads.map(lambda _: (write(db), db.change(STEP)), range(40)))
        assert ask(db, COUNTER.c.n) == before + 80
        with db.write() as connection:
            assert connection.scalar(select(guard)) == "30s"
        backup(db, tmp_path / "copy")
        assert {ask(db, guard) for _ in range(6)} == {"0"}


def test_no_write_lands_once_the_schema_has_moved_on(db):
    add_counter(db)
    assert db.change(STEP) == 1
    with db.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    gone = update(table("counter", column("gone"))).values(gone=1)
    for call in (write, lambda db: db.change(STEP), lambda db: db.change(gone)):
        with refused("schema_newer"):
            call(db)
    assert ask(db, COUNTER.c.n) == 1


@pytest.mark.slow
@pytest.mark.parametrize("call", [write, lambda db: db.change(STEP)])
def test_a_write_that_meets_a_migration_waits_and_is_refused(call, monkeypatch):
    def upgrade(config, target):
        """The next release's: it finds a write waiting, and then alters that write's table."""
        monkeypatch.undo()
        started.set()
        until(lambda: admin.execute(f"SELECT 1 {SESSIONS} AND wait_event_type = 'Lock'").fetchone())
        connection = config.attributes["connection"]
        connection.exec_driver_sql("ALTER TABLE counter ADD later int")
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
        connection.commit()

    started = threading.Event()
    with (
        postgres_database() as url,
        opened(url) as db,
        psycopg.connect(url, autocommit=True) as admin,
        ThreadPoolExecutor(1) as threads,
    ):
        db.migrate()
        add_counter(db)
        later = [*versions.known(), "9999"]
        monkeypatch.setattr(versions, "known", lambda: later)
        monkeypatch.setattr(versions.command, "upgrade", upgrade)
        threads.submit(db.migrate)
        assert started.wait(60)
        with refused("schema_newer"):
            call(db)
        assert admin.execute("SELECT n, later FROM counter").fetchall() == [(0, None)]


def test_a_full_sqlite_file_is_named_and_can_still_be_read(tmp_path):
    with closing(Database(Settings(data_dir=tmp_path))) as db:
        db.migrate()
        add_counter(db)
        with pytest.raises(StorageFull, match="Free some space"), db.write() as connection:
            connection.exec_driver_sql("PRAGMA max_page_count = 1")
            connection.execute(update(COUNTER).values(n=func.zeroblob(10**6)))
        assert ask(db, COUNTER.c.n) == 0


def test_an_old_sqlite_is_named_but_postgres_is_still_backed_up(url, tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    with refused("sqlite_too_old"):
        Database(Settings(data_dir=tmp_path))
    with opened(url) as db:
        assert backup(db, tmp_path / "copy") == restore(db, tmp_path / "copy")
    assert (tmp_path / "copy").stat().st_size


def test_sqlite_files_are_private_even_if_they_were_not(tmp_path):
    def modes():
        return {path.name: path.stat().st_mode & 0o777 for path in tmp_path.rglob("*")}

    files = ["shockwell.db", "shockwell.db-wal", "shockwell.db-shm"]
    private = {"data": 0o700, "copy": 0o600} | dict.fromkeys(files, 0o600)
    settings, mask = Settings(data_dir=tmp_path / "data"), os.umask(0)
    try:
        with closing(Database(settings)) as db:
            db.migrate()
            backup(db, tmp_path / "copy")
            assert modes() == private
            for name in files:
                (settings.data_dir / name).chmod(0o644)
            Database(settings).close()
            assert modes() == private
    finally:
        os.umask(mask)
