"""Compiling kernels now, so that no run has to."""

import multiprocessing
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager

from service.runs._precompiling import compiled


def compile_all() -> None:
    if compiled.ALL not in compiled.finished():
        print("Compiling for every kind of model, once. It is safe to interrupt.", flush=True)
        from service.runs._precompiling import warm_ups

        with compiled.turn(wait=True):
            warm_ups.compile_missing(lambda name: print(f"  {name}", flush=True))
    print("Everything is compiled for this processor.")


@contextmanager
def compiling_alongside(warm_up: str) -> Iterator[None]:
    """On another core, for work that will need this warm-up's kernels after some of its own."""
    if warm_up in compiled.finished():
        yield
        return
    context = multiprocessing.get_context("spawn")
    (process := context.Process(target=_compile_one, args=(warm_up,), daemon=True)).start()
    yield
    process.join()


def _compile_one(warm_up: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # without a second traceback
    with compiled.turn(wait=False) as is_ours:
        if is_ours:
            from service.runs._precompiling import warm_ups

            if hasattr(os, "nice"):
                os.nice(10)  # like a compute process, which it would starve on a busy machine
            warm_ups.compile_one(warm_up)
