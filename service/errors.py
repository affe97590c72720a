"""Errors that callers see, as RFC 9457 problems."""

import difflib
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from http import HTTPStatus
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from core.errors import ModelError
from service.schema import Reply

Parsed = TypeVar("Parsed", bound=BaseModel)
LONGEST_DETAIL = 20_000
_LOCATED = re.compile(r"([a-z_][\w.]{0,200}): (.*)", re.DOTALL)
"""A detail about one field begins with its path."""


class Problem(Reply):
    """An error, in the form of RFC 9457."""

    type: str = "about:blank"
    """Always `about:blank`; `code` tells problems apart."""
    title: str
    """The HTTP status in words."""
    status: int
    """The HTTP status code."""
    code: str
    """Stable, for programs."""
    detail: str
    """Names the field, column, date or restriction at fault, and says what to try."""

    @classmethod
    def of(cls, status: int, code: str, detail: str) -> "Problem":
        printable = detail.encode(errors="backslashreplace").decode().replace("\0", "\\0")
        if len(printable) > LONGEST_DETAIL:  # it may quote a caller's text, of any length
            printable = (
                f"{printable[: LONGEST_DETAIL // 2]} ... {printable[-LONGEST_DETAIL // 2 :]}"
            )
        return cls(title=HTTPStatus(status).phrase, status=status, code=code, detail=printable)


class ServiceError(Exception):
    status = 500

    def __init__(self, code: str, detail: str) -> None:
        super().__init__(detail)
        self.problem = Problem.of(self.status, code, detail)
        located = _LOCATED.fullmatch(self.problem.detail)
        self._faults = [(located[1], located[2]) if located else ("", self.problem.detail)]
        """Each fault's path in the request, which may be empty, and what is wrong there."""

    @staticmethod
    def _of(problem: Problem) -> "ServiceError":
        """The error again, from a problem that crossed from another process."""
        if problem.code == "storage_full":
            return StorageFull(problem.code, problem.detail)
        kinds = {kind.status: kind for kind in reversed(ServiceError.__subclasses__())}
        return kinds.get(problem.status, ServiceError)(problem.code, problem.detail)


class Unauthorized(ServiceError):
    status = 401


class Forbidden(ServiceError):
    status = 403


class NotFound(ServiceError):
    status = 404


class Conflict(ServiceError):
    status = 409


class PreconditionFailed(ServiceError):
    status = 412


class TooLarge(ServiceError):
    status = 413


class Invalid(ServiceError):
    status = 422


class TooMany(ServiceError):
    status = 429

    def __init__(self, code: str, detail: str, retry_seconds: float = 10) -> None:
        super().__init__(code, detail)
        self.retry_seconds = retry_seconds


class BadGateway(ServiceError):
    status = 502


class Unavailable(ServiceError):
    status = 503


class StorageFull(Unavailable):
    """Nothing more can be stored. What is stored already can still be read."""

    def __init__(
        self,
        code: str = "storage_full",
        detail: str = "The database's disk is full, so this could not be stored. Free some space "
        "or enlarge the disk, and try again.",
    ) -> None:
        super().__init__(code, detail)


@contextmanager
def model_errors() -> Iterator[None]:
    """Pass on a failure of the mathematics as a fault of the request."""
    try:
        yield
    except ModelError as error:
        raise Invalid(error.code, str(error)) from error


def choices(name: str, known: Collection[str]) -> str:
    """The end of a message about an unknown name."""
    close = difflib.get_close_matches(name, known, n=1)
    listed = ", ".join(list(known)[:60]) + (", ..." if len(known) > 60 else "")
    return (f"Did you mean '{close[0]}'? " if close else "") + f"Choose from: {listed or '(none)'}."


def position(name: str, known: Sequence[str], what: str, field: str | None = None) -> int:
    """Where `name` stands among the `known` ones."""
    if name not in known:
        raise Invalid(
            f"unknown_{what}",
            f"{field or what}: there is no {what} '{name}'. {choices(name, known)}",
        )
    return known.index(name)


def invalid_fields(errors: Sequence[Mapping[str, Any]], given: object) -> Invalid:
    """One error from pydantic's list, with each field's path as the caller wrote it."""
    faults = []
    for error in errors[:10]:
        message = error["msg"].removeprefix("Value error, ")
        if error["type"] == "extra_forbidden":
            message = "unknown field; check its spelling and its place"
            if str(error["loc"][-1]).endswith(")"):
                message = "unknown field; in YAML, put quotes around a formula that has a comma"
        if error["type"] == "union_tag_not_found":
            message = f"give its {error['ctx']['discriminator']}"
        if error["type"] == "string_pattern_mismatch" and "-Q[1-4]" in message:
            message = "write a date like 2021-06 or 2021-Q2"
        if error["type"] == "string_pattern_mismatch" and "," in str(error["input"]):
            message += "; for several values, repeat the parameter"
        path = _path(error["loc"], given, keep_last=error["type"] == "missing")
        faults.append((path, message))
    faults = list(dict.fromkeys(faults))
    lines = (f"{path}: {message}" if path else message for path, message in faults)
    found = Invalid("invalid_request", "; ".join(lines) + ".")
    found._faults = [(path, Problem.of(422, "", text).detail) for path, text in faults]
    return found


def _path(location: Sequence[str | int], given: Any, keep_last: bool) -> str:
    """Pydantic's location without the names of union members, which callers never wrote."""
    steps = []
    for depth, step in enumerate(location, start=1):
        if isinstance(given, Mapping) and step in given:
            tags = [given.get(key) for key in ("kind", "method", "type")]
            if step in tags and depth < len(location) and location[depth] in given:
                continue
            given = given[step]
        elif isinstance(given, list) and isinstance(step, int) and step < len(given):
            given = given[step]
        elif not (keep_last and depth == len(location)):
            continue
        steps.append(str(step))
    return ".".join(steps)


def parse(model: type[Parsed], given: object) -> Parsed:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise invalid_fields(error.errors(), given) from None
