"""Pages that start a run, watch it, and question its report."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from api.inputs import Broker, Db, Named
from api.routes._ui import shared
from api.routes.results import _saved
from service.datasets import records as datasets
from service.errors import Invalid, NotFound, TooLarge, TooMany, parse
from service.pages import report
from service.pages._forms import questions, templates
from service.pages._views import workbook_sheets
from service.runs import records, submission
from service.schema import Paging, ResourceName, Strict, _name_and_version

router = shared.router()
Text = Annotated[str, Form()]
Texts = Annotated[list[str], Form(default_factory=list)]
_REFUSED = (Invalid, NotFound, TooLarge, TooMany)


class _Chosen(Strict):
    """Names from a form, which are checked before the database sees them."""

    dataset: datasets.Reference | None = None
    run: ResourceName | None = None


@router.get("/new")
def start(
    request: Request, db: Db, dataset: str = "", template: str = "", run: str = ""
) -> Response:
    if template.startswith("run:"):
        run = template.removeprefix("run:")
    if run:
        parse(_Chosen, {"run": run})
        earlier = records.get(db, run)
        dataset = dataset or _name_and_version(earlier.dataset or "")[0]
        return _editor(request, db, dataset, templates.as_written(earlier.spec))
    if dataset and template:
        return _editor(request, db, dataset, templates.template(template))
    names = [found.name for found in datasets.newest(db, Paging(limit=500)).items]
    is_panel = dataset and _dataset(db, dataset).entity
    return shared.shown(
        request,
        "choose",
        dataset=dataset,
        chosen=template or ("panel" if is_panel else ""),
        datasets=[dataset, *names] if dataset and dataset not in names else names,
        templates=templates.TEMPLATES,
        runs=records.newest(db, records.RunFilter(limit=30)).items,
    )


@router.post("/new")
def submit(
    request: Request,
    db: Db,
    queues: Broker,
    wanted: Texts,
    column: Texts,
    dataset: Text = "",
    spec: Text = "",
    seed: Text = "",
    action: Text = "",
) -> Response:
    matches = dict(zip(wanted, column, strict=False))
    try:
        matched = templates.matched(templates.read(spec), matches)
        if action == "match":
            is_same = matched == templates.read(spec)
            return _editor(
                request, db, dataset, spec if is_same else templates.as_text(matched), seed
            )
        given = {"dataset": dataset or None, "spec": matched, "seed": seed.strip() or None}
        run_id, _ = submission.submit(db, parse(submission.RunRequest, given), None)
    except _REFUSED as error:
        field = "seed" if str(error).startswith("seed") else "spec"
        return _editor(request, db, dataset, spec, seed, matches, {field: str(error)}, error.status)
    queues.send([run_id])
    return shared.see(f"/ui/runs/{run_id}")


def _dataset(db: Db, reference: str) -> datasets.Dataset:
    parse(_Chosen, {"dataset": reference})
    return datasets._referred(db, reference)


def _editor(
    request: Request,
    db: Db,
    dataset: str,
    spec: str,
    seed: str = "",
    matches: dict[str, str] | None = None,
    errors: dict[str, str] | None = None,
    status: int = 200,
) -> Response:
    try:
        wanted = templates.columns(templates.read(spec))
    except (Invalid, TooLarge):  # the error is shown beside the spec, and the choices are kept
        wanted = list(matches or {})
    columns = _dataset(db, dataset).columns if dataset else []
    names = {column.name for column in columns}
    wanted = templates.menus(wanted, names)
    chosen = {x: (matches or {}).get(x) or (x if x in names else "") for x in wanted}
    values = {"dataset": dataset, "spec": spec, "seed": seed, "errors": errors or {}}
    return shared.shown(request, "new", status, None, columns=columns, chosen=chosen, **values)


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
        except _REFUSED as error:
            status = error.status
            values["errors"] = {questions.field_at_fault(str(error), form): str(error)}
    head, _, body = report.answer(db, id).content.decode().partition("<body>")
    values["report_style"] = head.partition("<style>")[2].partition("</style>")[0]
    values["report"] = body.rpartition("</body>")[0]
    values |= {"run": run, "form": form, "query": request.url.query if values["answer"] else ""}
    return shared.shown(request, "run", status, None, **values, **questions.choices(run))


@router.get("/runs/{id}/workbook")
def workbook(request: Request, db: Db, id: Named) -> Response:
    also = [questions.question(request.query_params)] if "ask" in request.query_params else []
    return _saved(request, workbook_sheets.answer(db, id, also), id)
