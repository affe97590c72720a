"""What proxies and their monitors expect: a path prefix, and HEAD."""

from contextvars import ContextVar
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from service._requests import prefixed

_SELF_LINKING = ("/docs", "/openapi.json")
_WITH_RESULTS = ("/v1/runs", "/v1/studies", "/v1/models")

http_version: ContextVar[str] = ContextVar("http_version", default="1.1")
"""Of the request in hand, for the guard that looks for signs of a proxy."""


class Prefix:
    """Takes the prefix off a request, unless the proxy did, and puts it on the reply's links.

    It stands outermost, so that every guard and cache sees the very path that is routed.
    """

    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app, self._prefix = app, prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        http_version.set(scope.get("http_version", "1.1"))
        if scope["type"] != "http" or not (prefix := self._prefix):
            return await self._app(scope, receive, send)
        path, held = scope["path"], list[Message]()
        if f"{path}/".startswith(f"{prefix}/"):
            path = path.removeprefix(prefix) or "/"
        # The router takes `root_path` off once more, so it is given only where it is needed.
        root = prefix if path in _SELF_LINKING else ""

        async def link(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(raw=list(message["headers"]))  # Recent keeps the original
                if "location" in headers:  # a redirect names our host, which may not be the proxy's
                    place = urlsplit(headers["location"])._replace(scheme="", netloc="")
                    headers["location"] = prefix + place.geturl()
                message = {**message, "headers": headers.raw}
                is_json = headers.get("content-type") == "application/json"
                if is_json and "etag" not in headers and path.startswith(_WITH_RESULTS):
                    return held.append(message)
            elif held:
                held.append(message)
                if message.get("more_body"):
                    return None
                text = b"".join(piece.get("body", b"") for piece in held).decode()
                message = {**message, "body": prefixed(text, prefix).encode()}
                MutableHeaders(raw=held[0]["headers"])["content-length"] = str(len(message["body"]))
                await send(held[0])
            return await send(message)

        return await self._app({**scope, "path": path, "root_path": root}, receive, link)


class Head:
    """Answers HEAD as GET. The server leaves out the body, and a streamed one is cut short here."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "HEAD":
            return await self._app(scope, receive, send)
        ended = False

        async def end_early(message: Message) -> None:
            nonlocal ended
            if not ended:
                ended = message["type"] == "http.response.body"
                await send({**message, "more_body": False} if ended else message)

        return await self._app({**scope, "method": "GET"}, receive, end_early)
