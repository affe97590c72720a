"""A fresh install: its demo and its compiling against earlier commits', and its first run."""

import io
import os
import resource
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

from benchmarks.measure import deployment, figure, run
from benchmarks.support.deployment import environment, until
from benchmarks.support.shared import ROOT
from service import example

QUICK_DEMO, SLOW_COMPILE = "82b14dd", "c303308"
WARM_UPS = """
import sys
from service.runs._precompiling import compiled, warm_ups
with compiled.turn(wait=True):
    for name in sys.argv[1:]:
        warm_ups.compile_one(name)
"""


@contextmanager
def fresh_install(commit, has_bytecode):
    """Runs Python on a commit's source, or on today's, with a cache that starts empty."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "source") if commit else ROOT
        if commit:
            archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
            with tarfile.open(fileobj=io.BytesIO(archive)) as files:
                files.extractall(source, filter="data")
        settings = environment() | {
            "PYTHONPATH": str(source),
            "NUMBA_CACHE_DIR": str(Path(folder, "numba")),
        }
        if not has_bytecode:  # as after `make demo` installs the libraries
            settings["PYTHONPYCACHEPREFIX"] = str(Path(folder, "bytecode"))
            settings.pop("PYTHONDONTWRITEBYTECODE", None)

        def python(*arguments):
            wall, cpu = time.perf_counter(), childrens_cpu()
            command = [sys.executable, *arguments]
            said = subprocess.check_output(command, cwd=folder, env=settings, text=True)
            wall, cpu = time.perf_counter() - wall, childrens_cpu() - cpu
            return SimpleNamespace(said=said, wall=wall, cpu=cpu)

        yield python


def childrens_cpu():
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def demo():
    with fresh_install(QUICK_DEMO, False) as old, fresh_install(None, False) as new:
        before, now = old("-m", "cli", "demo"), new("-m", "cli", "demo")
    for name, took in ((f"{QUICK_DEMO}'s", before), ("Today's", now)):
        figure(f"{name} demo on an empty cache, seconds", took.wall)
        figure("  CPU seconds", took.cpu)
    figure(f"The demo's time, over {QUICK_DEMO}'s", now.wall / before.wall, at_most=1)


def compiling():
    with fresh_install(SLOW_COMPILE, True) as old, fresh_install(None, True) as new:
        before = old("-m", "cli", "compile")
        names = [line.strip() for line in before.said.splitlines() if line.startswith("  ")]
        now, rest = new("-c", WARM_UPS, *names), new("-m", "cli", "compile")
    figure(f"{SLOW_COMPILE} compiles its {len(names)} warm-ups, CPU seconds", before.cpu)
    figure("Today's code compiles the same, CPU seconds", now.cpu)
    figure("  and then the rest, CPU seconds", rest.cpu)
    figure(f"Compiling, over {SLOW_COMPILE}'s CPU time", now.cpu / before.cpu, at_most=0.5)


def first_answer(api):
    name, started = api.upload(example.ragged_gas()), time.perf_counter()
    path = api.estimate(name, example.LIVE_SPEC)
    api.json(f"{path}/irf")
    return time.perf_counter() - started


def idling():
    with tempfile.TemporaryDirectory() as cache, mock.patch.dict(os.environ, NUMBA_CACHE_DIR=cache):
        with deployment(compile_ahead=True) as fresh:
            api, started = fresh.start(), time.perf_counter()
            until(lambda: "Compiled ahead" in fresh.log_text(), 1800)
            figure("An idle worker compiles everything, seconds", time.perf_counter() - started)
            after_idling = first_answer(api)
        with deployment(compile_ahead=True) as warm:
            api = warm.start()
            time.sleep(10)  # its compute process has started too
            ratio = after_idling / first_answer(api)
    figure("First gas run on a fresh cache after idling, over a warm one", ratio, at_most=1.5)


def main():
    demo()
    compiling()
    idling()


if __name__ == "__main__":
    run(main)
