import pytest
from hypothesis import settings

from benchmarks.support.deployment import Deployment, postgres_database
from benchmarks.support.models import GAS, QUICK
from service.settings import Settings
from service.storage.database import Database

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def embedded(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("embedded"), upkeep_seconds=1) as deployment:
        yield deployment.start()


@pytest.fixture(scope="session")
def production(tmp_path_factory):
    with Deployment(
        tmp_path_factory.mktemp("production"), production=True, upkeep_seconds=1
    ) as deployment:
        yield deployment.start()


@pytest.fixture(scope="session", params=["embedded", "production"])
def api(request):
    """A client of SQLite with the in-process broker, then of Postgres, Redis and a worker."""
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def gas(api):
    return api.upload(GAS)


@pytest.fixture(scope="session")
def finished(api, gas):
    return api.estimate(gas, QUICK)


@pytest.fixture(params=["sqlite", "postgres"])
def empty_db(request, tmp_path):
    if request.param == "sqlite":
        yield (db := Database(Settings(data_dir=tmp_path)))
        db.close()
    else:
        with postgres_database() as url:
            yield (db := Database(Settings(database_url=url)))
            db.close()


@pytest.fixture
def db(empty_db):
    empty_db.migrate()
    return empty_db
