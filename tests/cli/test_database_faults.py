import sqlite3
from contextlib import closing

import psycopg
import pytest

from cli.main import main
from service.storage import versions

COMMANDS = [["migrate"], ["health"], ["keys", "list"], ["backup", "copy"], ["worker"]]
COMMANDS += [["keys", "create", "k", "--scope", "read"], ["serve", "--port", "0"]]


@pytest.fixture(autouse=True)
def apart(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("cli.processes.configure_logging", lambda: None)
    monkeypatch.setattr("cli.processes.signal.signal", lambda *_: None)


@pytest.mark.parametrize(
    "url",
    [
        "postgresql:/u:hunter2@{at}/d",
        "postgresql://u:hunter2@{at}x/d",
        "postgresql://u:a@hunter2@{at}/d",
        "postgresql://u:hunter2@127.0..1/d",
        "postgresql://u:hunter2@{at}/d?sslmod=require",
        "postgresql://u:hunter2@{at}/d?connect_timeout=soon",
        "postgresql://u:hunter2@/d?host=127.0.0.1&port=x",
        "sqlite://folder/file.db",
        "sqlite:///file.db?timeout=soon",
    ],
)
def test_a_mistyped_url_is_named_by_every_command_before_it_connects(url, monkeypatch, capsys):
    monkeypatch.setattr(psycopg.Connection, "connect", lambda *_, **__: pytest.fail("connected"))
    monkeypatch.setenv("SHOCKWELL_DATABASE_URL", url.format(at="127.0.0.1:5432"))
    for command in COMMANDS:
        if command == ["worker"]:
            monkeypatch.setenv("SHOCKWELL_BROKER_URL", "memory://")
        assert main(command) == 1
        said = capsys.readouterr().err
        assert "SHOCKWELL_DATABASE_URL" in said and "hunter2" not in said
        monkeypatch.delenv("SHOCKWELL_BROKER_URL", raising=False)


def test_a_url_of_another_file_is_named(tmp_path, monkeypatch, capsys):
    (tmp_path / "prices.csv").write_text("date,a\n" * 100)
    monkeypatch.setenv("SHOCKWELL_DATABASE_URL", "sqlite:///prices.csv")
    assert main(["migrate"]) == 1
    assert "not a SQLite database" in capsys.readouterr().err


def url_of(db):
    return db.engine.url.render_as_string(hide_password=False).replace("+psycopg", "")


def test_a_url_of_no_database_is_named(empty_db, monkeypatch, capsys):
    wrong = empty_db.engine.url.set(database=f"{empty_db.engine.url.database}_/x")
    monkeypatch.setenv("SHOCKWELL_DATABASE_URL", wrong.render_as_string(hide_password=False))
    assert main(["migrate"]) == 1
    assert "SHOCKWELL_DATABASE_URL" in capsys.readouterr().err


@pytest.mark.parametrize("is_connected", [True, False])
def test_migrate_warns_of_an_older_release(empty_db, is_connected, monkeypatch, capsys):
    with empty_db.write(any_schema=True) as connection:
        versions.upgrade(connection, "0006")
    if empty_db.engine.dialect.name == "sqlite":
        empty_db.close()
        older = sqlite3.connect(empty_db.engine.url.database)
    else:  # this release's own connection stays open, and must not count
        older = psycopg.connect(url_of(empty_db), autocommit=True)
    monkeypatch.setenv("SHOCKWELL_DATABASE_URL", url_of(empty_db))
    with closing(older):
        older.execute("SELECT * FROM models").fetchall()
        if not is_connected:
            older.close()
        assert main(["migrate"]) == 0
    assert ("older release" in capsys.readouterr().err) == is_connected
    empty_db.check()
