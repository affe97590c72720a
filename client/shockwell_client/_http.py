"""Requests that are repeated when the service is busy or the connection fails."""

import json
import random
import time
import uuid
from collections.abc import Iterator
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import quote

import httpx

from ._errors import Json, ShockwellError
from ._values import as_query, plain

PASSING = {408, 429, 502, 503, 504}
LONGEST_PAUSE = 300


class Http:
    def __init__(self, client: httpx.Client, retries: int) -> None:
        self.client, self.retries = client, retries

    def send(
        self,
        method: str,
        path: str,
        query: Json | None = None,
        body: Json | bytes | None = None,
        headers: dict[str, str] | None = None,
    ) -> httpx.Response:
        headers = dict(headers or {})
        if isinstance(body, dict):
            headers["Content-Type"] = "application/json"
            body = json.dumps(plain(body)).encode()
        url = httpx.URL(path).copy_merge_params(as_query(query or {}))
        attempt = 0
        while True:
            pause = min(0.5 * 2**attempt, 30) * random.uniform(0.5, 1)
            is_last = attempt >= self.retries
            try:
                reply = self.client.request(method, url, content=body, headers=headers)
            except httpx.TransportError as error:
                if is_last or isinstance(error, httpx.UnsupportedProtocol):
                    detail = f"No reply from the service ({error!r}). Check its URL."
                    raise ShockwellError("unreachable", detail) from error
            else:
                if reply.is_success:
                    return reply
                pause = _retry_after(reply, pause)
                if is_last or reply.status_code not in PASSING or pause > LONGEST_PAUSE:
                    raise _problem(reply)
            time.sleep(pause)
            attempt += 1

    def create(self, path: str, body: Json | None, key: str | None) -> Json:
        """Every attempt bears the same key, so a lost reply does not start the work twice."""
        headers = {"Idempotency-Key": key or uuid.uuid4().hex}
        return dict(self.send("POST", path, body=body, headers=headers).json())

    def json(self, method: str, path: str, **query: Any) -> Json:
        return dict(self.send(method, path, query).json())

    def items(self, path: str, **query: Any) -> Iterator[Json]:
        while True:
            page = self.send("GET", path, query).json()
            yield from page["items"]
            if not page["next_cursor"]:
                return
            query["cursor"] = page["next_cursor"]


class Tagged(dict[str, Any]):
    """A reply, whose `etag` can be given as `if_match` to a later write."""

    etag: str | None = None


def tagged(reply: httpx.Response) -> Tagged:
    found = Tagged(reply.json())
    found.etag = reply.headers.get("ETag")
    return found


def conditions(if_match: str | None, if_none_match: str | None = None) -> dict[str, str]:
    given = {"If-Match": if_match, "If-None-Match": if_none_match}
    return {name: tag for name, tag in given.items() if tag is not None}


def located(collection: str, name: str) -> str:
    return f"/v1/{collection}/{quote(name, safe='')}"


def _retry_after(reply: httpx.Response, otherwise: float) -> float:
    asked = reply.headers.get("Retry-After", "")
    if asked.isdecimal():
        return float(asked)
    try:
        return max(0, parsedate_to_datetime(asked).timestamp() - time.time())
    except ValueError:
        return otherwise


def _problem(reply: httpx.Response) -> ShockwellError:
    try:
        problem = reply.json()
        return ShockwellError(problem["code"], problem["detail"], problem)
    except (ValueError, KeyError, TypeError):
        detail = f"HTTP {reply.status_code}, not from Shockwell: check the URL and any proxy."
        return ShockwellError(
            "http_error", f"{detail} {reply.text[:200]}".strip(), {"status": reply.status_code}
        )
