"""Reads under load, on loopback, against Postgres and Redis."""

import itertools
import os
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from sqlalchemy import insert, select

from benchmarks.measure import deployment, figure, run, seconds
from benchmarks.support.deployment import until
from benchmarks.support.models import ENDLESS, GAS, QUICK
from service.storage.tables import runs


def hammer(api, paths, connections=4, duration=3.0):
    """Each request's seconds, and how many were not 200. Bare sockets keep the client cheap."""
    head = "GET {} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\n\r\n"
    requests, end = (
        itertools.cycle([head.format(p).encode() for p in paths]),
        time.time() + duration,
    )

    def client(_):
        found = []
        with socket.create_connection((api.base_url.host, api.base_url.port)) as link:
            replies = link.makefile("rb")
            while time.time() < end:
                started = time.perf_counter()
                link.sendall(next(requests))
                lines = list(iter(replies.readline, b"\r\n"))
                replies.read(int(next(x for x in lines if x.startswith(b"content-length"))[15:]))
                found.append((time.perf_counter() - started, b" 200 " not in lines[0]))
        return found

    with ThreadPoolExecutor(connections) as pool:
        times, errors = np.vstack(list(pool.map(client, range(connections)))).T
    return times, errors.sum()


def add_runs(db, template, numbers):
    rows = [template | {"id": f"{k:024x}"} for k in numbers]
    with db.write() as connection:
        connection.execute(insert(runs), rows)
        connection.exec_driver_sql("ANALYZE runs")


def main():
    with deployment(production=True, requests_per_minute=10**7, threads=1) as deployed:
        api = deployed.start(workers=os.cpu_count())
        done = api.estimate(api.upload(GAS, "gas"), QUICK)
        stored = [f"{done}/{name}" for name in ("irf", "fevd", "summary", "shocks")]
        assert all(api.get(path).headers["Content-Encoding"] == "gzip" for path in stored)
        # A parameter that changes no answer makes each URL new, so each goes to the database.
        spellings = [
            f"{done}/irf?level=0.68{'0' * a}&level=0.9{'0' * b}"
            for a in range(70)
            for b in range(70)
        ]
        api.json(spellings[0])
        health, results, cold = (
            len(hammer(api, x)[0]) / 3 for x in (["/healthz"], stored, spellings)
        )
        figure("/healthz, requests a second", health)
        figure("Stored results over that", results / health, at_least=1 / 3)
        figure("  with no URL repeated within a second", cold / health)

        reads = [done, *spellings[:1], "/v1/runs?limit=5", "/v1/datasets/gas"]
        idle = np.quantile(hammer(api, reads, 2)[0], 0.99)
        endless = [api.submit("gas", ENDLESS) for _ in deployed.workers]
        until(lambda: all(api.json(path)["status"] == "running" for path in endless))
        time.sleep(3)  # for the compute processes to be at work
        times, errors = hammer(api, reads, 2)
        figure("99th percentile of reads when idle, ms", 1000 * idle)
        figure("  with all workers busy, over that", np.quantile(times, 0.99) / idle, at_most=5)
        figure("  errors", errors, at_most=0)
        for path in endless:
            api.delete(path)

        with deployed.db.read() as connection:
            template, spent = dict(connection.execute(select(runs)).one()._mapping), []
        lists = ["", "?status=succeeded", "?status=failed", "?dataset=gas", f"?cursor={500:024x}"]
        for numbers in (range(1_000), range(1_000, 100_000)):
            add_runs(deployed.db, template, numbers)
            spent.append([seconds(lambda q=q: api.json(f"/v1/runs{q}"), 41) for q in lists])
        figure("Listing 50 of 1,000 runs, ms", 1000 * spent[0][0])
        figure("  of 100,000 over that, worst filter", np.divide(*spent[::-1]).max(), at_most=2)


if __name__ == "__main__":
    run(main)
