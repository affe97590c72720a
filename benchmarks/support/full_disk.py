"""Disks that are full for one deployment alone, with nothing mounted."""

import resource
from contextlib import contextmanager, suppress

import psutil
import psycopg

from service.storage.tables import metadata

_REFUSE = (
    "IF EXISTS (SELECT FROM full_disk WHERE refused = {}) THEN "
    "RAISE 'could not extend file: No space left on device' USING ERRCODE = '53100'; END IF"
)


class PostgresDisk:
    """Triggers that raise Postgres's own error for a full disk, in one database."""

    def __init__(self, url):
        self._url = url
        self._execute(
            "CREATE TABLE full_disk (refused TEXT)",
            "CREATE FUNCTION refuse_row() RETURNS trigger LANGUAGE plpgsql "
            f"AS $$BEGIN {_REFUSE.format('TG_OP')}; RETURN NEW; END$$",
            "CREATE FUNCTION refuse_table() RETURNS event_trigger LANGUAGE plpgsql "
            f"AS $$BEGIN {_REFUSE.format(repr('INSERT'))}; END$$",
            *(
                f"CREATE TRIGGER refuse BEFORE INSERT OR UPDATE ON {table} "
                "FOR EACH ROW EXECUTE FUNCTION refuse_row()"
                for table in metadata.tables
            ),
            "CREATE EVENT TRIGGER refuse ON ddl_command_start EXECUTE FUNCTION refuse_table()",
        )

    @contextmanager
    def full(self, updates=False):
        """`updates`: whether they still fit, as they may in the pages that a table has."""
        rows = "('INSERT')" if updates else "('INSERT'), ('UPDATE')"
        self._execute(f"INSERT INTO full_disk VALUES {rows}")
        try:
            yield
        finally:
            self._execute("DELETE FROM full_disk")

    def _execute(self, *statements):
        with psycopg.connect(self._url, autocommit=True) as connection:
            for statement in statements:
                connection.execute(statement)


@contextmanager
def no_room(server, kilobytes=128):
    """No file of this process or its children can be written beyond this size."""

    def limit(size):
        owner = psutil.Process(server.pid)
        for process in [owner, *owner.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                process.rlimit(resource.RLIMIT_FSIZE, (size, hard))

    soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
    limit(1024 * kilobytes)
    try:
        yield
    finally:
        limit(soft)
