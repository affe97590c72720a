"""What the two outside APIs share: pacing, retries, paging, and keeping the key out of sight."""

import math
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import httpx
from pydantic import SecretStr

from service.errors import BadGateway, Invalid

TRIES = 5
MOST_ROWS = 500_000
_turns: dict[str, float] = {}
_lock = threading.Lock()


@dataclass(frozen=True)
class Fetched:
    frequency: str
    rows: list[tuple[str, object]]
    """Dates and values as they came."""
    label: str
    note: str


@dataclass(frozen=True)
class Source:
    name: str
    url: str
    key: SecretStr | None
    interval: float
    """Seconds between requests, within this process."""

    def get(self, path: str, params: Mapping[str, Any]) -> Any:
        if self.key is None:
            detail = f"{self.name} needs a key. Set SHOCKWELL_{self.name}_API_KEY."
            raise Invalid("feed_key_missing", detail)
        params = {**params, "api_key": self.key.get_secret_value()}
        pause = 0.0
        for attempt in range(TRIES):
            self._wait_turn(pause)
            pause = self.interval * 2 ** (attempt + 1)
            try:
                reply = httpx.get(f"{self.url.rstrip('/')}/{path}", params=params, timeout=60)
            except httpx.HTTPError as error:  # its text may hold the URL, and so the key
                cause = f"no answer ({type(error).__name__})"
                continue
            body = _json(reply)
            if reply.is_success and body and not {"error", "error_code"} & set(body):
                return body
            cause = f"HTTP {reply.status_code}, {_complaint(body)}"
            if reply.status_code in range(300, 500) and reply.status_code not in (423, 429):
                break
            if (asked := reply.headers.get("retry-after", "")).isdecimal():
                pause = max(pause, min(int(asked), 60))
        raise self.fault(cause)

    def pages(self, page: Callable[[int], tuple[list[Any], int]]) -> list[Any]:
        """Every row, from a function of the offset that gives some rows and the total."""
        rows, total = page(0)
        while len(rows) < total <= MOST_ROWS:
            more, now_total = page(len(rows))
            if not more or now_total != total:
                break
            rows += more
        if len(rows) != total:
            raise self.fault(f"{len(rows)} of {total} rows arrived (the limit is {MOST_ROWS})")
        return rows

    def number(self, value: object, date: str) -> float:
        if value in (None, "", ".", "NA", "Not Available"):
            return math.nan
        try:
            if math.isfinite(number := float(str(value))):
                return number
        except ValueError:
            pass
        raise self.fault(f"the value at {date} is {value!r}, which is not a number")

    def fault(self, cause: str) -> BadGateway:
        return BadGateway("feed_failed", f"{self.name}: {self.redacted(cause)[:400]}")

    def redacted(self, text: str) -> str:
        return text.replace(self.key.get_secret_value(), "[key]") if self.key else text

    def _wait_turn(self, pause: float) -> None:
        with _lock:
            turn = max(time.monotonic() + pause, _turns.get(self.name, 0.0))
            _turns[self.name] = turn + self.interval
        time.sleep(max(turn - time.monotonic(), 0))


def _json(reply: httpx.Response) -> dict[str, Any]:
    """Whatever the content type says, for FRED mislabels its errors."""
    try:
        body = reply.json()
    except ValueError:
        return {}
    return body if isinstance(body, dict) else {}


def _complaint(body: dict[str, Any]) -> str:
    error = body.get("error_message") or body.get("error") or "with no JSON to explain it"
    return f"{error.get('code')}: {error.get('message')}" if isinstance(error, dict) else str(error)
