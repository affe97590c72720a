"""Runs through three workers under random faults, against the same runs undisturbed.

python -m benchmarks.soak --runs 2000 --rounds 5
"""

import argparse
import hashlib
import random
import re
import signal
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import numpy as np
import psutil
from sqlalchemy import func, select

from benchmarks.measure import deployment, figure, run
from benchmarks.support._silence import SilentProxy
from benchmarks.support.deployment import until
from benchmarks.support.faults import compute_process, endings, frozen, numbers, record_endings
from benchmarks.support.full_disk import PostgresDisk
from benchmarks.support.models import GAS, QUICK, changed
from benchmarks.support.servers import own_postgres, own_redis
from jobs.queues import Queues
from service.arrays import unpack
from service.runs.records import UNFINISHED
from service.settings import Settings
from service.storage._probes import disk_room
from service.storage.database import Database
from service.storage.tables import estimates, runs

RUNS, BATCH, WORKERS, SEED = 200, 8, 3, 0
LEASE_SECONDS, DATABASE_SECONDS, SETTLING_SECONDS = 3, 4, 300
ROUNDS, QUESTIONS = 2, 60
SEEDS = 23
"""Runs take these in turn, so that few need estimating undisturbed. More than are ever in hand."""
SPEC = changed(QUICK, inference__draws=200, inference__rotations=2000)


class Faults:
    """Each method is one fault, and ends with whatever it broke started again."""

    def __init__(self, deployed, postgres, redis, proxy, old_runs, chance):
        self._deployed, self._postgres, self._redis = deployed, postgres, redis
        self._proxy, self._disk = proxy, PostgresDisk(postgres.url)
        self._old_runs, self._chance = old_runs, chance
        self.wrong_replies = []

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

    def database_silent(self):
        """Sometimes for less than a call's deadline, and sometimes for more."""
        with self._proxy.silent():
            end = time.monotonic() + DATABASE_SECONDS * self._chance.uniform(0.5, 2)
            self._expect(self._deployed.api.get("/readyz"), "database_unavailable")
            time.sleep(max(0, end - time.monotonic()))

    def disk_full(self):
        with self._disk.full(updates=self._chance.random() < 0.5):
            time.sleep(disk_room.TRUSTED_SECONDS + LEASE_SECONDS * self._chance.random())
            self._expect(self._deployed.api.get("/readyz"), "storage_full")
            self._expect(self._deployed.api.get(self._new_question()), None)

    def questions_burst(self):
        with ThreadPoolExecutor(QUESTIONS) as callers:
            paths = [self._new_question() for _ in range(QUESTIONS)]
            replies = callers.map(self._deployed.api.get, paths)
            self._expect(self._deployed.api.get("/readyz"), None)
            for reply in replies:
                self._expect(reply, None)

    def _new_question(self):
        result = self._chance.choice(["irf", "fevd", "shocks"])
        level = self._chance.uniform(0.5, 0.95)
        return f"{self._chance.choice(self._old_runs)}/{result}?level={level}"

    def _expect(self, reply, code):
        """`code` is that of the problem, or None for success."""
        if (None if reply.is_success else reply.json()["code"]) != code:
            self.wrong_replies.append(f"{reply.url.path}: {reply.status_code} {reply.text[:200]}")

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


def unfinished(db):
    with db.read() as connection:
        return connection.scalar(select(func.count()).where(runs.c.status.in_(UNFINISHED)))


def settle(db, at_most):
    deadline = time.monotonic() + SETTLING_SECONDS
    while unfinished(db) > at_most and time.monotonic() < deadline:
        time.sleep(0.1)


def stored(db, path):
    """A digest of a run's summary and of every array, from which all its results are computed."""
    with db.read() as connection:
        row = connection.execute(select(estimates).filter_by(run_id=path.split("/")[-1])).first()
    if row is None:
        return None
    digest = hashlib.sha256(row.summary.encode())
    for name, array in sorted(unpack(row.arrays).items()):
        digest.update(name.encode() + array.tobytes())
    return digest.hexdigest()


def disturbed(deployed, db, faults, chance, count, rounds):
    """A fault for each batch, while it is at work. Every kind comes `rounds` times."""
    plan = [name for name in vars(Faults) if name[0] != "_"] * rounds
    chance.shuffle(plan)
    paths = []
    for batch, kind in zip(np.array_split(np.arange(count), len(plan)), plan, strict=True):
        paths += [deployed.api.submit("gas", SPEC, k % SEEDS) for k in batch.tolist()]
        time.sleep(chance.uniform(0, 0.2))
        getattr(faults, kind)()
        settle(db, at_most=BATCH // 2)
        until(lambda: deployed.api.get("/readyz").is_success)
    settle(db, at_most=0)
    for kind, times in sorted(Counter(plan).items()):
        figure(f"Fault: {kind.replace('_', ' ')}", times)
    return paths


def main(count=RUNS, rounds=ROUNDS):
    chance = random.Random(SEED)
    settings = {"lease_seconds": LEASE_SECONDS, "database_seconds": DATABASE_SECONDS, "threads": 1}
    settings |= {"answer_processes": 1, "queue_length": count + SEEDS, "writes_per_minute": 10**6}
    with (
        own_postgres() as postgres,
        own_redis() as redis,
        SilentProxy(postgres.url) as proxy,
        deployment(True, database_url=proxy.url, broker_url=redis.url, **settings) as deployed,
        closing(Database(Settings(database_url=postgres.url))) as db,
    ):
        (api := deployed.start(WORKERS)).upload(GAS, "gas")
        record_endings(db)
        calm = [api.submit("gas", SPEC, seed) for seed in range(SEEDS)]
        expected = [api.wait(path) and stored(db, path) for path in calm]
        assert len(set(expected) - {None}) == SEEDS
        faults = Faults(deployed, postgres, redis, proxy, calm, chance)
        paths = disturbed(deployed, db, faults, chance, count, rounds)

        api, ended = deployed.api, endings(db)
        found = [api.get(path).json() for path in paths]
        good = [k for k, one in enumerate(found) if one["status"] == "succeeded"]
        differing = {k for k in good if stored(db, paths[k]) != expected[k % SEEDS]}
        retried = [k for k in good if found[k]["attempts"] > 1]
        differing |= {k for k in retried if numbers(api, paths[k]) != numbers(api, calm[k % SEEDS])}
    causes = Counter(one["error"]["code"] for one in found if one["status"] == "failed")
    figure("Runs accepted", len(paths))
    figure("  begun more than once", sum(one.get("attempts", 0) > 1 for one in found))
    figure("  failed with a stated cause", causes.total())
    for code, times in sorted(causes.items()):
        figure(f"    {code}", times)
    figure("  lost", sum(ended[path] == 0 for path in paths), at_most=0)
    figure("  doubled", sum(ended[path] > 1 for path in paths), at_most=0)
    figure("  with other numbers than undisturbed", len(differing), at_most=0)
    figure("Wrong replies during a fault", len(faults.wrong_replies), at_most=0)
    for reply in faults.wrong_replies[:10]:
        print(f"  {reply}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Runs through three workers under random faults.")
    parser.add_argument("--runs", type=int, default=RUNS)
    parser.add_argument("--rounds", type=int, default=ROUNDS, help="how often each fault comes")
    given = parser.parse_args()
    if min(given.runs, given.rounds) < 1:
        parser.error("--runs and --rounds must be at least 1")
    run(lambda: main(given.runs, given.rounds))
