"""A route for each result in the catalogue, so a new kind of model needs none of its own."""

from collections.abc import Callable
from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, Query, Request, Response
from fastapi.responses import HTMLResponse

from api.inputs import Db, Named
from api.problems import documented
from service.errors import Invalid, NotFound
from service.pages import report
from service.results.catalogue import DRAWS, REPORT, RESULTS, ResultKind
from service.results.formats import MEDIA_TYPES
from service.revisions import revision
from service.runs import answers
from service.schema import ResourceName

BINARY = {"schema": {"type": "string", "format": "binary"}}


def result_routes(prefix: str, locate: Callable[..., Any], noun: str, tag: str) -> APIRouter:
    """The results of the run whose id `locate` finds from the path."""
    router = APIRouter(prefix=prefix, tags=[tag], responses=documented(404, 409))
    Located: Any = Annotated[str, Depends(locate)]

    def add(name: str, kind: ResultKind) -> None:
        Asked: Any = Annotated[kind.query, Body() if kind.posted else Query()]
        verb = "post" if kind.posted else "get"

        @getattr(router, verb)(
            f"/{name}", name=f"{verb}_{noun}_{name}", **described(kind, kind.reply)
        )
        def result(request: Request, db: Db, run_id: Located, asked: Asked) -> Response:
            if kind.posted and request.query_params:
                raise Invalid(
                    "invalid_request", f"Put {', '.join(request.query_params)} in the body."
                )
            return send(request, answers.answer(db, run_id, name, asked))

    for name, kind in RESULTS.items():
        add(name, kind)

    @router.get(
        f"/{DRAWS}",
        name=f"get_{noun}_{DRAWS}",
        summary="Stored draws",
        response_class=Response,
        responses={200: {"content": {"application/octet-stream": BINARY}}},
    )
    def draws(db: Db, run_id: Located) -> Response:
        """An .npz file, which `numpy.load` opens. Each kind's page lists its arrays."""
        run, stored = answers.outcome(db, run_id, DRAWS)
        headers = {"Content-Disposition": f'attachment; filename="{run.id}.npz"'}
        return Response(stored.arrays, headers=headers, media_type="application/octet-stream")

    @router.get(
        f"/{REPORT}", name=f"get_{noun}_{REPORT}", summary="Report", response_class=HTMLResponse
    )
    def page(request: Request, db: Db, run_id: Located) -> Response:
        """One self-contained HTML page: findings, warnings, charts and how to reproduce them."""
        return send(request, report.answer(db, run_id))

    @router.get("/revision", name=f"get_{noun}_revision", response_model=revision.Revision)
    def revised(
        request: Request, db: Db, run_id: Located, against: ResourceName | None = None
    ) -> Response:
        """What changed since the run `against`, by default the model's previous good run."""
        return send(request, revision.answer(db, run_id, against))

    @router.get("/{result}", include_in_schema=False)
    def unknown(db: Db, run_id: Located, result: Named) -> None:
        answers.outcome(db, run_id, result)
        raise NotFound("unknown_result", f"'{result}' is not read with GET. /docs shows how.")

    return router


def described(kind: ResultKind, reply: Any) -> dict[str, Any]:
    others = {MEDIA_TYPES[format]: BINARY for format in kind.formats if format != "json"}
    return {
        "summary": kind.title,
        "description": kind.description,
        "response_model": reply,
        "responses": {200: {"content": others}, 304: {"description": "`If-None-Match` holds."}},
    }


def send(request: Request, answer: answers.Answer) -> Response:
    headers = {"ETag": f'W/"{answer.tag}"', "Vary": "Accept-Encoding", "Cache-Control": "no-cache"}
    if answer.tag in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    if "gzip" in request.headers.get("accept-encoding", ""):
        headers["Content-Encoding"] = "gzip"
        return Response(answer.gzipped, headers=headers, media_type=answer.media_type)
    return Response(answer.content, headers=headers, media_type=answer.media_type)


async def _by_id(id: Named) -> str:
    return id


router = result_routes("/v1/runs/{id}", _by_id, "run", "results")
