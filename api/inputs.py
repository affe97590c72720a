"""What routes take from a request."""

import asyncio
import re
import time
from collections.abc import Callable
from typing import Annotated, Protocol, TypeVar

from fastapi import Depends, Header, Path, Query, Request
from starlette.concurrency import run_in_threadpool

from api._http.negotiation import joined
from jobs.queues import Queues
from service._conditional import Precondition
from service.schema import RESOURCE_NAME, Paging
from service.storage.database import Database
from service.storage.idempotency import Key

LONGEST_WAIT = 300


async def _database(request: Request) -> Database:
    return request.app.state.db


async def _queues(request: Request) -> Queues:
    return request.app.state.queues


async def _idempotency(
    request: Request,
    idempotency_key: Annotated[
        str | None,
        Header(
            pattern=r"^[ -~]{1,255}$",
            description="A repeat with the same key and body gets what the first request made.",
        ),
    ] = None,
) -> Key | None:
    return Key(request.scope["caller"], idempotency_key) if idempotency_key else None


async def _wait(
    request: Request,
    prefer: Annotated[
        str | None,
        Header(
            description=f"`wait=N` holds the reply for up to N seconds, at most {LONGEST_WAIT}."
        ),
    ] = None,
) -> float:
    """`prefer` declares the header, but holds only its first line."""
    preferences = joined(request.headers, "prefer")
    found = re.search(r'\bwait\s*=\s*"?([0-9]{1,9})', preferences, re.IGNORECASE)
    return min(int(found[1]), LONGEST_WAIT) if found else 0


async def _precondition(
    request: Request,
    if_match: Annotated[
        str | None, Header(description="Write only if the `ETag` is still one of these.")
    ] = None,
    if_none_match: Annotated[
        str | None, Header(description="With `*`, write only if there is none yet.")
    ] = None,
) -> Precondition:
    lines = (request.headers.getlist(name) for name in ("if-match", "if-none-match"))
    return Precondition.of(*(", ".join(given) if given else None for given in lines))


Conditional = Annotated[Precondition, Depends(_precondition)]
Db = Annotated[Database, Depends(_database)]
Broker = Annotated[Queues, Depends(_queues)]
Idempotency = Annotated[Key | None, Depends(_idempotency)]
Wait = Annotated[float, Depends(_wait)]
Named = Annotated[str, Path(pattern=RESOURCE_NAME + "$")]
Paged = Annotated[Paging, Query()]


class Finishing(Protocol):
    @property
    def finished(self) -> bool: ...


Work = TypeVar("Work", bound=Finishing)


async def once_finished(read: Callable[[], Work], seconds: float) -> Work:
    """Read until the work is finished or the time is up, holding no thread in between."""
    started = time.monotonic()
    while not (work := await run_in_threadpool(read)).finished:
        waited = time.monotonic() - started
        if waited >= seconds:
            break
        await asyncio.sleep(min(0.03 + waited / 50, 0.5, seconds - waited))
    return work
