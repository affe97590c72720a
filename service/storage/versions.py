"""The schema's version, kept by Alembic."""

from functools import cache
from importlib.resources import files

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func

from service.errors import Unavailable

MIGRATION_LOCK = 0x5C0C3E11


def upgrade(connection: Connection, target: str = "head") -> str:
    """Inside the caller's transaction, so a failed upgrade leaves the schema as it was."""
    if connection.dialect.name == "postgresql":
        connection.execute(func.pg_advisory_xact_lock(MIGRATION_LOCK).select())
    _current(connection)
    config = _config()
    config.attributes["connection"] = connection
    command.upgrade(config, target)
    return str(_current(connection))


def require_current(connection: Connection) -> None:
    if (current := _current(connection)) != known()[-1]:
        raise Unavailable(
            "schema_outdated",
            f"The database has schema {current or 'none'}, and this release needs {known()[-1]}. "
            "Run `shockwell migrate`.",
        )


@cache
def known() -> list[str]:
    """Oldest first."""
    return [s.revision for s in ScriptDirectory.from_config(_config()).walk_revisions()][::-1]


def _current(connection: Connection) -> str | None:
    current = MigrationContext.configure(connection).get_current_revision()
    if current and current not in known():
        raise Unavailable(
            "schema_newer", f"The database has schema {current}, of a newer Shockwell. Upgrade it."
        )
    return current


def _config() -> Config:
    config = Config()
    config.set_main_option("script_location", str(files("migrations")).replace("%", "%%"))
    return config
