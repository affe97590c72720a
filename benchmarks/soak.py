"""200 runs through three workers under random faults, against the same runs undisturbed."""

import random
import re
import signal
import time
from collections import Counter
from contextlib import suppress

import psutil

from benchmarks.measure import deployment, figure, run
from jobs.queues import Queues
from tests.jobs.faults import compute_process, endings, frozen, numbers, record_endings
from tests.support.models import GAS, QUICK, changed
from tests.support.servers import own_postgres, own_redis

RUNS, BATCH, WORKERS, SEED = 200, 8, 3, 0
LEASE_SECONDS, SETTLING_SECONDS = 3, 300
SPEC = changed(QUICK, inference__draws=200, inference__rotations=2000)


class Faults:
    """Each method is one fault, and ends with whatever it broke started again."""

    def __init__(self, deployed, postgres, redis, chance):
        self._deployed, self._postgres, self._redis = deployed, postgres, redis
        self._chance = chance

    def worker_killed(self):
        self._replace_worker(signal.SIGKILL)

    def worker_stopped(self):
        self._replace_worker(signal.SIGTERM)

    def worker_frozen(self):
        with frozen(self._worker()):
            time.sleep(LEASE_SECONDS * self._chance.uniform(1, 2))

    def compute_process_killed(self):
        with suppress(psutil.NoSuchProcess):
            compute_process(self._worker()).kill()

    def api_killed(self):
        self._deployed.server.kill()
        self._deployed.serve()

    def messages_repeated(self):
        newest = self._deployed.api.json("/v1/runs")["items"]
        Queues(self._deployed.db.settings).send(item["id"] for item in newest)

    def postgres_crashed(self):
        self._outage(self._postgres)

    def redis_emptied(self):
        self._outage(self._redis)

    def _outage(self, server):
        with server.down():
            time.sleep(LEASE_SECONDS * self._chance.uniform(0, 1.5))

    def _worker(self):
        """One with a run in hand, if any has."""
        shuffled = self._chance.sample(self._deployed.workers, WORKERS)
        return max(shuffled, key=is_busy)

    def _replace_worker(self, number):
        self._deployed.workers.remove(worker := self._worker())
        worker.send_signal(number)
        worker.wait()
        self._deployed.logged(self._deployed.add_worker(), "Worker started")


def is_busy(worker):
    return re.findall(r'"Run (\w+)', worker.log.read_text())[-1:] == ["started"]


def unfinished(api):
    return sum(len(api.json("/v1/runs", status=s)["items"]) for s in ("queued", "running"))


def settle(api, at_most):
    deadline = time.monotonic() + SETTLING_SECONDS
    while unfinished(api) > at_most and time.monotonic() < deadline:
        time.sleep(0.1)


def disturbed(deployed, faults, chance):
    """A fault for each batch, while it is at work. Every kind comes equally often."""
    kinds, batches = [name for name in vars(Faults) if name[0] != "_"], range(0, RUNS, BATCH)
    plan = chance.sample((kinds * len(batches))[: len(batches)], len(batches))
    paths = []
    for first, kind in zip(batches, plan, strict=True):
        paths += [deployed.api.submit("gas", SPEC, seed) for seed in range(first, first + BATCH)]
        time.sleep(chance.uniform(0, 0.2))
        getattr(faults, kind)()
        settle(deployed.api, at_most=BATCH // 2)
    settle(deployed.api, at_most=0)
    for kind, count in sorted(Counter(plan).items()):
        figure(f"Fault: {kind.replace('_', ' ')}", count)
    return paths


def main():
    chance, settings = random.Random(SEED), {"lease_seconds": LEASE_SECONDS, "threads": 1}
    with (
        own_postgres() as postgres,
        own_redis() as redis,
        deployment(True, database_url=postgres.url, broker_url=redis.url, **settings) as deployed,
    ):
        (api := deployed.start(WORKERS)).upload(GAS, "gas")
        record_endings(deployed.db)
        calm = [api.submit("gas", SPEC, seed) for seed in range(RUNS)]
        expected = [api.wait(path) and numbers(api, path) for path in calm]
        paths = disturbed(deployed, Faults(deployed, postgres, redis, chance), chance)

        api, ended = deployed.api, endings(deployed.db)
        found = [api.get(path).json() for path in paths]
        differing = [
            one["status"] == "succeeded" and numbers(api, path) != same
            for path, one, same in zip(paths, found, expected, strict=True)
        ]
    figure("Runs accepted", len(paths))
    figure("  begun more than once", sum(one.get("attempts", 0) > 1 for one in found))
    figure("  failed with a stated cause", sum(one["status"] == "failed" for one in found))
    figure("  lost", sum(ended[path] == 0 for path in paths), at_most=0)
    figure("  doubled", sum(ended[path] > 1 for path in paths), at_most=0)
    figure("  with other numbers than undisturbed", sum(differing), at_most=0)


if __name__ == "__main__":
    run(main)
