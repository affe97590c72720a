"""Whether a slot of a fed model has anything to add to the model's newest run."""

from datetime import datetime, timedelta
from itertools import takewhile
from typing import Any

from sqlalchemy import Connection, Row, select

from service import __version__
from service._queueing.drafts import Draft
from service.errors import Problem
from service.families._stored import spec_or_stand_in
from service.models._scheduling.limits import memory_limit, time_limit
from service.runs._ordering import WITHDRAWN
from service.settings import Settings
from service.storage.database import now
from service.storage.tables import runs

DAY = timedelta(days=1)
MOST_DOUBLINGS = 20
SAME_OUTAGE = timedelta(hours=12)


def needs_run(connection: Connection, settings: Settings, name: str, draft: Draft) -> bool:
    """Only the newest run counts: an older one with this spec is not what callers are given."""
    same = list(takewhile(lambda run: _answers(run, draft), _newest(connection, name)))
    if not same:
        return True
    run = same[0]
    if run.status != "failed":
        return False
    if _never_started(run) or run.software_version != __version__:
        return True
    repeats = len(list(takewhile(lambda earlier: earlier.error == run.error, same[1:])))
    pause = _pause(settings, Problem(**run.error), repeats)
    return pause is not None and now(connection) - run.finished_at >= pause


def is_reported(connection: Connection, name: str, slot: datetime, problem: Problem) -> bool:
    """Whether a recent slot failed like this. A frequent schedule reports an outage once."""
    return any(
        _never_started(run) and run.error["code"] == problem.code and slot - run.slot < SAME_OUTAGE
        for run in _newest(connection, name, 1)
    )


def _pause(settings: Settings, problem: Problem, repeats: int) -> timedelta | None:
    """How long a failure stands. None if it follows from the data and the spec alone."""
    limits = {limit.code: limit for limit in (time_limit(settings), memory_limit(settings))}
    growth: int = 2**repeats
    if problem.status >= 500:
        return (growth - 1) * DAY
    if problem.code not in limits:
        return None
    if problem == limits[problem.code]:  # the machine may only have been busy
        return growth * DAY
    # The limit has changed. If the failure repeats even so, the workers' limits differ.
    return (growth - 1) * timedelta(seconds=settings.refresh_retry_seconds)


def _newest(connection: Connection, name: str, most: int = MOST_DOUBLINGS) -> list[Row[Any]]:
    own = select(runs).where(runs.c.model == name, runs.c.status != "cancelled", ~WITHDRAWN)
    return list(
        connection.execute(own.order_by(runs.c.number.desc(), runs.c.id.desc()).limit(most))
    )


def _answers(run: Row[Any], draft: Draft) -> bool:
    """Specs are compared as parsed, since an earlier release filled in fewer defaults."""
    inputs = draft.dataset, draft.dataset_version, draft.seed, draft.spec
    return (run.dataset, run.dataset_version, run.seed, spec_or_stand_in(run.spec)) == inputs


def _never_started(run: Row[Any]) -> bool:
    """Such a run records a failed refresh, and says nothing of its data or spec."""
    return run.status == "failed" and run.started_at is None and run.slot is not None
