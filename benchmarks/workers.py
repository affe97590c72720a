"""Throughput of two one-thread workers against that of one, on Postgres and Redis."""

import time

from benchmarks.measure import deployment, figure, run
from benchmarks.support.deployment import until
from benchmarks.support.faults import stalled
from benchmarks.support.models import GAS
from service.example import SPEC

RUNS, ROUNDS = 20, 3


def warm(deployed):
    """Each worker estimates once."""
    api = deployed.api
    for worker in deployed.workers:
        deployed.logged(worker, "Worker started")
    with stalled(*deployed.workers):
        paths = [api.submit("gas", SPEC) for _ in deployed.workers]
        until(lambda: all(api.json(path)["status"] == "running" for path in paths))
    assert all(api.wait(path)["status"] == "succeeded" for path in paths)


def runs_a_minute(api):
    """From the first POST to the last run's end."""
    started = time.perf_counter()
    paths = [api.submit("gas", SPEC, seed) for seed in range(RUNS)]
    assert all(api.wait(path)["status"] == "succeeded" for path in reversed(paths))
    return 60 * RUNS / (time.perf_counter() - started)


def main():
    rates = []
    with deployment(production=True, threads=1) as deployed:
        deployed.start(workers=0).upload(GAS, "gas")
        for _ in range(2):
            deployed.add_worker()
            warm(deployed)
            rates.append(max(runs_a_minute(deployed.api) for _ in range(ROUNDS)))
    figure(f"One worker, runs of the example a minute, best of {ROUNDS}", rates[0])
    figure("Two workers", rates[1])
    figure("  over one", rates[1] / rates[0], at_least=1.7)


if __name__ == "__main__":
    run(main)
