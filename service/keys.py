"""API keys. Only their hashes are stored; they are random, so a fast hash is enough."""

import hashlib
import re
import secrets
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import select, update

from service.errors import Conflict, Invalid, position
from service.schema import RESOURCE_NAME
from service.storage.database import Database, insert_new, now
from service.storage.tables import api_keys

Scope = Literal["read", "write"]
TRUSTED_SECONDS = 0.5
"""How long a server goes by the keys that it last read."""


@dataclass(frozen=True)
class ApiKey:
    name: str
    sha256: str
    scope: Scope
    created_at: datetime
    revoked_at: datetime | None


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def create(db: Database, name: str, scope: Scope) -> str:
    """The secret, which cannot be had again."""
    if not re.fullmatch(RESOURCE_NAME, name):
        raise Invalid("invalid_request", "A key's name may hold letters, digits, _ . and -.")
    secret = f"sw_{secrets.token_urlsafe(32)}"
    with db.write() as connection:
        row = {"name": name, "sha256": digest(secret), "scope": scope}
        if not insert_new(connection, api_keys, created_at=now(connection), **row):
            raise Conflict("key_exists", f"There has been a key '{name}'. Choose another name.")
    return secret


def revoke(db: Database, name: str) -> None:
    """Its row stays, so that revoking the last key does not open the service."""
    position(name, [key.name for key in listed(db)], "key")
    with db.write() as connection:
        live = update(api_keys).filter_by(name=name, revoked_at=None)
        connection.execute(live.values(revoked_at=now(connection)))


def listed(db: Database) -> list[ApiKey]:
    with db.read() as connection:
        rows = connection.execute(select(api_keys).order_by(api_keys.c.name))
        return [ApiKey(**row._mapping) for row in rows]
