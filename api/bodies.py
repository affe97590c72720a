"""Bounds on a request's body, enforced before anything parses it."""

from collections.abc import AsyncGenerator

from pydantic_core import from_json
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.types import Message, Receive

from service import limits
from service.errors import Invalid, TooLarge


async def chunks(
    request: Request, megabytes: float, what: str, advice: str
) -> AsyncGenerator[bytes, None]:
    error = TooLarge("limit_exceeded", f"That is beyond the {what} of {megabytes:g} MB. {advice}")
    declared, size = request.headers.get("content-length", ""), 0
    if declared.isdecimal() and int(declared) > megabytes * 2**20:
        raise error
    async for chunk in request.stream():
        if (size := size + len(chunk)) > megabytes * 2**20:
            raise error
        yield chunk


async def checked_json(request: Request) -> Receive:
    """Reads the body, and returns what hands it on."""
    parts = chunks(request, limits.JSON_MEGABYTES, "limit on a JSON body", "Send less.")
    body = b"".join([chunk async for chunk in parts])
    if body and "json" in request.headers.get("content-type", "json").lower():
        await run_in_threadpool(_check, body)
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def receive() -> Message:
        return waiting.pop() if waiting else await request.receive()

    return receive


def _check(body: bytes) -> None:
    limits.require_shallow(body)
    try:
        from_json(body.removeprefix(b"\xef\xbb\xbf"))  # it refuses half a surrogate pair
    except ValueError as error:
        raise Invalid("invalid_json", f"The body is not JSON: {error}.") from None
