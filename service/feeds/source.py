"""What the outside APIs share: pacing, retries, paging, and keeping the key out of sight."""

import math
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import httpx
from pydantic import SecretStr

from service.errors import BadGateway, Invalid
from service.feeds._sources import http as _http
from service.files.numbers import is_missing

TRIES = 5
MOST_ROWS = 500_000
_EIA_MARKERS = ("ie", "(s)")  # included elsewhere; too small to show
_turns: dict[str, float] = {}
_lock = threading.Lock()


@dataclass(frozen=True)
class Fetched:
    frequency: str
    rows: list[tuple[str, object]]
    """Dates and values as they came."""
    label: str
    note: str
    unit: str = ""


@dataclass(frozen=True)
class Source:
    name: str
    url: str
    key: SecretStr | None
    interval: float
    """Seconds between requests, within this process."""
    budget: _http.Budget = field(default_factory=_http.Budget)
    key_header: str | None = None
    """Where the key goes, if not in the query."""

    def get(self, path: str, params: Mapping[str, Any]) -> Any:
        if self.key is None:
            detail = f"{self.name} needs a key. Set SHOCKWELL_{self.name}_API_KEY."
            raise Invalid("feed_key_missing", detail)
        key, url = self.key.get_secret_value(), f"{self.url.rstrip('/')}/{path}"
        headers = {self.key_header: key} if self.key_header else {}
        params = params if headers else {**params, "api_key": key}
        address = httpx.URL(url if path else self.url, params=params)
        pause, cause = 0.0, "no time was left to ask; raise SHOCKWELL_FEED_DEADLINE_SECONDS"
        for attempt in range(TRIES):
            if pause >= self.budget.left:
                break
            self.budget.spent += pause
            self._wait_turn(pause)
            pause = self.interval * 2 ** (attempt + 1)
            try:
                reply = _http.get(address, headers, self.budget)
            except _http.Refused as error:
                raise self.fault(str(error)) from None
            except httpx.HTTPError as error:  # its text may hold the URL, and so the key
                cause = f"no answer ({type(error).__name__})"
                continue
            body = _json(reply)
            if reply.is_success and body and not (body.get("error") or "error_code" in body):
                return body
            cause = f"HTTP {reply.status_code}, {_complaint(body)}"
            if reply.is_success and body and self.key_header:  # how GIE refuses a key
                break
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
        if is_missing(text := str(value).strip()) or text.lower() in _EIA_MARKERS:
            return math.nan
        try:
            if math.isfinite(number := float(text)):
                return number
        except ValueError:
            pass
        raise self.fault(f"the value at {date} is {value!r}, which is not a number")

    def fault(self, cause: str) -> BadGateway:
        return BadGateway("feed_failed", f"{self.name}: {self.redacted(cause)[:400]}")

    def redacted(self, text: str) -> str:
        return text.replace(self.key.get_secret_value(), "[key]") if self.key else text

    def _wait_turn(self, pause: float) -> None:
        time.sleep(pause)  # before taking a turn, so that one series' retries hold up no other
        with _lock:
            turn = max(time.monotonic(), _turns.get(self.name, 0.0))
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
    if isinstance(error, str) and body.get("message"):
        return f"{error}: {body['message']}"
    return f"{error.get('code')}: {error.get('message')}" if isinstance(error, dict) else str(error)
