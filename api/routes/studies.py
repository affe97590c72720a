from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse
from starlette.concurrency import run_in_threadpool

from api._http.offloading import DeferringRoute
from api._http.queries import as_written
from api.inputs import Broker, Db, Idempotency, Named, Paged, Wait, once_finished
from api.problems import documented
from api.routes.results import described
from api.routes.runs import ACCEPTED
from service._offloading import run_in_subprocess
from service.pages._views import study_page
from service.results.catalogue import RESULTS, ResultKind
from service.results.formats import MEDIA_TYPES
from service.schema import Page
from service.studies import records
from service.studies._ranking import standings
from service.studies.comparison import Comparison
from service.studies.plan import StudyRequest
from service.studies.records import Study

router = APIRouter(
    prefix="/v1/studies", tags=["studies"], responses=documented(404), route_class=DeferringRoute
)


@router.post("", **ACCEPTED)
async def create_study(
    db: Db, queues: Broker, request: StudyRequest, key: Idempotency, wait: Wait, response: Response
) -> Study:
    """Check every variation, and queue a run for each."""
    study_id, run_ids = await run_in_threadpool(records.submit, db, request, key)
    await run_in_threadpool(queues.send, run_ids)
    response.headers["Location"] = f"{router.prefix}/{study_id}"
    return await get_study(db, study_id, wait)


@router.get("")
def list_studies(db: Db, paging: Paged) -> Page[Study]:
    """Studies, newest first."""
    return records.newest(db, paging)


@router.get("/{id}")
async def get_study(db: Db, id: Named, wait: Wait) -> Study:
    """A study and the state of each variation."""
    return await once_finished(lambda: records.get(db, id), wait)


@router.post("/{id}/cancel")
def cancel_study(db: Db, id: Named) -> Study:
    """Stop the variations that have not ended."""
    return records.cancel(db, id)


@router.delete("/{id}", status_code=204)
def delete_study(db: Db, id: Named) -> None:
    """Delete a study and its runs."""
    records.remove(db, id)


@router.get("/{id}/report", response_class=HTMLResponse, responses=documented(409))
def get_study_report(db: Db, id: Named) -> Response:
    """One self-contained HTML page: the variations side by side, and where they disagree."""
    work = partial(study_page.answer, study_id=id)
    return HTMLResponse(run_in_subprocess(db, work, f"report of {id}", is_shared=True))


_STANDINGS = ResultKind(
    "Comparison",
    "Which variation does best: its marginal likelihood where it has one, and its backtest, on the "
    "rows that all share.",
    standings.StandingsQuery,
)


@router.get("/{id}/comparison", **described(_STANDINGS, Comparison[standings.Standing]))
def get_study_comparison(
    request: Request, db: Db, id: Named, asked: Annotated[standings.StandingsQuery, Query()]
) -> Response:
    work = partial(records._rendered_standings, study_id=id, asked=as_written(asked, request))
    name = f"comparison of {id} {asked.model_dump_json()}"
    content = run_in_subprocess(db, work, name, is_shared=True)
    return Response(content, media_type=MEDIA_TYPES[asked.format])


def _add(name: str, kind: ResultKind) -> None:
    Asked: Any = Annotated[kind.query, Query()]
    about = described(kind, Comparison.__class_getitem__(kind.reply))
    about["description"] = f"For each variation, with the range across them. {kind.description}"

    @router.get(f"/{{id}}/{name}", name=f"get_study_{name}", **about)
    def side_by_side(request: Request, db: Db, id: Named, asked: Asked) -> Response:
        asked = as_written(asked, request)
        work = partial(records.comparison, study_id=id, name=name, asked=asked)
        content = run_in_subprocess(
            db, work, f"{name} of {id} {asked.model_dump_json(exclude_unset=True)}", is_shared=True
        )
        return Response(content, media_type=MEDIA_TYPES[asked.format])


for _name, _kind in RESULTS.items():
    if not _kind.posted:
        _add(_name, _kind)
