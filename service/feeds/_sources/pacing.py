"""Whose turn it is to ask a source."""

import threading
import time
from typing import Protocol


class Turns(Protocol):
    def take(self, source: str, interval: float, delay: float = 0) -> float:
        """The seconds until a turn, at least `delay`. The next comes `interval` after it."""


class LocalTurns:
    """Within one process, for the commands that have no database."""

    def __init__(self) -> None:
        self._next: dict[str, float] = {}
        self._lock = threading.Lock()

    def take(self, source: str, interval: float, delay: float = 0) -> float:
        with self._lock:
            moment = time.monotonic()
            wait = max(self._next.get(source, moment) - moment, delay)
            self._next[source] = moment + wait + interval
        return wait


IN_PROCESS = LocalTurns()
