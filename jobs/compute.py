"""The process that estimates, or does an offloaded task. It stays warm, and may be killed."""

import logging
import multiprocessing
import os
import signal
import threading
import time
from contextlib import closing, suppress
from dataclasses import replace
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

import psutil

from service import limits, memory
from service._offloading import Done, OffloadedTask
from service._runtime import thread_limit
from service.errors import Problem, ServiceError
from service.logs import configure_logging
from service.runs._execution import stages
from service.runs.computing import Outcome, Task, estimate
from service.settings import Settings
from service.storage.database import Database

STARTUP_SECONDS = 60
"""What a new process may take over its imports before its work's time is counted."""
_PIECE = 2**18
_Work = Task | tuple[OffloadedTask, Settings]
Report = float | stages.Stage | Outcome | Done | Problem
"""Progress, which is 0 as soon as the work starts, a new stage, or how the estimation ended."""

log = logging.getLogger(__name__)


class Died(Exception):
    pass


class ComputeProcess:
    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._sender: threading.Thread | None = None
        self._spawn()

    def begin(self, task: _Work) -> None:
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
            return _receive(self._pipe) if self._pipe.poll(seconds) else None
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
        ours, theirs = context.Pipe()
        process: BaseProcess = context.Process(
            target=_serve, args=(theirs, self._threads), name="shockwell-compute"
        )
        with theirs:
            process.start()  # if this fails, the dead process stays, and `begin` tries again
        self._pipe, self._process = ours, process


def _serve(pipe: Connection, threads: int) -> None:
    for number in (signal.SIGINT, signal.SIGTERM):  # the worker decides what becomes of the run
        signal.signal(number, signal.SIG_IGN)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    configure_logging()
    if hasattr(os, "nice"):
        os.nice(10)  # requests and heartbeats go first
    try:
        while True:
            _send(pipe, _attempt(pipe.recv(), threads, pipe))
            memory.release()
    except (EOFError, OSError):
        return


def _send(pipe: Connection, report: Report) -> None:
    """An estimate's arrays follow it in pieces, which cross several times faster than a whole."""
    if not isinstance(report, Outcome):
        return pipe.send(report)
    pipe.send(replace(report, arrays=b""))
    for start in range(0, len(report.arrays), _PIECE):
        pipe.send_bytes(report.arrays[start : start + _PIECE])
    return pipe.send_bytes(b"")


def _receive(pipe: Connection) -> Report:
    if isinstance(report := pipe.recv(), Outcome):
        return replace(report, arrays=b"".join(iter(pipe.recv_bytes, b"")))
    return report


def _attempt(task: _Work, threads: int, pipe: Connection) -> Outcome | Done | Problem:
    lock, last = threading.Lock(), 0.0

    def report(fraction: float) -> None:
        nonlocal last
        with lock:
            if time.monotonic() - last > 0.05:
                last = time.monotonic()
                pipe.send(float(fraction))

    def tell(stage: stages.Stage) -> None:
        with lock:
            pipe.send(stage)

    report(0.0)
    try:
        if not isinstance(task, Task):
            return _do(*task)
        with stages.estimating(tell):
            return estimate(task, threads, report)
    except ServiceError as error:
        return error.problem
    except MemoryError:
        detail = "The machine ran out of memory. Use fewer draws, lags or variables."
        return Problem.of(422, "memory_limit", detail)
    except Exception:
        log.exception("The computation failed")
        detail = "The computation met a fault in Shockwell. Please report it with the run's spec."
        return Problem.of(500, "internal_error", detail)


def _do(task: OffloadedTask, settings: Settings) -> Done:
    """An idle process keeps no connection."""
    limits._is_serving.set(True)
    thread_limit.THREADS.set(settings.threads)
    with closing(Database(settings)) as db:
        return Done(task.work(db))


def _die_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
