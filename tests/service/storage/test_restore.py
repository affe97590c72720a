"""A restore that does not succeed leaves its target as it was."""

import socket
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import MetaData, event, insert, select

from benchmarks.support.deployment import shockwell
from service.errors import Conflict, Invalid, Unavailable
from service.settings import Settings
from service.storage import versions
from service.storage.backup import backup, restore
from service.storage.database import Database
from service.storage.tables import datasets

OLDER = versions.known()[-2]
DAMAGE = {
    "newer": ("UPDATE alembic_version SET version_num = '9999'", Unavailable, "backup.db is from"),
    "no table": ("DROP TABLE studies", Invalid, "damaged"),
    "no column": ("ALTER TABLE runs DROP COLUMN progress", Invalid, "damaged"),
    "mislabelled": ("UPDATE alembic_version SET version_num = '0001'", Invalid, "damaged"),
    "orphan": (
        "INSERT INTO dataset_versions VALUES ('gone', 1, '{}', '2020-01-01', x'00', NULL, NULL)",
        Invalid,
        "damaged",
    ),
}


@pytest.fixture
def file(tmp_path):
    with closing(Database(Settings(data_dir=tmp_path / "source"))) as source:
        source.migrate()
        add_dataset(source, "saved")
        backup(source, tmp_path / "backup.db")
    return tmp_path / "backup.db"


@pytest.fixture
def older(empty_db):
    with empty_db.write(any_schema=True) as connection:
        versions.upgrade(connection, OLDER)
    return empty_db


def add_dataset(db, name):
    with db.write(any_schema=True) as connection:
        connection.execute(insert(datasets).values(name=name, version=1))


def contents(db):
    """Every table's columns and rows, the schema's version among them."""
    with db.write(any_schema=True) as connection:
        (found := MetaData()).reflect(connection)
        return {
            name: (table.columns.keys(), connection.execute(select(table)).all())
            for name, table in found.tables.items()
        }


def test_a_database_in_use_is_only_read(older, file):
    add_dataset(older, "live")
    before, statements = contents(older), []
    event.listen(older.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    with pytest.raises(Conflict, match="already holds datasets"):
        restore(older, file)
    assert {text.split()[0].upper() for text in statements} <= {"SELECT", "PRAGMA"}
    assert contents(older) == before


def test_a_row_that_arrives_just_before_the_migration_undoes_it(older, file):
    arrived = []

    @event.listens_for(older.engine, "before_cursor_execute")
    def arrive(connection, cursor, statement, *rest):
        if statement.startswith("BEGIN") and not arrived:
            arrived.append(True)
            add_dataset(older, "live")

    with pytest.raises(Conflict, match="already holds datasets"):
        restore(older, file)
    after = contents(older)
    assert after["alembic_version"][1] == [(OLDER,)]
    assert after["datasets"][1] == [("live", 1)]


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_bad_backup_is_named_and_changes_nothing(older, file, damage):
    statement, refusal, named = DAMAGE[damage]
    with closing(sqlite3.connect(file, isolation_level=None)) as connection:
        connection.execute(statement)
    before = contents(older)
    with pytest.raises(refusal, match=named):
        restore(older, file)
    assert contents(older) == before


def test_an_interrupted_copy_undoes_the_migration_and_can_be_repeated(older, file):
    def interrupt(connection, cursor, statement, *rest):
        if statement.startswith("INSERT INTO datasets"):
            raise InterruptedError

    before = contents(older)
    event.listen(older.engine, "after_cursor_execute", interrupt)
    with pytest.raises(InterruptedError):
        restore(older, file)
    event.remove(older.engine, "after_cursor_execute", interrupt)
    assert contents(older) == before
    assert restore(older, file) == 1
    assert contents(older)["alembic_version"][1] == [(versions.known()[-1],)]


def test_a_refused_command_makes_no_database(tmp_path):
    (tmp_path / "notes.txt").write_text("not a backup")
    done = shockwell("restore", "notes.txt", cwd=tmp_path)
    assert done.returncode == 1 and "damaged" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.slow
@pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)
def test_a_server_whose_port_is_taken_does_not_migrate(older, tmp_path):
    before = contents(older)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = shockwell("serve", "--port", taken.getsockname()[1], data_dir=tmp_path)
    assert done.returncode == 1 and "Cannot listen" in done.stderr
    assert contents(older) == before
