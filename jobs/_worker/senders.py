"""Each webhook in flight has a thread, and a receiver that hangs can fill only its own share."""

import threading
import time
from collections import Counter
from collections.abc import Callable
from functools import partial

from jobs import upkeep, webhooks
from service.storage.database import Database
from service.webhooks import deliveries

PER_HOST, IN_ALL = 100, 600
"""The total stays well under the usual limit of 1,024 open files."""
ROUND_SECONDS = 0.25


class Senders:
    def __init__(self, db: Database, per_url: int, wake: Callable[[], None]) -> None:
        """`wake` asks for another `dispatch`, which only one thread may call."""
        self._db, self._per_url, self._wake = db, per_url, wake
        self._lock = threading.Lock()
        self._urls, self._hosts = Counter[str](), Counter[str]()

    def dispatch(self) -> None:
        """One short round, so that what falls due meanwhile never waits for a backlog."""
        turns, started = self._in_turn(deliveries._waiting(self._db)), False
        end = time.monotonic() + ROUND_SECONDS
        for model, url in turns:
            if not self._has_room(url):
                continue
            if parcel := deliveries._claim(self._db, model):
                self._start(parcel, url)
                started = True
            if started and time.monotonic() > end:
                break
        if started:
            self._wake()

    def _in_turn(self, waiting: list[tuple[str, str]]) -> list[tuple[str, str]]:
        """Hosts take turns, beginning with those that have the least in flight."""
        with self._lock:
            ahead = self._hosts.copy()
        places = {}
        for model, url in waiting:
            places[model] = ahead[_host(url)]
            ahead[_host(url)] += 1
        return sorted(waiting, key=lambda pair: places[pair[0]])

    def _has_room(self, url: str) -> bool:
        with self._lock:
            has_share = self._urls[url] < self._per_url and self._hosts[_host(url)] < PER_HOST
            return has_share and self._hosts.total() < IN_ALL

    def _start(self, parcel: deliveries.Parcel, url: str) -> None:
        def deliver() -> None:
            upkeep._attempt(partial(webhooks._deliver, self._db, parcel))
            with self._lock:
                self._urls -= Counter([url])
                self._hosts -= Counter([_host(url)])
            self._wake()

        with self._lock:  # counted only once the thread has started, which can fail
            threading.Thread(target=deliver, daemon=True).start()
            self._urls[url] += 1
            self._hosts[_host(url)] += 1


def _host(url: str) -> str:
    """With its port."""
    return url.partition("://")[2].partition("/")[0].partition("?")[0].lower()
