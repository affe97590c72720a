"""Accepting a run."""

from functools import partial

from sqlalchemy import Connection, func, select

from service._offloading.tasks import is_deferring, run_in_subprocess
from service._queueing.drafts import Draft
from service._requests.callers import caller
from service.datasets.records import _is_light, resolve
from service.errors import TooMany
from service.families._stored import spec_or_stand_in
from service.families.registry import FAMILIES
from service.runs import computing
from service.runs._execution.request import RunRequest as RunRequest
from service.runs._execution.request import Seed as Seed
from service.runs._execution.request import choose_seed as choose_seed
from service.storage.database import Database
from service.storage.idempotency import Insert, Key, create_once, fingerprint
from service.storage.tables import runs


def submit(db: Database, request: RunRequest, key: Key | None) -> tuple[str, bool]:
    """The run's id, and whether it is new."""
    given = request.model_dump(mode="json")

    def formerly(connection: Connection, run_id: str) -> str | None:
        """An earlier release filled in fewer defaults, and a retry may come after an upgrade."""
        stored = connection.scalar(select(runs.c.spec).filter_by(id=run_id))
        is_same = stored and spec_or_stand_in(stored) == request.spec
        return fingerprint("run", given | {"spec": stored}) if is_same else None

    def prepare() -> Insert:
        require_room(db, 1)
        return draft(db, request).insert

    return create_once(db, key, fingerprint("run", given), prepare, formerly)


def require_room(db: Database, more: int) -> None:
    """Each key has room of its own. Runs of schedules and new data need none, and take none."""
    own = select(func.count()).select_from(runs)
    with db.read() as connection:
        waiting = connection.execute(
            own.filter_by(status="queued", trigger="request", caller=caller.get())
        ).scalar_one()
    if waiting + more > (most := db.settings.queue_length):
        raise TooMany(
            "queue_full",
            f"{waiting:,} of your runs are queued, and the limit on the queue's length is {most:,} "
            "for each key. Try again later, add workers, or raise SHOCKWELL_QUEUE_LENGTH.",
        )


def draft(db: Database, request: RunRequest) -> Draft:
    is_quick = FAMILIES[request.spec.kind].is_quick
    if is_deferring() and not (is_quick(request.spec) and _is_light(db, request.dataset)):
        return run_in_subprocess(db, partial(draft, request=request), "check", lane="intake")
    name, version, table = resolve(db, request.dataset)
    warnings = computing.check(request.spec, table)
    return Draft(name, version, request.spec, choose_seed(request.seed), warnings)
