"""Pages that watch a run, and question its report."""

from contextlib import suppress
from typing import Any

from fastapi import Request, Response

from api.inputs import Db, Named
from api.routes._ui import shared
from api.routes.results import _saved
from service.errors import Conflict, ServiceError
from service.pages import report
from service.pages._forms import questions
from service.pages._views import health, served_report, workbook_sheets
from service.runs import lifecycle, records

router = shared.router()


@router.get("/runs/{id}")
def watch(request: Request, db: Db, id: Named) -> Response:
    run, form = records.get(db, id), dict(request.query_params)
    if run.status != "succeeded":
        headers = {} if run.finished else {"Refresh": "2"}
        return shared.shown(request, "progress", headers=headers, run=run)
    status = 200
    values: dict[str, Any] = {"answer": None, "errors": {}}
    if "ask" in form:
        try:
            values["answer"] = questions.answer(db, id, *questions.question(form)).content.decode()
        except ServiceError as error:
            status = error.status
            values["errors"] = questions.at_fault(error, form)
    head, _, body = report.answer(db, id).content.decode().partition("<body>")
    values["report_style"] = head.partition("<style>")[2].partition("</style>")[0]
    values["report"] = body.rpartition("</body>")[0]
    values |= {"run": run, "form": form, "query": request.url.query if values["answer"] else ""}
    values["banner"] = served_report.caution(run) or served_report.overtaken(db, run)
    values |= {"served": health.served(db, run.model), "later": health.newer_held(db, run)}
    return shared.shown(request, "run", status, None, **values, **questions.choices(db, run))


@router.post("/runs/{id}/cancel")
def cancel(db: Db, id: Named) -> Response:
    with suppress(Conflict):  # it ended first, and its page says how
        lifecycle.cancel(db, id)
    return shared.see(f"/ui/runs/{id}")


@router.get("/runs/{id}/workbook")
def workbook(request: Request, db: Db, id: Named) -> Response:
    also = [questions.question(request.query_params)] if "ask" in request.query_params else []
    return _saved(request, workbook_sheets.answer(db, id, also), id)
