"""Timing, peak memory, and figures against their targets."""

import itertools
import statistics
import sys
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from types import SimpleNamespace

import psutil
from threadpoolctl import threadpool_limits

from benchmarks.support.deployment import Deployment

_missed = []


def seconds(work, repeats=5):
    """The median of several calls, after one to warm up."""
    work()
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def race(*works, rounds=7):
    """Each one's best time. They take turns, so that a busy spell hits all alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for i, work in enumerate(works):
            started = time.perf_counter()
            work()
            best[i] = min(best[i], time.perf_counter() - started)
    return best


@contextmanager
def peak_memory(pid=None):
    """Peak resident megabytes of a process and its children together, sampled every 10 ms."""
    root, peak, done = psutil.Process(pid), SimpleNamespace(megabytes=0.0), threading.Event()
    family = [root, *root.children(recursive=True)]

    def watch():
        while not done.wait(0.01):
            with suppress(psutil.Error):
                total = sum(process.memory_info().rss for process in family)
                peak.megabytes = max(peak.megabytes, total / 1e6)

    (thread := threading.Thread(target=watch)).start()
    try:
        yield peak
    finally:
        done.set()
        thread.join()


@contextmanager
def deployment(production=False, **settings):
    with (
        tempfile.TemporaryDirectory() as folder,
        Deployment(Path(folder), production, **settings) as deployed,
    ):
        yield deployed


def figure(name, value, at_least=None, at_most=None):
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    limits = [f"{sign} {x:g}" for sign, x in ((">=", at_least), ("<=", at_most)) if x is not None]
    verdict = f"target {' and '.join(limits)}: {'met' if met else 'MISSED'}" if limits else ""
    print(f"{name:<66}{value:>12.4g}  {verdict}", flush=True)
    if not met:
        _missed.append(name)


def job(spec, data, megabytes, result="irf"):
    """Seconds for a warm job through HTTP, whose peak memory is held against a target."""
    with deployment() as deployed:
        api, seeds = deployed.start(), itertools.count()
        name = data and api.upload(data)
        with peak_memory(deployed.server.pid) as peak:
            whole = seconds(
                lambda: api.json(f"{api.estimate(name, spec, next(seeds))}/{result}"), 3
            )
    figure(f"Warm job from POST to the {result} in hand, seconds", whole)
    figure("  peak MB, server and compute process", peak.megabytes, at_most=megabytes)
    return whole


def first_answer(api, estimate, query):
    """Median seconds for a question that a run has not had yet. `estimate` gives a new run."""
    paths = [estimate() for _ in range(4)]
    return seconds(lambda: api.get(f"{paths.pop()}/{query}").raise_for_status(), 3)


def run(main):
    threadpool_limits(1)
    main()
    sys.exit(bool(_missed))
