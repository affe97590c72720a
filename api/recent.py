"""Results that were just served, kept for a moment so that a burst costs the database nothing."""

import time

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api._http.negotiation import accepts_gzip, joined

SECONDS = 1.0
"""So a run that is deleted through another API process may be read here for this long."""
MOST_BYTES = 32 * 2**20


class Recent:
    def __init__(self, app: ASGIApp) -> None:
        self._app, self._until, self._bytes = app, 0.0, 0
        self._replies: dict[object, list[Message]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") in ("DELETE", "PUT") or scope.get("path", "").endswith("/accept"):

            async def forget(message: Message) -> None:
                self._until = 0
                await send(message)

            return await self._app(scope, receive, forget)
        if scope.get("method") != "GET" or not scope["path"].startswith("/v1/runs/"):
            return await self._app(scope, receive, send)
        if (moment := time.monotonic()) > self._until:
            self._replies, self._bytes, self._until = {}, 0, moment + SECONDS
        headers, replies, sent = Headers(scope=scope), self._replies, list[Message]()
        wants = accepts_gzip(headers), joined(headers, "if-none-match")
        if (key := (scope["path"], scope["query_string"], wants)) in replies:
            for message in replies[key]:
                await send(message)
            return None

        async def keep(message: Message) -> None:
            if len(sent) < 2:
                sent.append(message)
            await send(message)

        await self._app(scope, receive, keep)
        # Never a stream, which is large, and ends early if its caller hangs up or asked for HEAD.
        is_whole = len(sent) == 2 and not sent[1].get("more_body")
        if is_whole and "etag" in Headers(raw=sent[0]["headers"]):
            self._bytes += 1000 + len(sent[1].get("body", b""))
            if self._bytes < MOST_BYTES:
                replies[key] = sent
        return None
