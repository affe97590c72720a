"""A route for each result in the catalogue, so a new kind of model needs none of its own."""

import gzip
import io
from collections.abc import Callable, Iterator
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Depends, Query, Request, Response
from fastapi.responses import HTMLResponse, StreamingResponse
from pydantic import BeforeValidator

from api._http import as_of
from api._http.negotiation import accepts_gzip, joined
from api._http.offloading import DeferringRoute
from api._http.queries import as_written
from api.inputs import Db, Named
from api.problems import documented
from service.errors import Invalid, NotFound
from service.models.latest import Latest
from service.pages import report
from service.pages._views import workbook_sheets
from service.results.catalogue import DRAWS, REPORT, RESULTS, ResultKind
from service.results.formats import MEDIA_TYPES
from service.revisions import revision
from service.runs import answers, records
from service.runs._output import draw_stream
from service.schema import ResourceName

OfReport = Annotated[report.ReportQuery, Query()]
BINARY = {"schema": {"type": "string", "format": "binary"}}


def result_routes(
    prefix: str, locate: Callable[..., Any], noun: str, tag: str, has_past: bool = False
) -> APIRouter:
    """The results of the run that `locate` finds from the path: a `Latest`, or an id.

    With `has_past`, `locate` also reads `as_of`.
    """
    router = APIRouter(
        prefix=prefix, tags=[tag], responses=documented(404, 409), route_class=DeferringRoute
    )
    Located: Any = Annotated[Latest | str, Depends(locate)]
    declared = as_of.DECLARED if has_past else {}
    in_query = (Query(), BeforeValidator(as_of.left_out)) if has_past else (Query(),)
    OfPage: Any = Annotated[report.ReportQuery, *in_query] if has_past else OfReport

    def add(name: str, kind: ResultKind) -> None:
        Asked: Any = Annotated[kind.query, *((Body(),) if kind.posted else in_query)]
        verb = "post" if kind.posted else "get"

        @getattr(router, verb)(
            f"/{name}", name=f"{verb}_{noun}_{name}", **described(kind, kind.reply), **declared
        )
        def result(request: Request, db: Db, found: Located, asked: Asked) -> Response:
            if kind.posted and (misplaced := as_of.left_out(dict(request.query_params))):
                raise Invalid("invalid_request", f"Put {', '.join(misplaced)} in the body.")
            answer = answers.answer(db, _id(found), name, as_written(asked, request))
            return _named(send(request, answer), db, found)

    for name, kind in RESULTS.items():
        add(name, kind)

    @router.get(
        f"/{DRAWS}",
        name=f"get_{noun}_{DRAWS}",
        summary="Stored draws",
        response_class=Response,
        responses={200: {"content": {"application/octet-stream": BINARY}}},
        **declared,
    )
    def draws(db: Db, found: Located) -> Response:
        """An .npz file, which `numpy.load` opens. Each kind's page lists its arrays."""
        size, pieces = draw_stream.streamed(db, _id(found), DRAWS)
        headers = {"Content-Disposition": f'attachment; filename="{_id(found)}.npz"'}
        headers["Content-Length"] = str(size)
        reply = StreamingResponse(pieces, headers=headers, media_type="application/octet-stream")
        return _named(reply, db, found)

    @router.get(
        f"/{REPORT}",
        name=f"get_{noun}_{REPORT}",
        summary="Report",
        response_class=HTMLResponse,
        **declared,
    )
    def page(request: Request, db: Db, found: Located, asked: OfPage) -> Response:
        """One self-contained HTML page: findings, warnings, charts and how to reproduce them."""
        return _named(send(request, report.answer(db, _id(found), asked)), db, found)

    @router.get(
        "/workbook",
        name=f"get_{noun}_workbook",
        summary="Workbook",
        response_class=Response,
        responses={200: {"content": {workbook_sheets.MEDIA_TYPE: BINARY}}},
        **declared,
    )
    def workbook(request: Request, db: Db, found: Located, asked: OfPage) -> Response:
        """An .xlsx file with the numbers behind the report's tables, unrounded."""
        return _named(
            _saved(request, workbook_sheets.answer(db, _id(found), settings=asked), _id(found)),
            db,
            found,
        )

    @router.get(
        "/revision",
        name=f"get_{noun}_revision",
        response_model=revision.Revision,
        responses={200: {"content": {MEDIA_TYPES["csv"]: BINARY}}},
        **declared,
    )
    def revised(
        request: Request,
        db: Db,
        found: Located,
        against: ResourceName | None = None,
        format: Literal["json", "csv"] = "json",
    ) -> Response:
        """What changed since the run `against`, by default the model's previous good run."""
        return _named(send(request, revision.answer(db, _id(found), against, format)), db, found)

    @router.get("/{result}", include_in_schema=False)
    def unknown(db: Db, found: Located, result: Named) -> None:
        draw_stream.streamed(db, _id(found), result)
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
    if answer.tag in joined(request.headers, "if-none-match"):
        return Response(status_code=304, headers=headers)
    if accepts_gzip(request.headers):
        headers["Content-Encoding"] = "gzip"
        return Response(answer.gzipped, headers=headers, media_type=answer.media_type)
    size = int.from_bytes(answer.gzipped[-4:], "little")  # gzip ends with the unpacked size
    if size <= draw_stream.PIECE:
        return Response(answer.content, headers=headers, media_type=answer.media_type)
    headers["Content-Length"] = str(size)
    return StreamingResponse(_unpacked(answer), headers=headers, media_type=answer.media_type)


def _saved(request: Request, workbook: answers.Answer, run_id: str) -> Response:
    reply = send(request, workbook)
    reply.headers["Content-Disposition"] = f'attachment; filename="{run_id}.xlsx"'
    return reply


def _unpacked(answer: answers.Answer) -> Iterator[bytes]:
    with gzip.open(io.BytesIO(answer.gzipped)) as file:
        while piece := file.read(draw_stream.PIECE):
            yield piece


def _id(found: Latest | str) -> str:
    return found if isinstance(found, str) else found.id


def _named(response: Response, db: Db, found: Latest | str) -> Response:
    """Say which run answered, so that two reads cannot straddle runs unnoticed."""
    response.headers["Shockwell-Run"] = _id(found)
    if dataset := records._dataset_of(db, found) if isinstance(found, str) else found.dataset:
        response.headers["Shockwell-Dataset"] = dataset
    if isinstance(found, Latest):
        response.headers["Shockwell-Stale"] = "true" if found.staleness.stale else "false"
    return response


async def _by_id(id: Named) -> str:
    return id


router = result_routes("/v1/runs/{id}", _by_id, "run", "results")
