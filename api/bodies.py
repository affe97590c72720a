"""Bounds on a request's body, enforced before anything parses it. Routes get UTF-8 JSON."""

import asyncio
import json
import re
import time
from collections.abc import AsyncGenerator
from itertools import islice

from pydantic_core import from_json
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import Message, Receive

from api._http import body_size
from api._http.browser import is_page
from service import limits
from service._parsing import decoded, read_json, read_yaml
from service.errors import Invalid, ServiceError, TooLarge

_YAML = re.compile(r"\s*(application|text)/(x-|[\w.-]+\+)?yaml\s*(;|$)")
"""The type itself, never its parameters: any site's page may post `text/plain; a=text/yaml`."""
_FORM_FIELD = re.compile(rb"[^&]+")


class _TooSlow(ServiceError):
    status = 408


def _punctual(receive: Receive, seconds: float) -> Receive:
    """Gives up on a body that falls `seconds` behind the slowest pace that is allowed.

    Being ahead earns nothing, so a fast start does not pay for a stall or a trickle.
    """
    left, is_whole = seconds, False

    async def timed() -> Message:
        nonlocal left, is_whole
        if is_whole:
            return await receive()
        started = time.monotonic()
        try:
            async with asyncio.timeout(left):
                message = await receive()
        except TimeoutError:
            detail = (
                f"The body stalled, or fell {seconds:g} seconds behind a pace of "
                f"{limits._SLOWEST_BODY // 2**10} KB a second, and nothing was done. Send it "
                "again, check its Content-Length, or raise SHOCKWELL_BODY_SECONDS."
            )
            raise _TooSlow("body_timeout", detail) from None
        earned = len(message.get("body", b"")) / limits._SLOWEST_BODY
        left = min(seconds, left - (time.monotonic() - started) + earned)
        is_whole = not message.get("more_body", False)
        return message

    return timed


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
    media_type = (request.headers.get("content-type") or "json").lower()
    is_form = is_page(request.scope["path"])
    if is_yaml := _YAML.match(media_type):
        parts = chunks(request, limits._YAML_MEGABYTES, "limit on a YAML body", "Send JSON.")
    elif is_form:
        advice = "Send a larger spec to POST /v1/runs."
        parts = chunks(request, limits._FORM_MEGABYTES, "limit on a form", advice)
    else:
        parts = chunks(request, limits.JSON_MEGABYTES, "limit on a JSON body", "Send less.")
    body = b"".join([chunk async for chunk in parts])
    if is_form and "urlencoded" in media_type:
        _check_form(body)
    if body and (is_yaml or "json" in media_type):
        body = await run_in_threadpool(_from_yaml if is_yaml else _from_json, body)
    if is_yaml:
        MutableHeaders(scope=request.scope)["content-type"] = "application/json"
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def receive() -> Message:
        return waiting.pop() if waiting else await request.receive()

    return receive


def _from_json(body: bytes) -> bytes:
    try:
        text = decoded(body)  # first, since the guards look for the bytes of UTF-8
        _check(body := text.encode())
        read_json(text)
    except ValueError as error:
        raise Invalid("invalid_json", f"The body is not JSON: {error}.") from None
    return body


def _from_yaml(body: bytes) -> bytes:
    try:
        document = read_yaml(decoded(body), limits._YAML_VALUES)
        _check(body := json.dumps(document, ensure_ascii=False).encode())
    except ValueError as error:
        raise Invalid("invalid_yaml", f"The body cannot be read as YAML: {error}.") from None
    return body


def _check(body: bytes) -> None:
    limits.require_shallow(body)
    limits._require_few_containers(body)
    parsed = from_json(body)  # it refuses half a surrogate pair
    body_size.require_few_fields(parsed)
    body_size.require_few_values(parsed)


def _check_form(body: bytes) -> None:
    """The framework counts the parts of a multipart form itself."""
    fields = islice(_FORM_FIELD.finditer(body), limits._FORM_FIELDS + 1)
    limits.require_within(len(list(fields)), limits._FORM_FIELDS, "fields of a form")
