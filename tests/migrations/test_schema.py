import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import MetaData, insert, select

from service.errors import Unavailable
from service.storage import versions
from service.storage.tables import metadata, runs
from tests.support.rows import filled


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


@pytest.mark.parametrize("version", versions.known()[:-1])
def test_a_filled_database_of_each_version_upgrades_whole(empty_db, version):
    old = MetaData()
    with empty_db.write(any_schema=True) as connection:
        versions.upgrade(connection, version)
        old.reflect(connection, only=lambda name, _: name != "alembic_version")
        for table in old.sorted_tables:
            connection.execute(insert(table), filled(table, every=True))
        before = [connection.execute(select(table)).one() for table in old.sorted_tables]
    empty_db.migrate()
    with empty_db.read() as connection:
        assert [connection.execute(select(table)).one() for table in old.sorted_tables] == before
        assert connection.execute(select(runs)).one().failed_gates is not None
