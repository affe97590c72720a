from collections.abc import Callable
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from starlette.concurrency import run_in_threadpool

from api._http.offloading import DeferringRoute
from api.inputs import Broker, Db, Idempotency, Named, Wait, once_finished
from api.problems import documented
from service.runs import lifecycle, records, submission
from service.runs.records import Run, RunFilter
from service.runs.submission import RunRequest
from service.schema import Page

router = APIRouter(
    prefix="/v1/runs", tags=["runs"], responses=documented(404), route_class=DeferringRoute
)


ACCEPTED: dict[str, Any] = {"status_code": 202, "response_description": "Queued; see `Location`."}


@router.post("", **ACCEPTED)
async def create_run(
    db: Db, queues: Broker, request: RunRequest, key: Idempotency, wait: Wait, response: Response
) -> Run:
    """Check a spec against its data and queue the estimation."""
    return await accepted(lambda: submission.submit(db, request, key), db, queues, wait, response)


@router.get("")
def list_runs(db: Db, wanted: Annotated[RunFilter, Query()]) -> Page[Run]:
    """Runs, newest first."""
    return records.newest(db, wanted)


@router.get("/{id}")
async def get_run(db: Db, id: Named, wait: Wait) -> Run:
    """A run's state. A failed run is a 200 that holds its problem."""
    return await once_finished(lambda: records.get(db, id), wait)


@router.post("/{id}/cancel", responses=documented(409))
def cancel_run(db: Db, id: Named) -> Run:
    """Stop a queued or running run."""
    return lifecycle.cancel(db, id)


@router.delete("/{id}", status_code=204, responses=documented(409))
def delete_run(db: Db, id: Named) -> None:
    """Delete a run and its results, stopping it if need be."""
    records.remove(db, id)


async def accepted(
    submit: Callable[[], tuple[str, bool]], db: Db, queues: Broker, wait: float, response: Response
) -> Run:
    run_id, is_new = await run_in_threadpool(submit)
    await run_in_threadpool(queues.send, [run_id] * is_new)
    response.headers["Location"] = f"{router.prefix}/{run_id}"
    return await get_run(db, run_id, wait)
