import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from service.errors import Unavailable
from service.storage.tables import metadata


def test_migrations_make_the_tables_that_the_code_expects(db):
    with db.read() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_an_unmigrated_database_says_what_to_run(empty_db):
    with pytest.raises(Unavailable, match="shockwell migrate"), empty_db.read():
        pass


def test_a_newer_schema_is_left_alone(db):
    with db.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(Unavailable, match="newer"):
        db.migrate()
