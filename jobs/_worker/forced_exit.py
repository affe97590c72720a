"""Ends a stuck worker, since Docker and systemd restart only a process that has exited."""

import os
import threading

GRACE_SECONDS = 10


class ForcedExit:
    """When called, asks the worker to stop. If it is too stuck for that, its process is ended."""

    def __init__(self, stop: threading.Event) -> None:
        self._stop, self.is_called = stop, False

    def __call__(self) -> None:
        self.is_called = True
        self._stop.set()
        timer = threading.Timer(GRACE_SECONDS, os._exit, [1])
        timer.daemon = True
        timer.start()
