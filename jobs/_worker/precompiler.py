"""Compiling while a worker is idle, in a process that leaves as soon as a run comes."""

import logging
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection

from service.runs._precompiling import compiled

IDLE_SECONDS = 1
"""So that no process is started in the pause between two runs."""
_LEAVING_SECONDS = 2
_INTERRUPTED = 75

log = logging.getLogger(__name__)


class Compiler:
    def __init__(self, stopping: threading.Event) -> None:
        self._stopping = stopping
        self._idle_since: float | None = time.monotonic()

    @contextmanager
    def running(self) -> Iterator[None]:
        (thread := threading.Thread(target=self._attend, name="compiler", daemon=True)).start()
        try:
            yield
        finally:
            self._stopping.set()
            thread.join()

    @contextmanager
    def giving_way(self) -> Iterator[None]:
        """Around a run, which waits for nothing here."""
        self._idle_since = None
        try:
            yield
        finally:
            self._idle_since = time.monotonic()

    def _is_idle(self) -> bool:
        since = self._idle_since
        is_quiet = since is not None and time.monotonic() - since >= IDLE_SECONDS
        return is_quiet and not self._stopping.is_set()

    def _attend(self) -> None:
        try:
            while not self._stopping.wait(IDLE_SECONDS) and compiled.ALL not in compiled.finished():
                with compiled.turn(wait=False) as is_ours:
                    if is_ours and self._is_idle() and self._compile():
                        return
        except OSError as error:
            log.warning("Could not compile ahead, so runs compile what they need: %s", error)

    def _compile(self) -> bool:
        """False if it gave way, and so has more to do."""
        context = multiprocessing.get_context("spawn")
        theirs, ours = context.Pipe(duplex=False)
        process = context.Process(target=_work, args=(theirs,), name="shockwell-compile")
        with ours:
            with theirs:
                process.start()
            log.info("Compiling ahead")
            while process.is_alive() and self._is_idle():
                process.join(0.05)
            has_ended = not process.is_alive()
        process.join(_LEAVING_SECONDS)
        process.kill()
        process.join()
        if process.exitcode == 0:
            log.info("Compiled ahead")
        elif has_ended:
            raise ChildProcessError(f"its process ended with code {process.exitcode}")
        else:
            log.info("Compiling ahead gave way")
        return has_ended


def _work(worker: Connection) -> None:
    if hasattr(os, "nice"):
        os.nice(19)
    for number in (signal.SIGINT, signal.SIGTERM):  # the worker says when to leave
        signal.signal(number, signal.SIG_IGN)
    saving = threading.Lock()

    def leave() -> None:
        """The pipe closes when a run comes, and when the worker stops or dies."""
        try:
            worker.poll(None)
        finally:
            with saving:
                os._exit(_INTERRUPTED)

    threading.Thread(target=leave, daemon=True).start()
    from service.runs._precompiling import warm_ups

    warm_ups.compile_missing(lambda name: None, saving)
