"""The commands that look after a database."""

import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from service import keys
from service.settings import load_settings
from service.storage import backup as backups
from service.storage.database import Database


def migrate(data_dir: Path | None) -> None:
    with closing(Database(load_settings(data_dir=data_dir))) as db:
        print(f"The schema is at version {db.migrate()}.")


def create_key(data_dir: Path | None, name: str, scope: keys.Scope) -> None:
    with _database(data_dir) as db:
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
    with closing(Database(load_settings(data_dir=data_dir))) as db:
        print(f"Wrote {backups.backup(db, file):,} rows to {file}.")


def restore(data_dir: Path | None, file: Path) -> None:
    with closing(Database(load_settings(data_dir=data_dir))) as db:
        print(f"Restored {backups.restore(db, file):,} rows from {file}.")


@contextmanager
def _database(data_dir: Path | None) -> Iterator[Database]:
    with closing(Database(load_settings(data_dir=data_dir))) as db:
        if db.settings.embedded:
            db.migrate()
        yield db
