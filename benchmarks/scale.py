"""An idle worker, a scrape of 1,000 models and webhooks that hang, on Postgres and Redis."""

import socket
import time

import psutil

from benchmarks.measure import deployment, figure, run, seconds
from benchmarks.support._fleet import announce, fill, tapped
from benchmarks.support.deployment import shockwell, until
from benchmarks.support.fakes import Receiver
from service.example import SPEC
from service.keys import TRUSTED_SECONDS

MODELS, HISTORY, IDLE_SECONDS = 1000, 12, 15


def scrape(api, tap):
    """Its statements, with the check of the API keys, which is trusted for a moment."""
    api.get("/metrics").raise_for_status()
    time.sleep(TRUSTED_SECONDS + 0.1)
    before = tap.statements
    api.get("/metrics").raise_for_status()
    return tap.statements - before


def megabytes(process):
    root = psutil.Process(process.pid)
    return sum(p.memory_info().rss for p in (root, *root.children(recursive=True))) / 1e6


def scrapes(deployed, tap):
    api = deployed.serve(database_url=tap.url, upkeep_seconds=3600)
    fill(deployed.db, 10, HISTORY)
    few = scrape(api, tap)
    fill(deployed.db, MODELS - 10, HISTORY, start=10)
    with deployed.db.read() as connection:
        connection.exec_driver_sql("ANALYZE")  # as autovacuum would have
    figure("Statements in a scrape of 10 models", few)
    figure(f"  of {MODELS:,} models with {HISTORY} runs each", scrape(api, tap), at_most=few)
    figure("  seconds", seconds(lambda: api.get("/metrics"), 3))
    figure("  kB", len(api.get("/metrics").content) / 1e3)
    figure("Connections of the API process", len(tap.open))


def idling(deployed, tap):
    worker = deployed.add_worker(database_url=tap.url)
    deployed.logged(worker, "Worker started")
    deployed.api.estimate("gas", SPEC)
    time.sleep(2)
    before, connections = tap.statements, []
    for _ in range(IDLE_SECONDS):
        time.sleep(1)
        connections.append(len(tap.open))
    rate = (tap.statements - before) / IDLE_SECONDS
    figure("An idle worker after a run of the example: statements a second", rate, at_most=2)
    figure("  connections", max(connections), at_most=2)
    figure("  MB, with its compute process", megabytes(worker))
    check = seconds(lambda: shockwell("health", **deployed.settings).check_returncode(), 1)
    figure("Seconds for `shockwell health`", check)


def webhooks(deployed):
    """Nearly every model has 5 deliveries for a URL of its own on a host that never answers."""

    def delay(model):
        before = len(well.taken)
        announce(deployed.db, model, well.url)
        started = time.perf_counter()
        until(lambda: len(well.taken) > before)
        return time.perf_counter() - started

    with Receiver() as well, socket.create_server(("127.0.0.1", 0), backlog=MODELS) as deaf:
        for i in range(5, MODELS):
            announce(deployed.db, f"m{i}", f"http://127.0.0.1:{deaf.getsockname()[1]}/{i}", 5)
        slowest = max(delay(f"m{i}") for i in range(5))
    name = "Slowest of 5 healthy webhooks among those that hang, in turns of upkeep"
    figure(name, slowest / deployed.settings["upkeep_seconds"], at_most=2)


def main():
    with deployment(production=True, upkeep_seconds=1, webhook_allow="127.0.0.1") as deployed:
        url = deployed.settings["database_url"]
        with tapped(url) as of_api, tapped(url) as of_worker:
            scrapes(deployed, of_api)
            idling(deployed, of_worker)
            webhooks(deployed)


if __name__ == "__main__":
    run(main)
