"""The process that estimates. It stays warm between runs, and may be killed at any moment."""

import logging
import multiprocessing
import os
import signal
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

import psutil

from service import memory
from service.errors import Problem, ServiceError
from service.logs import configure_logging
from service.runs.computing import Outcome, Task, estimate

Report = float | Outcome | Problem
"""Progress, which is 0 as soon as the work starts, or how the estimation ended."""

log = logging.getLogger(__name__)


class Died(Exception):
    pass


class ComputeProcess:
    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._sender: threading.Thread | None = None
        self._spawn()

    def begin(self, task: Task) -> None:
        """Returns at once, though a large task fills the pipe until the process reads it."""
        if not self._process.is_alive():
            self.replace()

        def send() -> None:
            with suppress(OSError):  # `poll` tells of the death
                self._pipe.send(task)

        self._sender = threading.Thread(target=send, daemon=True)
        self._sender.start()

    def poll(self, seconds: float) -> Report | None:
        try:
            return self._pipe.recv() if self._pipe.poll(seconds) else None
        except (EOFError, OSError) as error:
            raise Died from error

    def megabytes(self) -> float:
        try:
            return float(psutil.Process(self._process.pid).memory_info().rss / 2**20)
        except psutil.Error:
            return 0.0

    def replace(self) -> None:
        self.close()
        self._spawn()

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        if self._sender:
            self._sender.join()
        self._pipe.close()

    def _spawn(self) -> None:
        """Spawned, because a fork of a process with threads may deadlock."""
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process: BaseProcess = context.Process(
            target=_serve, args=(theirs, self._threads), name="shockwell-compute"
        )
        self._process.start()
        theirs.close()


def _serve(pipe: Connection, threads: int) -> None:
    for number in (signal.SIGINT, signal.SIGTERM):  # the worker decides what becomes of the run
        signal.signal(number, signal.SIG_IGN)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    configure_logging()
    if hasattr(os, "nice"):
        os.nice(10)  # requests and heartbeats go first
    try:
        while True:
            pipe.send(_attempt(pipe.recv(), threads, pipe))
            memory.release()
    except (EOFError, OSError):
        return


def _attempt(task: Task, threads: int, pipe: Connection) -> Outcome | Problem:
    lock, last = threading.Lock(), 0.0

    def report(fraction: float) -> None:
        nonlocal last
        with lock:
            if time.monotonic() - last > 0.05:
                last = time.monotonic()
                pipe.send(float(fraction))

    report(0.0)
    try:
        return estimate(task, threads, report)
    except ServiceError as error:
        return error.problem
    except MemoryError:
        detail = "The machine ran out of memory. Use fewer draws, lags or variables."
        return Problem.of(422, "memory_limit", detail)
    except Exception:
        log.exception("The estimation failed")
        detail = "The estimation met a fault in Shockwell. Please report it with this run's spec."
        return Problem.of(500, "internal_error", detail)


def _die_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
