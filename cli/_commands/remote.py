"""Calling a running service, with errors that say what to try."""

import os
import re
from collections.abc import Iterator
from typing import Any

import httpx

from service.errors import Invalid, NotFound, Problem, ServiceError, Unavailable
from service.schema import RESOURCE_NAME

_LOCAL = ("localhost", "127.0.0.1", "::1")


def named(name: str) -> str:
    """A name that is safe as one step of a path."""
    if not re.fullmatch(RESOURCE_NAME, name):
        detail = f"'{name}' is not a name: use letters and digits, and after the first also _ . -"
        raise Invalid("invalid_request", detail)
    return name


class Remote(httpx.Client):
    def __init__(self, url: str | None, seconds: float = 600) -> None:
        url = url or os.environ.get("SHOCKWELL_URL") or "http://127.0.0.1:8000"
        self._key = os.environ.get("SHOCKWELL_KEY", "").strip()
        try:
            base = httpx.URL(url)
        except httpx.InvalidURL:
            base = httpx.URL()
        if base.scheme not in ("http", "https") or not base.host or base.userinfo:
            detail = "Write --url or SHOCKWELL_URL like http://127.0.0.1:8000, with no password."
            raise Invalid("invalid_request", detail)
        if not (self._key.isascii() and self._key.isprintable()):
            raise Invalid("invalid_request", "SHOCKWELL_KEY has characters that no key has.")
        super().__init__(
            base_url=base,
            headers={"Authorization": f"Bearer {self._key}"} if self._key else {},
            timeout=httpx.Timeout(seconds, connect=10),
            trust_env=base.host not in _LOCAL,  # a proxy cannot reach this machine's loopback
        )

    def call(self, method: str, path: str, **request: Any) -> httpx.Response:
        try:
            reply = self.request(method, path, **request)
        except httpx.RequestError as error:
            raise Unavailable(
                "no_server",
                f"No answer from {self.base_url} ({error}). Start a server with `shockwell serve`, "
                "or name yours with --url or SHOCKWELL_URL.",
            ) from None
        if reply.is_success:
            return reply
        try:
            problem = Problem.model_validate_json(reply.content)
        except ValueError:
            raise self._foreign(reply) from None
        if problem.status == 401:
            fault = "refused the key in SHOCKWELL_KEY" if self._key else "needs a key"
            problem.detail = (
                f"{self.base_url} {fault}. Set SHOCKWELL_KEY to one that `shockwell keys create` "
                "made on the server, and that is not revoked."
            )
        raise ServiceError._of(problem)

    def json(self, method: str, path: str, **request: Any) -> Any:
        return self._parsed(self.call(method, path, **request))

    def find(self, path: str) -> Any:
        """None if there is no such thing."""
        reply = self.reply(path)
        return reply and reply.json()

    def reply(self, path: str) -> httpx.Response | None:
        """The same, with its headers."""
        try:
            self._parsed(reply := self.call("GET", path))
            return reply
        except NotFound as error:
            if error.problem.code == "not_found":  # no such route, so the address is wrong
                raise
            return None

    def models(self) -> Iterator[dict[str, Any]]:
        query: dict[str, Any] = {"limit": 500}
        while True:
            page = self.json("GET", "/v1/models", params=query)
            yield from page["items"]
            if not page["next_cursor"]:
                return
            query["cursor"] = page["next_cursor"]

    def _parsed(self, reply: httpx.Response) -> Any:
        try:
            return reply.json()
        except ValueError:
            raise self._foreign(reply) from None

    def _foreign(self, reply: httpx.Response) -> ServiceError:
        return Unavailable(
            "no_server",
            f"{self.base_url} answered {reply.status_code}, but not as Shockwell does. Check --url "
            "or SHOCKWELL_URL, and that the service is up behind its proxy.",
        )
