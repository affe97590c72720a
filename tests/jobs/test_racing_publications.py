"""Two API processes and two workers on Postgres, under uploads, withdrawals, pins and kills."""

import json
import os
import random
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from itertools import groupby

import pytest
from sqlalchemy import func, select

from benchmarks.support.deployment import Deployment, until
from benchmarks.support.fakes import Receiver
from service.runs._ordering import order
from service.storage.tables import deliveries, publications, runs
from tests.support import desk

pytestmark = pytest.mark.slow
MODEL, DATA = "/v1/models/m", desk.market(hidden=0)
SECONDS = 6
"""Of racing before each kill."""


class Race:
    def __init__(self, deployed, apis):
        self.deployed, self.apis, self.over = deployed, apis, threading.Event()
        self.reads, self.uploads = [], 0

    def repeat(self, act, pause):
        rng = random.Random(act.__name__)
        while not self.over.wait(pause * rng.random()):
            reply = act(rng.choice(self.apis), rng)
            assert reply is None or reply.status_code in (200, 201, 204, 404, 409), reply.text

    def upload(self, api, rng):
        self.uploads += 1
        return api.put("/v1/datasets/d", content=DATA[: 100 + self.uploads].to_csv(index=False))

    def withdraw(self, api, rng):
        served = api.get(f"{MODEL}/latest").json().get("dataset", "d@1")
        return api.delete(f"/v1/datasets/d/versions/{served.partition('@')[2]}")

    def pin(self, api, rng):
        if rng.random() < 0.6:
            return api.delete(f"{MODEL}/pin")
        return api.put(f"{MODEL}/pin", json={"run": self.any_run(api, rng)})

    def delete(self, api, rng):
        return api.delete(f"/v1/runs/{self.any_run(api, rng)}")

    def regate(self, api, rng):
        gates = {"statistics": {"lags": {"min": rng.choice([0, 1, 2, 3])}}}
        return api.put(MODEL, json=api.json(MODEL) | {"gates": gates})

    def read(self, api, rng):
        self.reads.append((api.get(f"{MODEL}/latest").json().get("id"), datetime.now(UTC)))

    def audit(self, api, rng):
        """In no committed state do the record and `latest` differ."""
        with self.deployed.db._transaction(snapshot=True) as connection:
            newest = select(publications.c.run_id).order_by(publications.c.number.desc())
            assert connection.scalar(order.served("m")) == connection.scalar(newest)

    def any_run(self, api, rng):
        return rng.choice(api.json(f"{MODEL}/runs", limit=15)["items"])["id"]

    def is_quiet(self):
        with self.deployed.db.read() as connection:
            return not any(
                connection.scalar(select(func.count()).where(busy))
                for busy in (runs.c.finished_at.is_(None), deliveries.c.status == "pending")
            )


def test_the_record_replays_what_was_served_and_a_receiver_ends_on_the_same_run(tmp_path):
    settings = {"webhook_allow": "127.0.0.1", "lease_seconds": 3, "threads": 1}
    with Receiver() as receiver, Deployment(tmp_path, production=True, **settings) as deployed:
        race = Race(deployed, [api := deployed.start(workers=2), deployed.serve()])
        race.upload(api, None)
        webhook = {"url": receiver.url, "events": ["run.succeeded", "latest.changed"]}
        model = {"dataset": "d", "spec": desk.spec(), "on_new_data": True, "webhook": webhook}
        api.put(MODEL, json=model).raise_for_status()
        for _ in range(3):
            race.upload(api, None)
        until(race.is_quiet)
        pauses = {race.upload: 1, race.withdraw: 3, race.pin: 0.5, race.delete: 3, race.regate: 2}
        pauses |= {race.read: 0.03, race.audit: 0.03}
        with ThreadPoolExecutor(len(pauses)) as pool:
            actors = [pool.submit(race.repeat, *one) for one in pauses.items()]
            try:
                for worker in deployed.workers[:2]:
                    time.sleep(SECONDS)
                    os.killpg(worker.pid, signal.SIGKILL)
                    deployed.add_worker()
                time.sleep(SECONDS / 2)
            finally:
                race.over.set()
        for actor in actors:
            actor.result()
        until(race.is_quiet)
        record = api.json(f"{MODEL}/publications", limit=500)["items"][::-1]
        final = api.get(f"{MODEL}/latest").json().get("id")
        for row in record:
            then = api.get(f"{MODEL}/latest", params={"as_of": row["at"]}).json()
            assert then.get("id", then.get("publication", {})) in (row["run"] or {}, row)
        assert "deadlock" not in deployed.log_text()

    assert [row["number"] for row in record] == list(range(1, len(record) + 1))
    assert {"run_succeeded", "pinned", "unpinned"} <= {row["reason"] for row in record}
    rows = iter(record)
    for served, reads in groupby(race.reads, key=lambda read: read[0]):
        row = next(row for row in rows if row["run"] == served)
        assert datetime.fromisoformat(row["at"]) <= next(reads)[1]
    events = [json.loads(request.body) for request in receiver.taken]
    heard = {x["data"]["number"]: x["data"] for x in events if x["type"] == "latest.changed"}
    assert [heard[number] for number in sorted(heard)] == record
    assert heard[max(heard)]["run"] == final
    succeeded = {x["data"]["id"] for x in events if x["type"] == "run.succeeded"}
    assert succeeded >= {row["run"] for row in record} - {None}
