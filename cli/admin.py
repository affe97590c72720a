"""The commands that look after a database."""

import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from service import keys
from service._upkeep import heartbeats
from service.errors import NotFound, Unavailable
from service.settings import Settings, load_settings
from service.storage import backup as backups
from service.storage._probes import older_release_warning
from service.storage.database import SQLITE_FILE, Database


def migrate(data_dir: Path | None) -> None:
    with _opened(load_settings(data_dir=data_dir)) as db:
        print(f"The schema is at version {_upgrade(db)}.")


def health(data_dir: Path | None) -> None:
    with _database(data_dir, upgrade=False) as db:
        print(f"Healthy. Live workers on this host: {heartbeats.require_healthy(db)}.")


def create_key(data_dir: Path | None, name: str, scope: keys.Scope) -> None:
    with _database(data_dir, must_exist=False) as db:
        secret = keys.create(db, name, scope)
    time.sleep(keys.TRUSTED_SECONDS)  # so that every server knows it on return
    print(f"The {scope} key '{name}' follows. It is not shown again.", file=sys.stderr)
    print(secret)


def revoke_key(data_dir: Path | None, name: str) -> None:
    with _database(data_dir) as db:
        keys.revoke(db, name)
    time.sleep(keys.TRUSTED_SECONDS)
    print(f"Revoked '{name}'.")


def list_keys(data_dir: Path | None) -> None:
    with _database(data_dir) as db:
        for key in keys.listed(db):
            state = f"revoked {key.revoked_at:%Y-%m-%d}" if key.revoked_at else "active"
            print(f"{key.name}\t{key.scope}\tmade {key.created_at:%Y-%m-%d}\t{state}")


def backup(data_dir: Path | None, file: Path) -> None:
    with _database(data_dir, upgrade=False) as db:
        print(f"Wrote {backups.backup(db, file):,} rows to {file}.")


def restore(data_dir: Path | None, file: Path) -> None:
    settings = load_settings(data_dir=data_dir)
    # The backup first, since opening an embedded database makes its file.
    with backups._opened(file) as copy, _opened(settings) as db:
        print(f"Restored {backups._fill(db, copy):,} rows from {file}.")


@contextmanager
def _database(
    data_dir: Path | None, must_exist: bool = True, upgrade: bool = True
) -> Iterator[Database]:
    """In the wrong folder, a command would quietly work on a database that nobody serves."""
    settings = load_settings(data_dir=data_dir)
    if settings.database_url is None and not (settings.data_dir / SQLITE_FILE).exists():
        where = f"There is no database in {settings.data_dir.resolve()}."
        advice = (
            "If the service has one elsewhere, name it by --data-dir or SHOCKWELL_DATABASE_URL."
        )
        if must_exist:
            raise NotFound("no_database", f"{where} {advice}")
        print(f"Warning: {where} A new one is made. {advice}", file=sys.stderr)
    with _opened(settings) as db:
        if settings.embedded and upgrade:
            _upgrade(db)
        yield db


@contextmanager
def _opened(settings: Settings) -> Iterator[Database]:
    """Waiting does not mend a wrong host, name or password, so a command points at the URL."""
    with closing(Database(settings)) as db:
        try:
            yield db
        except Unavailable as error:
            if not (db._away and settings.database_url):
                raise
            advice = "If it is running, check each part of SHOCKWELL_DATABASE_URL."
            raise Unavailable(error.problem.code, f"{error} {advice}") from None


def _upgrade(db: Database) -> str:
    if warning := older_release_warning(db):
        print(f"Warning: {warning}", file=sys.stderr)
    return db.migrate()
