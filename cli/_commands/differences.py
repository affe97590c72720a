"""How a file differs from what the service has, told without showing a secret."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import httpx
from pydantic import BaseModel

from cli._commands.folder import Entry
from service._conditional import DIGEST_HEADER, hidden_digest
from service._requests import HIDDEN, is_reader
from service.errors import Forbidden, Invalid, parse


def changes(entry: Entry, reply: httpx.Response) -> list[str]:
    """A line for each, against the reply to a GET."""
    is_cut_short, has_digest = f'{HIDDEN}"' in reply.text, DIGEST_HEADER in reply.headers
    if is_cut_short and not has_digest:
        detail = f"A read key cannot see the addresses of '{entry.name}'. Use a write key."
        raise Forbidden("read_only_key", detail)
    hides = has_digest and (is_cut_short or bool(entry.environment) or entry.kind == "model")
    stored = json.loads(reply.text.replace(f'{HIDDEN}"', '/hidden"'))  # so that it can be parsed
    new = _written(entry.given, hides)
    old = {key: stored[key] for key in type(entry.given).model_fields if key in stored}
    with suppress(Invalid):  # what can no longer be read is compared as it is, and so replaced
        old = _written(parse(type(entry.given), old), hides)
    secret = None
    if entry.kind == "model":
        new |= {key: old[key] for key in ("seed", "paused") if new[key] is None}
        if new["webhook"]:
            secret, new["webhook"]["secret"] = new["webhook"]["secret"], None
    found = list(_differences(old, new, ()))
    if has_digest:
        ours = _parts(hidden_digest(reply.headers["ETag"], _written(entry.given), secret))
        theirs = _parts(reply.headers[DIGEST_HEADER])
        differing = {name for name in ours.keys() & theirs if ours[name] != theirs[name]}
        if hides and "addresses" in differing:
            found.append("url: changed (paths and queries are not shown)")
        if "secret" in differing:
            found.append("webhook.secret: changed")
    return found


def _written(definition: BaseModel, hides_addresses: bool = False) -> dict[str, Any]:
    token = is_reader.set(hides_addresses)
    try:
        return definition.model_dump(mode="json")
    finally:
        is_reader.reset(token)


def _parts(digest: str) -> dict[str, str]:
    return dict(part.strip().partition("=")[::2] for part in digest.split(",") if part)


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[str]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        old, new = dict(enumerate(old)), dict(enumerate(new))
    if isinstance(old, dict) and isinstance(new, dict):
        if old.keys() == new.keys() and list(old) != list(new):
            yield f"{'.'.join(path)}: now in the order {', '.join(new)}"
        for key in old | new:
            if key in old and key in new:
                yield from _differences(old[key], new[key], (*path, str(key)))
            else:
                was, now = (json.dumps(x[key]) if key in x else "(none)" for x in (old, new))
                yield f"{'.'.join((*path, key))}: {was} -> {now}"
    elif old != new:
        yield f"{'.'.join(path)}: {json.dumps(old)} -> {json.dumps(new)}"
