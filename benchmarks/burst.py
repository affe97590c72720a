"""Reads and memory of the embedded service, while 60 new questions about oil news arrive."""

import asyncio
import json
import multiprocessing
import threading
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress

import httpx
import numpy as np
import psutil

from benchmarks.load import hammer
from benchmarks.measure import deployment, figure, run
from benchmarks.support.shared import ROOT, shared

QUESTIONS = 60
RESULTS = ["irf", "fevd", "decomposition", "shocks", "irf?format=svg", "forecast"]


def burst(url):
    """How each ended. Their levels differ, so that no two are the same question."""

    async def ask():
        async with httpx.AsyncClient(timeout=600, trust_env=False) as client:
            urls = [
                httpx.URL(f"{url}/{RESULTS[k % len(RESULTS)]}").copy_add_param(
                    "level", 0.3 + k / 100
                )
                for k in range(QUESTIONS)
            ]
            replies = await asyncio.gather(*map(client.get, urls))
            return ["ok" if reply.is_success else reply.json()["code"] for reply in replies]

    return asyncio.run(ask())


def family_megabytes(root):
    """Looks for children each time, since the burst starts some."""
    total = 0
    with suppress(psutil.NoSuchProcess):
        for process in [root, *root.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss
    return total / 1e6


def main():
    spec = json.loads((ROOT / "examples/oil-news.json").read_text())
    spawn = multiprocessing.get_context("spawn")
    with (
        deployment(requests_per_minute=10**7) as deployed,
        ProcessPoolExecutor(1, spawn) as callers,  # apart, or they would slow the timed reads
    ):
        api, sizes, ended = deployed.start(), [], threading.Event()
        server = psutil.Process(deployed.server.pid)

        def watch():
            while not ended.wait(0.1):
                sizes.append(family_megabytes(server))

        threading.Thread(target=watch, daemon=True).start()
        done = api.estimate(api.upload(shared("data/oil_news.csv").read_bytes()), spec)
        api.json(f"{done}/irf")
        # A new spelling of the same question goes to the database, and not to the last second's.
        stored = [f"{done}/irf?level=0.68{'0' * k}&level=0.9" for k in range(500)]
        reads = {"status": [done], "stored result": stored}
        idle = {name: hammer(api, paths, 1, 5)[0] for name, paths in reads.items()}

        started, asked = time.perf_counter(), callers.submit(burst, f"{api.base_url}{done}")
        busy, errors = {name: [] for name in reads}, 0
        while not asked.done():
            for name, paths in reads.items():
                times, failed = hammer(api, paths, 1, 0.5)
                busy[name] += list(times)
                errors += failed
        ended.set()
        figure(f"{QUESTIONS} new questions at once, seconds", time.perf_counter() - started)
        figure("  not answered with 200", QUESTIONS - asked.result().count("ok"), at_most=0)
        for code, count in Counter(asked.result()).items():
            if code != "ok":
                figure(f"    {code}", count)
        for name in reads:
            calm, during = (np.quantile(times[name], 0.99) for times in (idle, busy))
            figure(f"99th percentile of a {name} when idle, ms", 1000 * calm)
            figure("  during the burst, over that", during / calm, at_most=5)
        figure("Reads that failed", errors, at_most=0)
        figure("Peak MB of all the service's processes", max(sizes), at_most=2000)


if __name__ == "__main__":
    run(main)
