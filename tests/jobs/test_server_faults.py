"""Postgres and Redis crash and come back."""

from datetime import UTC, datetime, timedelta

import pytest

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.faults import Trial, stalled
from benchmarks.support.models import QUICK
from benchmarks.support.servers import own_postgres, own_redis

pytestmark = pytest.mark.slow

LEASE_SECONDS = 3


@pytest.fixture(scope="module")
def postgres():
    with own_postgres() as server:
        yield server


@pytest.fixture(scope="module")
def redis():
    with own_redis() as server:
        yield server


@pytest.fixture(scope="module")
def trial(tmp_path_factory, postgres, redis):
    settings = {"database_url": postgres.url, "broker_url": redis.url, "threads": 1}
    folder = tmp_path_factory.mktemp("servers")
    with Deployment(folder, production=True, lease_seconds=LEASE_SECONDS, **settings) as deployed:
        yield Trial(deployed)


def test_postgres_crashes_with_a_result_half_stored(trial, postgres):
    with trial.half_stored() as path, postgres.down():
        problem(trial.api.get(f"{path}/summary"), 503, "database_unavailable")
    trial.assert_unharmed(path)


def test_postgres_is_away_for_longer_than_a_lease(trial, postgres):
    with stalled(*trial.deployed.workers):
        paths = [trial.running(), trial.submit()]
        with postgres.down():
            expiry = datetime.now(UTC) + timedelta(seconds=LEASE_SECONDS)
            refused = trial.api.post("/v1/runs", json={"dataset": "gas", "spec": QUICK})
            problem(refused, 503, "database_unavailable")
            until(lambda: datetime.now(UTC) > expiry)
        trial.assert_unreadable(paths[0])
    for path in paths:
        trial.assert_unharmed(path)


def test_redis_comes_back_empty_and_was_down_at_a_submission(trial, redis):
    with stalled(*trial.deployed.workers):
        paths = [trial.running(), trial.submit()]
        with redis.down():
            problem(trial.api.get("/readyz"), 503, "broker_unavailable")
            paths.append(trial.submit())
            trial.assert_unreadable(paths[-1])
    for path in paths:
        trial.assert_unharmed(path)
    assert trial.api.get("/readyz").status_code == 200
