"""Work that is too heavy for the process that answers HTTP.

A request's handler calls `run_in_subprocess`, which raises `Deferred` instead of doing the work.
The server has a supervised process do it, and then runs the handler again, where the same call
gives the outcome. So a handler must change nothing before that call. Outside a request, the call
just does the work.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from service.errors import Problem, ServiceError
from service.storage.database import Database

Result = TypeVar("Result")
Lane = Literal["answers", "intake", "feeds"]
"""Each has processes of its own, so that neither many questions nor a hung feed stop an upload."""

_outcomes: ContextVar[dict[str, Any] | None] = ContextVar("outcomes", default=None)


@dataclass(frozen=True)
class OffloadedTask:
    work: Callable[[Database], Any]
    """It crosses to another process, so it is a module's function or a `partial` of one."""
    name: str
    is_shared: bool = False
    """Whether all offloaded tasks of this name have the same outcome, and so are done once."""
    lane: Lane = "answers"


@dataclass(frozen=True)
class Done:
    value: Any


class Deferred(Exception):
    def __init__(self, task: OffloadedTask) -> None:
        super().__init__(task.name)
        self.task = task


def is_deferring() -> bool:
    return _outcomes.get() is not None


def run_in_subprocess(
    db: Database,
    work: Callable[[Database], Result],
    name: str,
    is_shared: bool = False,
    lane: Lane = "answers",
) -> Result:
    if (outcomes := _outcomes.get()) is None:
        return work(db)
    if name not in outcomes:
        raise Deferred(OffloadedTask(work, name, is_shared, lane))
    if isinstance(outcome := outcomes[name], Problem):
        raise ServiceError._of(outcome)
    return outcome.value


@contextmanager
def deferring() -> Iterator[dict[str, Done | Problem]]:
    """Around a request. Gives the place for its offloaded tasks' outcomes, by name."""
    outcomes: dict[str, Done | Problem] = {}
    token = _outcomes.set(outcomes)
    try:
        yield outcomes
    finally:
        _outcomes.reset(token)
