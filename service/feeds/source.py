"""What the outside APIs share: pacing, retries, paging, and keeping the key out of sight."""

import math
import re
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import httpx
from pydantic import SecretStr

from service._outgoing import retry_after as _retry_after
from service._validation.surrogates import mended
from service.errors import BadGateway, Invalid
from service.feeds._sources import http as _http
from service.feeds._sources import pacing as _pacing
from service.feeds._sources import secrets as _secrets
from service.files.numbers import is_missing

TRIES = 5
MOST_ROWS = 500_000
_EIA_MARKERS = ("ie", "(s)")  # included elsewhere; too small to show
_CONTROLS = re.compile("[\x00-\x1f\x7f\ufffe\uffff]+")


class _Passing(Exception):
    """A fault that another try may not meet, after the seconds that the source `asked` for."""

    def __init__(self, cause: str, asked: float = 0) -> None:
        super().__init__(cause)
        self.asked = asked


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
    """Seconds between requests."""
    budget: _http.Budget = field(default_factory=_http.Budget)
    key_header: str | None = None
    """Where the key goes, if not in the query."""
    proxy: SecretStr | None = None
    turns: _pacing.Turns = _pacing.IN_PROCESS
    block_seconds: float = 0
    """How long it shuts out a client that has asked too often, if its reply does not say."""

    def get(self, path: str, params: Mapping[str, Any]) -> Any:
        if self.key is None:
            detail = f"{self.name} needs a key. Set SHOCKWELL_{self.name}_API_KEY."
            raise Invalid("feed_key_missing", detail)
        key, url = self.key.get_secret_value(), f"{self.url.rstrip('/')}/{path}"
        headers = {self.key_header: key} if self.key_header else {}
        params = params if headers else {**params, "api_key": key}
        address = httpx.URL(url if path else self.url, params=params)
        proxy = self.proxy or _http.environment_proxy(address)

        def ask() -> Any:
            reply = _http.get(address, headers, self.budget, proxy=proxy)
            body = _json(reply)
            if reply.is_success and body and not (body.get("error") or "error_code" in body):
                return body
            cause = f"HTTP {reply.status_code}, {_complaint(body)}"
            if reply.status_code == 429 or "too many requests" in cause.lower():
                raise _Passing(cause, _retry_after.seconds(reply) or self.block_seconds)
            if reply.is_success and body and self.key_header:  # how GIE refuses a key
                raise self.fault(cause)
            raise self._failure(reply, cause)

        return self._retried(ask, self.name, TRIES, 2 * self.interval)

    def _retried(self, ask: Callable[[], Any], queue: str, tries: int, pause: float) -> Any:
        """The pause doubles. A wait that the source asks for holds up everyone in the `queue`."""
        budget, delay = self.budget, 0.0
        if budget.left <= 0:
            raise self.fault("no time was left to ask; raise SHOCKWELL_FEED_DEADLINE_SECONDS")
        while True:
            time.sleep(self.turns.take(queue, self.interval, delay))
            try:
                return ask()
            except _http.Refused as error:
                raise self.fault(str(error)) from None
            except (_http.Unanswered, _Passing) as error:
                cause, delay = str(error), getattr(error, "asked", 0.0)
            tries, own = tries - 1, max(pause - delay, 0)
            if budget.waited + delay > budget.seconds:
                raise self.fault(
                    f"it wants a wait of {delay:g} seconds, more than is left of "
                    f"SHOCKWELL_FEED_DEADLINE_SECONDS. Try later. {cause}"
                )
            if not tries or own >= budget.left:
                raise self.fault(cause)
            budget.spent += own
            budget.waited += delay
            time.sleep(own)  # before taking a turn, so that one series' retries hold up no other
            pause *= 2

    def _failure(self, reply: httpx.Response, cause: str) -> Exception:
        if reply.status_code in range(300, 500) and reply.status_code not in (408, 423, 429):
            return self.fault(cause)
        return _Passing(cause, _retry_after.seconds(reply))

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
        """One line that is safe to store and to show."""
        secrets = [self.key.get_secret_value()] if self.key else _secrets.in_url(self.url)
        return _CONTROLS.sub(" ", mended(_secrets.hidden(text, secrets)))


def _json(reply: httpx.Response) -> dict[str, Any]:
    """Whatever the content type says, for FRED mislabels its errors."""
    try:
        body = reply.json()
    except (ValueError, RecursionError):
        return {}
    return body if isinstance(body, dict) else {}


def _complaint(body: dict[str, Any]) -> str:
    error = body.get("error_message") or body.get("error") or "with no JSON to explain it"
    if isinstance(error, str) and body.get("message"):
        return f"{error}: {body['message']}"
    return f"{error.get('code')}: {error.get('message')}" if isinstance(error, dict) else str(error)
