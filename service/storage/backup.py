"""Backups. One is a SQLite file, whichever database it came from or goes to."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection, Engine, LargeBinary, exc, insert, inspect, select, tuple_

from service.errors import Conflict, Invalid, StorageFull, Unavailable
from service.settings import Settings
from service.storage import versions
from service.storage.database import _MAINTENANCE_FACTOR, SQLITE_FILE, Database, _engine, _url
from service.storage.tables import metadata, workers

_TABLES = [table for table in metadata.sorted_tables if table is not workers]
"""Which workers live is no part of the data."""


class _File(Database):
    """Copying needs nothing of a recent SQLite, so Postgres can be backed up with an old one."""

    def _open(self, kept: int) -> Engine:
        return _engine(_url(self.settings), self.settings, kept)


def backup(db: Database, file: Path) -> int:
    """A snapshot of one moment, taken while the service runs. Returns its number of rows."""
    if file.exists():
        raise Conflict("backup_exists", f"{file} exists. Choose another name, or delete it.")
    file.parent.mkdir(0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=file.parent) as folder:
        snapshot = db._transaction(factor=_MAINTENANCE_FACTOR, snapshot=True)
        with _scratch(Path(folder)) as copy, copy.write() as target, snapshot as source:
            rows = _copy(source, target)
        os.replace(Path(folder, SQLITE_FILE), file)
    return rows


def restore(db: Database, file: Path) -> int:
    """Into an empty database, all or nothing. The backup may be an earlier release's."""
    with _opened(file) as copy:
        return _fill(db, copy)


@contextmanager
def _opened(file: Path) -> Iterator[Database]:
    """A checked copy of a backup, with this release's schema. It needs no database to fill."""
    damaged = Invalid("invalid_backup", f"{file} is damaged, or not from `shockwell backup`.")
    with tempfile.TemporaryDirectory() as folder:
        shutil.copyfile(file, Path(folder, SQLITE_FILE))
        if not _is_intact(Path(folder)):
            raise damaged
        with closing(_File(Settings.model_construct(data_dir=Path(folder)))) as copy:
            if not _upgrades_whole(copy, file):
                raise damaged
            yield copy


def _upgrades_whole(copy: Database, file: Path) -> bool:
    """Whether it migrates, and then has every table and column, and no row without its parent."""
    try:
        copy.migrate()
        with copy.read() as connection:
            for table in _TABLES:
                connection.execute(select(table).limit(0))
            return connection.exec_driver_sql("PRAGMA foreign_key_check").first() is None
    except StorageFull:
        raise
    except Unavailable as error:
        if error.problem.code == "schema_newer":
            detail = f"{file} is from a newer Shockwell. Restore it with that release or a later."
            raise Unavailable("schema_newer", detail) from None
        return False
    except exc.SQLAlchemyError:
        return False


def _fill(db: Database, copy: Database) -> int:
    """The migration and the rows are one transaction, so a failure leaves the schema as it was."""
    with db._connect(any_schema=True) as connection:
        _require_empty(connection)  # first without a migration's locks, which stall a live service
    writing = db._transaction(any_schema=True, factor=_MAINTENANCE_FACTOR)
    with copy.read() as source, writing as target:
        versions.upgrade(target)
        _require_empty(target)
        return _copy(source, target)


def _require_empty(connection: Connection) -> None:
    """Under any schema, or none."""
    present = inspect(connection).get_table_names()
    for table in _TABLES:
        if table.name in present and connection.scalar(select(1).select_from(table).limit(1)):
            detail = f"The database already holds {table.name}. Restore into an empty one."
            raise Conflict("database_not_empty", detail)


def _is_intact(folder: Path) -> bool:
    db = _File(Settings.model_construct(data_dir=folder))
    with closing(db), suppress(exc.SQLAlchemyError), db.engine.connect() as connection:
        connection.exec_driver_sql("SELECT version_num FROM alembic_version").one()
        return connection.exec_driver_sql("PRAGMA quick_check").scalar() == "ok"
    return False


@contextmanager
def _scratch(folder: Path) -> Iterator[Database]:
    with closing(_File(Settings.model_construct(data_dir=folder))) as db:
        db.migrate()
        yield db


def _copy(source: Connection, target: Connection) -> int:
    total = 0
    for table in _TABLES:
        size = 4 if any(isinstance(column.type, LargeBinary) for column in table.columns) else 1000
        page = first = select(table).order_by(*table.primary_key).limit(size)
        while rows := source.execute(page).mappings().all():
            target.execute(insert(table), [dict(row) for row in rows])
            last = tuple(rows[-1][column.name] for column in table.primary_key)
            page, total = first.where(tuple_(*table.primary_key) > last), total + len(rows)
    return total
