"""The server that does the work itself is killed, stopped, and given runs beyond its limits."""

import json

import pytest

from benchmarks.support.deployment import Deployment, until
from benchmarks.support.fakes import Receiver
from benchmarks.support.faults import Trial, compute_process, has_ended, stalled
from benchmarks.support.models import ENDLESS, QUICK, changed

GREEDY = changed(QUICK, lags=36, horizon=200, inference__draws=30_000, inference__rotations=20)


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    settings = {"lease_seconds": 3, "webhook_allow": "127.0.0.1", "webhook_retry_seconds": 0.2}
    with Deployment(tmp_path_factory.mktemp("embedded"), threads=1, **settings) as deployed:
        yield Trial(deployed)


@pytest.mark.slow
def test_a_long_run_holds_up_neither_webhooks_nor_the_scheduler(trial):
    api, model = trial.api, {"dataset": "gas", "spec": QUICK, "seed": 1}
    with Receiver() as receiver:
        receiver.down = True
        api.put("/v1/models/told", json=model | {"webhook": {"url": receiver.url}})
        announced = api.post("/v1/models/told/runs").json()["id"]
        long = trial.running(ENDLESS)
        receiver.down = False
        assert json.loads(until(lambda: receiver.taken)[0].body)["data"]["id"] == announced
    api.put("/v1/models/timed", json=model | {"schedule": {"cron": "* * * * * *"}})
    scheduled = until(lambda: api.json("/v1/models/timed/runs")["items"])[-1]
    api.put("/v1/models/timed", json=model).raise_for_status()
    assert (scheduled["trigger"], scheduled["status"]) == ("schedule", "queued")
    assert api.json(long)["status"] == "running"
    api.post(f"{long}/cancel")
    trial.assert_unharmed(f"/v1/runs/{scheduled['id']}")


@pytest.mark.slow
def test_a_killed_server_takes_up_its_runs_on_restart(trial):
    server = trial.deployed.server
    with stalled(server):
        running, queued, orphan = trial.running(), trial.submit(), compute_process(server)
        server.kill()
    until(lambda: has_ended(orphan))
    trial.deployed.serve()
    trial.assert_unharmed(running, attempts=2)
    trial.assert_unharmed(queued)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("limit", "spec", "code"),
    [({"run_megabytes": 450}, GREEDY, "memory_limit"), ({"run_seconds": 6}, ENDLESS, "time_limit")],
    ids=["memory", "time"],
)
def test_sigterm_hands_back_and_a_run_beyond_the_new_limit_fails_once(trial, limit, spec, code):
    server = trial.deployed.server
    with stalled(server):
        handed_back, child = trial.running(), compute_process(server)
        server.terminate()
        server.wait(60)
        assert has_ended(child)
    trial.deployed.serve(**limit)
    trial.assert_unharmed(handed_back)
    excessive, following = trial.submit(spec), trial.submit()
    trial.assert_failed(excessive, code)
    trial.assert_unharmed(following)
