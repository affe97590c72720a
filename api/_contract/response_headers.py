"""The headers that each reply may have."""

import re
from collections.abc import Iterator
from typing import Any

from service._conditional import DIGEST_HEADER

_MEANINGS = {
    "X-Request-ID": "Names the request in the log. It is the caller's own, if that sent one.",
    "Shockwell-Ignored": "The unknown query parameters, if any, with commas between.",
    "Shockwell-Run": "The id of the run that answered.",
    "Shockwell-Dataset": "That run's dataset and version, if it has one.",
    "Shockwell-Stale": "`true` if that run has been overtaken, and else `false`.",
    DIGEST_HEADER: "Short hashes of the URLs and the secret, for whoever holds them to compare.",
    "ETag": "For `If-None-Match` on a result, and for `If-Match` on a write.",
    "Location": "The path at which to read what was made.",
    "Content-Disposition": "A name for the file.",
    "Retry-After": "With a 429 or a 503, the seconds to wait.",
    "WWW-Authenticate": "With a 401, the ways to send a key.",
}
_VERSION, _DEFINITION = ("Location", "ETag"), ("ETag", DIGEST_HEADER)
_BY_OPERATION = {
    "get_dataset": ("ETag",),
    **dict.fromkeys(["put_dataset", "patch_dataset", "refresh_dataset"], _VERSION),
    **dict.fromkeys(["get_feed", "put_feed"], _DEFINITION),
    **dict.fromkeys(["get_model", "put_model", "pause_model", "resume_model"], _DEFINITION),
}
_OF_A_RUN = re.compile(r"(/v1/runs/\{id\}(?=/(?!cancel$))|/v1/models/\{name\}/latest)/?(.*)")


def declare(document: dict[str, Any]) -> None:
    document["components"]["headers"] = {
        name: {"description": meaning, "schema": {"type": "string"}}
        for name, meaning in _MEANINGS.items()
    }
    for path, operations in document["paths"].items():
        for verb, operation in operations.items():
            for status, reply in operation["responses"].items():
                names = _names(path, verb, operation["operationId"], status)
                reply["headers"] = {x: {"$ref": f"#/components/headers/{x}"} for x in names}


def _names(path: str, verb: str, operation: str, status: str) -> Iterator[str]:
    yield "X-Request-ID"
    if status == "default":
        yield from ("Retry-After", "WWW-Authenticate")
    if not status.startswith(("2", "3")):
        return
    if verb == "get":
        yield "Shockwell-Ignored"
    if status == "202":
        yield "Location"
    yield from _BY_OPERATION.get(operation, ())
    if found := _OF_A_RUN.fullmatch(path):
        yield from _of_result(*found.groups())


def _of_result(owner: str, result: str) -> Iterator[str]:
    yield from ("Shockwell-Run", "Shockwell-Dataset")
    if owner.endswith("/latest"):
        yield "Shockwell-Stale"
    if result not in ("", "draws"):
        yield "ETag"
    if result in ("draws", "workbook"):
        yield "Content-Disposition"
