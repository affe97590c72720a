"""How often each caller may ask."""

import time

from service.errors import TooMany

MOST_CALLERS = 10_000


class Rate:
    """A bucket for each caller, which holds a minute's requests and refills evenly."""

    def __init__(self, per_minute: int, what: str) -> None:
        self._size, self._what = per_minute, what
        self._buckets: dict[str, tuple[float, float]] = {}

    def take(self, caller: str) -> None:
        moment = time.monotonic()
        left, then = self._buckets.pop(caller, (self._size, moment))
        left = min(self._size, left + (moment - then) * self._size / 60)
        self._buckets[caller] = left - (left >= 1), moment
        if len(self._buckets) > MOST_CALLERS:
            del self._buckets[next(iter(self._buckets))]
        if left < 1:
            detail = f"That is beyond the limit of {self._size:,} {self._what} a minute. Slow down."
            raise TooMany("rate_limited", detail, (1 - left) * 60 / self._size)
