"""A morning's work: 200 saved models get new data at once, on Postgres and Redis, with two workers.

Half are the gas balance on monthly data, and half the price forecast on daily data.
"""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor
from datetime import date

import numpy as np

from benchmarks.measure import deployment, figure, run
from benchmarks.support.deployment import until
from benchmarks.support.fakes import Receiver
from benchmarks.support.models import table
from service import _snapshot
from service.data.table import Table
from service.families.registry import SPECS
from service.results.summary import Summary
from service.runs import computing
from service.runs._judging import Gates
from service.runs._judging.news import News

EACH, WORKERS = 100, 2
MARKETS = {
    "monthly": (_snapshot.BALANCE, _snapshot.MONTHLY),
    "daily": (_snapshot.FORECAST, _snapshot.DAILY),
}
USED = """
    SELECT xact_commit, active_time / 1000, pg_database_size(datname),
        pg_wal_lsn_diff(pg_current_wal_lsn(), '0/0')
    FROM pg_stat_database WHERE datname = current_database()
"""


def versions(file):
    """Without its last row, and whole."""
    content = _snapshot.content(file)
    return content.rstrip().rpartition(b"\n")[0], content


def in_process(spec, old, new, seed):
    """The estimation, the headline's results and the gates."""
    outcome = computing.estimate(computing.Task(spec, new, seed, True), 1, lambda _: None)
    news = News.of(spec, Table.unpack(old), Table.unpack(new))
    return news.failures(Gates(), Summary.model_validate_json(outcome.summary), date.today())


def without_the_service():
    jobs = []
    for name, file in MARKETS.values():
        spec = SPECS.validate_python(_snapshot.spec(name)).model_dump(mode="json")
        jobs.append((spec, *(table(x).pack() for x in versions(file))))

    def work(pool, count):
        started = time.perf_counter()
        futures = [pool.submit(in_process, *job, seed) for job in jobs for seed in range(count)]
        assert not any(future.result() for future in futures)
        return time.perf_counter() - started

    with ProcessPoolExecutor(WORKERS, multiprocessing.get_context("spawn")) as pool:
        work(pool, 2 * WORKERS)
        return work(pool, EACH)


def reads(api, paths, is_over):
    """The 99th percentile, of some 20 reads a second."""
    times = []
    while not is_over(len(times)):
        started = time.perf_counter()
        api.get(paths[len(times) % len(paths)]).raise_for_status()
        times.append(time.perf_counter() - started)
        time.sleep(0.05)
    return np.quantile(times, 0.99)


def used(db):
    """Transactions, seconds in statements, bytes stored, and bytes of write-ahead log."""
    time.sleep(1.5)  # for the server's counters to catch up
    with db.read() as connection:
        return np.array(connection.exec_driver_sql(USED).one(), dtype=float)


def main():
    settings = {"threads": 1, "webhook_allow": "127.0.0.1", "upkeep_seconds": 1}
    with Receiver() as receiver, deployment(True, writes_per_minute=10**5, **settings) as deployed:
        api = deployed.start(workers=WORKERS)
        for market, (name, file) in MARKETS.items():
            model = {"dataset": api.upload(versions(file)[0], market), "spec": _snapshot.spec(name)}
            for seed in range(EACH):
                more = {"seed": seed, "on_new_data": True, "webhook": {"url": receiver.url}}
                api.put(f"/v1/models/{market}-{seed}", json=model | more).raise_for_status()
            for seed in range(2 * WORKERS):  # so that every process is warm
                api.post(f"/v1/models/{market}-{seed}/runs").raise_for_status()
        warmed = 2 * WORKERS * len(MARKETS)
        until(lambda: len(receiver.taken) == warmed, 600)
        done = api.json("/v1/models/monthly-0/latest")["results"]["irf"]
        paths = [done, "/v1/models/monthly-0/latest", "/v1/runs?limit=5", "/v1/datasets/daily"]
        reads(api, paths, lambda count: count == len(paths))
        idle = reads(api, paths, lambda count: count == 200)
        before, started, runs = used(deployed.db), time.perf_counter(), EACH * len(MARKETS)
        for market, (_, file) in MARKETS.items():
            api.upload(versions(file)[1], market)
        busy = reads(api, paths, lambda _: len(receiver.taken) == warmed + runs)
        whole = time.perf_counter() - started
        transactions, active, stored, logged = used(deployed.db) - before
        good = sum(b'"run.succeeded"' in request.body for request in receiver.taken) - warmed
    figure(f"From the uploads to the last of {runs} webhooks, seconds", whole)
    figure("  over the same work in two processes", whole / without_the_service(), at_most=1.5)
    figure("  runs that succeeded and passed their gates", good, at_least=runs)
    figure("99th percentile of reads, over that when idle", busy / idle, at_most=5)
    more = 100 / WORKERS / whole
    figure(
        "100 workers as busy, with 1,000 reads a second: transactions a second", more * transactions
    )
    figure("  statements under way, on average", more * active)
    figure("  MB stored a second", more * stored / 1e6)
    figure("  MB of write-ahead log a second", more * logged / 1e6)


if __name__ == "__main__":
    run(main)
